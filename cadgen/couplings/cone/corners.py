"""The corners of the engaged cone clutch's turned parts, which its parts, drawings and load cases share."""

from typing import NamedTuple, Self

from cadgen.core.maths import around, polar
from cadgen.couplings.cone.dimensions import ConeClutch, Yoke
from cadgen.geometry.corner import Corner


def bolt_axes(d: ConeClutch) -> list[complex]:
    """Return where the axes of the bolts and their spacers lie, as x + i·y."""
    return [polar(d.bolts.bolt_circle / 2, angle) for angle in around(d.bolts.bolts)]


def grooves_inside(d: ConeClutch) -> float:
    """Return the diameter at which a plate's conical grooves end, just inside the lining, in mm."""
    return d.rings.lining_inner - 1


class BackPlateCorners(NamedTuple):
    """The corners of the driving half's back plate, from its friction face round its outside to its hub."""

    face_edge: Corner
    back_edge: Corner
    hub_foot: Corner

    @classmethod
    def of(cls, d: ConeClutch) -> Self:
        hub = d.ends.driving
        return cls(
            face_edge=Corner(d.bolts.plate_diameter, 0),
            back_edge=Corner(d.bolts.plate_diameter, hub.shoulder),
            hub_foot=Corner(hub.diameter, hub.shoulder),
        )


class DiscCorners(NamedTuple):
    """The corners of the driven disc, in order from the step that centres its front lining round to its hub."""

    front_step: Corner
    front_step_foot: Corner
    front_edge: Corner
    back_edge: Corner
    back_step_foot: Corner
    back_step: Corner
    hub_foot: Corner

    @classmethod
    def of(cls, d: ConeClutch) -> Self:
        outer, inner = d.rings.lining_outer, d.rings.lining_inner
        front, back = d.faces.disc, d.faces.disc_back
        step = d.rings.register
        return cls(
            front_step=Corner(inner, front - step),
            front_step_foot=Corner(inner, front),
            front_edge=Corner(outer, front),
            back_edge=Corner(outer, back),
            back_step_foot=Corner(inner, back),
            back_step=Corner(inner, back + step),
            hub_foot=Corner(d.ends.driven.diameter, back + step),
        )


class PressurePlateCorners(NamedTuple):
    """The corners of the pressure plate. Its collar's groove holds the bearing's circlip, or else the fork."""

    face_edge: Corner
    back_edge: Corner
    collar_foot: Corner
    groove_start: float  # The z of the groove's side that is nearer to the plate.
    groove_end: float
    collar_end: float
    pocket_floor: float  # The z on which the springs stand.

    @classmethod
    def of(cls, d: ConeClutch) -> Self:
        face = d.faces.plate
        back = d.faces.plate_back
        groove_start = YokeFaces.of(d.yoke, face).bearing_end if d.yoke else face + d.collar_groove_start
        return cls(
            face_edge=Corner(d.bolts.plate_diameter, face),
            back_edge=Corner(d.bolts.plate_diameter, back),
            collar_foot=Corner(d.collar.collar_diameter, back),
            groove_start=groove_start,
            groove_end=groove_start + d.collar.collar_groove,
            collar_end=face + d.pressure_plate_length,
            pocket_floor=back - d.springs.pocket_depth,
        )


class CoverCorners(NamedTuple):
    """The corners of the cover, whose face is towards the springs."""

    face_edge: Corner
    back_edge: Corner
    pocket_floor: float  # The z against which the springs press.

    @classmethod
    def of(cls, d: ConeClutch) -> Self:
        return cls(
            face_edge=Corner(d.bolts.plate_diameter, d.faces.cover),
            back_edge=Corner(d.bolts.plate_diameter, d.faces.cover_back),
            pocket_floor=d.faces.cover + d.springs.pocket_depth,
        )


class SpacerCorners(NamedTuple):
    """The outside corners of a spacer about its own axis, in order from the back plate to the cover."""

    foot: Corner
    step_root: Corner
    step_edge: Corner  # The step stops the pressure plate's lift.
    top: Corner

    @classmethod
    def of(cls, d: ConeClutch) -> Self:
        bolts = d.bolts
        return cls(
            foot=Corner(bolts.spacer_diameter, -bolts.post_depth),
            step_root=Corner(bolts.spacer_diameter, d.pack.stop_height),
            step_edge=Corner(bolts.stop_diameter, d.pack.stop_height),
            top=Corner(bolts.stop_diameter, d.faces.cover + bolts.post_depth),
        )


class YokeFaces(NamedTuple):
    """The z of the faces of the release bearing and its trunnion ring, and the radius of the trunnions' inner ends."""

    ring_start: float
    bearing_start: float
    trunnion_axis: float
    bearing_end: float
    ring_end: float
    trunnion_floor: float

    @classmethod
    def of(cls, yoke: Yoke, friction_face: float) -> Self:
        """Return the faces for a pressure plate whose friction face is at z = `friction_face`."""
        bearing_start = friction_face + yoke.bearing_start
        ring_start = bearing_start - yoke.ring_lip
        return cls(
            ring_start=ring_start,
            bearing_start=bearing_start,
            trunnion_axis=bearing_start + yoke.bearing.width / 2,
            bearing_end=bearing_start + yoke.bearing.width,
            ring_end=ring_start + yoke.ring_width,
            trunnion_floor=yoke.ring_diameter / 2 - yoke.trunnion_depth,
        )
