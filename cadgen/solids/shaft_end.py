"""Reads a shaft's end off the user's own solid: its diameter, its length, and its keyseat or its flat."""

from dataclasses import dataclass
from math import atan2, degrees, hypot, sqrt
from typing import Any, NamedTuple

from cadquery import Face, Location, Plane, Shape, Solid, Vector
from OCP.BRepAdaptor import BRepAdaptor_Surface

from cadgen.core.errors import InputError
from cadgen.geometry.place import Place, place
from cadgen.inputs.measured import MeasuredShaft
from cadgen.solids.building import location_of, place_of
from cadgen.solids.user_solid import shape_of
from cadgen.standards import keys

_CLOSE = 0.005  # In mm: sizes that differ by less are the same.
_PARALLEL = 1e-5  # The sine of the angle between two directions that are the same.
_LONGEST_CHAMFER = 0.25  # As a share of the diameter.


@dataclass(frozen=True)
class ShaftEnd(MeasuredShaft):
    """A shaft end, measured on a solid.

    The public attributes are `diameter`, `length`, `key`, `flat` and `location`.
    """

    @property
    def location(self) -> Location:
        """The middle of the shaft's end face, with Z pointing out of the shaft and X towards the key or the flat."""
        return location_of(self.frame)


class _Round(NamedTuple):
    """An outer cylinder of the shaft, along Z. `near` and `far` are the depths of its ends behind the end face."""

    centre: complex
    radius: float
    near: float
    far: float


class _Floor(NamedTuple):
    """A plane along the shaft that faces away from its axis: a keyseat's floor, a flat, or the top of a key."""

    angle: float
    height: float  # Its distance from the axis.
    width: float
    near: float
    far: float


def read_shaft(face: Any, solid: Any) -> ShaftEnd:
    """Measure the shaft end whose tip is `face` on the user's `solid`."""
    whole = shape_of(solid, "The second argument of cadgen.shaft")
    end = _own_face(face, whole)
    frame = place_of(Location(Plane(end.Center(), normal=end.normalAt())))
    round_ = _round_behind(_within(whole, frame), _within(end, frame))
    frame = frame @ place(round_.centre)
    body = _within(whole, frame)
    diameter = round(2 * round_.radius, 4)
    _require_free_end(body, diameter)
    floor = _floor(body, round_)
    frame = frame @ place(turn=floor.angle if floor else 0)
    body = _within(whole, frame)
    length = _free_length(body, round_)
    _require_solid_core(body, diameter, length)
    inch = _is_inch_size(diameter, 1 / 16) and abs(diameter - round(diameter)) > _CLOSE
    if floor is None:
        return ShaftEnd(diameter, length, None, None, None, inch, frame)
    seat = round(max(0.0, floor.near), 3), round(min(floor.far, length), 3)
    if floor.height < round_.radius and floor.width > 2 * sqrt(round_.radius**2 - floor.height**2) - 10 * _CLOSE:
        if seat[0] > _LONGEST_CHAMFER * diameter:  # No D-shaped bore could reach it.
            return ShaftEnd(diameter, length, None, None, None, inch, frame)
        return ShaftEnd(diameter, length, None, round(round_.radius + floor.height, 4), (0, seat[1]), inch, frame)
    key, doubt = _key_in(floor, diameter)
    return ShaftEnd(diameter, length, key, None, seat, inch, frame, doubt)


def _no_end(why: str) -> InputError:
    return InputError(f"This face is no shaft end: {why} Pick the flat face at the tip, as by .faces('>Z').")


def _within(shape: Shape, frame: Place) -> Shape:
    """Return the shape in the coordinates of this frame."""
    return shape.moved(location_of(frame.inverse()))


def _own_face(given: Any, whole: Shape) -> Face:
    """Return the solid's own face that matches the given one. Only that face knows which side is outside."""
    faces = shape_of(given, "The first argument of cadgen.shaft").Faces()
    if len(faces) != 1:
        raise InputError(f"cadgen.shaft takes one face, and then its solid. The first argument has {len(faces)} faces.")
    if faces[0].geomType() != "PLANE":
        raise _no_end("it is not flat.")
    centre = faces[0].Center()
    area = faces[0].Area()
    for face in (face for solid in whole.Solids() for face in solid.Faces() if face.geomType() == "PLANE"):
        if (face.Center() - centre).Length < _CLOSE and abs(face.Area() - area) < 1e-4 * area:
            return face
    raise InputError(
        "The face given to cadgen.shaft is not one of this solid's faces. If you have moved the solid, pick the face "
        "after moving it."
    )


def _outer_cylinders(body: Shape) -> list[_Round]:
    found = []
    for face in (face for face in body.Faces() if face.geomType() == "CYLINDER"):
        cylinder = BRepAdaptor_Surface(face.wrapped).Cylinder()
        axis = cylinder.Axis().Direction()
        origin = cylinder.Location()
        if hypot(axis.X(), axis.Y()) > _PARALLEL:
            continue
        centre = complex(origin.X(), origin.Y())
        point = face.Vertices()[0].Center()
        box = face.BoundingBox()
        if face.normalAt(point).dot(Vector(point.x - centre.real, point.y - centre.imag, 0)) > 0:
            found.append(_Round(centre, cylinder.Radius(), -box.zmax, -box.zmin))
    return sorted(found, key=lambda each: each.near)


def _round_behind(body: Shape, end: Shape) -> _Round:
    """Return the cylinder that the end face closes, over its whole length: a file may hold it as several faces."""
    cylinders = _outer_cylinders(body)
    rim = [complex(point.x, point.y) for point in end.outerWire().positions([step / 24 for step in range(24)])]

    def is_closed_by_the_face(each: _Round) -> bool:
        reach = max(abs(point - each.centre) for point in rim)
        starts_there = -_CLOSE < each.near < _LONGEST_CHAMFER * 2 * each.radius
        return starts_there and (1 - 2 * _LONGEST_CHAMFER) * each.radius < reach < each.radius + _CLOSE

    found = next(filter(is_closed_by_the_face, cylinders), None)
    if found is None:
        raise _no_end(
            "no plain cylinder runs back from it. Give a hexagon by its name, like '12 hex'; a taper is not taken."
        )
    for each in cylinders:
        alike = abs(each.centre - found.centre) < _CLOSE and abs(each.radius - found.radius) < _CLOSE
        if alike and each.near < found.far + _CLOSE:
            found = found._replace(far=max(found.far, each.far))
    return found


def _require_free_end(body: Shape, diameter: float) -> None:
    ahead = Solid.makeCylinder(diameter / 2, 0.2, (0, 0, 0.05))
    if any(solid.intersect(ahead).Volume() > 1e-6 for solid in body.Solids()):
        raise _no_end("more metal stands on it, so it may be a shoulder.")


def _free_length(body: Shape, round_: _Round) -> float:
    """Return the shaft's length from its tip to its shoulder, or to a casing that surrounds it sooner, in mm."""
    radius = round_.radius
    length = round_.far
    # Where a hub would be, on the side away from the key.
    half = Solid.makeCylinder(1.5 * radius, length, (0, 0, -length), angleDegrees=180).rotate((0, 0, 0), (0, 0, 1), 90)
    hub = half.cut(Solid.makeCylinder(radius + 0.05, length, (0, 0, -length)))
    struck = [piece for solid in body.Solids() for piece in solid.intersect(hub).Solids()]
    length = round(min([length, *(-piece.BoundingBox().zmax for piece in struck)]), 3)
    if length < 0.8 * radius:
        raise _no_end(f"it ends a cylinder of Ø{2 * radius:.4g} that is only {length:.4g} mm long.")
    return float(length)


def _require_solid_core(body: Shape, diameter: float, length: float) -> None:
    """Raise an error if the shaft is hollow. The test point lies beside any centre hole, and away from the key."""
    if not any(solid.isInside((-0.27 * diameter, 0, -0.9 * length)) for solid in body.Solids()):
        raise InputError(
            "This shaft is hollow, and cadgen checks solid ones only."
            " Check its torsion yourself, and give its diameter as a number in place of the solid."
        )


def _floor(body: Shape, round_: _Round) -> _Floor | None:
    """Return the longest keyseat floor or flat on the shaft's end, or None if the shaft is plain."""
    floors = []
    walls = 0
    for face in (face for face in body.Faces() if face.geomType() == "PLANE"):
        normal = face.normalAt()
        angle = degrees(atan2(normal.y, normal.x))
        box = _within(face, place(turn=angle)).BoundingBox()
        on_the_end = -box.zmax < round_.far - _CLOSE and box.zmin < -_CLOSE
        if abs(normal.z) > _PARALLEL or not on_the_end or hypot(box.xmax, box.center.y) > 1.4 * round_.radius:
            continue
        if box.xmax > 0.15 * round_.radius and abs(box.center.y) < _CLOSE:
            floors.append(_Floor(angle, box.xmax, box.ylen, -box.zmax, -box.zmin))
        else:
            walls += 1
    if len(floors) > 2 or (walls and not floors):
        raise InputError(
            "This shaft has a cut that is neither a parallel key's seat nor a flat, such as a spline or a Woodruff "
            "seat. cadgen has no hub for it."
        )
    return max(floors, key=lambda each: (round(each.far - each.near, 2), each.height), default=None)


def _is_inch_size(size: float, step: float) -> bool:
    return abs(size - round(size / (step * keys.INCH)) * step * keys.INCH) < _CLOSE


def _key_in(floor: _Floor, diameter: float) -> tuple[str, str]:
    """Return the name of the key that a keyseat takes, and a warning if the seat's depth is not the standard one."""
    depth = diameter / 2 - floor.height
    metric = [each for each in keys.metric_keys().values() if abs(each.width - floor.width) < 0.03]
    if metric:
        key = metric[0]
        name = f"{key.width:g}x{key.height:g}"
    elif _is_inch_size(floor.width, 1 / 32):
        width = round(32 * floor.width / keys.INCH) * keys.INCH / 32
        key = keys.inch_key(diameter, width, width)
        name = f"{keys.in_inches(width)} in"
        if 0 < depth < key.shaft_depth - 0.1 * width:  # A rectangular key.
            height = round(32 * (width - 2 * (key.shaft_depth - depth)) / keys.INCH) * keys.INCH / 32
            key = keys.inch_key(diameter, width, height)
            name = f"{keys.in_inches(width)}x{keys.in_inches(height)} in"
    else:
        raise InputError(
            f"The keyseat is {floor.width:.4g} mm wide, and no key of DIN 6885 or ANSI B17.1 has that width. Check "
            "the keyseat, and that the solid is in millimetres."
        )
    if depth > 0 and abs(depth - key.shaft_depth) > max(0.2, 0.05 * key.height):
        standard = f"{key.shaft_depth:.3g} mm"
        return name, f"its keyseat is {depth:.3g} mm deep, but the key {name} is checked for a depth of {standard}"
    return name, ""
