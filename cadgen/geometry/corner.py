"""A named type for the corners of a turned part's outline."""

from typing import NamedTuple


class Corner(NamedTuple):
    """A point of a part's axial section, in mm. It can be passed wherever a (diameter, z) pair is expected."""

    diameter: float
    z: float
