"""The hand methods, one module each, and the steps that they share."""
