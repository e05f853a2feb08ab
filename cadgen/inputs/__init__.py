"""Design files, tables and units, read into a Spec."""
