"""A clamp as the holder of a hub: one slit, and a socket screw across it."""
