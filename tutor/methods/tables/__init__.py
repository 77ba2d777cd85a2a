"""The formulas that a textbook tabulates. The working, the derivations and the formula sheet all read them here."""
