"""Sheets of the rope clamp's bush and pin, and how a clamp is tightened."""

from collections.abc import Sequence

from cadgen.core.drawing import Frame, Item, Line, Linear, PartSheet, diameter, length, mirrored
from cadgen.core.fitting import From, Move
from cadgen.elements.rope_link.clamp import Clamp
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.geometry.callouts import HARDEN, cylinder_flag, datum, for_shop


def clamp_sheets(clamp: Clamp, sleeve: Sequence[Item] = (), longer_by: float = 0) -> list[PartSheet]:
    """Return the sheets of the bush and the pin, each turned so that its section looks along the rope.

    A bush may go on as a `sleeve`. If it does so with no step, its heights start at a foot that is `longer_by` lower.
    """
    return [_bush(clamp, sleeve, -clamp.clamp_arm - longer_by), _pin(clamp)]


def bush_bore(clamp: Clamp, z: float) -> list[Item]:
    bore = clamp_fits(clamp).pin.hole
    return [datum(diameter(bore, z, "left")), cylinder_flag(bore.nominal, z, "left", bore=True, true=False)]


def _bush(clamp: Clamp, sleeve: Sequence[Item], foot: float) -> PartSheet:
    size, bush = clamp.size, clamp.bush_diameter
    section: list[Item] = [
        *(sleeve or bush_bore(clamp, foot)),
        diameter(bush, size.bush_top, "right"),
        length((bush, foot), (bush, size.bush_top), text=f"<>{size.height_limits}"),
        length((bush, foot), (0, size.sunk(size.hole) - size.hole / 2), "top", f"<>{size.height_limits}"),
    ]
    return size.bush_marks(clamp_fits(clamp).rope.hole)._replace(section=section, turn=90)


def _pin(clamp: Clamp) -> PartSheet:
    size, pin, half, pairs = clamp.size, clamp.pin_diameter, clamp.cross_hole / 2, clamp_fits(clamp)
    end, axis = clamp.pin_head - clamp.pin_length, -size.sunk(size.hole)
    run_out, core, own = end + clamp.pin_thread_length, size.nut.thread.minor_diameter / 2, size.pin_marks(end)
    hole, shank = complex(axis, half), (run_out + axis - half) / 2
    section: list[Item] = [
        datum(diameter(pairs.pin.shaft, shank, "left")),
        cylinder_flag(pin, shank, "left", bore=False, true=False),
        diameter(pin, end, "left", "M<>-6g"),
        Linear(hole, hole.conjugate(), "right", f"Ø<>{pairs.rope.hole.limits}", frame=Frame("symmetry", 0.1)),
        length((pin, end), (pin, run_out), "top"),
        Line(complex(axis, 0.6 * pin), complex(axis, -0.6 * pin)),
        *mirrored(complex(end, core), complex(run_out, core), "THREAD"),
        *mirrored(complex(run_out, core), complex(run_out, pin / 2), "THREAD"),
        *own.section,
    ]
    return own._replace(
        section=section, notes=[f"Coarse thread, pitch {size.nut.pitch:g}.", HARDEN, *own.notes], turn=90
    )


def tightening(clamp: Clamp) -> str:
    """Return the words that end an order to tighten a clamp."""
    return clamp.size.tightening(f"M{clamp.pin_diameter:g} nut to {for_shop(clamp.tightening_torque, 'N·m')}")


PULL_TEST = "The clamp's grip is an estimate. Confirm it with a pull test."


def clamp_moves(clamp: Clamp, onto: str, copies: slice = slice(None)) -> list[Move]:
    """Return how bushes, pins, washers and nuts go into a part."""
    over_pin = clamp.pin_protrusion - clamp.size.nut.washer_thickness
    from_above = (Move([name], From.HEAD, onto, copies=copies) for name in ("bush", "pin"))
    return [*from_above, *(Move([name], From.FOOT, onto, over_pin, copies) for name in ("washer", "nut"))]
