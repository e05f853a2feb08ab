"""Friction clutch with concentric conical rings."""
