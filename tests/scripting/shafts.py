"""Shafts as a user would model them. Each ends at the origin, points along +Z, and has its key towards +X."""

import cadquery as cq

import cadgen

TILTED = cq.Location((300, -50, 120), (1, 2, 0.5), 37)


def plain(diameter, length):
    casing = cq.Workplane(origin=(0, 0, -length)).circle(2 * diameter).extrude(-30)
    return cq.Workplane().circle(diameter / 2).extrude(-length).faces(">Z").chamfer(diameter / 30).union(casing)


def rod(diameter, length):
    return cq.Workplane().circle(diameter / 2).extrude(-length)


def over_seat(diameter, width, depth, start, end, height):
    floor = cq.Workplane("YZ", origin=(diameter / 2 - depth, 0, -(start + end) / 2))
    return floor.slot2D(end - start, width, 90).extrude(height)


def tapered(large, taper, length, stub, stub_length):
    """A cone in front of a casing. With no stub's length, `stub` is a hole in its tip."""
    small, root = large - length / taper, -stub_length - length
    tip = (
        [(0, 0), (stub / 2, 0), (stub / 2, -stub_length)] if stub_length else [(0, -14), (stub / 2, -14), (stub / 2, 0)]
    )
    back = [(large / 2, root), (large / 2, root - 15), (2 * large, root - 15), (2 * large, root - 45), (0, root - 45)]
    outline = cq.Workplane("XZ").polyline([*tip, (small / 2, -stub_length), *back]).close()
    return outline.revolve(360, (0, 0, 0), (0, 1, 0))


def machine(shaft, length, casing):
    """Return the solids of a machine behind a shaft of this length: a round casing, bosses, pins and screws."""
    body = shaft.union(rod(casing, 1.2 * casing).translate((0, 0, -length - 1)))
    back = -length - 1 - 1.2 * casing
    body = body.union(rod(casing / 3, 4).translate((0, 0, back)))
    screw = rod(8, 40).union(rod(13, 8).translate((0, 0, -40)))
    spots = [(0.4 * casing * x, 0.4 * casing * y) for x, y in ((1, 0), (-1, 0), (0, 1))]
    for x, y in spots:
        body = body.union(rod(6, 10).translate((x, y, back)))
    return [body.val(), screw.translate((0, -0.5 * casing - 7, back + 60)).val()]


def motor_and_pump(gap=20, turn=30):
    """Return the solids of an IEC 160M motor at TILTED, and of a pump with a shaft of 35 × 80 that faces it."""
    motor = machine(with_seat(42, 110, 12, 5, 10, 100), 110, 260)
    pump = machine(with_seat(35, 80, 10, 5, 5, 75), 80, 200)
    return [each.moved(TILTED) for each in motor], [each.moved(facing(gap, turn=turn)) for each in pump]


def saved(solids, path, **options):
    cq.Compound.makeCompound(solids).exportStep(str(path), **options)
    return path


def with_seat(diameter, length, width, depth, start, end):
    """A seat that starts before the shaft's end is open."""
    return plain(diameter, length).cut(over_seat(diameter, width, depth, start, end, diameter))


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
