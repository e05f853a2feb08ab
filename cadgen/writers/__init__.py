"""Files made from a design or a model."""
