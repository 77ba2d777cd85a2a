"""Structures, free bodies and diagrams, drawn as scenes. Nothing here knows a file format."""
