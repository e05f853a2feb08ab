"""The rule for a wall's stress, as pressure vessel codes have it. Hand formulas and finite elements both use it."""

# The mean stress may reach the tension limit, and with bending this many times it: a bent wall yields only at its skin.
WITH_BENDING = 1.5
