"""The page's cards: one for each coupling, with its picture and its verdict on the user's drive."""

from collections.abc import Sequence
from typing import Any

from cadgen import couplings
from cadgen.core.design import Design, Sized, show
from cadgen.core.errors import InputError
from cadgen.couplings.base import AnySized
from cadgen.inputs.entries import Entry
from cadgen.pipeline.choosing import choose_layers
from cadgen.pipeline.reading import read_layers
from cadgen.pipeline.sizing import size_reading, size_spec
from cadgen.server.design_details import failures
from cadgen.server.side_view import Patch, patches
from cadgen.standards.frames import AMBIGUOUS_FRAME, frames
from cadgen.standards.materials import materials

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
        "duty.vehicle": "{mass: 150, wheel_diameter: 280, ratio: 6}",
        "duty.life": "50",
        "shafts.driving": "3/4 in",
        "shafts.driven": "sprocket 35 12T",
    },
}


def catalogue() -> dict[str, Any]:
    """Return what the page shows before a drive is stated: the couplings, examples, motor frames and plastics."""
    plastics = [name for name, material in materials().items() if material.is_plastic]
    return {
        "couplings": [_catalogue_entry(name) for name in couplings.ALL_NAMES],
        "examples": EXAMPLES,
        "frames": [name for name, sizes in frames().items() if name == sizes[0].name and name != AMBIGUOUS_FRAME],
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
    """Return the recommended coupling for a drive, and a card for each coupling.

    An entry whose key has a prefix, such as `rope:name`, applies to that coupling alone. Each card describes the design
    that a click on it opens.
    """
    chosen = next((entry.value for entry in entries if entry.key == "coupling"), None)
    shared = [entry for entry in entries if ":" not in entry.key and entry.key != "coupling"]
    choice = choose_layers([shared])
    found = []
    for design in choice.designs:
        name = design.coupling
        prefix = f"{design.coupling}:"
        own = [entry._replace(key=entry.key.removeprefix(prefix)) for entry in entries if entry.key.startswith(prefix)]
        assumed = _assumed(design, shared)
        card = _card(design, choice.reasons[name])
        if own or (assumed and name == chosen):
            is_as_weighed = {entry.key: entry.value for entry in own if entry.key != "name"} == assumed
            card = card if is_as_weighed else _own_card(name, shared, own, choice.reasons[name], name == choice.best)
            assumed = {}
        found.append(card | {"assumed": assumed})
    return {"best": choice.best, "cards": found}


def _assumed(design: Design, given: Sequence[Entry]) -> dict[str, str]:
    """Return the radial misalignment that `choose` assumed for a rigid coupling, if the user gave none."""
    offset = design.spec.duty.radial_misalignment if isinstance(design, Sized) else None
    return {_OFFSET: f"{offset:g}"} if offset and not any(entry.key == _OFFSET for entry in given) else {}


def _own_card(name: str, shared: Sequence[Entry], own: Sequence[Entry], reason: str, is_best: bool) -> dict[str, Any]:
    try:
        design = size_reading(read_layers([shared, own, [Entry("coupling", name, "")]], None), with_advice=False)
    except InputError as error:
        return {"coupling": name, "verdict": "rejected", "reason": str(error)}
    if is_best:
        return _card(design, f"Recommended before your own dimensions were applied: {reason}")
    return _card(design, "This coupling passes with the values that you gave." if design.ok else failures(design)[0])


def _card(design: Design, reason: str) -> dict[str, Any]:
    card = {"coupling": design.coupling, "verdict": design.verdict, "reason": reason}
    if not (design.ok and isinstance(design, Sized)):
        return card
    size = f"Ø{show(design['outer_diameter'])} × {design.shown('length')}, {show(design['mass'], 'kg', 2)}"
    return card | {"size": size, "cautions": design.cautions, "patches": _picture(design)}
