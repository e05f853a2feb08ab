"""Lays out the pages of the workshop drawings. The package `writers` turns those pages into files."""
