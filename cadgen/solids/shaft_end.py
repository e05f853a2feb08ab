"""The public `ShaftEnd`, and the functions that read one off the user's own solids."""

from dataclasses import dataclass
from typing import Any

from cadquery import Face, Location

from cadgen.core.errors import InputError
from cadgen.inputs.measured import MeasuredShaft
from cadgen.solids.building import location_of
from cadgen.solids.machines.finding import find_ends
from cadgen.solids.machines.measuring import NoEnd, measure
from cadgen.solids.machines.survey import CLOSE, Survey
from cadgen.solids.user_solid import shape_of


@dataclass(frozen=True)
class ShaftEnd(MeasuredShaft):
    """A shaft end, measured on a solid.

    The public attributes are `diameter`, `length`, `key`, `flat` and `location`. Its `str` also tells of a second key,
    a hexagon or a taper.
    """

    @property
    def location(self) -> Location:
        """The middle of the shaft's end face, with Z pointing out of the shaft and X towards the key or the flat."""
        return location_of(self.frame)


def read_shaft(face: Any, solid: Any) -> ShaftEnd:
    """Measure the shaft end whose tip is `face` on the user's `solid`."""
    survey = Survey(shape_of(solid, "The second argument of cadgen.shaft"))
    return ShaftEnd(**vars(measure(survey, _own_face(face, survey))))


def find_shafts(solid: Any) -> list[ShaftEnd]:
    """Return the shaft ends of the user's solids, the likeliest first."""
    survey = Survey(shape_of(solid, "The argument of cadgen.shafts, unless it is a path,"))
    if not survey.solids:
        raise InputError("The argument of cadgen.shafts has no solid. Give a solid, or the path of a STEP file.")
    return [ShaftEnd(**vars(end)) for end in find_ends(survey, "this solid")]


def _own_face(given: Any, survey: Survey) -> Face:
    """Return the solid's own face that matches the given one. Only that face knows which side is outside."""
    faces = shape_of(given, "The first argument of cadgen.shaft").Faces()
    if len(faces) != 1:
        raise InputError(f"cadgen.shaft takes one face, and then its solid. The first argument has {len(faces)} faces.")
    if faces[0].geomType() != "PLANE":
        raise NoEnd("it is not flat.")
    centre = faces[0].Center()
    area = faces[0].Area()
    for face in (plane.face for plane in survey.planes):
        if (face.Center() - centre).Length < CLOSE and abs(face.Area() - area) < 1e-4 * area:
            return face
    raise InputError(
        "The face given to cadgen.shaft is not one of this solid's faces. If you have moved the solid, pick the face "
        "after moving it."
    )
