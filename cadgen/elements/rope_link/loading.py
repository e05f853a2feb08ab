"""The finite-element loads on a clamp's pin and bush, and on the hole that holds the pin."""

from math import sqrt

from cadgen.core.formula import trial
from cadgen.core.loading import (
    Case,
    HandEstimate,
    LoadedPart,
    Seat,
    Site,
    SurfaceLoad,
    Wall,
    annulus,
    cylinder,
    through_tube,
)
from cadgen.elements.rope_link import clamp_formulas as eq
from cadgen.elements.rope_link.clamp import RopeClamp


def clamp_loading(clamp: RopeClamp, tension: float, limit: float, sleeve: float = 0) -> list[LoadedPart]:
    """Return the load cases of a clamp's pin and bush, with the nut tight and the rope pulling along X.

    The bush carries no bending. `sleeve` is the diameter of a sleeve that extends the bush to the washer, if any.
    """
    size = clamp.size
    pin = clamp.pin_diameter
    bush = clamp.bush_diameter
    force = clamp.clamp_force
    foot = -clamp.clamp_arm
    seat = -clamp.clamp_arm - clamp.clamp_stack
    sunk = size.sunk(size.hole)
    loads = size.pin_loads(force, tension)
    if clamp.spin_force:  # The hand formula takes this force to act along the rope's pull.
        loads.append(SurfaceLoad(cylinder(pin, 0, -size.hole / 2), (clamp.spin_force, 0, 0)))
    seats = [Seat(cylinder(pin, foot, seat), "press", (8, 4)), Seat(cylinder(pin, seat, seat - pin), "axial")]
    ligament = (pin - size.hole) / 2
    places = [
        Site(
            "root",
            [
                Wall(
                    (-pin / 2, 0, foot),
                    (pin / 2, 0, foot),
                    (0, pin / 4, 0),
                    (0, 0, (clamp.clamp_arm - size.hole / 2 - sunk) / 2),
                )
            ],
            pin / 4,
            limit,
            with_bending=HandEstimate(
                "pin_stress", trial(eq.pin_root_stress, force, tension + clamp.spin_force, clamp.clamp_arm, pin)
            ),
        ),
        Site(
            "cross_hole",
            [Wall((0, size.hole / 2, -sunk), (0, pin / 2, -sunk), (0.7 * sqrt(pin**2 - size.hole**2), 0, 0))],
            ligament / 3,
            limit,
            HandEstimate("pin_stress", trial(eq.pin_hole_stress, force, tension, clamp.pin_net_area)),
            HandEstimate.of(size.hole_bending(force, tension)),
        ),
    ]
    pinned = LoadedPart("pin", [Case("clamped and pulled", loads, seats, thrust=force)], places)
    base = annulus(pin, sleeve, seat) if sleeve else annulus(pin, bush, foot)
    pressed = Case("clamped", size.on_groove(sunk, -force), [Seat(base, "press", (8, 1))], thrust=-force)
    wall = Site(
        "wall",
        [through_tube(pin, bush, angle, (foot - size.rope / 2) / 2) for angle in (0, 90)],
        (bush - pin) / 4,
        size.bush_limit or limit,
        HandEstimate("rope_crushing", trial(eq.bush_stress, force, bush, pin, size.rope, clamp.clamp_arm)),
    )
    return [pinned, LoadedPart("bush", [pressed], [wall])]
