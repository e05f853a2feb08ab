"""Builds the solid of a shape."""

from functools import lru_cache

from cadquery import Edge, Face, Location, Solid, Wire
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.gp import gp_Trsf

from cadgen.core.errors import BuildError
from cadgen.geometry.place import Place
from cadgen.geometry.shapes import Coil, Extruded, Joined, Machined, Placed, Rod, Shape, Turned
from cadgen.geometry.thread import WithThread
from cadgen.solids.body import Body
from cadgen.solids.spring import compression_spring, extension_spring
from cadgen.solids.thread import threaded
from cadgen.solids.turning import revolved, turned_and_cut
from cadgen.solids.user_solid import Reworked, UserSolid


def body_of(shape: Shape) -> Body:
    match shape:
        case Turned(outline, (), arc):
            return revolved(outline, arc)
        case Turned(outline, radii):
            return turned_and_cut(outline, dict(radii), [], shape.volume)
        case Machined(Turned(outline, radii), cuts) if radii:
            return turned_and_cut(outline, dict(radii), [body_of(cut.tool) for cut in cuts], shape.volume)
        case Machined(blank, cuts):
            return Body(body_of(blank).cut([body_of(cut.tool) for cut in cuts]), shape.volume)
        case Joined(base, additions):
            fused = body_of(base).solid.fuse(*(body_of(each).solid for each in additions)).Solids()
            if len(fused) != 1:
                raise BuildError(f"fusing its pieces left {len(fused)} solids in place of one")
            return Body(fused[0], shape.volume)
        case Rod(diameter, bottom, top):
            return Body(Solid.makeCylinder(diameter / 2, top - bottom, (0, 0, bottom)), shape.volume)
        case Extruded():
            return Body(_extruded(shape), shape.volume)
        case Placed(inner, place):
            copy = BRepBuilderAPI_Transform(_original(inner).solid.wrapped, _transform(place), True)
            return Body(Solid(copy.Shape()), shape.volume)
        case WithThread(blank, helix):
            return threaded(body_of(blank), helix)
        case Coil(wire, diameter, coils, length, "hooks"):
            return extension_spring(wire, diameter, coils, length)
        case Coil(wire, diameter, coils, length, ends):
            return compression_spring(wire, diameter, coils, length, ends == "ground")
        case UserSolid(solid):
            return Body(solid, shape.volume)
        case Reworked(blank, before, after):
            return _reworked(body_of(blank).solid, body_of(before).solid, after.solid)
    raise TypeError(f"{type(shape).__name__} has no builder")


@lru_cache(maxsize=16)
def _original(shape: Shape) -> Body:
    """Return the cached body of a shape, from which placed copies are made. So a repeated jaw is built only once."""
    return body_of(shape)


def _reworked(blank: Solid, before: Solid, after: Solid) -> Body:
    """Repeat the user's change on `blank`: cut what `after` lacks of `before`, and fuse on what it has more."""
    removed = before.cut(after).Solids()
    added = after.cut(before).Solids()
    change = sum(each.Volume() for each in added) - sum(each.Volume() for each in removed)
    if abs(before.Volume() + change - after.Volume()) > 1e-4 * after.Volume():
        raise BuildError("the CAD kernel cannot work out how the solid given to with_part differs from the original")
    result = blank.cut(*removed) if removed else blank
    solids = (result.fuse(*added) if added else result).clean().Solids()
    if len(solids) != 1:
        raise BuildError(f"repeating the change from with_part on it leaves {len(solids)} solids in place of one")
    return Body(solids[0], solids[0].Volume())


def _extruded(shape: Extruded) -> Solid:
    points = ([(point.real, point.imag, shape.bottom) for point in edge] for edge in shape.edges())
    edges = [Edge.makeLine(*each) if len(each) == 2 else Edge.makeThreePointArc(*each) for each in points]
    return Solid.extrudeLinear(Face.makeFromWires(Wire.assembleEdges(edges)), (0, 0, shape.top - shape.bottom))


def _transform(place: Place) -> gp_Trsf:
    transform = gp_Trsf()
    transform.SetValues(*(column[row] for row in range(3) for column in (place.x, place.y, place.z, place.origin)))
    return transform


def location_of(place: Place) -> Location:
    return Location(_transform(place))


def place_of(location: Location) -> Place:
    transform = location.wrapped.Transformation()
    x, y, z, origin = ((transform.Value(1, at), transform.Value(2, at), transform.Value(3, at)) for at in (1, 2, 3, 4))
    return Place(origin, x, y, z)
