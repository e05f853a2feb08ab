"""The drawings of the cone clutch's trunnion ring, of its bearing's seat, and of a bolt that cannot be bought."""

from cadgen.core.drawing import Frame, Item, Line, Linear, PartSheet, diameter, length, mirrored
from cadgen.couplings.cone.corners import PressurePlateCorners, YokeFaces
from cadgen.couplings.cone.dimensions import ConeClutch, Yoke
from cadgen.couplings.cone.fits import bearing_fits
from cadgen.geometry.callouts import GROUND, HARDEN, cylinder_flag, datum, face_flag, fitted
from cadgen.standards.fasteners import nuts, socket_screws


def seat_dimensions(yoke: Yoke, plate: PressurePlateCorners) -> list[Item]:
    """Return the dimensions of the release bearing's seat on the pressure plate's collar."""
    seat = yoke.bearing.bore
    clip = yoke.inner_clip
    shoulder = plate.collar_foot.diameter, YokeFaces.of(yoke, plate.face_edge.z).bearing_start
    pairs = bearing_fits(yoke)
    return [
        diameter(clip.groove, plate.groove_end, "right", f"Ø<> +0/-{clip.groove_tolerance:g}"),
        datum(diameter(pairs.bore.shaft, plate.collar_end, "right")),
        cylinder_flag(seat, plate.collar_end, "right", bore=False, finish=GROUND, true=False),
        face_flag(*shoulder, 1, finish=0),
        diameter(*shoulder, "right"),
        length(plate.face_edge, shoulder),
        length(shoulder, (seat, plate.groove_start), "top", f"<>{pairs.width.hole.limits}"),
        length((seat, plate.groove_start), (seat, plate.groove_end), "top", f"<>{pairs.inner_clip.hole.limits}"),
        length(plate.face_edge, (seat, plate.collar_end)),
    ]


def ring_sheet(yoke: Yoke, face: float) -> PartSheet:
    """Return the drawing of the trunnion ring, for a pressure plate whose friction face is at z = `face`."""
    z = YokeFaces.of(yoke, face)
    bore = yoke.bearing.outside
    outside = yoke.ring_diameter
    clip = yoke.outer_clip
    groove_end = z.bearing_end + clip.groove_width
    pairs = bearing_fits(yoke)
    left_edge = complex(z.trunnion_axis - yoke.trunnion_diameter / 2, outside / 2)
    right_edge = left_edge + yoke.trunnion_diameter
    section: list[Item] = [
        diameter(yoke.lip_bore, z.ring_start, "left"),
        diameter(outside, z.ring_start, "left"),
        datum(diameter(pairs.outside.hole, z.ring_end, "right")),
        cylinder_flag(bore, z.ring_end, "right", bore=True, true=False),
        face_flag(bore, z.bearing_start, 1, finish=0),
        diameter(clip.groove, groove_end, "right", f"Ø<> +{clip.groove_tolerance:g}/0"),
        length((outside, z.ring_start), (bore, z.bearing_start)),
        length((bore, z.bearing_start), (bore, z.bearing_end), text=f"<>{pairs.width.hole.limits}"),
        length((bore, z.bearing_end), (bore, groove_end), text=f"<>{pairs.outer_clip.hole.limits}"),
        length((outside, z.ring_start), (outside, z.ring_end)),
        length((outside, z.ring_start), (outside, z.trunnion_axis), "top"),
        Linear(left_edge, right_edge, "top", fitted(pairs.trunnion.hole, 2), frame=Frame("symmetry", 0.1)),
        *mirrored(complex(z.trunnion_axis, z.trunnion_floor - 1), complex(z.trunnion_axis, outside / 2 + 2)),
    ]
    notes = [
        f"The trunnions' holes are in line, flat-bottomed and {yoke.trunnion_depth:g} deep.",
        "Grind a flat 0.1 deep along each trunnion before it is pressed in, to let the air out.",
    ]
    return PartSheet("trunnion_ring", section, notes=notes)


def bolt_sheet(d: ConeClutch) -> PartSheet:
    size, head, height, socket, depth = socket_screws()[d.bolts.bolt_diameter]
    end = -d.housing.bolt_length
    thread = nuts()[size].thread
    run_out = min(-1, end + d.housing.bolt_engagement + 2 * size + 5)
    core = thread.minor_diameter / 2
    section: list[Item] = [
        diameter(size, end, "left", "M<>-6g"),
        diameter(head, height, "right"),
        length((size, end), (head, 0)),
        length((head, 0), (head, height)),
        length((size, end), (size, run_out), "top"),
        length((0, height - depth), (head, height), "top"),
        *mirrored(complex(end, core), complex(run_out, core), "THREAD"),
        Line(complex(run_out, size / 2), complex(run_out, -size / 2), "THREAD"),
    ]
    notes = [
        f"Make it like an ISO 4762 screw, which is not sold this long. Its socket is {socket:g} across flats.",
        HARDEN,
    ]
    return PartSheet("bolt", section, notes=notes)
