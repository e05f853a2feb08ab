"""The configurator: one page, served to this machine alone."""
