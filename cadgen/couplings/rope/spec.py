"""Keys of the rope coupling."""

from typing import Annotated

from cadgen.elements.rope_link.keys import ROPE_LINK_CHECKS, Offset, RopeLinkLimits, RopeLinkParameters
from cadgen.inputs import bounds
from cadgen.inputs.fields import BOLT_YIELD, CheckNames, Factor, Gap, Inertia, Length, LengthOrNone, Number, Stress, key
from cadgen.inputs.spec import ACCEPTABLE, Duty, Spec, accept_key, section

_ACCEPTABLE = CheckNames(
    *ACCEPTABLE, *ROPE_LINK_CHECKS, "flange_bearing", "flange_shear", "spoke_stress", "spoke_bending",
    "misalignment", "pin_fatigue", "rope_life",
)  # fmt: skip
_Stiffness = Annotated[float | None, Number("N/mm", 1, 1e12)]


class RopeDuty(Duty):
    radial_misalignment: Offset = key("Offset between the shafts' axes; 0.1 is an alignment by dial gauge", 0.1)
    life: Annotated[float | None, Number("h", 1, 1e6)] = key("Hours that the ropes should last")
    inertia: Inertia = key("Of the driven machine, for the natural frequency")
    driver_inertia: Inertia = key("Of the driving machine, for the natural frequency")


class RopeLimits(RopeLinkLimits):
    gap_offset: Gap = key("The gaps allow for at least this offset, whatever the duty's", 1.0)
    peak_rope_safety: Factor = key("0.8 of the breaking force over the peak tension", 3.5)
    peak_clamp_slip: Factor = key("The clamp's grip over the peak tension", 1.2)
    pin_fatigue: Factor = key("Goodman's safety of the pins", 1.5)
    pin_endurance: Annotated[Stress, BOLT_YIELD] = key("Endurance limit of a turned pin of class 8.8", 250.0)


class RopeParameters(RopeLinkParameters):
    ropes: Annotated[int | None, Number("", 3, bounds.ROPES, whole=True)] = key("Number of ropes z")
    rope_modulus: Annotated[float | None, Number("MPa", 1000, 210_000)] = key(
        "Elastic modulus of the rope, on the steel section that its mass gives: by its type"
    )
    rope_stiffness: _Stiffness = key("Of one rope with its two clamps, from a pull test")
    support_stiffness: _Stiffness = key("Of both shafts and their bearings, sideways and in series")
    setting_pin: Annotated[float | None, Number("mm", 0, 50)] = key(
        "Pin that holds the halves while the ropes are set; 0 for none"
    )
    flange_gap: Length = key("Between the two flanges; the ropes lie midway")
    flange_thickness: Length = key("Thickness of both flanges")
    outer_flange_diameter: Length = key("Outside of the outer half's flange")
    inner_flange_diameter: Length = key("Outside of the inner half's flange")
    lightening_holes: Annotated[int | None, Number("", 0, 48, whole=True)] = key(
        "Holes that lighten the outer flange; 0 for none"
    )
    lightening_diameter: LengthOrNone = key("Diameter of those holes")


class CouplingSpec(Spec):
    """Rope coupling: straight steel ropes pull the inner half round."""

    accept: Annotated[tuple[str, ...], _ACCEPTABLE] = accept_key()
    duty: RopeDuty = section("duty", RopeDuty)
    parameters: RopeParameters = section("parameters", RopeParameters)
    limits: RopeLimits = section("limits", RopeLimits)

    @property
    def gap_offset(self) -> float:
        return max(self.duty.radial_misalignment, self.limits.gap_offset)

    def accepted(self) -> tuple[str, ...]:
        """The pins tire only through the offset, so who accepts the one has accepted the other."""
        return (*self.accept, "pin_fatigue") if "misalignment" in self.accept else self.accept
