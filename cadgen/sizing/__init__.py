"""Evaluates a spec: searches for its parts, rates them, and gives cautions, alternatives and advice."""
