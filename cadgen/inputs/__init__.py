"""Reads design files, batch tables and values with units into a checked `Spec`."""
