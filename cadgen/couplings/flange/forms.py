"""The flange coupling's two forms as one coupling: two flanges, or one hub on the other machine's face."""

from collections.abc import Iterator

from cadgen.core.drawing import DrawingSet
from cadgen.core.loading import LoadedPart
from cadgen.core.mates import Mate
from cadgen.core.sheet import Sheet
from cadgen.couplings.base import Rules, Rung
from cadgen.couplings.flange import drawing, loading, one_hub_parts, parts, rules
from cadgen.couplings.flange.one_hub import OneHub, check_one_hub, may_be_one_hub, side_of_face, size_one_hub
from cadgen.couplings.flange.rules import FlangeCandidate, FlangeCoupling, FlangeShared
from cadgen.couplings.flange.spec import FlangeSpec
from cadgen.elements.duty import Abilities
from cadgen.geometry.part import Positions, Use

EitherForm = FlangeCoupling | OneHub
_Candidate = FlangeCandidate | None  # One hub has no choices of its own, and is None.


def _ladders(shared: FlangeShared) -> Iterator[list[Rung[_Candidate]]]:
    """Yield one hub where there can be one, and then the sizes of two flanges."""
    if may_be_one_hub(shared.spec, shared.load.design_torque):
        yield [Rung(0, [None])]
    if not shared.spec.parameters.one_hub:
        for ladder in rules.ladders(shared):
            yield [Rung[_Candidate](rung.diameter, rung.variants) for rung in ladder]


def _size(shared: FlangeShared, candidate: _Candidate, sheet: Sheet) -> EitherForm:
    if side_of_face(shared.spec, shared.load.design_torque):
        rule = "One hub is bolted straight to the machine's face, where it fits between the bolts"
        sheet.note("one_hub", candidate is None, "", rule, origin="sized")
    return rules.size(shared, candidate, sheet) if candidate else size_one_hub(shared, sheet)


def _check(spec: FlangeSpec, sheet: Sheet, d: EitherForm) -> None:
    if isinstance(d, OneHub):
        check_one_hub(spec, sheet, d)
    else:
        rules.check(spec, sheet, d)


def positions(spec: FlangeSpec, d: EitherForm, use: Use) -> Positions:
    return one_hub_parts.positions(spec, d, use) if isinstance(d, OneHub) else parts.positions(spec, d, use)


def fits(spec: FlangeSpec, d: EitherForm) -> list[Mate]:
    return [] if isinstance(d, OneHub) else parts.fits(spec, d)


def drawings(spec: FlangeSpec, d: EitherForm) -> DrawingSet:
    return one_hub_parts.drawings(spec, d) if isinstance(d, OneHub) else drawing.drawings(spec, d)


def load_cases(spec: FlangeSpec, d: EitherForm) -> list[LoadedPart]:
    return one_hub_parts.loading(spec, d) if isinstance(d, OneHub) else loading.loading(spec, d)


RULES = Rules(
    abilities=Abilities(("rigid", "join"), "both", rigid=True, can_be_tight=True),
    prepare=rules.prepare,
    ladders=_ladders,
    size=_size,
    check=_check,
    choices=("bolt_diameter", "bolts"),
)
