"""Writes report.html and stress.html. Each is a single file that works offline."""
