"""Finds the keys that the user has stated and that make no difference to the design, so that the report can say so."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from cadgen import couplings
from cadgen.core.errors import KeyProblem
from cadgen.core.sheet import Sheet
from cadgen.elements.driver import is_real_drive
from cadgen.elements.motor_start import driver_inertia_of, why_no_start
from cadgen.inputs.fields import Number
from cadgen.inputs.spec import Spec
from cadgen.sizing.goals import Found
from cadgen.sizing.rejection import changed_keys
from cadgen.sizing.search import search, weigh


def ignored_facts(spec: Spec) -> list[str]:
    """Return a warning for each stated fact of the drive that does not matter to this coupling, with the reason."""
    duty = spec.duty
    stated = changed_keys(spec, "duty")
    coupling = couplings.named(spec.coupling)
    warnings = [
        f"duty.{name} does not matter to this coupling: {why}."
        for name, why in coupling.ignores.items()
        if f"duty.{name}" in stated
    ]
    if duty.driver in ("stepper", "turbine"):
        warnings.append(
            f"duty.driver adds no load: a {duty.driver} is taken to start and to run evenly. If its greatest torque is "
            "above the running one, give that as duty.peak_torque."
        )
    if duty.power is not None and duty.speed is None:
        warnings.append("duty.power is ignored: with no duty.speed, it cannot be compared with the torque.")
    if coupling.rules.abilities.slips:
        if duty.life and duty.driven_inertia is None:
            warnings.append("duty.life is ignored: the linings' wear cannot be worked out without duty.inertia.")
        if "duty.starts_per_hour" in stated and duty.speed is None:
            warnings.append("duty.starts_per_hour is ignored: a start cannot be worked out without duty.speed.")
    else:
        warnings += _ignored_of_the_drive(spec, stated)
    return warnings


def _ignored_of_the_drive(spec: Spec, stated: Collection[str]) -> Iterator[str]:
    """Yield a warning for each stated figure of a start or of vibration that could not be worked out."""
    duty = spec.duty
    is_rigid = couplings.named(spec.coupling).rules.abilities.rigid
    no_start = why_no_start(spec)
    has_two_masses = not is_rigid and duty.driven_inertia and driver_inertia_of(spec, 1)
    unused = dict.fromkeys(("starter", "start_ratio", "shock_factor") if no_start else (), no_start)
    if not (is_rigid or has_two_masses):
        needs = "vibration cannot be worked out without both duty.inertia and duty.driver_inertia"
        unused |= dict.fromkeys(("min_speed", *(("inertia", "vehicle", "driver_inertia") if no_start else ())), needs)
    elif is_rigid and no_start:
        unused |= dict.fromkeys(("inertia", "vehicle", "driver_inertia"), f"the coupling is rigid, and {no_start}")
    if couplings.named(spec.coupling).rules.abilities.direction != "both":  # A load that coasts matters to it.
        unused = {name: why for name, why in unused.items() if name not in ("inertia", "vehicle")}
    if duty.service_factor:
        unused["hours_per_day"] = "duty.service_factor is given"
    yield from (f"duty.{name} is ignored: {why}." for name, why in unused.items() if f"duty.{name}" in stated)
    if duty.speed and not is_real_drive(spec):
        yield "No start is worked out, since only a torque and a speed are given. For a motor's, give duty.driver."


def ignored_settings(spec: Spec, pinned: Spec, sheet: Sheet, stated: Collection[str]) -> list[str]:
    """Return a warning for each stated limit or constant that changes nothing.

    Each is left out in turn. The `pinned` parts are checked again first, which is quick. Only if that shows no
    difference is the spec sized again. `sheet` is that of the design itself.
    """
    outcome = cache(_outcome)

    def changes(design: Spec, key: str, default: Any) -> bool:
        as_stated = outcome(design)
        without = outcome(design.with_key(key, default))
        echo = key.rpartition(".")[2]  # The report repeats the key under this name.
        return any(as_stated.get(name) != without.get(name) for name in {*as_stated, *without} - {echo})

    return [
        f"{key} is ignored: no value and no check of this design depends on it."
        for key, default in _settings(spec, sheet)
        if key in stated and not (changes(pinned, key, default) or changes(spec, key, default))
    ]


def _settings(spec: Spec, sheet: Sheet) -> Iterator[tuple[str, Any]]:
    """Yield each changed limit, and each changed number of `parameters` that is no dimension, with its default."""
    yield from changed_keys(spec, "limits").items()
    for key, default in changed_keys(spec, "parameters").items():
        name = key.removeprefix("parameters.")
        if isinstance(spec.parameters.reader(name), Number) and sheet.figure(name) is None:
            yield key, default


def _outcome(spec: Spec) -> dict[str, str]:
    """Return all that sizing works out for a spec, as text so that NaN equals NaN. Empty for a bad spec."""
    with suppress(KeyProblem):
        trial = search(spec).result
        weigh(Found(spec, trial))
        values = dict(trial.sheet.values(spec.parameters.units()))
        # An allowable stress is a limit repeated. It counts through the checks that use it.
        figures = {name: repr(entry.value) for name, entry in values.items() if not name.startswith("allowable_")}
        checks = {f"check {name}": repr((check.value, check.limit)) for name, check in trial.sheet.checks().items()}
        return figures | checks
    return {}
