"""The methods for plane and space trusses."""
