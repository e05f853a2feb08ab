"""Joins reading, sizing, building and exporting into the jobs that the commands and functions do."""
