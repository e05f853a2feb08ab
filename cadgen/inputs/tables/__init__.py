"""Reads a CSV or xlsx table that has a design in each row: first its cells, then its columns, then its rows."""
