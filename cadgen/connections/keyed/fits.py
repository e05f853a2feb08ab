"""A hub's mating pairs. The shaft is the user's, and is taken at the limits that motors and gearboxes have."""

from cadgen.connections.keyed.end_plate import EndPlate
from cadgen.connections.keyed.hub import Hub
from cadgen.core.mates import Mate, Size, tapped_on
from cadgen.core.maths import tidy
from cadgen.standards.keys import INCH
from cadgen.standards.tolerances import general, iso

_THOU = INCH / 1000


def bore_fit(hub: Hub) -> Mate:
    shaft, name = hub.shaft, f"the {hub.side} shaft in its bore"
    size = shaft.diameter
    if shaft.hexagon:  # Drawn bar.
        return Mate(name, Size(shaft.hexagon, 0.08, 0.02), Size(shaft.hexagon, 0, -0.1))
    if shaft.name:  # The crests of a thread are under its size.
        return Mate(name, iso(size, "H7"), Size(size, 0, -0.25))
    if shaft.inch:  # NEMA MG 1.
        return Mate(name, Size(size, _THOU), Size(size, 0, -_THOU / (2 if size <= 1.5 * INCH else 1)))
    if hub.mount.special.slides or not shaft.keyed:
        return Mate(name, iso(size, "H7"), iso(size, "g6" if hub.mount.special.slides else "h6"))
    return tapped_on(name, iso(size, "H7"), iso(size, "k6" if size <= 50 else "m6"))  # DIN 748-1.


def key_fit(hub: Hub) -> Mate:
    width, name = hub.shaft.key_width, f"the {hub.side} key in its keyway"
    key = Size(width, 0, -2 * _THOU) if hub.shaft.key.inch else iso(width, "h9")
    if hub.mount.special.slides:
        return Mate(name, iso(width, "D10"), key)
    return Mate(name, Size(width, 0.05), key) if hub.shaft.key.inch else tapped_on(name, iso(width, "JS9"), key)


def key_top_fit(hub: Hub) -> Mate:
    """From the far side of the bore. The shaft's keyseat is measured from its far side too."""
    shaft, height = hub.shaft, hub.shaft.key_height
    allowance = 0.25 if shaft.key.inch else 0.1 if height <= 6 else 0.2 if height <= 18 else 0.3
    over_key = Size(tidy(shaft.diameter - shaft.key_seat + height), 0, -2 * allowance)
    keyway = Size(tidy(shaft.diameter + shaft.keyway_depth), allowance)
    return Mate(f"the top of the {hub.side} key", keyway, over_key)


def recess_fit(hub: Hub, plate: EndPlate) -> Mate:
    return Mate(f"the {hub.side} end plate in its recess", general(plate.recess), general(plate.diameter))


def end_screw_fit(hub: Hub, plate: EndPlate) -> Mate:
    return Mate(f"the {hub.side} end screw in its plate", general(plate.hole), Size(plate.screw_diameter))


def hub_fits(hub: Hub) -> list[Mate]:
    keyed = [key_fit(hub), key_top_fit(hub)] if hub.shaft.keyed else []
    return [bore_fit(hub), *keyed, *([recess_fit(hub, hub.plate), end_screw_fit(hub, hub.plate)] if hub.plate else [])]
