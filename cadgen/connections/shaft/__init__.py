"""The two shafts: what is asked of each, how it is sized, and its checks."""
