"""A corner of a turned part's outline. Each coupling names its own in `corners.py`."""

from typing import NamedTuple


class Corner(NamedTuple):
    """A point of a part's axial section, in mm. It can be passed wherever a (diameter, z) pair is expected."""

    diameter: float
    z: float
