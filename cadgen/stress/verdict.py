"""Judges the stresses from finite elements against the limit of each place."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from cadgen.core.design import Basis, Check
from cadgen.core.loading import LoadedPart, Site
from cadgen.stress.results import SETTLED, Solution


@dataclass(frozen=True)
class Stress:
    """The stresses at one place of a part, in MPa. `mean` may reach `limit`, and `with_bending` 1.5 times that."""

    mean: float
    with_bending: float
    limit: float
    ok: bool
    accepted: bool  # It is over its limit, and the design accepts the hand check that stands for it.
    converged: bool
    change: float  # On the last, finer mesh, as a share.


@dataclass(frozen=True)
class Verification:
    """The result of `cadgen.verify`. The public attributes are `stress` (by part and place), `warnings` and `ok`."""

    stress: Mapping[str, Mapping[str, Stress]]
    warnings: tuple[str, ...]
    checks: Mapping[str, Check] = field(repr=False)  # Of the places that are over their limits.
    solved: Sequence[tuple[LoadedPart, Solution]] = field(repr=False, compare=False)

    @property
    def ok(self) -> bool:
        return not any(check.rejects for check in self.checks.values())

    def data(self) -> dict[str, dict[str, Any]]:
        """Return the stresses by part and place, as report.json holds them."""
        return {
            loaded.part: {
                place.name: _data(place, self.stress[loaded.part][place.name], solution) for place in loaded.places
            }
            for loaded, solution in self.solved
        }


def _data(place: Site, stress: Stress, solution: Solution) -> dict[str, Any]:
    hands = {"mean": place.mean, "with_bending": place.with_bending, "deflection": place.deflection}
    by_hand = {name: hand.value for name, hand in hands.items() if hand}
    travel = {"deflection": solution.deflections[place.name]} if place.deflection else {}
    return (
        {name: value for name, value in vars(stress).items() if name != "accepted" or value}
        | travel
        | {"hand": by_hand}
    )


def judge(solved: Sequence[tuple[LoadedPart, Solution]], accepted: Collection[str]) -> Verification:
    """Judge each solved part's stresses. `accepted` names the hand checks whose failure the engineer has accepted."""
    stress: dict[str, dict[str, Stress]] = {}
    checks: dict[str, Check] = {}
    warnings = []
    for loaded, solution in solved:
        for place in loaded.places:
            mean, bent = solution.stresses[place.name]
            changes = solution.changes[place.name]
            over = _over(place, (mean, bent), changes, accepted)
            change = max(changes)
            checks |= {f"{loaded.part}.{place.name}.{name}": check for name, check in over.items()}
            overruled = bool(over) and all(check.accepted for check in over.values())
            figures = Stress(mean, bent, place.limit, not over, overruled, change < SETTLED, change)
            stress.setdefault(loaded.part, {})[place.name] = figures
            if not figures.converged:
                warnings.append(
                    f"The stress at the {place.name} of {loaded.part} did not converge: a finer mesh moved it by "
                    f"{100 * change:.0f} %. That much is added to the stress before it is judged."
                )
    warnings += [
        f"Accepted, although it fails: {check.state(name)}." for name, check in checks.items() if check.accepted
    ]
    return Verification(stress, tuple(warnings), checks, solved)


def _over(
    place: Site, figures: tuple[float, float], changes: Sequence[float], accepted: Collection[str]
) -> dict[str, Check]:
    """Return a failed check for each of a place's two stresses that is over its limit."""
    hands = (place.mean or place.with_bending, place.with_bending or place.mean)
    over = {}
    for name, value, change, limit, hand in zip(
        ("mean", "with_bending"), figures, changes, place.limits, hands, strict=True
    ):
        overruled = bool(hand and hand.check in accepted)
        mend = "finite elements show that the part is too thin at this place. Thicken it, or take a stronger material."
        doubt = 1 + change if change >= SETTLED else 1
        check = Check(value * doubt, limit, "max", "MPa", mend, Basis(text="By finite elements"), overruled)
        if not check.ok:
            over[name] = check
    return over
