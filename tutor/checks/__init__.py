"""The checks on a solution. They share no formula with the methods, and no method can import them."""
