"""The hub's wall over its keyway."""

from cadgen.core.formula import OURS, Worked, formula, work
from cadgen.elements.shaft import Shaft
from cadgen.inputs.spec import Spec


@formula("MPa", OURS)
def hub_stress(
    torque: float,
    shaft: float,
    hub_wall: float,
    keyway_depth: float,
    key_length: float,
    key_width: float,
    hub_length: float,
) -> float:
    """The key's force stretches and bends the ring over the keyway, and spreads 1.5 walls past each of the key's ends.

    The factors are fitted to finite elements, for shafts of 7 to 180 mm in hubs of 1.5 to 2 shafts, with no play.
    """
    return (
        2.1
        * 2000
        * torque
        / (shaft * (hub_wall + 0.4 * keyway_depth) * min(hub_length, key_length - key_width + 3 * hub_wall))
    )


def over_keyway(shaft: Shaft, torque: float, diameter: float, length: float) -> Worked:
    wall = max(0.0, diameter - shaft.keyway_corner) / 2
    return work(hub_stress, torque, shaft.diameter, wall, shaft.keyway_depth, shaft.key_length, shaft.key_width, length)


def hub_limit(spec: Spec, diameter: float) -> float:
    """The tension limit, for a section as thick as the hub."""
    return spec.limits.tension or spec.material.yield_strength(diameter) / 3
