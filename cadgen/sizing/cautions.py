"""What may end any coupling's service early, although its checks hold. Worked out for the selected parts only."""

from contextlib import suppress

from cadgen import couplings
from cadgen.core.design import acceptance, show
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import work
from cadgen.core.sheet import Sheet
from cadgen.elements.duty import DutyChecks
from cadgen.elements.misalignment import caution_of_no_play
from cadgen.elements.support import (
    GRAVITY,
    TURNING_BENDING,
    WHIRL_RESERVE,
    allowed_side_force,
    bending_mode,
    weight_bending,
)
from cadgen.inputs.duty import Duty
from cadgen.inputs.spec import Spec
from cadgen.sizing.goals import Found
from cadgen.sizing.search import search
from cadgen.sizing.shaking import unchecked_vibration

COASTING_SHARE = 0.02
TOO_MANY_PIECES = 180  # About 20 ropes, or 14 shoes.


def add_cautions(design: Found) -> None:
    """Put on a passing design's sheet the cautions that all couplings share, and those for the aims that it misses."""
    spec = design.spec
    sheet = design.trial.sheet
    coupling = couplings.named(spec.coupling)
    if coupling.conclude:
        coupling.conclude(spec, design.trial)
    sheet.cautions += filter(None, (aim.caution(spec, design.trial) for aim in coupling.aims_for(spec)))
    sheet.cautions += filter(None, [unchecked_vibration(design)])
    if coupling.rules.abilities.needs_close_alignment:
        caution_of_no_play(sheet, spec.duty, design.trial.dimensions.play)
    if coupling.rules.abilities.direction != "both":
        _caution_of_coasting(sheet, spec.duty, design.trial.dimensions.load.running_torque)
    _caution_of_overhang(design, coupling.loose_on_driving)
    _caution_of_side_force(sheet, spec)
    if design.pieces > TOO_MANY_PIECES:
        sheet.cautions.append(
            f"The coupling has {design.pieces} pieces, each of which must be fitted and inspected. A shop will hardly "
            "make that. Give fewer dimensions or limits, or run `cadgen choose` for a simpler coupling."
        )
    sheet.cautions += [
        f"The {end.side} hub has play, since its key or hexagon carries more of the torque than friction does. For "
        "none, take a hub whose friction holds the whole torque: a clamp on a shaft with no key, or a taper bush."
        for end in design.trial.dimensions.ends
        if spec.duty.backlash_free and end.has_play
    ]


def hidden_failures(pinned: Spec, sheet: Sheet) -> list[str]:
    """Return a caution for each check that passes only because another one is accepted.

    An accepted check lifts its limit in sizing, and so in any check that is worked out from that limit.
    """
    # An accepted peak stays accepted, since it would raise the design torque, and fail every check.
    still_accepted = tuple(name for name in pinned.accept if name == DutyChecks.peak_torque.name)
    if pinned.accept != still_accepted:
        with suppress(KeyProblem):
            strict = search(pinned.model_copy(update={"accept": still_accepted})).result.sheet.checks()
            told = {name for name, check in sheet.checks().items() if not check.ok}
            return [acceptance(name, check) for name, check in strict.items() if not check.ok and name not in told]
    return []


def _caution_of_coasting(sheet: Sheet, duty: Duty, running_torque: float) -> None:
    """For a coupling that drives one way, set the drag of a coasting load against what it carries backwards."""
    if not duty.driven_inertia or duty.overrun_torque is not None:
        return
    rule = "A load that coasts drags the driver round against its friction, about 2 % of the running torque"
    drag = sheet.note("overrun_torque", COASTING_SHARE * running_torque, "N·m", rule, origin="default")
    if drag > (carried := sheet.figure("allowed_overrun_torque") or 0):
        sheet.cautions.append(
            f"As the driven machine coasts, it will drive the coupling backwards with about {show(drag, 'N·m', 2)}, "
            f"and the coupling carries {show(carried, 'N·m', 2) if carried else 'none'} that way. Brake the driven "
            "machine, or take a coupling that reverses."
        )


def _caution_of_overhang(design: Found, loose_on_driving: float) -> None:
    """Set the weight on each shaft against its bearings and its strength, and its bending mode against the speed."""
    sheet, dimensions = design.trial
    speed = design.spec.duty.speed
    for end, loose in zip(dimensions.ends, (loose_on_driving, 1 - loose_on_driving), strict=True):
        shares = {end.side: 1, "": loose}
        mass = sum(shares.get(part.side, 0) * part.mass * part.quantity for part in design.parts)
        if not mass:
            continue
        sheet.note(f"{end.side}_mass", mass, "kg", f"The coupling's mass that hangs on the {end.side} machine")
        mode = sheet.keep(work(bending_mode, mass, *end.cantilever).named(f"{end.side}_bending_mode"))
        usual = allowed_side_force(design.spec, end.machine_shaft, dimensions.load.design_torque)
        most = design.spec.limits.radial_force or usual.value
        if GRAVITY * mass > most:
            sheet.cautions.append(
                f"{show(mass, 'kg', 3)} hangs on the {end.side} shaft, whose bearings are taken to bear "
                f"{show(most, 'N', 3)}. Ask the machine's maker, or give the shaft a bearing of its own."
            )
        if (stress := weight_bending(mass, *end.cantilever)) > TURNING_BENDING:
            sheet.cautions.append(
                f"The weight of {show(mass, 'kg', 3)} bends the {end.side} shaft with about {show(stress, 'MPa', 2)}, "
                f"and a turning shaft is taken to bear {show(TURNING_BENDING, 'MPa')}. Take a thicker shaft or a "
                "lighter coupling, or give the shaft a bearing of its own."
            )
        if speed and mode < WHIRL_RESERVE * speed:
            sheet.cautions.append(
                f"With {show(mass, 'kg', 3)} on it, the {end.side} shaft would whirl at about {show(mode, 'rpm', 2)}, "
                "under 1.5 times the speed. Take a lighter coupling, or give the shaft a bearing of its own."
            )


def _caution_of_side_force(sheet: Sheet, spec: Spec) -> None:
    """Set the pull of a chain or belt against the side force that the user allows."""
    limit = spec.limits.radial_force
    pull = sheet.figure("side_force")
    if limit and pull and pull > limit:
        sheet.cautions.append(
            f"The chain or belt pulls on the driving shaft with {show(pull, 'N', 3)}, and limits.radial_force is "
            f"{show(limit, 'N')}. Take a larger sprocket or pulley."
        )
