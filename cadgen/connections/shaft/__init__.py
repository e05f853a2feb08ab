"""The two shafts: what the design file says of each, how it is sized, and its checks."""
