"""Coupling with face-mounted tangential ropes."""
