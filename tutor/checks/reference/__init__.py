"""The reference solvers for beams, frames and trusses."""
