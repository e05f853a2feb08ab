"""Writes a prototype as STL and 3MF: the parts rebuilt with a clearance, scaled, and laid on the printer's bed."""
