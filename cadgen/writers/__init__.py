"""Writes the files of a design or a model, and puts them into the output folder safely."""
