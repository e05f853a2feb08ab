"""Finite elements, by NGSolve. `runner`, `results` and `verdict` load without it."""
