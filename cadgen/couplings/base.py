"""The interface that each coupling's folder implements for the rest of cadgen."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from math import inf
from typing import Any, Generic, NamedTuple, TypeVar

from cadgen.connections.ends import ConnectionChecks, Ends
from cadgen.core.criteria import checks_by_part, room
from cadgen.core.design import Sized
from cadgen.core.dimensions import dimensions
from cadgen.core.drawing import DrawingSet
from cadgen.core.fitting import Step
from cadgen.core.formula import Measured
from cadgen.core.loading import LoadedPart
from cadgen.core.mates import Mate
from cadgen.core.plot import Plan, Plot
from cadgen.core.sheet import Sheet
from cadgen.core.trial import Trial
from cadgen.elements.aims import Aim, assumed_start, engine_behind_flywheel
from cadgen.elements.alignment import AlignmentTarget
from cadgen.elements.duty import Abilities, DutyChecks, Load, size_load
from cadgen.elements.kit import KitRecipe
from cadgen.elements.misalignment import check_play
from cadgen.elements.space import check_space
from cadgen.elements.support import Play
from cadgen.elements.vibration import SpringKind
from cadgen.geometry.part import Part, Positions, Use
from cadgen.geometry.place import Place
from cadgen.inputs.spec import Spec
from cadgen.standards.materials import Allowables


class CommonChecks(ConnectionChecks, DutyChecks):
    """The checks that any coupling may make."""

    worst_fit = room("Worst fit", least=0)

    parts = checks_by_part(no_part="worst_fit")


def check_fits(sheet: Sheet, mates: Iterable[Mate]) -> None:
    """Check the pair of mating features that has the least reserve at the limits of its tolerances."""
    worst = min(mates, key=lambda mate: mate.reserve)
    remedy = (
        f"{worst.name} has a gap of {worst.tightest:g} to {worst.loosest:g} mm at the limits of its drawn tolerances, "
        "and does not fit. Leave the dimensions of that pair to be sized."
    )
    meaning = "The least reserve of any mating pair at the limits of its tolerances. 0 is a fit such as H7/h6."
    sheet.judge(CommonChecks.worst_fit, Measured(worst.reserve, "mm", meaning), remedy=remedy)


@dimensions
class Dimensions:
    """The dimensions that every coupling has. Code that serves all couplings may use only these."""

    load: Load
    allowable: Allowables
    ends: Ends
    play: Play
    stiffness: float = inf  # In torsion, in N·m/rad, where it is the soft spot of the drive.
    elastomer_torque: float = 0  # The nominal torque of its elastomer, at which it has that stiffness.
    # A bought coupling's listed figures, which take the place of cadgen's estimates. Each is 0 where there is none.
    spring: SpringKind | None = None
    listed_peak: float = 0
    listed_vibration: float = 0
    listed_inertia: float = 0
    outer_diameter: float
    length: float


BETWEEN_MACHINES = "between the machines"  # The position that has the shafts in it.
AnySized = Sized[Spec, Dimensions]
S = TypeVar("S", bound=Spec)
B = TypeVar("B")  # What all candidates share.
C = TypeVar("C")  # A candidate: the few choices from which all its dimensions follow.
D = TypeVar("D", bound=Dimensions)


class Rung(NamedTuple, Generic[C]):
    """One main size of a coupling, such as a drum, with its variants. None of them is narrower than `diameter`."""

    diameter: float
    variants: Iterable[C]
    # Where variants are slow to find: yields them too, but asks before each whether its repeats are still wanted.
    wanted_variants: Callable[[Callable[[int], bool]], Iterable[C]] | None = None


@dataclass(frozen=True, kw_only=True)
class Rules(Generic[S, B, C, D]):
    """The functions that size and check one kind of coupling. They know nothing of the search that calls them."""

    abilities: Abilities
    prepare: Callable[[S, Sheet, Load], B]
    ladders: Callable[[B], Iterable[Iterable[Rung[C]]]]  # Sizes in rising order: the usual ones, then each fallback.
    size: Callable[[B, C, Sheet], D]
    check: Callable[[S, Sheet, D], None]
    choices: tuple[str, ...]  # The keys that tell one candidate from another.
    takes_smallest: bool = False  # Whether the first size that passes is the best, whatever the goal of sizing.
    repeats: Callable[[C], int] | None = None  # How often its main pieces repeat, if variants come in that order.
    # For a ladder that starts far too small: the least share by which a size must grow to lessen its shortfall by one.
    growth_per_failure: float = 0
    # Whether a trial failed for want of size, which no fallback makes up for.
    is_too_small: Callable[[S, Sheet], bool] | None = None

    def begin(self, spec: S) -> Trial[B]:
        """Work out the load and all else that the candidates of one search share."""
        sheet = spec.blank_sheet()
        shared = self.prepare(spec, sheet, size_load(spec, sheet, self.abilities))
        sheet.beyond_sizing |= set(sheet.failed)
        return Trial(sheet, shared)

    def attempt(self, spec: S, begun: Trial[B], candidate: C) -> Trial[D]:
        """Size and check one candidate."""
        sheet = begun.sheet.copy()
        sized = self.size(begun.dimensions, candidate, sheet)
        self.check(spec, sheet, sized)
        check_play(sheet, spec.duty, sized.play)
        check_space(sheet, spec.limits, sized.outer_diameter, sized.length)
        if spec.duty.thrust and self.abilities.rigid:
            sized.ends.check_thrust(sheet, spec.duty.thrust)
        return Trial(sheet, sized)


@dataclass(frozen=True, kw_only=True)
class Coupling(Generic[S, D]):
    """One kind of coupling: its keys, its rules, and the functions that make its parts, sheets and plots."""

    spec: type[S]
    use: str  # What it is for, in a buyer's words.
    example: Mapping[str, float]  # The duty that `cadgen new` prints.
    main: Sequence[str]  # Names of the values to show first.
    rules: Rules[S, Any, Any, D]
    positions: Callable[[S, D, Use], Positions]
    drawings: Callable[[S, D], DrawingSet]
    plots: Callable[[S, D], list[Plot]]
    loading: Callable[[S, D], Sequence[LoadedPart]]  # For finite elements.
    kit: KitRecipe | None
    estimated: str = ""  # The ratings that are only estimates, in words, if they are what it stands or falls by.
    # The offset that its fitting or its life asks for, where that is less than the offset that it bears.
    most_offset: Callable[[S, D], float] = lambda spec, dimensions: inf
    usual_from: float = 0  # The design torque under which the coupling passes, but is not one to recommend, in N·m.
    is_stand_in: bool = False  # Whether its model only stands for a bought coupling, and so is not printed.
    fits: Callable[[S, D], Iterable[Mate]] = lambda spec, dimensions: ()  # Besides those of its connections.
    plan: Callable[[S, D], Plan] | None = None  # Where its parts may collide, for a rejection.
    conclude: Callable[[S, Trial[D]], None] | None = None  # Slow figures and cautions, for the chosen design only.
    aims: Sequence[Aim] = ()  # The facts that sizing assumes where they are left out, the most important first.
    # Values of its keys that sizing never takes by itself, and that advice tries on a rejection.
    options: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    loose_on_driving: float = 0.5  # The share of the parts between its halves that hangs on the driving shaft.
    # For the inertia of each side, where that share will not do: whether a piece at this place is on the driving side.
    is_on_driving: Callable[[D, Place], bool] | None = None
    advise: Callable[[S, Trial[D]], None] | None = None  # Slow advice, on a rejection only.
    coupon: Callable[[S, D, int, float, Use], Positions] | None = None  # Test pieces, by their marks and the scale.
    ignores: Mapping[str, str] = field(default_factory=dict)  # Keys of the duty that do not matter to it, and why.

    def aims_for(self, spec: Spec) -> list[Aim]:
        """Return what is assumed of this drive, the most important first: its loads, and then the coupling's aims."""
        abilities = self.rules.abilities
        aims = [engine_behind_flywheel(abilities), assumed_start(abilities), *self.aims]
        return [aim for aim in aims if aim.is_assumed(spec)]

    def alignment_target(self, spec: S, sized: D) -> AlignmentTarget:
        spacer = sized.ends.approaching.room_freed
        return AlignmentTarget.of(sized.play, sized.outer_diameter, spacer, self.most_offset(spec, sized))

    def all_drawings(self, spec: S, sized: D) -> DrawingSet:
        """Return the coupling's drawings, with the step of alignment after the step that brings the halves together."""
        own = self.drawings(spec, sized)
        if not sized.ends.driven.has_machine:
            return own
        aligning = Step(f"Align the shafts to within {self.alignment_target(spec, sized)}.")
        place = next(index for index, step in enumerate(own.steps) if step.is_closing)
        place += not self.rules.abilities.needs_close_alignment  # Rigid halves are aligned before they meet.
        return own._replace(steps=[*own.steps[:place], aligning, *own.steps[place:]])

    def parts(self, spec: S, sized: D) -> Sequence[Part]:
        """Return the coupling's parts in their first position, which is the one that is exported."""
        return next(iter(self.positions(spec, sized, Use()).values()))

    def all_positions(self, spec: S, sized: D, use: Use) -> Positions:
        """Return the parts in every position that the gate checks, by the position's name.

        Those are the coupling's working positions, the coupling between both machines, and any that a connection
        adds.
        """
        own = self.positions(spec, sized, use)
        fitted = [*next(iter(own.values())), *sized.ends.machines(sized.outer_diameter)]
        further = (item for end in sized.ends for item in end.positions(fitted).items())
        return {**own, BETWEEN_MACHINES: fitted, **dict(further)}

    def all_loading(self, spec: S, sized: D) -> list[LoadedPart]:
        return [*self.loading(spec, sized), *(part for end in sized.ends for part in end.loading(spec))]

    def all_fits(self, spec: S, sized: D) -> list[Mate]:
        return [*self.fits(spec, sized), *(mate for end in sized.ends for mate in end.fits())]


# Facts that do not matter to a kind of coupling, each with the reason.
EITHER_WAY = {"rotation": "it drives in either direction"}
NO_START = dict.fromkeys(("starts_per_hour", "engage_speed"), "it does not slip in a start")
RIGID = NO_START | {
    "life": "it is rigid, and nothing in it wears",
    "min_speed": "it is rigid, so the shafts set the natural frequency",
    "load_cylinders": "it is rigid, so the shafts set the natural frequency",
}
SLIPS = {
    "peak_torque": "it slips instead, and so passes on no more than its slip torque",
    "driver_inertia": "the driver is taken to keep its speed in a start",
    "hours_per_day": "its service factor is that of gears, and duty.life covers its wear",
    "load_cylinders": "it slips under a shock",
} | dict.fromkeys(("starter", "start_ratio", "shock_factor"), "it slips in a start")
