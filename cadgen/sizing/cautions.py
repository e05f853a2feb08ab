"""What may end any coupling's service early, although its checks hold. Worked out for the chosen design only."""

from cadgen import couplings
from cadgen.core.design import show
from cadgen.core.formula import work
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import Direction
from cadgen.elements.support import WHIRL_RESERVE, allowed_side_force, bending_mode
from cadgen.inputs.spec import Duty
from cadgen.sizing.goals import Found

GRAVITY = 9.81


def add_cautions(design: Found) -> None:
    coupling = couplings.named(design.spec.coupling)
    if coupling.conclude:
        coupling.conclude(design.spec, design.trial)
    _one_way(design.trial.sheet, design.spec.duty, coupling.rules.abilities.direction)
    _overhung(design, coupling.loose_on_driving)


def _one_way(sheet: Sheet, duty: Duty, direction: Direction) -> None:
    if direction == "both":
        return
    if duty.inertia and duty.overrun_torque is None:
        sheet.cautions.append(
            f"It drives one way, and the driven machine's {show(duty.inertia, 'kg·m²', 3)} will drive it backwards if "
            "the driver stops faster. Give that torque as duty.overrun_torque, or 0 if there is none."
        )
    if duty.by_engine and not (duty.inertia and duty.driver_inertia):
        sheet.cautions.append(
            "It drives one way, and an engine's uneven torque can unload it in each cycle. That needs a heavy "
            "flywheel, or a coupling that reverses."
        )


def _overhung(design: Found, loose_on_driving: float) -> None:
    """Set what hangs on each shaft against the usual side force, and its bending mode against the speed."""
    (sheet, d), speed = design.trial, design.spec.duty.speed
    for end, loose in zip(d.ends, (loose_on_driving, 1 - loose_on_driving), strict=True):
        shares = {end.side: 1, "": loose}
        mass = sum(shares.get(part.side, 0) * part.mass * part.quantity for part in design.parts)
        if not mass:
            continue
        sheet.note(f"{end.side}_mass", mass, "kg", f"What hangs on the {end.side} machine")
        mode = sheet.keep(work(bending_mode, mass, *end.cantilever).named(f"{end.side}_bending_mode"))
        usual = allowed_side_force(design.spec, end.machine_shaft, d.load.design_torque)
        most = design.spec.limits.radial_force or usual.value
        if GRAVITY * mass > most:
            sheet.cautions.append(
                f"{show(mass, 'kg', 3)} hangs on the {end.side} shaft, whose bearings are taken to bear "
                f"{show(most, 'N', 3)}. Ask the machine's maker, or give the shaft a bearing of its own."
            )
        if speed and mode < WHIRL_RESERVE * speed:
            sheet.cautions.append(
                f"With {show(mass, 'kg', 3)} on it, the {end.side} shaft would whirl at about {show(mode, 'rpm', 2)}, "
                "under 1.5 times the speed. Take a lighter coupling, or give the shaft a bearing of its own."
            )
