"""The working: maths trees that can be evaluated, the blocks and steps made of them, their recorder and checker."""
