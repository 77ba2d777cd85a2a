"""Methods whose aim is a displacement."""
