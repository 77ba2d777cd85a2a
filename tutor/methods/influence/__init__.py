"""Influence lines by Müller-Breslau's principle, and the loads that move over them."""
