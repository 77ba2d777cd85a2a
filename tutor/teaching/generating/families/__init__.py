"""One module for each topic: the shapes, loads and data that a lecturer would set."""
