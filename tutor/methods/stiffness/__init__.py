"""The two stiffness methods, each written once, and what makes a frame, a truss or an axial bar into their elements."""
