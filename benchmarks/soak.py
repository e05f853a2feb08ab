"""Sizes and builds random designs, each in a worker process with a time-out, and lists every fault.

python -m benchmarks.soak [--cases 10000] [--start 0] [--couplings threaded,rope] [--keep outputs/soak.jsonl]

A case that the --keep file has as sound is not run again. So a run can be stopped, and resumed after a fault is mended.
"""

import argparse
import json
import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import yaml

import cadgen
from benchmarks.duties import random_sources
from cadgen import couplings
from cadgen.core.workers import Lost, run_all, usable_cores
from cadgen.pipeline.batch import load_kernel
from cadgen.writers.records import as_json, design_yaml

TIME_OUT = 120
SOUND = ("rejected", "sized", "with sheets", "all formats", "all formats, no print", "kit", "kit refused")
BUILT_EVERY = 5  # Of so many seeds in a row, one is built with its sheets.
RARE_EVERY = 10  # Of so many such runs of seeds, one has its build in all formats, and has a kit too.
# Each coupling's share of the cases. Those with the slowest searches get fewer.
SHARES = {"threaded": 0.18, "rope": 0.07, "cone": 0.1, "centrifugal": 0.05, "jaw": 0.2, "flange": 0.2, "pin_bush": 0.2}
Case = tuple[str, int]
Figures = dict[str, float]


def run_case(case: Case) -> tuple[str, Figures]:
    """Size a case and perhaps build it. Return one of `SOUND` or else the fault, and the design's `_oddness`."""
    try:
        design = sized(case)
        return _outcome(design, case[1]), _oddness(design) if design.ok else {}
    except cadgen.DesignRejected as error:
        return f"sized, then stopped by the gate: {' '.join(error.reasons())}", {}
    except Exception:
        return traceback.format_exc(limit=-3), {}


def _outcome(design: cadgen.Design, seed: int) -> str:
    as_json(design.to_dict())
    if not design.ok:
        failed = {name: check.mend for name, check in design.checks.items() if not check.ok}
        return failed.get("worst_fit") or ("rejected" if all(failed.values()) else "a failed check has no mend")
    if fault := _drift(design):
        return fault
    run, place = divmod(seed, BUILT_EVERY)
    built_place = run % BUILT_EVERY  # It moves on with each run, since some options follow the seed.
    is_rare = run % RARE_EVERY == 0
    with tempfile.TemporaryDirectory() as folder:
        if place == built_place:
            return _built(design, Path(folder), all_formats=is_rare)
        if is_rare and place == (built_place + 1) % BUILT_EVERY:
            return _as_kit(design, Path(folder))
    return "sized"


def _built(design: cadgen.Design, folder: Path, *, all_formats: bool) -> str:
    from tests.drawings.reading import differences_from_solids  # It loads the CAD kernel.

    model = cadgen.build(design)
    if fault := _misjudged(model):
        return fault
    cadgen.export(model, folder, None if all_formats else ["drawings"])
    differences = differences_from_solids(folder, model, with_texts=all_formats)
    return "; ".join(differences) or (_inspect(folder) if all_formats else "with sheets")


def _as_kit(design: cadgen.Design, folder: Path) -> str:
    """Make the design's kit. The soak's print settings are for ordinary prints, so the kit has the usual ones."""
    keys = yaml.safe_load(design_yaml(design)) | {"print": {}}
    try:
        cadgen.kit(cadgen.size(keys), folder)
    except cadgen.InputError:
        return "kit refused"
    return _leaky(folder) or "kit"


def _oddness(design: cadgen.Design) -> Figures:
    """Return figures that show an unusual design, such as mass per torque. They vary little with the torque."""
    torque = max(design["design_torque"], 1)
    life = design.values.get("service_life")
    return {
        "widest": design["outer_diameter"] / torque ** (1 / 3),
        "heaviest": design["mass"] / torque,
        "thinnest": design["length"] / design["outer_diameter"],
        "most pieces": design["pieces"],
        "shortest life": -life.value if life and life.value < 1e9 else -1e9,
    }


def sized(case: Case) -> cadgen.Design:
    for source in random_sources(*case):
        try:
            return cadgen.size(source)
        except cadgen.InputError:  # Such as an inner circle outside the outer one: not a design at all.
            continue
    raise AssertionError("the sources never end")


def _drift(design: Any) -> str:
    again = cadgen.size(yaml.safe_load(design_yaml(design)))
    changed = [
        name
        for name, entry in design.values.items()
        if name in again.values and again.values[name].value != entry.value
    ]
    return f"design.yaml is no fixed point: {changed}" if changed or not again.ok else ""


def _misjudged(model: Any) -> str:
    estimate, counted = (model.design.values[name].value for name in ("mass_estimate", "pieces"))
    pieces = sum(part.quantity for part in model.parts.values())
    wrong = abs(estimate / model.mass - 1) > 0.01 or pieces != counted
    return f"estimated {estimate:.3g} kg in {counted} pieces, built {model.mass:.3g} kg in {pieces}" if wrong else ""


def _inspect(folder: Path) -> str:
    report = json.loads((folder / "report.json").read_text(encoding="utf-8"))
    if stopped := [warning for warning in report["warnings"] if "the gate stops" in warning]:
        return stopped[0]
    return _leaky(folder) or ("all formats" if "print" in report else "all formats, no print")


def _leaky(folder: Path) -> str:
    import trimesh

    for path in folder.glob("stl/*.stl"):
        mesh = trimesh.load_mesh(path)
        if not (mesh.is_watertight and mesh.is_winding_consistent and mesh.body_count == 1 and mesh.volume > 0):
            return f"{path.name} is not one watertight body"
    return ""


def soak(cases: Sequence[Case], jobs: int) -> Iterator[tuple[Case, str, Figures]]:
    for index, result in run_all(run_case, cases, load_kernel, jobs, TIME_OUT):
        yield cases[index], *((result.reason, {}) if isinstance(result, Lost) else result)


def print_oddest(figures: dict[Case, Figures]) -> None:
    for name in next(iter(figures.values()), ()):
        oddest = sorted(figures, key=lambda case: -figures[case][name])[:4]
        print(f"{name}: {', '.join(f'{case} {abs(figures[case][name]):.3g}' for case in oddest)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=10_000, help="for all couplings together")
    parser.add_argument("--start", type=int, default=0, help="the first seed")
    parser.add_argument("--couplings", default=",".join(couplings.NAMES))
    parser.add_argument("--jobs", type=int, default=usable_cores())
    parser.add_argument("--keep", type=Path, default=Path("outputs/soak.jsonl"))
    arguments = parser.parse_args()
    names = arguments.couplings.split(",")
    seeds = {name: round(SHARES[name] * arguments.cases) for name in names}
    cases = [(name, arguments.start + index) for name in names for index in range(seeds[name])]
    cases.sort(key=lambda case: (case[1] - arguments.start) / seeds[case[0]])  # A run that is stopped has met them all.
    with arguments.keep.open("a+", encoding="utf-8") as kept:
        kept.seek(0)
        lines = list(map(json.loads, kept))
        results = {(name, seed): outcome for name, seed, outcome, _ in lines}
        figures = {(name, seed): oddness for name, seed, _, oddness in lines}
        to_run = [case for case in cases if results.get(case) not in SOUND]
        for case, outcome, oddness in soak(to_run, arguments.jobs):
            results[case] = outcome
            figures[case] = oddness
            print(json.dumps([*case, outcome, oddness]), file=kept, flush=True)
            if outcome not in SOUND:
                print(f"FAULT {case}: {outcome}", flush=True)
    counts = Counter((case[0], results[case] if results[case] in SOUND else "faults") for case in cases)
    print(f"| Coupling | {' | '.join(SOUND)} | faults |\n|{'---|' * (len(SOUND) + 2)}")
    for name in names:
        print(f"| {name} | {' | '.join(str(counts[name, kind]) for kind in (*SOUND, 'faults'))} |")
    print_oddest({case: figures[case] for case in cases if figures[case]})
    sys.exit(any(kind == "faults" for _, kind in counts))


if __name__ == "__main__":
    main()
