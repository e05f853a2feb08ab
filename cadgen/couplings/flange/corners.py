"""The corners of the flange coupling's halves, which its parts, drawings and load cases share."""

from typing import NamedTuple, Self

from cadgen.connections.base import Connection
from cadgen.core.maths import around, polar
from cadgen.couplings.flange.rules import FlangeCoupling
from cadgen.geometry.corner import Corner

SPIGOT_CHAMFER = 0.3  # In mm.


class FlangeCorners(NamedTuple):
    """The corners of one half's flange, from the joint at z = 0 round its outside to the hub."""

    face_edge: Corner
    rim_edge: Corner  # The far end of the flange's outside.
    rim_inside: Corner  # The inner edge of the rim that shields the bolts, if there is one.
    back_edge: Corner  # Where the flange's back face ends: at the rim's foot, or at the outside.
    hub_foot: Corner
    bolt_axes: list[complex]  # As x + i·y.

    @classmethod
    def of(cls, d: FlangeCoupling, end: Connection) -> Self:
        rim_top = end.shoulder - end.way * d.rim_height
        inside = d.rim_inside if d.rim_height else d.flange_diameter
        return cls(
            face_edge=Corner(d.flange_diameter, 0),
            rim_edge=Corner(d.flange_diameter, rim_top),
            rim_inside=Corner(inside, rim_top),
            back_edge=Corner(inside, end.shoulder),
            hub_foot=Corner(end.diameter, end.shoulder),
            bolt_axes=[polar(d.bolt_circle / 2, angle) for angle in around(d.bolts.bolts, end.twist)],
        )


class MaleFlangeCorners(NamedTuple):
    """The corners that only the male half has: its spigot, and the seat of its bolts' heads."""

    spigot_tip: Corner
    spigot_chamfer: Corner  # Where the chamfer meets the spigot's cylinder.
    spigot_foot: Corner
    head_seat: float  # The z of the counterbores' floors, or of the flange's back if there are none.

    @classmethod
    def of(cls, d: FlangeCoupling) -> Self:
        way = d.male.way
        tip = way * d.spigot_length
        return cls(
            spigot_tip=Corner(d.spigot_diameter - 2 * SPIGOT_CHAMFER, tip),
            spigot_chamfer=Corner(d.spigot_diameter, tip - way * SPIGOT_CHAMFER),
            spigot_foot=Corner(d.spigot_diameter, 0),
            head_seat=d.male.shoulder + way * d.bolts.counterbore_depth,
        )
