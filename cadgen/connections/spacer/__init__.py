"""A spacer: a tube that bridges a long gap, and comes out sideways with neither machine moved."""
