"""The corners of the centrifugal clutch's turned parts, which its parts, drawings and load cases share.

The inner half's cheeks and the shoes are symmetrical about z = 0, so only their corners on the side of +Z are named.
"""

from typing import NamedTuple, Self

from cadgen.couplings.centrifugal.dimensions import DRUM_RADIUS, CentrifugalClutch, Lips
from cadgen.geometry.corner import Corner


def other_side(corner: Corner) -> Corner:
    """Return the mirror image of a corner in the plane z = 0."""
    return Corner(corner.diameter, -corner.z)


class CheekCorners(NamedTuple):
    """The corners of one of the inner half's cheeks, from the bottom of the springs' groove outward."""

    groove_bottom: Corner
    groove_edge: Corner
    seat_edge: Corner  # The outer edge of the rim on which the shoes rest.
    groove_fillet: float  # Radius at `groove_bottom`.

    @classmethod
    def of(cls, d: CentrifugalClutch) -> Self:
        return cls(
            groove_bottom=Corner(d.core_diameter, d.faces.groove),
            groove_edge=Corner(d.circles.seat_diameter, d.faces.groove),
            seat_edge=Corner(d.circles.seat_diameter, d.faces.side),
            groove_fillet=min(1, d.ends.driving.corner_radius),
        )


class LipCorners(NamedTuple):
    """The corners of a lip of the inner half, in order from the seat round the lip and back to the cheek."""

    inner_foot: Corner
    inner_tip: Corner
    outer_tip: Corner
    outer_root: Corner
    outer_foot: Corner

    @classmethod
    def of(cls, d: CentrifugalClutch, lips: Lips) -> Self:
        inner = d.faces.side + lips.play
        outer = inner + lips.thickness
        return cls(
            inner_foot=Corner(d.circles.seat_diameter, inner),
            inner_tip=Corner(lips.diameter, inner),
            outer_tip=Corner(lips.diameter, outer),
            outer_root=Corner(lips.root_diameter, outer),
            outer_foot=Corner(lips.root_diameter, d.faces.side),
        )


class DrumCorners(NamedTuple):
    """The corners of the drum, from the inside of its bottom round its mouth to its hub."""

    floor_edge: Corner  # Where the flat of the bottom meets the fillet.
    bore_bottom: Corner  # The corner that the fillet rounds.
    bore_mouth: Corner
    mouth_edge: Corner
    back_edge: Corner
    hub_foot: Corner

    @classmethod
    def of(cls, d: CentrifugalClutch) -> Self:
        bore = d.circles.drum_diameter
        hub = d.ends.driven
        return cls(
            floor_edge=Corner(bore - 2 * DRUM_RADIUS, d.faces.floor),
            bore_bottom=Corner(bore, d.faces.floor),
            bore_mouth=Corner(bore, d.faces.mouth),
            mouth_edge=Corner(d.drum_outside, d.faces.mouth),
            back_edge=Corner(d.drum_outside, hub.shoulder),
            hub_foot=Corner(hub.diameter, hub.shoulder),
        )


class ShoeCorners(NamedTuple):
    """The corners of a shoe's U-shaped section, in order from its outside to the bottom of its groove."""

    outer_edge: Corner
    inner_edge: Corner
    groove_edge: Corner
    groove_bottom: Corner

    @classmethod
    def of(cls, d: CentrifugalClutch) -> Self:
        return cls(
            outer_edge=Corner(d.circles.shoe_outer_diameter, d.faces.side),
            inner_edge=Corner(d.circles.shoe_inner_diameter, d.faces.side),
            groove_edge=Corner(d.circles.shoe_inner_diameter, d.faces.groove),
            groove_bottom=Corner(d.circles.groove_diameter, d.faces.groove),
        )


class SleeveCorners(NamedTuple):
    """The outside corners of a hinge's sleeve, in its clamp's frame, from the bush's foot down to the washer."""

    shoulder_top: Corner
    shoulder_bottom: Corner
    shank_top: Corner
    shank_end: Corner

    @classmethod
    def of(cls, d: CentrifugalClutch, shoulder_diameter: float, shank_length: float) -> Self:
        """Return the corners for these two sizes, which a print enlarges for its gaps."""
        top = -d.clamp.clamp_arm
        neck = top - d.hinge.shoulder_thickness
        return cls(
            shoulder_top=Corner(shoulder_diameter, top),
            shoulder_bottom=Corner(shoulder_diameter, neck),
            shank_top=Corner(d.hinge.sleeve_diameter, neck),
            shank_end=Corner(d.hinge.sleeve_diameter, neck - shank_length),
        )
