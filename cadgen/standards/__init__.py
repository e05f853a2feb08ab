"""Tables from standards, and the functions that look sizes up in them."""
