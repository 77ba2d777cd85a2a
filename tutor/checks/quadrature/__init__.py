"""Arches, cables, girders, rings and sections, solved again in floating point by integrating along them."""
