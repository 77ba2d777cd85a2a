"""Methods whose unknowns are redundant forces."""
