"""The static site: its builder, and the engine's side of the page that solves in a browser."""
