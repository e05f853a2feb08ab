"""The user's shaft in a hub, with its shoulder where that is known."""

from math import inf, sqrt

from cadgen.connections.keyed.hub import Hub
from cadgen.connections.shaft.dimensions import Shaft
from cadgen.core.maths import NOISE
from cadgen.geometry.part import Part, tool
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Extruded, Rod, Shape, Via, hexagon


def shaft_parts(hub: Hub, out_to: float) -> list[Part]:
    shaft, end = hub.shaft, hub.machine_end
    known = max(shaft.length, shaft.full_length)
    # A shoulder that the coupling reaches is the check `shaft_length`'s to report, and the engineer's to accept.
    clear = hub.needed_shaft - NOISE <= known < inf
    root = end - hub.way * (known if clear else hub.needed_shaft + 0.3 * shaft.diameter)
    shape = section_of(shaft, *sorted((root, end)))
    if plate := hub.plate:
        depth = min(plate.screw_length, abs(end - root))
        shape = shape.cut([Rod(plate.screw_diameter, *sorted((end, end - hub.way * depth)))])
    parts = [tool(f"{hub.side}_shaft", shape, [place(turn=hub.turn)])]
    if clear:
        behind = Rod(out_to, *sorted((root, root - hub.way * max(2, out_to / 30))))
        screw_passes = plate and plate.screw_length - plate.thickness > known
        parts += [] if screw_passes else [tool(f"{hub.side}_machine", behind, [place()])]
    return parts


def section_of(shaft: Shaft, bottom: float, top: float) -> Shape:
    """Return a length of the shaft, with its keyseat or its flat running right along it."""
    radius = shaft.diameter / 2
    if shaft.hexagon:
        return hexagon(shaft.hexagon, bottom, top)
    if shaft.keyed:
        half = shaft.key_width / 2
        edge, floor = complex(sqrt(radius**2 - half**2), half), complex(radius - shaft.key_seat, half)
        return Extruded((edge, Via(-radius), edge.conjugate(), floor.conjugate(), floor), bottom, top)
    if shaft.flat:
        edge = complex(shaft.flat - radius, sqrt(radius**2 - (shaft.flat - radius) ** 2))
        return Extruded((edge, Via(-radius), edge.conjugate()), bottom, top)
    return Rod(shaft.diameter, bottom, top)
