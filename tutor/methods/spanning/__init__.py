"""Arches, cables and suspension bridges: structures whose loads are placed by their horizontal distance."""
