"""A hub on a shaft: a bore, which has the shape of the shaft, and a holder, which keeps the hub in its place."""
