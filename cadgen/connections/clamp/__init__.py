"""A clamping hub: one slit, and a socket screw across it."""
