"""Sheets of the cone clutch's release ring and bearing seat, and of a bolt that cannot be bought."""

from cadgen.core.drawing import Frame, Item, Line, Linear, PartSheet, diameter, length, mirrored
from cadgen.couplings.cone.dimensions import ConeClutch, Yoke
from cadgen.couplings.cone.fits import bearing_fits
from cadgen.geometry.callouts import GROUND, HARDEN, cylinder_flag, datum, face_flag, fitted
from cadgen.standards.fasteners import nuts, socket_screws


def seat_dimensions(yoke: Yoke, shoulder: float, face: float, outside: float) -> list[Item]:
    """Of the pressure plate's collar."""
    seat, clip, start = yoke.bearing.bore, yoke.inner_clip, face + yoke.bearing_start
    low, end, pairs = start + yoke.bearing.width, face + yoke.collar_end, bearing_fits(yoke)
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
    bore, clip, outside, start = yoke.bearing.outside, yoke.outer_clip, yoke.ring_diameter, face + yoke.bearing_start
    bottom, low, middle = start - yoke.ring_lip, start + yoke.bearing.width, start + yoke.bearing.width / 2
    top, half, floor = bottom + yoke.ring_width, yoke.trunnion_diameter / 2, outside / 2 - yoke.trunnion_depth
    pairs, holes = bearing_fits(yoke), (complex(middle - half, outside / 2), complex(middle + half, outside / 2))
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
    end, thread = -d.housing.bolt_length, nuts()[size].thread
    run_out, core = min(-1, end + d.housing.bolt_engagement + 2 * size + 5), thread.minor_diameter / 2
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
    notes = [f"As ISO 4762, but longer than it is made. Socket {socket:g} across flats.", HARDEN]
    return PartSheet("bolt", section, notes=notes)
