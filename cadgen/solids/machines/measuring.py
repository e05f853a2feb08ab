"""Measures the shaft end that has a given flat face as its tip."""

from collections.abc import Sequence
from math import cos, pi

from cadquery import Compound, Face, Location, Plane, Solid

from cadgen.core.errors import InputError
from cadgen.geometry.place import Place, place
from cadgen.inputs.measured import MeasuredShaft
from cadgen.solids.building import place_of
from cadgen.solids.machines.cuts import LONGEST_CHAMFER, is_inch_size, polygon_at_tip, read_cuts
from cadgen.solids.machines.survey import CLOSE, Round, Survey, within
from cadgen.solids.machines.tapers import cone_behind, read_taper

_SHORTEST = 0.4  # In diameters.
_HUB = 1.5  # The diameter of the thinnest hub, in diameters of its shaft.
_BESIDE_KEYS = (30, 210)  # Where two sectors of 120° start that no key is in, as angles from the first key.


class NoEnd(InputError):
    """Raised for a face that is not the tip of any shaft. Other errors are for a shaft that cadgen cannot take."""

    def __init__(self, why: str) -> None:
        super().__init__(f"This face is no shaft end: {why} Pick the flat face at the tip, as by .faces('>Z').")


def measure(survey: Survey, tip: Face, shortest_plain: float = _SHORTEST) -> MeasuredShaft:
    """Return the shaft end whose tip is this face. One with no cuts must be `shortest_plain` diameters long."""
    frame = place_of(Location(Plane(tip.Center(), normal=tip.normalAt())))
    outline = within(tip, frame).outerWire().positions([step / 24 for step in range(24)])
    rim = [complex(point.x, point.y) for point in outline]
    rounds = survey.rounds_along(frame, max(map(abs, rim)) / 2)
    for centre in dict.fromkeys(each.centre for each in rounds if each.slope):
        coaxial = [each for each in rounds if abs(each.centre - centre) < CLOSE]
        if cone := cone_behind(coaxial, max(abs(point - centre) for point in rim)):
            _require_free_end(survey, frame @ place(centre), 2 * cone.radius)
            return read_taper(survey, frame @ place(centre), cone, coaxial)
    cylinder = _cylinder_behind(rounds, rim) or _round_a_hexagon(survey, frame, rim)
    return _read_straight(survey, frame @ place(cylinder.centre), cylinder, shortest_plain)


def _cylinder_behind(rounds: Sequence[Round], rim: Sequence[complex]) -> Round | None:
    """Return the cylinder that the tip closes, over its whole length.

    A file may hold it as several faces, and a circlip's groove near the tip does not end it.
    """
    cylinders = [each for each in rounds if each.is_outer and not each.slope]

    def is_closed_by_the_tip(each: Round) -> bool:
        reach = max(abs(point - each.centre) for point in rim)
        starts_there = -CLOSE < each.near < LONGEST_CHAMFER * 2 * each.radius
        return starts_there and (1 - 2 * LONGEST_CHAMFER) * each.radius < reach < each.radius + CLOSE

    found = next(filter(is_closed_by_the_tip, cylinders), None)
    if found is None:
        return None
    for each in cylinders:
        alike = abs(each.centre - found.centre) < CLOSE and abs(each.radius - found.radius) < CLOSE
        widest_groove = max(1, 0.3 * found.radius) if found.far < 1.5 * found.radius else 0
        if alike and each.near < found.far + widest_groove + CLOSE:
            found = found._replace(far=max(found.far, each.far))
    return found


def _round_a_hexagon(survey: Survey, frame: Place, rim: Sequence[complex]) -> Round:
    """Return the cylinder through the corners of a sharp hexagon. Raise an error if the tip ends none."""
    reach = max(map(abs, rim))
    flats = list(survey.flats_along(frame, 1.3 * reach, reach))
    radius = max((each.height for each in flats), default=0) / cos(pi / 6)
    sides = polygon_at_tip(flats, radius)
    if len(sides) != 6:
        raise NoEnd("no cylinder, hexagon or taper runs back from it.")
    return Round(0j, radius, 0, min(side.far for side in sides))


def _read_straight(survey: Survey, frame: Place, cylinder: Round, shortest_plain: float) -> MeasuredShaft:
    diameter = round(2 * cylinder.radius, 4)
    _require_length(diameter, cylinder.far, _SHORTEST)
    flats = list(survey.flats_along(frame, 1.4 * cylinder.radius, cylinder.far))
    _require_length(diameter, cylinder.far, _SHORTEST if flats else shortest_plain)
    _require_free_end(survey, frame, diameter)
    _require_solid_core(survey, frame, diameter, min(cylinder.far, 3 * diameter))
    frame_of_key = frame @ place(turn=read_cuts(flats, diameter, cylinder.far).angle or 0)
    length = _free_length(survey, frame_of_key, cylinder)
    _require_length(diameter, length, _SHORTEST)
    cuts = read_cuts([each for each in flats if each.near < length], diameter, length)
    named = cuts.hexagon or diameter
    inch = is_inch_size(named, 1 / 16) and abs(named - round(named)) > CLOSE
    frame = frame @ place(turn=cuts.angle or 0)
    return MeasuredShaft(
        diameter, length, cuts.key, cuts.flat, cuts.seat, inch, frame, cuts.doubt, cuts.keys, cuts.hexagon
    )


def _require_length(diameter: float, length: float, diameters: float) -> None:
    if length < diameters * diameter:
        raise NoEnd(f"it ends a cylinder of Ø{diameter:.4g} that is only {length:.4g} mm long.")


def _require_free_end(survey: Survey, frame: Place, diameter: float) -> None:
    ahead = Solid.makeCylinder(diameter / 2, 0.2, (0, 0, 0.05))
    if any(piece.Volume() > 1e-6 for piece in survey.pieces_in(ahead, frame)):
        raise NoEnd("more metal stands on it, so it may be a shoulder.")


def _free_length(survey: Survey, frame: Place, cylinder: Round) -> float:
    """Return the shaft's length from its tip to its shoulder, or to a casing that surrounds it sooner, in mm."""
    length = cylinder.far
    sector = Solid.makeCylinder(_HUB * cylinder.radius, length, (0, 0, -length), angleDegrees=120)
    of_a_hub = sector.cut(Solid.makeCylinder(cylinder.radius + 0.05, length, (0, 0, -length)))
    both = Compound.makeCompound([of_a_hub.rotate((0, 0, 0), (0, 0, 1), start) for start in _BESIDE_KEYS])
    struck = survey.pieces_in(both, frame)
    return float(round(min([length, *(-piece.BoundingBox().zmax for piece in struck)]), 3))


def _require_solid_core(survey: Survey, frame: Place, diameter: float, length: float) -> None:
    """Raise an error if the shaft is hollow. The test points lie beside any centre hole, and under any keyseat."""
    for depth in (0.5 * length, 0.9 * length):
        points = (frame.point(place(turn=angle).point((0.27 * diameter, 0, -depth))) for angle in (0, 120, 240))
        if not any(map(survey.has_metal_at, points)):
            raise InputError(
                "This shaft is hollow, and cadgen checks solid ones only."
                " Check its torsion yourself, and give its diameter as a number in place of the solid."
            )
