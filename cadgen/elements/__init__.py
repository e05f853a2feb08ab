"""Formulas and sizing of the machine elements that couplings share."""
