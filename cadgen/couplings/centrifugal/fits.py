"""The fits between the centrifugal clutch's parts."""

from cadgen.core.mates import Mate, Size, pressed
from cadgen.core.maths import tidy
from cadgen.couplings.centrifugal.dimensions import CentrifugalClutch, Lips, Stops
from cadgen.couplings.centrifugal.spec import CentrifugalSpec
from cadgen.couplings.centrifugal.tolerance_chains import chains
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.elements.spring import coil_size
from cadgen.standards.tolerances import general, iso


def hinge_fit(d: CentrifugalClutch) -> Mate:
    sleeve = d.hinge.sleeve_diameter
    return Mate("a hinge's shank in its hole", iso(sleeve, "H7"), iso(sleeve, "f8"), least=0.005)


def end_float(d: CentrifugalClutch) -> Mate:
    shank = Size(tidy(d.shoe.shoe_width + d.hinge.end_float), 0.1)
    width = Size(d.shoe.shoe_width, 0, -0.1)
    return Mate("a hinge's end float", shank, width, least=0.1)


def anchor_fit(spec: CentrifugalSpec, d: CentrifugalClutch) -> Mate:
    pin = d.springs.anchor_diameter
    name = "an anchor in its hole"
    if spec.parameters.anchors == "pressed":
        return pressed(name, iso(pin, "N7"), iso(pin, "m6"))
    return Mate(name, iso(pin, "H7"), iso(pin, "h6"))


def stop_fit(stops: Stops) -> Mate:
    return Mate("a stop in its holes", iso(stops.stop_diameter, "H7"), iso(stops.stop_diameter, "h6"))


def hook_fit(spec: CentrifugalSpec, d: CentrifugalClutch) -> Mate:
    """Return the fit of a spring's hook on its anchor. The hook has a coil's tolerance, but is never under size."""
    inside = coil_size(d.springs.spring.diameter - d.springs.spring.wire)
    return Mate("a spring's hook on its anchor", Size(inside.nominal, 2 * inside.high), anchor_fit(spec, d).shaft)


def spring_groove(d: CentrifugalClutch) -> Mate:
    return Mate("a spring in its groove", general(d.springs.groove_width), coil_size(d.springs.spring.outside))


def between_lips(d: CentrifugalClutch, lips: Lips) -> Mate:
    room = Size(tidy(d.shoe.shoe_width + 2 * lips.play), 0.2)
    return Mate("a shoe between the lips", room, end_float(d).shaft, least=0.1)


def fits(spec: CentrifugalSpec, d: CentrifugalClutch) -> list[Mate]:
    lips = [between_lips(d, d.lips)] if d.lips else []
    return [
        *clamp_fits(d.clamp),
        hinge_fit(d),
        end_float(d),
        anchor_fit(spec, d),
        hook_fit(spec, d),
        spring_groove(d),
        *lips,
        *([stop_fit(d.stops)] if d.stops else []),
        *(chain for chain in chains(spec, d) if chain.reserve >= 0),  # A chain that fails is reported as a caution.
    ]
