"""The one evaluation of a spec, which every command and function uses. It has five stages:

1. Select the parts (`selection.py`).
2. Check the whole: the fits of mating parts, and the peak torque. Now it is known whether the design passes.
3. Conclude: the mass, the motor's start, vibration, and the other cautions and warnings.
4. Rate the parts for torque and speed (`rating.py`).
5. Advise, if the design is rejected (`advice.py`).

The first two stages always run. The others are slow, and run only for a caller that asks for their results.
"""

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import Any

from cadgen import couplings
from cadgen.core.design import Basis, Sized, Value, acceptance, show
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import Measured
from cadgen.core.maths import NOISE
from cadgen.couplings.base import AnySized, check_fits
from cadgen.elements.duty import DutyChecks, greatest_peak, origin, start_of
from cadgen.elements.misalignment import alignment_needed
from cadgen.elements.support import WHIRL_RESERVE
from cadgen.inputs.fields import Number
from cadgen.inputs.migration import former_rules
from cadgen.inputs.sides import SIDES
from cadgen.inputs.spec import Spec
from cadgen.sizing.advice import advice_for
from cadgen.sizing.as_built import sizes_of, with_sizes
from cadgen.sizing.cautions import add_cautions, hidden_failures
from cadgen.sizing.given_dimensions import FreeDesigns, oversize_warning
from cadgen.sizing.goals import Found
from cadgen.sizing.ignored import ignored_facts, ignored_settings
from cadgen.sizing.rating import speed_rating, torque_rating
from cadgen.sizing.search import weigh
from cadgen.sizing.selection import select_parts
from cadgen.sizing.shaking import running_stiffness, shaking_of

# The values that a person looks at first. They come before and after the coupling's own main values.
_FIRST = (
    "design_torque", "torque_rating", "peak_rating", "start_peak", "speed", "speed_rating", "driving_shaft",
    "driving_face", "driven_shaft", "driven_face", "driven_wheel",
)  # fmt: skip
_LAST = (
    "shaft_gap", "alignment_target", "spacer_screws", "side_force", "side_moment", "natural_frequency",
    "resonance_speed", "vibratory_torque", "pieces", "mass", "inertia", "residual_unbalance",
)  # fmt: skip


class Evaluation:
    """One spec on its way through the stages. Raises `KeyProblem` for keys that make no sense together."""

    def __init__(self, spec: Spec, free_designs: FreeDesigns | None = None) -> None:
        self._spec = spec
        self._coupling = couplings.named(spec.coupling)
        self._abilities = self._coupling.rules.abilities
        self._free_designs = {} if free_designs is None else free_designs
        self._selection = select_parts(spec, self._free_designs)
        self._trial = self._selection.trial
        self._sheet = self._trial.sheet
        self._has_parts = not self._sheet.failed  # A failed trial's dimensions may make no shapes.
        self._is_concluded = False
        self._is_rated = False
        if self._has_parts:
            self._check_whole()

    @property
    def failed(self) -> list[str]:
        """Names of the checks that reject the design."""
        return self._sheet.failed

    def figure(self, name: str) -> Any:
        """Return one value or check by its name in the report, or None. Only the stages that it needs are run."""
        parameters = self._spec.parameters
        if parameters.value_name(name) == name and (given := vars(parameters).get(name)) is not None:
            return given
        for stage in (self._conclude, self._rate):
            if self._sheet.figure(name) is None:
                stage()
        return self._sheet.figure(name)

    def design(self, stated: Collection[str] = (), *, with_advice: bool = True) -> AnySized:
        """Run every stage, and return the design. `stated` are the dotted keys that the user wrote."""
        self._conclude()
        self._rate()
        sheet = self._sheet
        if not self._has_parts and self._coupling.advise:
            self._coupling.advise(self._spec, self._trial)
        if not self.failed:
            sheet.warnings += filter(None, [self._oversize_warning()])
            sized_for = self._selection.sized_for
            sheet.warnings += ignored_settings(sized_for, with_sizes(sized_for, self._sizes), sheet, stated)
        design = self.unrated_design()
        return replace(design, advice=advice_for(design)) if with_advice and self.failed else design

    def unrated_design(self) -> AnySized:
        """Return the design after the first three stages. That is much quicker than all five."""
        self._conclude()
        spec = self._spec
        checks = self._sheet.checks()
        accepted = [acceptance(name, check) for name, check in checks.items() if check.accepted]
        excused = [
            f"The design passed by the rules of format {spec.format}, but fails today's: {check.explain(name)}"
            for name, check in checks.items()
            if check.excused
        ]
        cautions = () if self.failed else tuple(dict.fromkeys([*accepted, *excused, *self._sheet.cautions]))
        condition = ""
        if self._abilities.needs_close_alignment and not self.failed:
            condition = alignment_needed(spec.duty, self._trial.dimensions.play)
        remarks = () if self.failed else tuple(dict.fromkeys(self._sheet.remarks))
        warnings = [*cautions, *accepted, condition, *remarks, *self._sheet.warnings, *ignored_facts(spec)]
        return Sized(
            spec.name,
            spec.coupling,
            self._values(),
            checks,
            tuple(dict.fromkeys(filter(None, warnings))),
            spec,
            self._trial.dimensions,
            sized_for=self._selection.sized_for,
            main=(*_FIRST, *self._coupling.main, *_LAST),
            cautions=cautions,
            condition=condition,
            remarks=remarks,
        )

    @cached_property
    def _sizes(self) -> dict[str, Value]:
        return sizes_of(self._spec, self._trial)

    @cached_property
    def _pinned(self) -> Spec:
        """The spec with every sized value given, under the rules by which the parts were selected."""
        pinned = with_sizes(self._spec, self._sizes)
        return former_rules(pinned) if self._selection.by_former_rules else pinned

    @cached_property
    def _torque_rating(self) -> float:
        return torque_rating(self._pinned, self._trial.dimensions.load.design_torque)

    @property
    def _peak_rating(self) -> float:
        own = self._trial.dimensions.listed_peak or self._abilities.peak_factor * self._torque_rating
        return min(own, self._peak_capacity_of_hubs)

    @property
    def _peak_capacity_of_hubs(self) -> float:
        return self._trial.dimensions.ends.peak_capacity(self._spec)

    def _check_whole(self) -> None:
        self._require_sizes_in_range()
        check_fits(self._sheet, self._coupling.all_fits(self._spec, self._trial.dimensions))
        if peak := greatest_peak(self._spec, self._abilities):
            meaning = "The greatest brief torque: duty.peak_torque, duty.start_torque or start_peak."
            remedy = ""
            if peak > self._peak_capacity_of_hubs:
                remedy = (
                    "the peak torque would crush a key, or make a cone slip. Start more softly, or limit the torque."
                )
            self._sheet.judge(DutyChecks.peak_torque, Measured(peak, "N·m", meaning), self._peak_rating, remedy)
            if self._selection.by_former_rules and self.failed == [DutyChecks.peak_torque.name]:
                self._sheet.excuse_failures()

    def _require_sizes_in_range(self) -> None:
        """Refuse a sized value that its key could not give, since design.yaml must give every sized value."""
        parameters = self._spec.parameters
        units = parameters.units()
        for name, number in dict(self._sheet.sized_numbers()).items():
            reader = parameters.reader(name) if name in units else None
            if isinstance(reader, Number) and number > reader.high:
                raise KeyProblem(
                    f"parameters.{name}",
                    f"this dimension would be sized to {number:g}, past its range of {reader.allowed()}. "
                    "Check the values that you gave.",
                )

    def _conclude(self) -> None:
        if self._is_concluded:
            return
        self._is_concluded = True
        found = Found(self._spec, self._trial)
        weigh(found)
        self._judge_start()
        if self._has_parts:
            add_cautions(found)
            self._note_alignment_target()
            self._judge_vibration(found)
            pinned = with_sizes(self._selection.sized_for, self._sizes)
            self._sheet.cautions += hidden_failures(pinned, self._sheet)

    def _note_alignment_target(self) -> None:
        if self._trial.dimensions.ends.driven.has_machine:
            target = self._coupling.alignment_target(self._spec, self._trial.dimensions)
            rule = "The offset to align to: a quarter of the limit, but at least 0.05 mm, and never over the limit"
            self._sheet.note("alignment_target", target.offset, "mm", rule)

    def _judge_start(self) -> None:
        if not (start := start_of(self._spec, self._abilities)):
            return
        start.report(self._sheet)
        peak = start.peak.value
        dimensions = self._trial.dimensions
        sized_for = dimensions.listed_peak or self._abilities.peak_factor * dimensions.load.design_torque
        is_covered = peak <= min(sized_for, self._peak_capacity_of_hubs) * (1 + NOISE)
        if self._has_parts and not (start.is_certain or is_covered) and peak > self._peak_rating:
            self._sheet.cautions.append(
                f"The motor's start would put about {show(peak, 'N·m', 3)} through the coupling, whose peak rating is "
                f"{show(self._peak_rating, 'N·m', 3)}. Start it more softly, or give the true {start.keys_to_give()}."
            )

    def _judge_vibration(self, found: Found) -> None:
        sheet = self._sheet
        if self._trial.dimensions.stiffness < inf:
            rule = "Torsional stiffness at the running torque. An elastomer is softer there than at its nominal torque."
            sheet.note("running_stiffness", running_stiffness(found), "N·m/rad", rule)
        if shaking := shaking_of(found):
            shaking.report(sheet)
            sheet.warnings += shaking.warnings()
            if any(
                shaking.cautions(self._trial.dimensions.load.design_torque)
            ):  # The true rating is slow, and no lower.
                sheet.cautions += shaking.cautions(self._torque_rating)

    def _rate(self) -> None:
        if self._is_rated or not self._has_parts:
            return
        self._is_rated = True
        sheet = self._sheet
        rule = "The greatest design torque at which these parts pass, to three digits"
        sheet.note("torque_rating", self._torque_rating, "N·m", rule)
        if factor := self._abilities.peak_factor:
            rule = f"{factor:g} times the torque rating"
            if self._peak_rating == self._trial.dimensions.listed_peak:
                rule = "The peak torque that the maker lists"
            elif self._peak_rating < factor * self._torque_rating:
                rule = "The torque at which a cone slips, or a key reaches 1.5 times its limit by DIN 6892"
            sheet.note("peak_rating", self._peak_rating, "N·m", rule)
        if self._spec.duty.speed is None and not self.failed:
            lowest_mode = min(sheet.figure(f"{side}_bending_mode") or inf for side in SIDES)
            speed = speed_rating(self._pinned, lowest_mode / WHIRL_RESERVE)
            rule = "The greatest speed at which these parts pass, and keep clear of whirling, to two digits"
            sheet.note("speed_rating", speed, "rpm", rule)
            sheet.warnings.append(
                "With no duty.speed, spinning and whirling are not checked. "
                f"These parts can run at up to {show(speed, 'rpm')}."
            )

    def _oversize_warning(self) -> str:
        if self._selection.by_former_rules:
            return ""
        return oversize_warning(self._selection.sized_for, self._trial, self._free_designs)

    def _values(self) -> dict[str, Value]:
        """Return the keys of `parameters` first, and then all else that was worked out."""
        parameters = self._spec.parameters
        fields = type(parameters).model_fields
        units = parameters.units()
        given = {
            parameters.value_name(name): Value(
                value if isinstance(value, int | float) else str(value),
                units[name],
                origin(parameters, name),
                Basis(text=fields[name].description or ""),
            )
            for name, value in parameters
            if value is not None
        }
        worked_out = dict(self._sheet.values(units))
        worked_out["mass"] = worked_out["mass_estimate"]  # A build then measures it on the solids.
        return given | {name: entry for name, entry in worked_out.items() if name in fields} | worked_out | given
