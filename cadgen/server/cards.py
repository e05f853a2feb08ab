"""The page's cards: one for each coupling, with its picture and its verdict on the user's drive."""

from collections.abc import Sequence
from typing import Any

from cadgen import couplings
from cadgen.core.design import Design, Sized, show
from cadgen.core.errors import InputError
from cadgen.couplings.base import AnySized
from cadgen.inputs.entries import Entry
from cadgen.inputs.spec import BEST
from cadgen.pipeline.choosing import choose_layers
from cadgen.pipeline.reading import read_layers
from cadgen.pipeline.reasons import untested_caution
from cadgen.pipeline.sizing import size_reading, size_spec
from cadgen.server.design_details import failures
from cadgen.server.side_view import Patch, patches
from cadgen.standards.frames import AMBIGUOUS_FRAME, frames
from cadgen.standards.machines import belts, chains, flywheels
from cadgen.standards.materials import materials
from cadgen.standards.tapered_ends import listed_tapers

_OFFSET = "duty.radial_misalignment"
_USUAL_PRINT = "PETG"
EXAMPLES = {
    "Pump": {"duty.power": "11", "duty.speed": "1465", "shafts.driving": "IEC 160M", "shafts.driven": "35"},
    "Conveyor": {"duty.torque": "900", "duty.speed": "60", "duty.load": "light", "duty.reversing": "true"},
    "Stepper axis": {
        "duty.torque": "0.4",
        "duty.speed": "600",
        "duty.reversing": "true",
        "shafts.driving": "NEMA 17",
        "shafts.driven": "T8",
        "material": _USUAL_PRINT,
    },
    "Engine": {"duty.power": "90", "duty.speed": "1500", "duty.driver": "engine", "shafts.driving": "SAE 11.5"},
    "Kart": {
        "duty.power": "6.5 hp",
        "duty.speed": "3600",
        "duty.engage_speed": "2000",
        "duty.cylinders": "1",
        "duty.purpose": "soft_start",
        "duty.vehicle.mass": "150",
        "duty.vehicle.wheel_diameter": "280",
        "duty.vehicle.ratio": "6",
        "duty.life": "50",
        "shafts.driving": "3/4 in",
        "shafts.driven": "sprocket 35 12T",
    },
}


def catalogue() -> dict[str, Any]:
    """Return what the page shows before a drive is stated: the couplings, the examples, and the lists to pick from."""
    plastics = [name for name, material in materials().items() if material.is_plastic]
    return {
        "couplings": [_catalogue_entry(name) for name in couplings.ALL_NAMES],
        "examples": EXAMPLES,
        "frames": [name for name, sizes in frames().items() if name == sizes[0].name and name != AMBIGUOUS_FRAME],
        "flywheels": list(flywheels()),
        "tapers": list(listed_tapers()),
        "chains": list(chains()),
        "belts": list(belts()),
        "printed": sorted(plastics, key=lambda name: name != _USUAL_PRINT),
    }


def _catalogue_entry(name: str) -> dict[str, Any]:
    coupling = couplings.named(name)
    example = [Entry(key, value, "") for key, value in {"coupling": name, "duty.life": 0, **coupling.example}.items()]
    return {
        "coupling": name,
        "origin": "from a paper" if coupling.spec.from_a_paper else "conventional",
        "about": coupling.use,
        "patches": _picture(size_spec(read_layers([example], None).spec)),
    }


def _picture(design: AnySized) -> list[Patch]:
    return patches(couplings.named(design.coupling).parts(design.spec, design.dimensions))


def cards(entries: Sequence[Entry]) -> dict[str, Any]:
    """Return the recommended coupling for a drive, what to buy if anything, and a card for each coupling.

    An entry whose key has a prefix, such as `rope:name`, applies to that coupling alone. Each card describes the design
    that a click on it opens, which has no keys but the user's.
    """
    chosen = next((entry.value for entry in entries if entry.key == "coupling"), None)
    shared = [entry for entry in entries if ":" not in entry.key and entry.key != "coupling"]
    choice = choose_layers([shared])
    weighed = {design.coupling: design for design in choice.designs}
    found = []
    for name in dict.fromkeys([*weighed, *couplings.ALL_NAMES]):
        prefix = f"{name}:"
        own = [entry._replace(key=entry.key.removeprefix(prefix)) for entry in entries if entry.key.startswith(prefix)]
        has_own = any(entry.key != "name" for entry in own)
        design = weighed.get(name)
        if has_own:
            card = _named_card(name, [shared, own], "This coupling passes with the values that you gave.")
        elif design is None:
            card = {"coupling": name}
        elif name == choice.best and not chosen:
            is_plain = not (_assumed(design, shared) or untested_caution(name))
            card = _card(design, choice.reasons[name]) | {"opens": name if is_plain else BEST}
        elif _assumed(design, shared) or (name == choice.best and untested_caution(name)):
            card = _named_card(name, [shared], choice.reasons[name]) | {"reason": choice.reasons[name]}
        else:
            card = _card(design, choice.reasons[name])
        is_near = design is not None and name not in choice.others and _is_near(design)
        assumed = _assumed(design, shared) if design else {}
        found.append(card | {"assumed": assumed, "has_own": has_own, "is_near": is_near})
    why = choice.reasons[choice.best] if choice.best else ""
    return {"best": choice.best, "why": why, "buy": choice.buy and choice.buy.reason, "cards": found}


def _is_near(design: Design) -> bool:
    """Whether a design passes, or fails by one check that it misses by less than half."""
    failed = [check for check in design.checks.values() if check.rejects]
    return not failed or (len(failed) == 1 and bool(failed[0].unit) and failed[0].margin > -0.5)


def _assumed(design: Design, given: Sequence[Entry]) -> dict[str, str]:
    """Return the radial misalignment that `choose` assumed for a rigid coupling, if the user gave none."""
    offset = design.spec.duty.radial_misalignment if isinstance(design, Sized) else None
    return {_OFFSET: f"{offset:g}"} if offset and not any(entry.key == _OFFSET for entry in given) else {}


def _named_card(name: str, layers: Sequence[Sequence[Entry]], if_it_passes: str) -> dict[str, Any]:
    """Return the card of a coupling as `size` gives it, to a user who names that coupling."""
    try:
        design = size_reading(read_layers([*layers, [Entry("coupling", name, "")]], None), with_advice=False)
    except InputError as error:
        return {"coupling": name, "verdict": "rejected", "reason": str(error)}
    return _card(design, if_it_passes if design.ok else failures(design)[0])


def _card(design: Design, reason: str) -> dict[str, Any]:
    card = {"coupling": design.coupling, "verdict": design.verdict, "reason": reason}
    if not (design.ok and isinstance(design, Sized)):
        return card
    size = f"Ø{show(design['outer_diameter'])} × {design.shown('length')}, {show(design['mass'], 'kg', 2)}"
    return card | {
        "size": size,
        "cautions": design.cautions,
        "condition": design.condition,
        "patches": _picture(design),
    }
