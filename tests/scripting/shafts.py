"""Shafts as a user would model them. Each ends at the origin, points along +Z, and has its key towards +X."""

import cadquery as cq

import cadgen

TILTED = cq.Location((300, -50, 120), (1, 2, 0.5), 37)


def plain(diameter, length):
    casing = cq.Workplane(origin=(0, 0, -length)).circle(2 * diameter).extrude(-30)
    return cq.Workplane().circle(diameter / 2).extrude(-length).faces(">Z").chamfer(diameter / 30).union(casing)


def with_seat(diameter, length, width, depth, start, end):
    """A seat that starts before the shaft's end is open."""
    cutter = cq.Workplane("YZ", origin=(diameter / 2 - depth, 0, -(start + end) / 2)).slot2D(end - start, width, 90)
    return plain(diameter, length).cut(cutter.extrude(diameter))


def with_flat(diameter, length, across, flat_length):
    cutter = cq.Workplane("YZ", origin=(across - diameter / 2, 0, 0)).rect(2 * diameter, 2 * flat_length)
    return plain(diameter, length).cut(cutter.extrude(diameter))


def standing(body, location):
    """Return the solid in its place, and its shaft's end."""
    solid = body.val().moved(location)
    return solid, cadgen.shaft(body.faces(">Z").val().moved(location), solid)


def facing(gap, offset=0, tilt=0, turn=0):
    """Return where a driven shaft stands to a driving one that stands at TILTED."""
    spun = cq.Location((0, 0, 0), (0, 0, 1), turn) * cq.Location((0, 0, 0), (1, 0, 0), 180)
    return TILTED * cq.Location((0, offset, gap), (1, 0, 0), tilt) * spun
