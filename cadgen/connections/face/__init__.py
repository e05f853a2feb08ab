"""A machine's bolted face, such as a flywheel or a gearbox's flange, in place of a shaft."""
