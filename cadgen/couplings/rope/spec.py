"""The input keys, limits and checks of the rope coupling."""

from typing import Annotated

from cadgen.core.criteria import at_least, at_most, checks_by_part, room
from cadgen.couplings.base import CommonChecks
from cadgen.elements.rope_link.keys import RopeLinkChecks, RopeLinkLimits, RopeLinkParameters
from cadgen.inputs import bounds
from cadgen.inputs.fields import BOLT_YIELD, CheckNames, Factor, Gap, Length, LengthOrNone, Number, Stress, key
from cadgen.inputs.sides import ClampParameters, ConeParameters, DrivenSpacerParameters, DrivingFaceParameters
from cadgen.inputs.spec import Spec, accept_key, section

_Stiffness = Annotated[float | None, Number("N/mm", 1, 1e12)]


class RopeLimits(RopeLinkLimits):
    gap_offset: Gap = key("Shaft offset that the gaps between parts allow for, even if the duty's offset is less", 1.0)
    peak_rope_safety: Factor = key(
        "Least ratio of a clamped rope's strength, 0.8 of its breaking force, to its peak tension", 3.5
    )
    peak_clamp_slip: Factor = key("Least ratio of the clamp's grip to the rope's peak tension", 1.2)
    pin_fatigue: Factor = key("Least safety factor of the clamps' pins against fatigue, by Goodman", 1.5)
    pin_endurance: Annotated[Stress, BOLT_YIELD] = key("Endurance limit of a turned pin of class 8.8", 250.0)


class RopeParameters(
    DrivenSpacerParameters, DrivingFaceParameters, ClampParameters, ConeParameters, RopeLinkParameters
):
    ropes: Annotated[int | None, Number("", 3, bounds.ROPES, whole=True)] = key("Number of ropes z")
    rope_modulus: Annotated[float | None, Number("MPa", 1000, 210_000)] = key(
        "Elastic modulus of the rope, referred to its steel section. Default: by its type"
    )
    rope_stiffness: _Stiffness = key("Stiffness of one rope with its two clamps, from a pull test")
    support_stiffness: _Stiffness = key("Sideways stiffness of both shafts and their bearings, in series")
    setting_pin: Annotated[float | None, Number("mm", 0, 50)] = key(
        "Diameter of the pin that holds the halves while the ropes are fitted; 0 for none"
    )
    flange_gap: Length = key("Gap between the two flanges. The ropes lie midway")
    flange_thickness: Length = key("Thickness of both flanges")
    outer_flange_diameter: Length = key("Outside diameter of the outer half's flange")
    inner_flange_diameter: Length = key("Outside diameter of the inner half's flange")
    lightening_holes: Annotated[int | None, Number("", 0, 48, whole=True)] = key(
        "Number of holes that lighten the outer flange; 0 for none"
    )
    lightening_diameter: LengthOrNone = key("Diameter of the lightening holes")


_SPOKES = "the spokes between the lightening holes are too narrow. Lower {lightening_diameter}."


class RopeChecks(CommonChecks, RopeLinkChecks):
    flange_bearing = at_most(
        "Pressure in a pin's hole", "the clamps' pins would crush their holes in the flanges. Raise {flange_thickness}."
    )
    flange_shear = at_most("Shear in a flange", "a flange would shear off its hub. Raise {flange_thickness}.")
    flange_edge = room("Width of flange outside the clamps", least=0)
    pin_end_gap = room(
        "Gap from a pin's end to the opposite flange",
        "the clamps' pins come too near the opposite flange. Raise {flange_gap}.",
        1,
    )
    pin_fatigue = at_least(
        "Pins' safety against fatigue",
        "the clamps' pins would crack by fatigue, as each rope tightens once a turn. Raise {pin_diameter}.",
    )
    rope_life = at_least(
        "Life of the ropes",
        "the ropes would fail by fatigue too soon. Longer and thicker ropes last longer: raise {outer_circle}.",
    )
    setting_room = room(
        "Room for the setting pin",
        "the setting pin has no room. Raise {inner_circle}, or set {setting_pin} to 0 and fit the ropes in a jig.",
        0,
    )
    lightening_room = room(
        "Metal round the lightening holes",
        "the lightening holes leave too little metal round them. Lower {lightening_diameter} or {lightening_holes}.",
        2,
    )
    spoke_stress = at_most("Stress in a spoke", _SPOKES)
    spoke_bending = at_most("Bending in a spoke", _SPOKES)

    parts = checks_by_part(
        half="flange_bearing flange_shear flange_edge setting_room",
        outer_half="lightening_room spoke_stress spoke_bending",
        pin="pin_end_gap pin_fatigue",
        rope="rope_life",
    )


class RopeSpec(Spec):
    """Rope coupling: straight steel ropes pull the inner half round."""

    checks = RopeChecks

    accept: Annotated[tuple[str, ...], CheckNames(*RopeChecks.acceptable())] = accept_key()
    parameters: RopeParameters = section("parameters", RopeParameters)
    limits: RopeLimits = section("limits", RopeLimits)

    @property
    def gap_offset(self) -> float:
        return max(self.duty.offset, self.limits.gap_offset)

    def accepted(self) -> tuple[str, ...]:
        """Return the accepted checks. Only the shafts' offset fatigues the pins, so accepting it accepts
        `pin_fatigue`.
        """
        return (*self.accept, "pin_fatigue") if "misalignment" in self.accept else self.accept
