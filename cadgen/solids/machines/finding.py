"""Finds the shaft ends of one or more machines, and passes over screws, bosses and casings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import inf

from cadquery import Edge, Solid, Vector

from cadgen.core.errors import InputError
from cadgen.core.maths import round_down
from cadgen.inputs.measured import MeasuredShaft, face_each_other
from cadgen.solids.machines.measuring import NoEnd, measure
from cadgen.solids.machines.survey import CLOSE, Surface, Survey, rough_box, within
from cadgen.standards.keys import LARGEST_SHAFT, SMALLEST_SHAFT

_STUBBIEST_PLAIN = 0.9  # In diameters. A plain cylinder that is shorter is a boss or a screw's head.
_UNDER_THE_COUPLING = 0.75  # The share of each shaft's length over which a coupling may have its full diameter.
_MOST_FACES_OF_A_SCREW = 60
_CLEAR = 2.0  # Between a coupling and what stands near it, in mm.


def find_ends(survey: Survey, name: str) -> list[MeasuredShaft]:
    """Return the shaft ends, the likeliest first. If there is none, raise an error that has the source's `name`."""
    found: list[MeasuredShaft] = []
    refusals = []
    for tip in _tips(survey):
        try:
            end = measure(survey, tip.face, _STUBBIEST_PLAIN)
        except InputError as error:
            refusals += [] if isinstance(error, NoEnd) else [str(error)]
            continue
        if SMALLEST_SHAFT <= end.diameter <= LARGEST_SHAFT and (end.is_shaped or not _is_no_shaft(end, tip.solid)):
            found.append(end)
    ends = [end for end in found if end.is_shaped or _is_a_plain_shaft(end, found)]
    if not ends:
        size = max(rough_box(solid).DiagonalLength for solid in survey.solids)
        hints = [f"Its largest solid is {size:.3g} mm across: check the file's unit."] if not 5 < size < 2e4 else []
        hint = [*hints, *(f"One face was passed over. {each}" for each in refusals), "Give the shaft's sizes as keys."][
            0
        ]
        raise InputError(f"No shaft end was found in {name}. {hint}")
    return _with_room(survey, sorted(ends, key=lambda end: end.likelihood, reverse=True))


def _tips(survey: Survey) -> Iterator[Surface]:
    """Yield the flat faces that may be tips: those about as wide as an outer round face behind them, and hexagons."""
    for plane in survey.planes:
        box = rough_box(plane.face)
        size = box.DiagonalLength
        around = survey.near_axis(box.center.toTuple(), plane.direction, size / 8)
        has_round = any(each.is_outer and (each.slope or size / 4 < each.radius < size) for each in around)
        if size > SMALLEST_SHAFT / 2 and (has_round or len(plane.face.outerWire().Edges()) == 6):
            yield plane


def _is_no_shaft(end: MeasuredShaft, solid: Solid) -> bool:
    """Whether a plain end is a screw, or is stubby and as wide as its whole solid, as a casing is."""
    if end.length < 1.5 * end.diameter:
        box = within(solid, end.frame).BoundingBox()
        if max(box.xlen, box.ylen) < 1.3 * end.diameter:
            return True
    return _is_a_screw(end, solid)


def _is_a_screw(end: MeasuredShaft, solid: Solid) -> bool:
    """Whether a plain end belongs to a small solid of its own that ends in a short, wider head."""
    if len(solid.Faces()) > _MOST_FACES_OF_A_SCREW:
        return False
    box = within(solid, end.frame).BoundingBox()
    if not 1.3 < max(box.xlen, box.ylen) / end.diameter < 2.6:
        return False
    under_head = -box.zlen + 1.3 * end.diameter
    beside = end.frame.point((0.56 * end.diameter, 0, under_head))
    return bool(under_head < 0 and not solid.isInside(beside))


def _off_axis(end: MeasuredShaft, other: MeasuredShaft) -> float:
    """Return the distance between two ends' axes in mm, or infinity if they are not parallel."""
    relative = end.frame.inverse() @ other.frame
    return abs(complex(*relative.origin[:2])) if abs(relative.z[2]) > 0.999 else inf


def _is_a_plain_shaft(end: MeasuredShaft, found: Sequence[MeasuredShaft]) -> bool:
    """Whether an end with no key, flat or hexagon is a shaft, as judged beside all the ends that were found."""
    others = [each for each in found if each is not end and each.length >= _STUBBIEST_PLAIN * each.diameter]
    in_line = [each for each in others if _off_axis(end, each) < each.diameter / 2]
    is_a_casing = any(each.diameter < 0.4 * end.diameter and not face_each_other(end, each) for each in in_line)
    aside = [each for each in others if each not in in_line]
    is_one_of_a_set = any(
        abs(each.diameter - end.diameter) < CLOSE and abs(each.length - end.length) < CLOSE for each in aside
    )
    is_a_pin = any(each.is_shaped and each.diameter > 2 * end.diameter for each in aside)
    return end.length >= _STUBBIEST_PLAIN * end.diameter and not (is_a_casing or is_one_of_a_set or is_a_pin)


def _with_room(survey: Survey, ends: Sequence[MeasuredShaft]) -> list[MeasuredShaft]:
    """Return the ends, and for each two that face each other the widest coupling that clears the machines."""
    rooms: dict[MeasuredShaft, float | None] = {}
    for pair in combinations(ends, 2):
        if face_each_other(*pair):
            rooms |= dict.fromkeys(pair, _room_between(survey, *pair))
    return [replace(end, room=rooms.get(end)) for end in ends]


def _room_between(survey: Survey, one: MeasuredShaft, other: MeasuredShaft) -> float | None:
    """Return the diameter that is free round two shafts, in mm, or None if nothing stands beside them."""
    gap = one.frame.inverse().point(other.frame.origin)[2]
    start, stop = -_UNDER_THE_COUPLING * one.length, gap + _UNDER_THE_COUPLING * other.length
    thickest = max(one.diameter, other.diameter)
    wide = Solid.makeCylinder(20 * thickest, stop - start, (0, 0, start))
    beside = wide.cut(Solid.makeCylinder(0.75 * thickest, stop - start, (0, 0, start)))
    axis = Edge.makeLine(Vector(0, 0, start), Vector(0, 0, stop))
    distances = [piece.distance(axis) for piece in survey.pieces_in(beside, one.frame)]
    return round_down(2 * (min(distances) - _CLEAR) + CLOSE) if distances else None
