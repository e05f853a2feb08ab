"""Sheets of the rope clamp's bush and pin, and how a clamp is tightened."""

from collections.abc import Sequence
from math import sqrt

from cadgen.core.drawing import Frame, Item, Line, Linear, PartSheet, diameter, length, mirrored
from cadgen.drawings.callouts import HARDEN, cylinder_flag, datum, for_shop
from cadgen.elements.rope_link.clamp import Clamp
from cadgen.elements.rope_link.clamp_size import MOUTH
from cadgen.elements.rope_link.fits import clamp_fits


def clamp_sheets(clamp: Clamp, sleeve: Sequence[Item] = ()) -> list[PartSheet]:
    """Both are turned so that the section looks along the rope. A bush may go on as a `sleeve`."""
    return [_bush(clamp, sleeve), _pin(clamp)]


def bush_bore(clamp: Clamp, z: float) -> list[Item]:
    bore = clamp_fits(clamp).pin.hole
    return [datum(diameter(bore, z, "left")), cylinder_flag(bore.nominal, z, "left", bore=True, true=False)]


def _bush(clamp: Clamp, sleeve: Sequence[Item]) -> PartSheet:
    size, foot, half = clamp.size, -clamp.clamp_arm, clamp.cross_hole / 2
    bush, bottom = clamp.bush_diameter, -size.rope / 2 if size.headed else -half
    section: list[Item] = [
        *(sleeve or bush_bore(clamp, foot)),
        diameter(bush, size.bush_top, "right"),
        length((bush, foot), (bush, size.bush_top), text="<> ±0.05" if size.headed else "<>"),
        length((bush, foot), (0, bottom), "top", "<> ±0.05" if size.headed else "<>"),
    ]
    if size.headed:
        notes = [
            f"The groove runs right across, cut with Ø{size.hole:g}, within 0.05 of the axis.",
            _mouths(clamp),
            HARDEN,
        ]
        return PartSheet("bush", section, notes=notes, turn=90)
    side = sqrt(max(0.0, (bush / 2) ** 2 - half**2))
    notes = [
        f"The slot runs right through, with a round bottom of R{half:g}.",
        "Round the slot's edges, so that they do not cut the rope.",
    ]
    return PartSheet(
        "bush",
        section,
        [Linear(complex(half, side), complex(-half, side), "left", f"<>{clamp_fits(clamp).rope.hole.limits}")],
        notes,
        turn=90,
    )


def _mouths(clamp: Clamp) -> str:
    return f"Round the groove's outer mouths to R{MOUTH * clamp.size.rope:.2g}, so that they do not cut the rope."


def _pin(clamp: Clamp) -> PartSheet:
    size, pin, half, top = clamp.size, clamp.pin_diameter, clamp.cross_hole / 2, clamp.pin_head
    end, axis = top - clamp.pin_length, (size.rope / 2 - half) * size.headed
    run_out, core = end + clamp.pin_thread_length, size.nut.thread.minor_diameter / 2
    crown, pairs = size.head_flats if size.headed else pin, clamp_fits(clamp)
    section: list[Item] = [
        datum(diameter(pairs.pin.shaft, (run_out + axis - half) / 2, "left")),
        cylinder_flag(pin, (run_out + axis - half) / 2, "left", bore=False, true=False),
        diameter(pin, end, "left", "M<>-6g"),
        Linear(
            complex(axis, half),
            complex(axis, -half),
            "right",
            f"Ø<>{pairs.rope.hole.limits}",
            frame=Frame("symmetry", 0.1),
        ),
        length((pin, end), (crown, top)),
        length((pin, end), (pin, run_out), "top"),
        length((pin, axis), (crown, top), "top", "<> ±0.05" if size.headed else "<>"),
        Line(complex(axis, 0.6 * pin), complex(axis, -0.6 * pin)),
        *mirrored(complex(end, core), complex(run_out, core), "THREAD"),
        *mirrored(complex(run_out, core), complex(run_out, pin / 2), "THREAD"),
    ]
    notes = [f"Coarse thread, pitch {size.nut.pitch:g}.", HARDEN]
    if not size.headed:
        notes.append("The cross hole runs right through. Round its edges, so that they do not cut the rope.")
        return PartSheet("pin", section, notes=notes, turn=90)
    section += [
        length((crown, size.jaw), (crown, top), text="<> ±0.05"),
        diameter(crown, top, "right", "<> +0/-0.2 flats"),
    ]
    notes += [
        "Drill the cross hole right through, along the flats, before the shank is turned: it leaves the groove under "
        "the head.",
        _mouths(clamp),
    ]
    return PartSheet("pin", section, [Linear(0.5j * size.bush, -0.5j * size.bush, "bottom", "Ø<>")], notes, turn=90)


def tightening(clamp: Clamp) -> str:
    """The words that end an order to tighten a clamp."""
    torque = f"M{clamp.pin_diameter:g} nut to {for_shop(clamp.tightening_torque, 'N·m')}"
    if not clamp.size.headed:
        return f"point the slot along the rope, and tighten the {torque}."
    return (
        f"hold the head with a {clamp.size.head_flats:g} mm wrench, with both grooves along the rope, and tighten the "
        f"{torque} more than it takes to run the nut on."
    )


PULL_TEST = "The clamp's grip is an estimate. Confirm it with a pull test."
