"""STL and 3MF: prototypes rebuilt with a clearance, scaled, and laid on the bed."""
