"""How a wall is judged, as pressure vessel codes do: by hand formulas and by finite elements alike."""

# The mean stress may reach the tension limit, and with bending this many times it: a bent wall yields only at its skin.
WITH_BENDING = 1.5
