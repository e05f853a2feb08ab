"""The calculation sheet: the record of a design's values, checks, warnings and cautions, for the report.

A coupling's rules write to it. They read from it the limits that steer sizing, and which checks have failed.
"""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any, NamedTuple, Self, TypeVar

from cadgen.core.criteria import Criterion, marked_keys
from cadgen.core.design import Basis, Check, Origin, Value, passes, show
from cadgen.core.dimensions import notes_of
from cadgen.core.formula import OURS, Inputs, Measured, Worked, work
from cadgen.core.mates import Mate

T = TypeVar("T")


class _Record(NamedTuple):
    result: object
    prefix: str


class _Note(NamedTuple):
    name: str
    value: Any
    unit: str
    origin: Origin
    source: str
    rule: str


class _Verdict(NamedTuple):
    """One check's value and limit, before they are turned into a `Check`."""

    criterion: Criterion
    worked: Worked | Measured
    limit: float
    remedy: str

    @property
    def passes(self) -> bool:
        return passes(self.worked.value, self.limit, self.criterion.kind)

    @property
    def margin(self) -> float:
        """The room to the limit, as a share of it, or in the value's unit where the limit is 0. NaN is the worst."""
        spare = self.worked.value - self.limit if self.criterion.kind == "min" else self.limit - self.worked.value
        return -math.inf if math.isnan(spare) else spare / (abs(self.limit) or 1)


class Sheet:
    """The values, checks, warnings and cautions of one trial design.

    A search fills thousands of sheets, so their entries are only turned into `Value`s and `Check`s on demand.
    """

    def __init__(self, given: Collection[str], accepted: Collection[str]) -> None:
        self._given = given
        self._accepted = accepted
        self._entries: list[Worked | _Record | _Note] = []
        self._verdicts: dict[str, _Verdict] = {}
        self.warnings: list[str] = []
        self.cautions: list[str] = []  # Warnings that put the coupling's service in doubt.
        self.remarks: list[str] = []  # Warnings that cost nothing in service, but that a shop or a fitter must know.
        self.omissions: list[str] = []  # Default features that the design goes without.
        self.excused: tuple[str, ...] = ()
        self.failed: list[str] = []  # Without the accepted checks. The paper's own come before ours.
        self.beyond_sizing: frozenset[str] = frozenset()  # Checks that fail at every size of the coupling.

    def copy(self) -> Self:
        twin = type(self)(self._given, self._accepted)
        twin.adopt(self)
        return twin

    def adopt(self, other: "Sheet") -> None:
        """Replace this sheet's contents with those of another, such as a copy on which an option was tried."""
        self._entries = other._entries.copy()
        self._verdicts = other._verdicts.copy()
        self.warnings = other.warnings.copy()
        self.failed = other.failed.copy()
        self.omissions = other.omissions.copy()
        self.cautions = other.cautions.copy()
        self.remarks = other.remarks.copy()
        self.beyond_sizing = other.beyond_sizing

    def extend(self, other: "Sheet") -> None:
        """Add all that another sheet holds, as if it had been written to this one."""
        self._entries += other._entries
        self.warnings += other.warnings
        self.omissions += other.omissions
        self.cautions += other.cautions
        self.remarks += other.remarks
        self.beyond_sizing |= other.beyond_sizing
        for verdict in other._verdicts.values():
            self._keep_worse(verdict)

    def record(self, result: T, prefix: str = "") -> T:
        """Report the `sized` and `noted` fields of a record of dimensions, and return the record."""
        self._entries.append(_Record(result, prefix))
        return result

    def note(self, name: str, value: T, unit: str, rule: str, source: str = OURS, origin: Origin = "computed") -> T:
        """Report one value with its unit and the rule that gave it, and return the value."""
        self._entries.append(_Note(name, value, unit, origin, source, rule))
        return value

    def keep(self, worked: Worked) -> float:
        """Report a formula's result that has been worked out already, and return its number."""
        self._entries.append(worked)
        return worked.value

    def compute(self, function: Callable[[*Inputs], float], *inputs: *Inputs) -> float:
        """Evaluate a formula, report its result under the formula's name, and return that number."""
        self._entries.append(worked := work(function, *inputs))
        return worked.value

    def judge(
        self, criterion: Criterion, worked: Worked | Measured, limit: float | None = None, remedy: str = ""
    ) -> None:
        """Check a value against a criterion. If one criterion is judged twice, as for two hubs, the worse stands.

        `limit` and `remedy` are needed where the criterion leaves them open.
        """
        if criterion.kind == "max" and worked.value < 0 and worked.unit != "°C":
            worked = worked._replace(value=math.nan)  # A stress on a negative area must not pass as a small one.
        self._keep_worse(_Verdict(criterion, worked, _limit(criterion, limit), remedy or criterion.remedy))

    def _keep_worse(self, verdict: _Verdict) -> None:
        name = verdict.criterion.name
        if name not in self._verdicts or verdict.margin < self._verdicts[name].margin:
            self._verdicts[name] = verdict
            if not (verdict.passes or name in self.failed or self._is_accepted(verdict)):
                self.failed.append(name)

    @property
    def remediable(self) -> list[str]:
        """The failed checks that another size of coupling might pass."""
        return [
            name
            for name in self.failed
            if name not in self.beyond_sizing and self._verdicts[name].criterion.nature != "fact"
        ]

    def omit_feature(self, feature: str, caution: str) -> None:
        """Record, with a caution, that the design lacks a usual feature. The search ranks such a design last."""
        self.omissions.append(feature)
        self.cautions.append(caution)

    def rank_lower(self, feature: str, remark: str) -> None:
        """Record, with a remark, that the design lacks a feature that only eases buying, making or fitting it.

        The search ranks such a design last, as it does one that omits a feature.
        """
        self.omissions.append(feature)
        self.remarks.append(remark)

    def check_tolerance_chains(self, chains: Iterable[Mate]) -> None:
        """Give a caution for each stack of tolerances that fails at its limits, and rank the design last."""
        for chain in (chain for chain in chains if chain.reserve < 0):
            self.omit_feature(
                chain.name,
                f"At the limits of the drawn tolerances, {chain.name} is {-chain.reserve:.2g} mm out."
                " Leave the dimensions that set it to be sized.",
            )

    def excuse_failures(self) -> None:
        """Let the checks that have failed so far stand as cautions."""
        self.excused += tuple(self.failed)
        self.failed = []

    def ceiling(self, criterion: Criterion, limit: float | None = None) -> float:
        """Return the upper limit that sizing must keep under: infinity if the user has accepted that check."""
        return math.inf if criterion.name in self._accepted else _limit(criterion, limit)

    def floor(self, criterion: Criterion, limit: float | None = None) -> float:
        """Return the lower limit that sizing must keep over: zero if the user has accepted that check."""
        return 0.0 if criterion.name in self._accepted else _limit(criterion, limit)

    def advise_range(self, key: str, value: float, low: float, high: float, why: str = "") -> None:
        """Warn where a dimension leaves the range that the paper recommends."""
        if not (passes(value, low, "min") and passes(value, high, "max")):
            reason = f": {why}" if why and key not in self._given else ""
            self.warnings.append(
                f"{key} = {show(value)} is outside the paper's range of {show(low)} to {show(high)}{reason}."
            )

    def add_to_remedy(self, name: str, advice: str) -> None:
        self._verdicts[name] = self._verdicts[name]._replace(remedy=f"{self._verdicts[name].remedy} {advice}")

    def shortfall(self) -> float:
        """Return how far the sheet is from passing: one for each failed check, and a little for how badly."""
        misses = (-self._verdicts[name].margin for name in self.failed)
        return sum(1 + (miss / (1 + miss) if math.isfinite(miss) else 1) for miss in misses)

    def checks(self) -> dict[str, Check]:
        return {name: self._check(verdict) for name, verdict in self._verdicts.items()}

    def values(self, key_units: Mapping[str, str]) -> Iterator[tuple[str, Value]]:
        """Yield each reported value with its name, except for given keys. Of two with one name, the later holds."""
        for entry in self._entries:
            if isinstance(entry, Worked):
                yield entry.name, Value(entry.value, entry.formula.unit, "computed", _basis(entry))
            elif isinstance(entry, _Record):
                for field, (rule, source, unit) in notes_of(entry.result).items():
                    name = entry.prefix + field
                    value = getattr(entry.result, field)
                    basis = Basis(source, rule)
                    if unit is not None:
                        yield name, Value(value, unit, "computed", basis)
                    elif name not in self._given:
                        yield name, Value(value, key_units[name], "sized", basis)
            else:
                yield entry.name, Value(entry.value, entry.unit, entry.origin, Basis(entry.source, entry.rule))

    def sized_numbers(self) -> Iterator[tuple[str, Any]]:
        """Yield the name and the number of each value that was sized. This is quicker than `values`."""
        for entry in self._entries:
            if isinstance(entry, _Record):
                for field, note in notes_of(entry.result).items():
                    if note.unit is None and entry.prefix + field not in self._given:
                        yield entry.prefix + field, getattr(entry.result, field)
            elif isinstance(entry, _Note) and entry.origin == "sized":
                yield entry.name, entry.value

    def figure(self, name: str) -> Any:
        """Return the number of one value or check by its name in the report, or None. This is quicker than `values`."""
        for entry in reversed(self._entries):
            if isinstance(entry, _Record):
                field = name.removeprefix(entry.prefix)
                if entry.prefix + field == name and field in notes_of(entry.result):
                    return getattr(entry.result, field)
            elif entry.name == name:
                return entry.value
        return self._verdicts[name].worked.value if name in self._verdicts else None

    def _check(self, verdict: _Verdict) -> Check:
        criterion, worked, limit, remedy = verdict
        return Check(
            worked.value,
            limit,
            criterion.kind,
            worked.unit,
            remedy.replace("{", "").replace("}", ""),
            _basis(worked),
            accepted=not verdict.passes and self._is_accepted(verdict),
            excused=criterion.name in self.excused,
            label=criterion.label,
            keys=marked_keys(remedy),
        )

    def _is_accepted(self, verdict: _Verdict) -> bool:
        """Whether the user has accepted this check. A stress with no section, or a wall of no thickness, never is."""
        criterion = verdict.criterion
        value = verdict.worked.value
        exists = math.isfinite(value) and (value > 0 or criterion.nature != "proportion")
        return exists and criterion.name in self._accepted


def _limit(criterion: Criterion, given: float | None) -> float:
    limit = criterion.limit if given is None else given
    assert limit is not None, f"{criterion.name} declares no limit"
    return limit


def _basis(worked: Worked | Measured) -> Basis:
    if isinstance(worked, Measured):
        return Basis(worked.source, worked.meaning)
    formula = worked.formula
    return Basis(formula.source, formula.meaning, formula, worked.inputs)
