"""The usual holder of a hub: set screws, and an end plate where they cannot hold the pull."""
