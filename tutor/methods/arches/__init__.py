"""Arches with three hinges, with two, and with none."""
