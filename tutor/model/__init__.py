"""Frozen descriptions of structures, loads and what to find. Nothing here reads, solves or prints."""
