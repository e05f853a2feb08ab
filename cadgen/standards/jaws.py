"""The series of curved-jaw couplings that several makers sell. A figure that is not published is 0."""

from functools import cache
from typing import NamedTuple

from cadgen.standards.tables import rows


class JawSize(NamedTuple):
    """One size of the curved-jaw series, as its makers publish it. Lengths are in mm."""

    size: float
    torque_92: float  # Nominal, in N·m, with a spider of 92 Shore A.
    torque_98: float
    largest_bore: float
    small_hub_bore: float
    small_hub: float
    diameter: float
    hub_length: float
    gap: float  # Between the hubs' faces.
    spider_width: float
    end_clearance: float
    spider_hole: float
    legs: float
    axial: float  # The axial shift that it takes, in the direction in which that is less.
    radial: float
    angular: float
    stiffness_92: float  # In N·m/rad, at the nominal torque.
    stiffness_98: float
    steel_hub: float  # Diameter of one maker's hub in steel, where that is neither the small nor the large one.
    clamp_bore: float  # The largest bore of that maker's clamping hub.


@cache
def jaw_sizes() -> dict[float, JawSize]:
    return {row["size"]: JawSize(**row) for row in rows("jaw_sizes")}
