"""The drawings of the cone clutch's trunnion ring, of its bearing's seat, and of a bolt that cannot be bought."""

from cadgen.core.drawing import Frame, Item, Line, Linear, PartSheet, diameter, length, mirrored
from cadgen.couplings.cone.dimensions import ConeClutch, Yoke
from cadgen.couplings.cone.fits import bearing_fits
from cadgen.geometry.callouts import GROUND, HARDEN, cylinder_flag, datum, face_flag, fitted
from cadgen.standards.fasteners import nuts, socket_screws


def seat_dimensions(yoke: Yoke, shoulder: float, face: float, outside: float) -> list[Item]:
    """Return the dimensions of the release bearing's seat on the pressure plate's collar."""
    seat = yoke.bearing.bore
    clip = yoke.inner_clip
    start = face + yoke.bearing_start
    low = start + yoke.bearing.width
    end = face + yoke.collar_end
    pairs = bearing_fits(yoke)
    return [
        diameter(clip.groove, low + clip.groove_width, "right", f"Ø<> +0/-{clip.groove_tolerance:g}"),
        datum(diameter(pairs.bore.shaft, end, "right")),
        cylinder_flag(seat, end, "right", bore=False, finish=GROUND, true=False),
        face_flag(shoulder, start, 1, finish=0),
        diameter(shoulder, start, "right"),
        length((outside, face), (shoulder, start)),
        length((shoulder, start), (seat, low), "top", f"<>{pairs.width.hole.limits}"),
        length((seat, low), (seat, low + clip.groove_width), "top", f"<>{pairs.inner_clip.hole.limits}"),
        length((outside, face), (seat, end)),
    ]


def ring_sheet(yoke: Yoke, face: float) -> PartSheet:
    bore = yoke.bearing.outside
    clip = yoke.outer_clip
    outside = yoke.ring_diameter
    start = face + yoke.bearing_start
    bottom = start - yoke.ring_lip
    low = start + yoke.bearing.width
    middle = start + yoke.bearing.width / 2
    top = bottom + yoke.ring_width
    half = yoke.trunnion_diameter / 2
    floor = outside / 2 - yoke.trunnion_depth
    pairs = bearing_fits(yoke)
    holes = (complex(middle - half, outside / 2), complex(middle + half, outside / 2))
    section: list[Item] = [
        diameter(yoke.lip_bore, bottom, "left"),
        diameter(outside, bottom, "left"),
        datum(diameter(pairs.outside.hole, top, "right")),
        cylinder_flag(bore, top, "right", bore=True, true=False),
        face_flag(bore, start, 1, finish=0),
        diameter(clip.groove, low + clip.groove_width, "right", f"Ø<> +{clip.groove_tolerance:g}/0"),
        length((outside, bottom), (bore, start)),
        length((bore, start), (bore, low), text=f"<>{pairs.width.hole.limits}"),
        length((bore, low), (bore, low + clip.groove_width), text=f"<>{pairs.outer_clip.hole.limits}"),
        length((outside, bottom), (outside, top)),
        length((outside, bottom), (outside, middle), "top"),
        Linear(*holes, "top", fitted(pairs.trunnion.hole, 2), frame=Frame("symmetry", 0.1)),
        *mirrored(complex(middle, floor - 1), complex(middle, outside / 2 + 2)),
    ]
    notes = [f"The trunnions' holes are in line, flat-bottomed and {yoke.trunnion_depth:g} deep."]
    notes.append("Grind a flat 0.1 deep along each trunnion before it is pressed in, to let the air out.")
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
