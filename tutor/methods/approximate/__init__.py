"""Approximate methods, which assume enough to make a structure determinate."""
