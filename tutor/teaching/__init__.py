"""Practice problems, marking, multiple choice and papers."""
