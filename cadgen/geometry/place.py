"""Positions and orientations of shapes. The shaft's axis is Z, and a point across it is the complex number x + y·i."""

from typing import NamedTuple

from cadgen.core.maths import around, cos, polar, sin

Vector = tuple[float, float, float]


class Place(NamedTuple):
    """Where a shape stands: its origin, and the directions of its three axes.

    `outer @ inner` is the place of a shape that stands at `inner` within a frame that stands at `outer`.
    """

    origin: Vector = (0, 0, 0)
    x: Vector = (1, 0, 0)
    y: Vector = (0, 1, 0)
    z: Vector = (0, 0, 1)

    def direction(self, own: Vector) -> Vector:
        """Convert a direction from the shape's own axes to those that this place stands in."""
        a, b, c = own
        _, x, y, z = self
        return a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]

    def point(self, own: Vector) -> Vector:
        """Convert a point from the shape's own axes to those that this place stands in."""
        x, y, z = self.direction(own)
        return x + self.origin[0], y + self.origin[1], z + self.origin[2]

    def inverse(self) -> "Place":
        """Return the place that undoes this one."""
        x, y, z = zip(self.x, self.y, self.z, strict=True)
        back = Place((0, 0, 0), x, y, z).direction(self.origin)
        return Place((-back[0], -back[1], -back[2]), x, y, z)

    def __matmul__(self, inner: "Place") -> "Place":
        return Place(self.point(inner.origin), *map(self.direction, inner[1:]))


def place(point: complex = 0, z: float = 0, turn: float = 0, *, flip: bool = False) -> Place:
    """Return the place of a shape that is turned about Z by `turn` degrees, and then moved to `point` and `z`.

    With `flip`, the shape is first turned upside down about X.
    """
    c = cos(turn)
    s = sin(turn)
    up = -1 if flip else 1
    return Place((point.real, point.imag, z), (c, s, 0), (-s * up, c * up, 0), (0, 0, up))


def radial(angle: float = 0, radius: float = 0, z: float = 0) -> Place:
    """Return a place across the shaft: the shape's Z points outward at `angle`, and its X lies along the shaft."""
    c, s = cos(angle), sin(angle)
    return Place((radius * c, radius * s, z), (0, 0, 1), (s, -c, 0), (c, s, 0))


def on_circle(circle: float, count: int, z: float = 0, start: float = 0) -> list[Place]:
    """Return equally spaced places on a circle of this diameter, none of them turned."""
    return [place(polar(circle / 2, angle), z) for angle in around(count, start)]
