"""Works out stresses by finite elements, with NGSolve. `runner`, `results` and `verdict` can be imported without it."""
