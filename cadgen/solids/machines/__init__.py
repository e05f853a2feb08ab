"""Reads the shaft ends of the user's own machines, off solids and STEP files."""
