"""Tables from standards, and their look-ups."""
