"""Cables, and suspension bridges with stiffening girders."""
