"""Finds the scale at which a design makes a kit, and gathers all that its files and its guide need."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cadgen import couplings
from cadgen.core.design import show
from cadgen.core.errors import DesignRejected, InputError
from cadgen.core.fitting import Step
from cadgen.core.names import plain_name
from cadgen.couplings.base import AnySized
from cadgen.elements.kit import THINNEST_FIXED_WALL, Bench, KitRecipe, Mechanism
from cadgen.elements.kit_hardware import KitPart, NoKit
from cadgen.inputs.spec import Print
from cadgen.kits.gate import check_kit
from cadgen.kits.meshing import mesh_of_shape
from cadgen.kits.stand import stand_for
from cadgen.solids.overhang import unsupported_area
from cadgen.solids.plates import TURNS, USUAL_FILAMENT, Piece, Plate, lay_out, on_bed

MOST_RIGID_PLATES = 3
_CLEARANCES = (0.05, 0.4)  # With less, nothing slides. With more, an M3 nut turns in its pocket.
_SHARES = (
    1,
    1.1,
    0.9,
    1.2,
    0.8,
    1.35,
    0.7,
    1.5,
    0.6,
    1.7,
    2,
)  # Of the desk size, in the order in which they are tried.
_FULL_SIZE = (0.75, 1.35)  # A design that is between these shares of the desk size is first tried as it is.


class NamedPlate(NamedTuple):
    """One printer bed of a kit, with its filament and the path of its file."""

    path: str
    filament: str
    plate: Plate


@dataclass(frozen=True)
class Kit:
    """A design's working model, which has passed the gate."""

    design: AnySized
    scale: float
    mechanism: Mechanism
    parts: Sequence[KitPart]  # As it is put together, with the stand and the hardware.
    steps: Sequence[Step]
    pieces: Sequence[Piece]  # The parts that are printed.
    notes: Sequence[str]  # Where it departs from the design.

    def filament(self, piece: Piece) -> str:
        material = self.design.spec.material
        return piece.filament(material.name if material.is_plastic and not material.is_custom else USUAL_FILAMENT)

    def grams(self, piece: Piece) -> float:
        """Return the mass of one copy of a piece if it is printed solid."""
        material = self.design.spec.material
        density = material.density if self.filament(piece) == material.name else piece.part.stock.density
        return piece.mesh.volume * density * 1e-6

    def plates(self) -> list[NamedPlate]:
        numbers: Counter[str] = Counter()
        named = []
        for plate in lay_out(self.pieces, self.design.spec.print.bed):
            filament = self.filament(plate.copies[0][0])
            numbers[filament] += 1
            named.append(NamedPlate(f"plates/{filament}-{numbers[filament]}.3mf", filament, plate))
        return named

    def hardware(self) -> list[str]:
        """Return all that must be bought, a line for each kind."""
        counts: Counter[str] = Counter()
        for part in self.parts:
            if part.up is None:
                counts[part.designation] += part.quantity
        in_order = sorted(counts, key=lambda name: ("M3" not in name, len(name), name))
        return [*(f"{counts[name]} × {name}" for name in in_order), *self.mechanism.also_needed]


def kit_of(design: AnySized) -> Kit:
    """Return the design's kit at the first scale that works. If none does, raise `InputError` with what stops it."""
    if not design.ok:
        raise DesignRejected(design)
    recipe = couplings.named(design.coupling).kit
    if not recipe:
        raise InputError(
            f"{design.name} cannot become a kit: a maker's table does not say what is inside its coupling."
        )
    settings = design.spec.print
    least, most = _CLEARANCES
    if not least <= settings.clearance <= most:
        raise InputError(
            f"print.clearance: a kit needs {least:g} to {most:g} mm, so that its parts slide and its nuts cannot turn "
            f"in their pockets. You gave {settings.clearance:g}."
        )
    obstacles: dict[float, str] = {}
    for scale in _scales(design, recipe):
        try:
            return _kit_at(design, recipe, scale)
        except NoKit as obstacle:
            obstacles[scale] = str(obstacle)
    raise InputError(_refusal(design, obstacles))


def _has_given_scale(settings: Print) -> bool:
    """Whether the user has set a scale. 1 is the default, which every design.yaml holds."""
    return settings.scale not in (1, "fit")


def _scales(design: AnySized, recipe: KitRecipe) -> Iterator[float]:
    settings = design.spec.print
    if _has_given_scale(settings):
        yield float(settings.scale)
        return
    desk = recipe.desk_scale(design.dimensions)
    full_size = [1.0] if _FULL_SIZE[0] <= 1 / desk <= _FULL_SIZE[1] else []
    yield from dict.fromkeys([*full_size, *(float(f"{share * desk:.2g}") for share in _SHARES)])


def _refusal(design: AnySized, obstacles: dict[float, str]) -> str:
    """Say what stops the kit, at the first scale at which each obstacle stands."""
    first_scales: dict[str, float] = {}
    for scale, obstacle in obstacles.items():
        kind = "".join(letter for letter in obstacle if not letter.isdigit())
        first_scales.setdefault(kind, scale)
    lines = [f"At a scale of {scale:g}, {obstacles[scale]}." for scale in sorted(first_scales.values())]
    if _has_given_scale(design.spec.print):
        mend = "Give print.scale=fit, and the kit takes a scale that suits it."
    else:
        mend = "Change the key that is named, or make the kit of a design with fewer or coarser parts."
    return " ".join([f"{design.name} cannot become a kit.", *lines, mend])


def _kit_at(design: AnySized, recipe: KitRecipe, scale: float) -> Kit:
    settings = design.spec.print
    bench = Bench(scale, settings.clearance, settings.min_wall)
    mechanism = recipe.mechanism(design.spec, design.dimensions, bench)
    stand = stand_for(mechanism, bench)
    positions = {name: [*own, *stand.parts] for name, own in mechanism.positions.items()}
    parts = next(iter(positions.values()))
    pieces = [_printable(part, settings.bed) for part in parts if part.up]
    rigid = lay_out([piece for piece in pieces if not piece.part.is_elastomer], settings.bed)
    if len(rigid) > MOST_RIGID_PLATES:
        raise NoKit(f"the parts would fill print.bed {len(rigid)} times, and {MOST_RIGID_PLATES} is the most")
    check_kit(mechanism, positions, stand.steps)
    return Kit(design, scale, mechanism, parts, stand.steps, pieces, [*bench.notes, *_general_notes(design)])


def _printable(part: KitPart, bed: Sequence[float]) -> Piece:
    """Lay a part on the bed. Raise `NoKit` unless it is one body that fits there and needs no support."""
    turn = next(turn for turn in TURNS if np.array_equal(turn[2], part.up or ()))
    piece = on_bed(part, mesh_of_shape(part.shape), turn, bed)
    name = plain_name(part.name).lower()
    if not piece.fits(bed):
        size = " × ".join(f"{side:.0f}" for side in piece.mesh.extents)
        raise NoKit(f"the {name} would be {size} mm, which is larger than print.bed")
    if len(piece.mesh.manifold.decompose()) != 1:
        raise NoKit(f"the {name} would fall into pieces")
    if not piece.mesh.as_stored().watertight:
        raise NoKit(f"two faces of the {name} would touch along an edge, which spoils its mesh")
    if area := unsupported_area(piece.mesh, has_thread=part.engaged_depth is not None):
        raise NoKit(f"the {name} would need support under {show(area, 'mm²', 2)}")
    return piece


def _general_notes(design: AnySized) -> list[str]:
    notes = ["Printed hexagon shafts take the place of the design's own shafts, and of all that fixes it to them."]
    if design.spec.print.min_wall > THINNEST_FIXED_WALL:
        notes.append(
            f"print.min_wall is ignored round the screws and the nuts, where walls are as thin as "
            f"{THINNEST_FIXED_WALL:g} mm."
        )
    if design.by_hand:
        notes.append(f"Your changes by hand are left out: {', '.join(design.by_hand)}.")
    return notes
