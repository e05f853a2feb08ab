"""Says which type of coupling industry would buy for a drive, where that is not one of cadgen's own."""

from collections.abc import Sequence
from math import pi

from cadgen import couplings
from cadgen.connections.kinds import drive_of, needs_spacer
from cadgen.core.choice import Purchase
from cadgen.core.design import Design, Sized, show
from cadgen.core.trial import Trial
from cadgen.couplings.base import AnySized
from cadgen.elements.driver import FASTEST_MAINS_MOTOR, by_engine
from cadgen.elements.elastomer import rim_speed
from cadgen.inputs.spec import Spec
from cadgen.sizing.demands import Demands
from cadgen.sizing.goals import Found
from cadgen.sizing.shaking import shaking_of, unchecked_vibration

_HOTTEST_ELASTOMER = 90.0  # °C
_FASTEST_RIM = 30.0  # m/s
_PROCESS_PUMP = (1800, 30)  # The speed in rpm and the power in kW above which a spacer coupling is a disc coupling.
_MOST_FOR_A_TYRE = (5.0, 4.0)  # Offset in mm, and angle in degrees.
_OF_MISALIGNMENT = {"misalignment", "angular_misalignment", "axial_misalignment", "misalignment_share"}
_OF_A_HOT_START = {"peak_temperature", "lining_life", "start_share"}
_TYRE = Purchase("tyre", "The shafts are too far out of line for a conventional coupling: buy a tyre coupling.")


def what_to_buy(demands: Demands, purpose: str, rivals: Sequence[Design]) -> Purchase | None:
    """Return the type to buy with its reason, or None. `rivals` are the designs for the purpose, the best first."""
    own = [each for each in rivals if isinstance(each, Sized) and each.coupling in couplings.NAMES]
    if purpose == "soft_start":
        return _for_a_soft_start(demands.spec, own)
    if purpose != "join":
        return None
    flexible = [each for each in own if not couplings.named(each.coupling).rules.abilities.rigid]
    return _for_its_demands(demands, flexible) or (
        None if any(each.ok for each in own) else _where_none_passes(demands, flexible)
    )


def _for_its_demands(demands: Demands, designs: Sequence[AnySized]) -> Purchase | None:
    """Return what the drive itself asks for, whether or not one of cadgen's designs passes."""
    spec = demands.spec
    duty = spec.duty
    speed = duty.speed or 0
    passing = [each for each in designs if each.ok]
    if duty.offset > _MOST_FOR_A_TYRE[0] or (duty.angular_misalignment or 0) > _MOST_FOR_A_TYRE[1]:
        return Purchase("cardan", "So much misalignment needs two joints: buy a cardan shaft.")
    if duty.ambient > _HOTTEST_ELASTOMER:
        return _disc(spec, f"No elastomer lasts in air of {show(duty.ambient, '°C')}")
    if (by_engine(spec) or duty.drives_pistons) and all(map(_has_caution_of_vibration, passing)):
        return _rubber(demands)
    power = demands.torque * speed * pi / 30000
    if speed > _PROCESS_PUMP[0] and power > _PROCESS_PUMP[1] and needs_spacer(spec, demands.torque):
        return _disc(spec, f"At {show(speed, 'rpm')} and {show(power, 'kW', 3)} a spacer must stay in balance")
    too_fast = any("rim_speed" in _failures(each) for each in designs)
    if rim_speed(passing[0]["outer_diameter"], speed) > _FASTEST_RIM if passing else too_fast:
        if speed <= FASTEST_MAINS_MOTOR and _is_too_far_out_of_line(designs):  # That is what makes the rim so large.
            return _TYRE
        return _disc(spec, f"The rim of any of cadgen's couplings would run faster than {_FASTEST_RIM:g} m/s")
    return None


def _where_none_passes(demands: Demands, designs: Sequence[AnySized]) -> Purchase | None:
    spec = demands.spec
    failures = [_failures(each) for each in designs]
    if failures and all("shaft_shear" in each for each in failures):
        return None  # The shaft is too weak for any coupling.
    if spec.duty.backlash_free or (spec.duty.ambient < 0 and any("ambient" in each for each in failures)):
        return _disc(
            spec, "None of cadgen's couplings suits this drive, and steel discs have no play and stand the cold"
        )
    if _is_too_far_out_of_line(designs):
        return _TYRE
    why = (
        "fits in that room"
        if spec.limits.outer_diameter or spec.limits.length
        else "carries that torque on these shafts"
    )
    return Purchase("gear", f"None of cadgen's couplings {why}: buy a gear or a grid coupling, which carry the most.")


def _for_a_soft_start(spec: Spec, designs: Sequence[AnySized]) -> Purchase | None:
    if spec.duty.vehicle or (drive_of(spec) and by_engine(spec)):
        return Purchase(
            "centrifugal", "Clutches for small vehicles are cheap and proven: buy a stock centrifugal clutch."
        )
    if any(_failures(each) & _OF_A_HOT_START for each in designs):
        return Purchase("fluid", "The start is too hot for a friction lining: buy a fluid coupling.")
    if not any(each.ok for each in designs):
        return Purchase("fluid", "cadgen's clutch cannot start this drive: buy a fluid coupling.")
    return None


def _failures(design: Design) -> set[str]:
    return {name for name, check in design.checks.items() if check.rejects}


def _is_too_far_out_of_line(designs: Sequence[AnySized]) -> bool:
    """Whether misalignment alone rejects one of these designs."""
    return any(failed and failed <= _OF_MISALIGNMENT for failed in map(_failures, designs))


def _has_caution_of_vibration(design: AnySized) -> bool:
    found = Found(design.spec, Trial(design.spec.blank_sheet(), design.dimensions))
    shaking = shaking_of(found)
    return bool(unchecked_vibration(found) or (shaking and any(shaking.cautions(design["torque_rating"]))))


def _disc(spec: Spec, why: str) -> Purchase:
    spacer = f", with a spacer for the gap of {show(gap, 'mm')}" if (gap := spec.shafts.gap) else ""
    return Purchase("disc", f"{why}: buy a disc coupling{spacer}.")


def _rubber(demands: Demands) -> Purchase:
    cause = "An engine shakes" if by_engine(demands.spec) else "Pistons shake"
    limit = ""
    if stiffness := demands.greatest_stiffness:
        assumed = (
            f", by assumed figures for {', '.join(demands.assumed_for_vibration)}"
            if demands.assumed_for_vibration
            else ""
        )
        limit = f", with a stiffness of at most {show(stiffness, 'N·m/rad')}{assumed}"
    return Purchase("rubber", f"{cause} the drive: buy a highly flexible rubber coupling{limit}.")
