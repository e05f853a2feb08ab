"""Checks the loaded parts of a model by finite elements."""

from pathlib import Path
from tempfile import TemporaryDirectory

from cadgen import couplings
from cadgen.core.errors import InputError
from cadgen.core.progress import Advance, unheard
from cadgen.core.workers import usable_cores
from cadgen.geometry.part import Use
from cadgen.solids.model import GatedModel
from cadgen.stress.results import Job
from cadgen.stress.runner import require_solver, solve_all
from cadgen.stress.verdict import Verification, judge
from cadgen.writers.step import write_part


def verify_model(model: GatedModel, advance: Advance = unheard) -> Verification:
    """Solve each loaded part by finite elements, and judge its stresses against the design's limits."""
    require_solver()
    design = model.design
    loaded = couplings.named(design.coupling).all_loading(design.spec, design.dimensions)
    if not loaded:
        raise InputError(
            f"{design.name} has no part to verify: its maker answers for the strength of a bought coupling."
        )
    parts = {part.name: part for part in next(iter(model.rebuild(Use("stress")).values()))}
    modulus = design.spec.material.modulus
    with TemporaryDirectory(prefix="cadgen-") as folder:
        jobs = [
            Job(write_part(parts[each.part], Path(folder), design.name), each, parts[each.part].stock.density, modulus)
            for each in loaded
        ]
        jobs.sort(key=lambda job: -job.step.stat().st_size)  # The slowest first, so that the cores end together.
        solved = solve_all(jobs, usable_cores(), advance)
    return judge([(each, solved[each.part]) for each in loaded], (*design.spec.accepted(), *design.excused()))
