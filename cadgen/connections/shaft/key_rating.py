"""The pressure that a parallel key may take: the textbook's, or that of DIN 6892 where the shaft is too short."""

from cadgen.core.formula import STANDARD, formula
from cadgen.inputs.spec import Spec
from cadgen.standards.materials import materials

USUAL = "usual"
BY_DIN = "din6892"
LONGEST_BEARING = 1.3  # By DIN 6892, in shaft diameters. The shaft twists, so a longer key carries no more.
PEAK_OVER_LIMIT = 1.5  # By DIN 6892, a brief peak may reach this multiple of the allowed pressure.
TWO_KEYS = 1.5  # Two keys never bear alike, and count as this many.


@formula("MPa", STANDARD)
def key_pressure_limit(share: float, hub_yield: float, shaft_yield: float) -> float:
    """Pressure that a key may take in a drive that does not reverse, in MPa. The share of the yield strength is 0.9, or
    0.6 under heavy shocks. The key and the shaft are taken as C45.

    Source: DIN 6892, method C.

    >>> key_pressure_limit(0.9, 370, 305)
    274.5
    """
    return share * min(hub_yield, shaft_yield)


def crushing_limit(spec: Spec) -> float:
    """Return the usual limit of the pressure on a key or a hexagon, in MPa."""
    return spec.limits.key_crushing or spec.material.key_pressure


def din_limit_inputs(spec: Spec, shaft: float, hub_diameter: float) -> tuple[float, float, float]:
    """Return the inputs of `key_pressure_limit` for a shaft and a hub of these diameters."""
    share = 0.6 if spec.duty.machine.shocks == "heavy" else 0.9
    return share, spec.material.yield_strength(hub_diameter), materials()["C45"].yield_strength(shaft)


def why_not_by_din(spec: Spec) -> str:
    """Return the reason why no key of this design may be rated by DIN 6892, or "" if one may."""
    if spec.limits.key_crushing:
        return "limits.key_crushing is given"
    if spec.duty.reversing:
        return "the drive reverses"
    if spec.material.is_plastic or spec.material.family == "iron":
        return f"the hub is of {spec.material.name}"
    return ""
