"""The bored hub: a key or a flat carries the torque, and set screws or an end plate hold it on its shaft."""
