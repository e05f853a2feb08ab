"""Centrifugal clutch whose shoes are pulled round by ropes."""
