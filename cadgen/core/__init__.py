"""Plain types that every stage shares."""
