"""Separate solves in floating point, which share no formula with the methods. They only ever check."""
