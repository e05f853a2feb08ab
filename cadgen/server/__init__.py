"""The configurator: a web page for choosing and sizing a coupling, served only to the user's own computer."""
