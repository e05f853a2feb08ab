"""The corners and holes of the rope coupling's halves, which its parts, drawings and load cases share."""

from typing import NamedTuple

from cadgen.connections.base import Connection
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.geometry.corner import Corner


class RopeHalf(NamedTuple):
    """One half of the rope coupling: its connection, its flange's corners, and where its holes lie."""

    name: str  # "outer" or "inner", as in the keys' names.
    end: Connection
    face_edge: Corner  # On the side of the ropes.
    back_edge: Corner
    hub_foot: Corner
    clamp_circle: float
    setting_angle: float  # From the half's key to the setting pin's hole, in degrees.
    is_lightened: bool

    @property
    def part_name(self) -> str:
        return f"{self.name}_half"

    @property
    def faces(self) -> tuple[float, float]:
        """Return the z of the flange's face and of its back."""
        return self.face_edge.z, self.back_edge.z


def halves(d: RopeCoupling) -> tuple[RopeHalf, RopeHalf]:
    """Return the outer half, which drives, and the inner half."""

    def half(name: str, end: Connection, flange: float, circle: float) -> RopeHalf:
        return RopeHalf(
            name=name,
            end=end,
            face_edge=Corner(flange, end.front),
            back_edge=Corner(flange, end.shoulder),
            hub_foot=Corner(end.diameter, end.shoulder),
            clamp_circle=circle,
            setting_angle=d.setting.setting_angle - end.turn,
            is_lightened=name == "outer" and d.lightening.holes > 0,
        )

    return (
        half("outer", d.ends.driving, d.flanges.outer_flange_diameter, d.outer_circle),
        half("inner", d.ends.driven, d.flanges.inner_flange_diameter, d.inner_circle),
    )
