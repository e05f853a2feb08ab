"""The sheets of a coupling from a maker's table: those for finishing its bores, and the steps to install it."""

from math import inf

from cadgen.connections.bare_face import BareFace
from cadgen.connections.base import Connection
from cadgen.core.drawing import DrawingSet, Item, PartSheet, length
from cadgen.core.fitting import DRIVING_MACHINE, From, Move, Step
from cadgen.couplings.catalogue.parts import hubs
from cadgen.couplings.catalogue.rules import ListedCoupling
from cadgen.couplings.catalogue.spec import CatalogueSpec
from cadgen.geometry.callouts import face_flag


def _hub(d: ListedCoupling, end: Connection) -> PartSheet:
    face = end.diameter, end.front
    notes = [
        f"Buy a pilot-bored hub of size {d.row.name}, and machine only its bore and what holds it on the shaft.",
        "The hub's outside is drawn as a plain cylinder. Hold the true hub as its maker says, and set it true within "
        "0.03.",
    ]
    section: list[Item] = [face_flag(*face, end.way, finish=0), length(end.back_corner, face)]
    return end.drawn_on(PartSheet(f"{end.side}_hub", section, notes=notes, end_from=end.way))


def drawings(spec: CatalogueSpec, d: ListedCoupling) -> DrawingSet:
    driving = d.ends.driving
    kinds = zip(d.play, ("{:g} radial", "{:g}° angular", "±{:g} axial"), strict=True)
    listed = ", ".join(words.format(most) for most, words in kinds if most < inf)
    closing = f"Set the machines with {d.ends.gap:.5g} between their ends, and align them as the maker asks."
    if isinstance(driving, BareFace):
        bolting = [
            Move(["body"], From.DRIVEN_SIDE, DRIVING_MACHINE),
            *driving.bolts.moves(DRIVING_MACHINE, driving.flange),
        ]
        onto_face = Step(f"Seat the coupling on the machine's pilot, and {driving.bolts.tightening_words()}", bolting)
        steps = d.ends.fitting(("body", "driven_hub"), closing, between=[onto_face])
    else:
        between_hubs = Step(
            "Fit the rest of the coupling by its maker's instructions.", [Move(["body"], From.OUTSIDE, DRIVING_MACHINE)]
        )
        steps = [*d.ends.fitting(("driving_hub", "driven_hub"), closing), between_hubs]
    return DrawingSet(
        [*(_hub(d, end) for end in hubs(d)), *d.ends.sheets()],
        (d.ends.driven.front + d.ends.driven.back) / 2,
        ["The outside of this model is not the maker's. Only its bores, its diameter and its length are true."],
        steps,
        one_way=False,
        misalignment=f"{listed}, as the maker lists them" if listed else "as the maker asks",
        service=["Inspect the coupling, and change its wearing parts, by its maker's instructions."],
    )
