"""Theory: the derivations, the short answers and the formula sheet."""
