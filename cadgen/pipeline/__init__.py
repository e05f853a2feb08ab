"""The stages joined up: size, build, export, sweep, batch."""
