"""The drawings of a rope clamp's bush and pin, and the steps for fitting the clamp."""

from collections.abc import Sequence

from cadgen.core.drawing import Frame, Item, Line, Linear, PartSheet, diameter, length, mirrored
from cadgen.core.fitting import From, Move
from cadgen.elements.rope_link.clamp import RopeClamp
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.geometry.callouts import HARDEN, cylinder_flag, datum, for_shop


def clamp_sheets(clamp: RopeClamp, sleeve: Sequence[Item] = (), longer_by: float = 0) -> list[PartSheet]:
    """Return the drawings of the bush and the pin, each turned so that its section looks along the rope.

    `sleeve` holds the dimensions of a sleeve that extends the bush. If the sleeve is as thick as the bush, the bush's
    heights are measured from a foot that is `longer_by` lower.
    """
    return [_bush(clamp, sleeve, -clamp.clamp_arm - longer_by), _pin(clamp)]


def bush_bore(clamp: RopeClamp, z: float) -> list[Item]:
    bore = clamp_fits(clamp).pin.hole
    return [datum(diameter(bore, z, "left")), cylinder_flag(bore.nominal, z, "left", bore=True, true=False)]


def _bush(clamp: RopeClamp, sleeve: Sequence[Item], foot: float) -> PartSheet:
    size = clamp.size
    bush = clamp.bush_diameter
    section: list[Item] = [
        *(sleeve or bush_bore(clamp, foot)),
        diameter(bush, size.bush_top, "right"),
        length((bush, foot), (bush, size.bush_top), text=f"<>{size.height_limits}"),
        length((bush, foot), (0, size.sunk(size.hole) - size.hole / 2), "top", f"<>{size.height_limits}"),
    ]
    own = size.bush_marks(clamp_fits(clamp).rope.hole)
    return own._replace(section=[*section, *own.section], turn=90)


def _pin(clamp: RopeClamp) -> PartSheet:
    size = clamp.size
    pin = clamp.pin_diameter
    half = clamp.cross_hole / 2
    pairs = clamp_fits(clamp)
    end = clamp.pin_head - clamp.pin_length
    axis = -size.sunk(size.hole)
    run_out = end + clamp.pin_thread_length
    core = size.nut.thread.minor_diameter / 2
    own = size.pin_marks(end)
    hole = complex(axis, half)
    shank = (run_out + axis - half) / 2
    section: list[Item] = [
        datum(diameter(pairs.pin.shaft, shank, "right")),  # On the left it would seem to be of the thread.
        cylinder_flag(pin, shank, "right", bore=False, true=False),
        diameter(pin, end, "left", "M<>-6g"),
        Linear(hole, hole.conjugate(), "right", f"Ø<>{pairs.rope.hole.limits}", frame=Frame("symmetry", 0.1)),
        length((pin, end), (pin, run_out), "top"),
        Line(complex(axis, 0.6 * pin), complex(axis, -0.6 * pin)),
        *mirrored(complex(end, core), complex(run_out, core), "THREAD"),
        *mirrored(complex(run_out, core), complex(run_out, pin / 2), "THREAD"),
        *own.section,
    ]
    return own._replace(
        section=section,
        notes=[f"The thread is coarse, with a pitch of {size.nut.pitch:g}.", HARDEN, *own.notes],
        turn=90,
    )


def tightening(clamp: RopeClamp) -> str:
    """Return the end of the fitting instruction that says how to tighten a clamp, with its torque."""
    return clamp.size.tightening(f"M{clamp.pin_diameter:g} nut to {for_shop(clamp.tightening_torque, 'N·m')}")


PULL_TEST = "The clamp's grip on the rope is an estimate. Confirm it with a pull test."


def clamp_moves(clamp: RopeClamp, onto: str, copies: slice = slice(None)) -> list[Move]:
    """Return the moves that fit the clamps' bushes, pins, washers and nuts to the part `onto`."""
    over_pin = clamp.pin_protrusion - clamp.size.nut.washer_thickness
    from_above = (Move([name], From.HEAD, onto, copies=copies) for name in ("bush", "pin"))
    return [*from_above, *(Move([name], From.FOOT, onto, over_pin, copies) for name in ("washer", "nut"))]
