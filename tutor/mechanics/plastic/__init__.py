"""Plastic collapse of a beam or a frame: its mechanisms, the true one, and the order in which hinges form."""
