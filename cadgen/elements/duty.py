"""The load that a coupling is designed for, and the stresses that its material may take."""

from math import pi
from typing import Literal, NamedTuple

from cadgen.core.criteria import Criteria, at_least, at_most, checks_by_part
from cadgen.core.design import Origin, show
from cadgen.core.dimensions import dimensions
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import OURS, PAPER, STANDARD, Measured, formula, work
from cadgen.core.sheet import Sheet
from cadgen.elements.motor_start import MotorStart, motor_start
from cadgen.elements.service_factor import report_service_factor
from cadgen.inputs.duty import ENGINES, PURPOSES, Duty, Vehicle
from cadgen.inputs.fields import Section, Yields
from cadgen.inputs.spec import Spec
from cadgen.standards.driven_machines import SHOCK_CLASSES
from cadgen.standards.materials import Allowables

_AGREEMENT = 0.02
_CRAWL = 10  # rpm. A lower speed is more often 1.450 written for 1450.
# Which way a coupling drives: both, one with some reverse torque in braking, or strictly one.
Direction = Literal["both", "overrun", "one"]


class Abilities(NamedTuple):
    """What a kind of coupling can do at any size: its purposes, its direction of drive, and how it takes a peak."""

    purposes: tuple[str, ...]  # Of `duty.purpose`. Its own comes first.
    direction: Direction
    rigid: bool = False  # Whether it makes the shafts one. Only then can it carry a thrust.
    peak_factor: float = 2  # The brief torque that it takes, over its rating. 0 if it slips instead.
    centres_shafts: bool = False  # Whether it forces the shafts into line as a rigid one does, but carries no thrust.
    has_elastomer: bool = False  # Whether its spring is of rubber or plastic, which damps.
    lists_its_peak: bool = False  # Whether each size has a peak rating of its own, which its own check judges.
    can_be_tight: bool = False  # Whether it can be made with no play.

    @property
    def slips(self) -> bool:
        """Whether the coupling is a clutch, which slips in a start and under a peak."""
        return not self.peak_factor

    @property
    def needs_close_alignment(self) -> bool:
        """Whether no size of the coupling takes much offset, so that the default offset cannot be checked."""
        return self.rigid or self.centres_shafts


class DutyChecks(Criteria):
    purpose = at_most("Made for another purpose", limit=0, nature="fact")
    one_way = at_most("Reversing torque", "this coupling cannot reverse: it drives in one direction only.", 0, "fact")
    backlash = at_most("Play", "this coupling has play. Take the jaw or the flange coupling.", 0, "fact")
    thrust = at_most("Thrust that nothing carries", limit=0, nature="fact")
    peak_torque = at_most("Peak torque", "the peak torque would overload the coupling. Take a larger coupling.")
    outer_diameter = at_most(
        "Diameter",
        "the narrowest coupling that does this duty is wider than limits.outer_diameter.",
        nature="proportion",
    )
    length = at_most(
        "Length", "the shortest coupling that does this duty is longer than limits.length.", nature="proportion"
    )
    rim_stress = at_most(
        "Stress from spinning", "the rim spins too fast. Take a stronger {material}, or a smaller coupling."
    )
    ambient = at_most("Temperature of the air", nature="fact")
    misalignment = at_least("Offset that the coupling takes")
    angular_misalignment = at_least(
        "Angle that the coupling takes",
        "the coupling cannot follow that angle between the shafts. Take a more flexible coupling.",
    )
    axial_misalignment = at_least(
        "Travel that the coupling takes",
        "the coupling cannot follow that travel of the shafts. Take a more flexible coupling.",
    )
    misalignment_share = at_most(
        "All misalignment together",
        "the offset, the angle and the travel together are too much. Take a more flexible coupling.",
        1,
    )

    parts = checks_by_part(
        no_part="purpose one_way backlash thrust peak_torque outer_diameter length ambient misalignment "
        "angular_misalignment axial_misalignment misalignment_share",
        half="rim_stress",
    )


@formula("N·m", STANDARD)
def torque_from_power(power: float, speed: float) -> float:
    """Torque that a power gives at a speed.

    Source: the definition of power, P = T·ω.

    >>> round(torque_from_power(7.5, 1450), 1)
    49.4
    """
    return 30000 * power / (pi * speed)


@formula("N·m", OURS)
def design_torque(service_factor: float, torque: float) -> float:
    """The torque T that the coupling is sized for.

    >>> round(design_torque(1.5, 100))
    150
    """
    return service_factor * torque


@formula("N·m", OURS)
def torque_for_peak(peak_torque: float, peak_factor: float) -> float:
    """Design torque of a coupling whose peak rating just equals the duty's peak torque.

    >>> torque_for_peak(900, 2)
    450.0
    """
    return peak_torque / peak_factor


@formula("MPa", OURS)
def rim_stress(density: float, speed: float, outer_diameter: float) -> float:
    """Hoop stress of a thin ring that spins, ρ·v².

    >>> round(rim_stress(7850, 3000, 200), 2)
    7.75
    """
    return density * (pi * outer_diameter * speed / 60000) ** 2 / 1000000


def duty_name(key: str) -> str:
    """Return the name under which the report has a key of `duty`. Its `inertia` is that of the coupling itself."""
    return "driven_inertia" if key == "inertia" else key


def origin(section: Section, name: str) -> Origin:
    return "given" if name in section.model_fields_set else "default"


@dimensions
class Load:
    design_torque: float
    running_torque: float
    peak: float  # The greatest brief torque that it is sized for, or 0.
    hand: int  # +1 where the coupling turns positively about +Z.


def report_duty(sheet: Sheet, duty: Duty) -> None:
    """Put the facts of the drive on the sheet, each as given or as a default."""
    for name, value in duty:
        if value is not None:
            meaning = type(duty).model_fields[name].description or ""
            shown = str(value) if isinstance(value, Vehicle) else value
            sheet.note(duty_name(name), shown, duty.units()[name], meaning, origin=origin(duty, name))
    if duty.vehicle:
        rule = "The vehicle's mass m, on wheels of diameter D, through the ratio i: m·(D / 2i)²"
        sheet.note("driven_inertia", duty.vehicle.inertia, "kg·m²", rule, STANDARD)
    if duty.radial_misalignment is None:
        rule = "The offset of shafts that are aligned by dial gauge"
        sheet.note("radial_misalignment", duty.offset, "mm", rule, origin="default")


def start_of(spec: Spec, abilities: Abilities) -> MotorStart | None:
    """Return the motor's start as this kind of coupling takes it. A clutch has none, since it slips."""
    if abilities.slips:
        return None
    return motor_start(spec, _torque(spec.duty, spec.blank_sheet()), has_elastomer=abilities.has_elastomer)


def greatest_peak(spec: Spec, abilities: Abilities) -> float:
    """Return the greatest brief torque that follows from the user's own figures, or 0. A clutch slips instead."""
    if abilities.slips:
        return 0
    start = start_of(spec, abilities)
    in_start = start.peak.value if start and start.is_certain else 0
    return max(spec.duty.peak_torque or 0.0, spec.duty.start_torque or 0.0, in_start)


def size_load(spec: Spec, sheet: Sheet, abilities: Abilities) -> Load:
    """Report the duty, judge the facts that no size changes, and work out the design torque."""
    duty = spec.duty
    direction = abilities.direction
    _require_consistent(duty)
    report_duty(sheet, duty)
    running = _torque(duty, sheet)
    torque = sheet.compute(design_torque, report_service_factor(spec, sheet, slips=abilities.slips), running)
    peak = spec.peak_to_size_for
    peak = greatest_peak(spec, abilities) if peak is None else peak
    if peak and not abilities.lists_its_peak:
        for_peak = work(torque_for_peak, peak, abilities.peak_factor)
        if for_peak.value > torque and DutyChecks.peak_torque.name not in spec.accept:
            torque = sheet.keep(for_peak.named("design_torque"))
    if duty.purpose:
        remedy = f"this coupling is made {PURPOSES[abilities.purposes[0]]}, not {PURPOSES[duty.purpose]}."
        unsuited = float(duty.purpose not in abilities.purposes)
        sheet.judge(
            DutyChecks.purpose,
            Measured(unsuited, "", "1 if the coupling does not serve the duty's purpose."),
            remedy=remedy,
        )
    if duty.backlash_free:
        meaning = "1 if the coupling has play, where the duty allows none."
        sheet.judge(DutyChecks.backlash, Measured(float(not abilities.can_be_tight), "", meaning))
    if duty.thrust and not abilities.rigid:
        remedy = "only a rigid coupling carries a thrust. With this coupling, a bearing of the machine must take it."
        check_loose_thrust(sheet, duty.thrust, remedy)
    if duty.speed is not None and duty.speed < _CRAWL:
        sheet.warnings.append(
            f"The speed is only {duty.speed:g} rpm. If you meant {1000 * duty.speed:g}, write it without a point."
        )
    sheet.note("density", spec.material.density, "kg/m³", f"Density of {spec.material.name}", STANDARD)
    if direction != "both":
        reverses = duty.reversing or bool(duty.overrun_torque and direction == "one")
        meaning = "1 if the torque reverses, which this coupling cannot carry."
        sheet.judge(DutyChecks.one_way, Measured(float(reverses), "", meaning, PAPER))
    elif (duty.overrun_torque or 0) > torque:
        raise KeyProblem(
            "duty.overrun_torque",
            "the reverse torque is more than the design torque. Give the greater of the two as duty.torque.",
        )
    elif duty.reversing or duty.overrun_torque:
        sheet.note("reverse_torque", torque, "N·m", "This coupling carries its design torque either way")
    if spec.material.is_plastic and spec.material.is_custom:
        sheet.warnings.append(
            "By its density, your material is taken as a printed plastic. Its yield strength is used as you gave it: "
            "for a print, give a quarter of the short-term figure, to allow for the layers and for creep."
        )
    elif spec.material.is_plastic:
        sheet.warnings.append(
            f"{spec.material.name} is rated as a solid print at room temperature, with a quarter of its short-term "
            "strength: half for the layers, and half for creep. It softens on a warm motor."
        )
    return Load(design_torque=torque, running_torque=running, peak=peak, hand=1 if duty.rotation == "cw" else -1)


def check_loose_thrust(sheet: Sheet, force: float, remedy: str) -> None:
    """Check the thrust, in N, that finds no way from one shaft to the other. There must be none."""
    meaning = "The thrust that nothing carries. Only a rigid coupling with end plates carries one."
    sheet.judge(DutyChecks.thrust, Measured(force, "N", meaning), remedy=remedy)


def _require_consistent(duty: Duty) -> None:
    agrees = duty.driver in ENGINES and (duty.driver != "single_cylinder" or duty.cylinders == 1)
    if duty.cylinders and duty.driver and not agrees:
        raise KeyProblem(
            "duty.cylinders",
            f"the number of cylinders disagrees with the driver, '{duty.driver}'. Leave out duty.driver. "
            "For a driven piston machine, give duty.load_cylinders.",
        )
    if duty.load_cylinders and duty.load not in (None, *SHOCK_CLASSES) and not duty.machine.has_pistons:
        raise KeyProblem("duty.load_cylinders", f"a {duty.load} has no pistons. Leave this out, or change duty.load.")
    if duty.inertia and duty.vehicle:
        raise KeyProblem("duty.vehicle", "a vehicle gives the inertia. Leave out this or duty.inertia.")
    if duty.min_speed and duty.min_speed > (duty.speed or 0):
        raise KeyProblem("duty.min_speed", "the lowest speed needs a duty.speed that is at least as high.")


def _torque(duty: Duty, sheet: Sheet) -> float:
    if duty.torque is None:
        if duty.power is None:
            raise KeyProblem("duty.torque", "missing. Give the torque, or power and speed; for example --torque 250.")
        if duty.speed is None:
            raise KeyProblem("duty.power", "a power needs duty.speed too, to give the torque.")
        return sheet.keep(work(torque_from_power, duty.power, duty.speed).named("torque"))
    if duty.power is not None and duty.speed is not None:
        implied = torque_from_power(duty.power, duty.speed)
        if abs(implied - duty.torque) > _AGREEMENT * duty.torque:
            raise KeyProblem(
                "duty.torque",
                f"{show(duty.torque, 'N·m')} disagrees with power and speed, which give "
                f"{show(implied, 'N·m')}. Leave out the torque or the power.",
            )
    return duty.torque


def allowables(spec: Spec, sheet: Sheet, section: float) -> Allowables:
    """Report and return the allowable stresses of parts that are made from a blank `section` mm thick."""
    material = spec.material
    limits = spec.limits
    rule = f"Yield strength Re of {material.name} in a section of {show(section, 'mm')}"
    strength = sheet.note("yield_strength", material.yield_strength(section), "MPa", rule, STANDARD)
    if section > material.strengths[-1][0]:
        sheet.warnings.append(
            f"The table for {material.name} ends at a section of {material.strengths[-1][0]:g} mm, and this one is "
            f"{show(section, 'mm')}. Its last yield strength, {strength:g} MPa, is used and is likely too high: "
            "give material.yield_strength and material.density from the bar's certificate."
        )

    _caution_of_limits(spec, sheet, strength)

    allowed = spec.allowables(section)
    for name, stress, given, rule in (
        ("tension", allowed.tension, limits.tension, "A third of the yield strength Re"),
        ("shear", allowed.shear, limits.shear, "0.2 of the yield strength Re"),
        ("crushing", allowed.crushing, limits.crushing, "Half of the yield strength Re"),
    ):
        if given:
            sheet.note(f"allowable_{name}", stress, "MPa", f"limits.{name}", origin="given")
        else:
            sheet.note(f"allowable_{name}", stress, "MPa", rule)
    return allowed


def _caution_of_limits(spec: Spec, sheet: Sheet, material_strength: float) -> None:
    """Give a caution for each given limit of stress that is above yield, as a figure in psi is with no unit."""
    for name in sorted(spec.limits.model_fields_set):
        limit = getattr(spec.limits, name)
        marks = type(spec.limits).model_fields[name].metadata
        for bound in (mark for mark in marks if isinstance(mark, Yields) and limit):
            strength = bound.share * (bound.strength or material_strength)
            if limit > strength:
                sheet.cautions.append(
                    f"limits.{name} is {show(limit, 'MPa')}, but {bound.what or spec.material.name} gives way at "
                    f"{show(strength, 'MPa', 3)}. A figure with no unit is in MPa: for psi, write '{limit:g} psi'."
                )


def check_rim(spec: Spec, sheet: Sheet, allowable: Allowables, outer_diameter: float) -> None:
    if spec.duty.speed is not None:
        spinning = work(rim_stress, spec.material.density, spec.duty.speed, outer_diameter)
        sheet.judge(DutyChecks.rim_stress, spinning, spec.limits.rim_stress or allowable.tension)
