"""Older design files, brought up to the current format as they are read. This is the only place that knows of them."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from cadgen.standards.keys import SMALLEST_KEYED


class Addition(NamedTuple):
    """Something that format 2 has and format 1 had not."""

    what: str  # For the warning.
    couplings: tuple[str, ...]  # Empty for all.
    turned_off_by: Mapping[str, Any]
    checks: tuple[str, ...] = ()


_ROPED = ("rope", "centrifugal")
SINCE_FORMAT_1: tuple[Addition, ...] = (
    Addition("", (), {"optimise": "diameter"}),
    Addition("", (), {}, ("hub_stress",)),
    Addition("sizing for the shell's bending", ("threaded",), {}, ("shell_bending", "floor_bending")),
    Addition("", ("rope",), {}, ("spoke_bending",)),
    Addition("", _ROPED, {}, ("cross_hole_stress",)),
    Addition("", ("centrifugal",), {}, ("drum_bending",)),
    Addition(
        "lighter plates",
        ("cone",),
        {"parameters.light_plates": False},
        ("back_plate_pull", "pressure_plate_deflection", "cover_deflection", "back_plate_deflection"),
    ),
    Addition("inch keys on inch shafts", (), {"shafts.driving_key": "metric", "shafts.driven_key": "metric"}),
    Addition("set screws", (), {"shafts.retention": "none"}),
    Addition("a release bearing", ("cone",), {"parameters.bearing_bore": 0}, ("hub_retention", "torque_worn")),
    Addition("located spacers that stop the lift", ("cone",), {"parameters.posts": "plain"}),
    Addition("ground springs", ("cone",), {"parameters.spring_ends": "unground"}),
    Addition("a register for the linings", ("cone",), {"parameters.lining_register": False}),
    Addition("lips that retain the shoes", ("centrifugal",), {"parameters.shoe_lips": False}),
    Addition("pressed anchors", ("centrifugal",), {"parameters.anchors": "glued"}),
    Addition("a hinge in one piece", ("centrifugal",), {"parameters.hinge": "sleeved"}),
    Addition("", ("centrifugal",), {"parameters.light_shoes": False}),
    Addition("flats for a wrench", ("threaded",), {"parameters.wrench_flats": False}),
    Addition("a relief groove by DIN 76", ("threaded",), {"parameters.relief_groove": "narrow"}),
    Addition("a clamp that squeezes the rope, where the old one can shear it", _ROPED, {"parameters.clamp": "slotted"}),
    Addition("holes for a setting pin", ("rope",), {"parameters.setting_pin": 0}),
    Addition("sizing for the offset", ("rope",), {"limits.gap_offset": 0}, ("misalignment", "pin_fatigue")),
    Addition("", ("rope",), {"duty.radial_misalignment": 1.0, "parameters.rope_modulus": 100_000.0}),
)


def migrated(values: Mapping[str, Any], current: int) -> tuple[dict[str, Any], list[str]]:
    """Read values by their dotted keys, and the warnings. Every value is kept, and the parts stay the same."""
    if values.get("format", current) == current:
        return dict(values), []
    additions = [each for each in SINCE_FORMAT_1 if not each.couplings or values["coupling"] in each.couplings]
    off = {key: value for each in additions for key, value in each.turned_off_by.items()}
    for side in ("driving", "driven"):  # What format 1 could not say has no older meaning.
        shaft = values.get(f"shafts.{side}", SMALLEST_KEYED)
        if isinstance(shaft, str) or shaft < SMALLEST_KEYED or f"shafts.{side}_flat" in values:
            del off[f"shafts.{side}_key"]
    accepted = [*values.get("accept", ()), *(name for each in additions for name in each.checks)]
    missed = [each.what for each in additions if each.what and not each.turned_off_by.keys() & values.keys()]
    warning = f"This file has format 1, so it gives the parts that it gave before. `format: {current}` would add: "
    updated = {**off, **values, "format": current, "accept": tuple(dict.fromkeys(accepted))}
    return updated, [f"{warning}{'; '.join(missed)}."] if missed else []
