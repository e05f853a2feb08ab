"""The fits between the rope coupling's parts."""

from cadgen.core.mates import Mate
from cadgen.core.maths import round_down, tidy
from cadgen.couplings.rope.dimensions import RopeCoupling
from cadgen.couplings.rope.spec import RopeSpec
from cadgen.elements.rope_link.fits import clamp_fits
from cadgen.standards.tolerances import clearing, iso, position


def fitters_offset(spec: RopeSpec, d: RopeCoupling) -> float:
    """Return the offset within which the fitter must align the shafts, in mm."""
    return round_down(min(spec.duty.offset, d.service.allowed), 0.005)


def setting_pin(spec: RopeSpec, d: RopeCoupling) -> Mate:
    """Return the setting pin's fit. The pin must pass two holes that are each out of position, on offset shafts."""
    pin = d.setting.setting_pin
    lost = tidy(position(d.setting.setting_circle) + fitters_offset(spec, d))
    return Mate("the setting pin in both flanges", clearing(pin, pin + lost), iso(pin, "h8"), lost)


def fits(spec: RopeSpec, d: RopeCoupling) -> list[Mate]:
    return [*clamp_fits(d.clamp), *([setting_pin(spec, d)] if d.setting.holes else [])]
