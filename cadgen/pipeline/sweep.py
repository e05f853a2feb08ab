"""Sizes a design over the range of one or two keys. Loads no CAD kernel."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

from cadgen import couplings
from cadgen.core.errors import BuildError, InputError, KeyProblem
from cadgen.core.maths import NOISE, steps
from cadgen.core.names import suggestion
from cadgen.core.sweep import Axis, Point
from cadgen.core.workers import Lost, run_all, usable_cores
from cadgen.couplings.base import AnySized
from cadgen.inputs import bounds
from cadgen.inputs.entries import Entry, normal_key
from cadgen.inputs.fields import Number, ScrewSize
from cadgen.inputs.resolve import Layer, coupling_of, full_key, readers
from cadgen.inputs.shafts import Inches
from cadgen.inputs.spec import BEST, Spec
from cadgen.inputs.units import quantity
from cadgen.pipeline.reading import read_layers
from cadgen.pipeline.sources import Source, first_layer
from cadgen.sizing.evaluation import Evaluation
from cadgen.sizing.given_dimensions import FreeDesigns
from cadgen.writers.folder import staged
from cadgen.writers.keeping import keep_by_ledger
from cadgen.writers.tables import write_csv

_MOST_DEFAULT_CURVES = 4
_TRIAL_POINTS = 10
_CHUNK_SECONDS = 0.1
_PARALLEL_FROM_SECONDS = 1.5
_HUNG_SECONDS = 600

Grid = Sequence[tuple[float, ...]]


class SweepPlan(NamedTuple):
    spec: Spec
    axes: list[Axis]
    shown: list[str] | None
    inputs: tuple[Path, ...]
    free_designs: FreeDesigns


def plan_sweep(source: Source, overrides: Layer, vary: Sequence[str], shown: str | None) -> SweepPlan:
    if len(vary) > 2:
        raise InputError("--vary may be given once, for curves, or twice, for a map.")
    layer, name = first_layer(source)
    if (coupling := coupling_of([layer, overrides], [*couplings.ALL_NAMES, BEST])) == BEST:
        raise InputError(
            "A sweep is of one coupling. Name it, as with --set coupling=NAME: `cadgen choose` tells which."
        )
    model = couplings.spec_model(coupling)
    axes = [_axis(text, model) for text in vary]
    if math.prod(len(axis.values) for axis in axes) > bounds.SWEEP_POINTS:
        raise InputError(f"--vary: more than the limit of {bounds.SWEEP_POINTS} points. Take larger steps.")
    first = [Entry(axis.key, axis.values[0], "--vary") for axis in axes]
    names = (
        [normal_key(name).removeprefix("parameters.") for name in shown.split(",") if name.strip()] if shown else None
    )
    reading = read_layers([layer, overrides, first], name, source)
    return SweepPlan(reading.spec, axes, names, reading.inputs, {})


def _axis(text: str, model: type[Spec]) -> Axis:
    match = re.fullmatch(r"([^=]+)=([^:]+):([^:]+):([^:]+)", text)
    if not match:
        raise InputError(f"--vary {text}: expected KEY=START:STOP:STEP, like parameters.offset_angle=20:80:1.")
    try:
        key = full_key(normal_key(match[1]), readers(model), bare=True)
        reader = readers(model)[key]
        if not isinstance(reader, Number | ScrewSize):
            raise ValueError("only a number can be varied.")
        start, stop, step = (quantity(part, reader.unit) for part in match.groups()[1:])
        if abs(step) < NOISE or (stop - start) / step < 0:
            raise ValueError("the step does not lead from the start to the stop.")
        if (stop - start) / step >= bounds.SWEEP_POINTS:
            raise ValueError(f"more than the limit of {bounds.SWEEP_POINTS} points. Take a larger step.")
        kind = Inches if isinstance(reader.read(match[2]), Inches) else float
        return Axis(key, reader.unit, [reader.read(kind(value)) for value in steps(start, stop, step)])
    except (ValueError, KeyProblem) as error:
        raise InputError(f"--vary {text}: {error}") from None


def run_sweep(plan: SweepPlan, folder: Path, advance: Callable[[int, int], None]) -> tuple[list[Point], list[str]]:
    """Size each point, and write the table and the plot. Return the points, and notes on files that were kept."""
    grid = list(product(*(axis.values for axis in plan.axes)))
    units = _units(_sample_design(plan, grid), plan)
    plan = plan._replace(shown=list(units))
    points: list[Point] = []
    for chunk in _in_chunks(plan, grid):
        points += chunk
        advance(len(points), len(grid))
    # Imported late, so that bad input is answered before matplotlib has loaded.
    from cadgen.writers.sweep_plot import write_sweep_plot

    header = [*(axis.key for axis in plan.axes), *units, "ok", "binding_check"]
    rows = ([*point.at, *(point.values.get(name, "") for name in units), point.ok, point.binding] for point in points)
    with staged(folder, plan.inputs) as stage:
        write_csv(stage.path / "sweep.csv", header, rows)
        write_sweep_plot(plan.axes, units, points, stage.path / "sweep.png")
        return points, keep_by_ledger(folder, stage)


def _spec_at(plan: SweepPlan, at: tuple[float, ...]) -> Spec:
    spec = plan.spec
    for axis, value in zip(plan.axes, at, strict=True):
        spec = spec.with_key(axis.key, value)
    return spec


def _sample_design(plan: SweepPlan, grid: Grid) -> AnySized:
    """Return one design of the sweep, to learn the names of its values: a passing one, if a few tries find one."""
    rejected = None
    stride = max(1, len(grid) // _TRIAL_POINTS)
    for index, at in enumerate(grid):
        if rejected and index % stride:
            continue
        try:
            evaluation = Evaluation(_spec_at(plan, at), plan.free_designs)
        except KeyProblem as error:
            problem = error
            continue
        if not evaluation.failed:
            return evaluation.design()
        rejected = rejected or evaluation
    if not rejected:
        raise InputError(f"No point of the sweep is a valid design. {problem}")
    return rejected.design(with_advice=False)


def _point(plan: SweepPlan, at: tuple[float, ...]) -> Point:
    try:
        evaluation = Evaluation(_spec_at(plan, at), plan.free_designs)
    except KeyProblem as error:  # Such as an inner circle that has passed the outer one.
        return Point(at, {}, f"invalid {error.key.rpartition('.')[2]}")
    figures = {name: evaluation.figure(name) for name in plan.shown or []}
    shown = {name: "" if figure is None else figure for name, figure in figures.items()}
    return Point(at, shown, next(iter(evaluation.failed), ""))


def _points(plan: SweepPlan, grid: Grid) -> list[Point]:
    return [_point(plan, at) for at in grid]


_plans_of_worker: list[SweepPlan] = []


def _adopt(plan: SweepPlan) -> None:
    """Keep the plan in this worker process, so that all its chunks share the designs that they have sized."""
    _plans_of_worker.append(plan)


def _points_in_worker(grid: Grid) -> list[Point]:
    return _points(_plans_of_worker[-1], grid)


def _in_chunks(plan: SweepPlan, grid: Grid) -> Iterator[list[Point]]:
    """Yield the sweep's points in order, some at a time. The first few show whether worker processes are worthwhile."""
    started = perf_counter()
    yield _points(plan, grid[:_TRIAL_POINTS])
    pace = (perf_counter() - started) / _TRIAL_POINTS
    size = max(1, round(_CHUNK_SECONDS / pace))
    chunks = [grid[start : start + size] for start in range(_TRIAL_POINTS, len(grid), size)]
    if usable_cores() == 1 or pace * len(grid) < _PARALLEL_FROM_SECONDS:
        yield from (_points(plan, chunk) for chunk in chunks)
        return
    done: dict[int, list[Point]] = {}
    due = 0
    jobs = min(usable_cores(), 8)
    for index, points in run_all(_points_in_worker, chunks, partial(_adopt, plan), jobs, _HUNG_SECONDS):
        if isinstance(points, Lost):
            raise BuildError(f"The sweep stopped, and wrote nothing: {points.reason}. Run it again.")
        done[index] = points
        while due in done:
            yield done.pop(due)
            due += 1


def _units(design: AnySized, plan: SweepPlan) -> dict[str, str]:
    """Return the unit of each value or check that the sweep shows. Raise an error for a name that the design lacks."""
    main = couplings.named(plan.spec.coupling).main
    known = {name: entry.unit for entries in (design.checks, design.values) for name, entry in entries.items()}
    varied = {axis.key.rpartition(".")[2] for axis in plan.axes}
    usual = [
        name
        for name in main
        if name in design.values and name not in varied and design.values[name].origin != "given" and known[name]
    ]
    for name in plan.shown or []:
        if name in ("mass", "inertia"):
            raise InputError(f"--show: {name} is measured on solids, which a sweep does not build. Use cadgen batch.")
        if name not in known:
            raise InputError(f"--show: '{name}' is not a value or a check of this design. {suggestion(name, known)}")
    return {name: known[name] for name in plan.shown or usual[:_MOST_DEFAULT_CURVES]}
