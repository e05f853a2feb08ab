"""Sizes and checks a spacer, with the hub that carries it."""

from itertools import product
from math import cbrt, inf

from cadgen.connections.base import Connection, Description, Sizer
from cadgen.connections.hub.body import hub_limit
from cadgen.connections.mount import HubSize, Mount, Placement, Room
from cadgen.connections.spacer import shapes
from cadgen.connections.spacer.dimensions import ENTRY, SpacerDimensions, SpacerFlanges
from cadgen.connections.web import bolt_shear, hole_bearing, tube_shear, web_site
from cadgen.core.criteria import Criteria, Criterion, at_least, at_most, checks_by_part, room
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions
from cadgen.core.fitting import DRIVEN_MACHINE, DRIVING_MACHINE, From, Move, Step
from cadgen.core.formula import Measured, Worked, trial, work
from cadgen.core.loading import Case, LoadedPart, Seat, Surface, SurfaceLoad, annulus, cylinder
from cadgen.core.mates import Mate
from cadgen.core.maths import around, circle_area, first_or_last, given_or, lazy_steps, polar, round_up, sin, tidy
from cadgen.core.sheet import Sheet
from cadgen.elements.bolt import bolt_preload, bolt_pull, tightening_torque
from cadgen.elements.driver import FASTEST_MAINS_MOTOR
from cadgen.elements.support import WHIRL_RESERVE, bending_mode
from cadgen.elements.vibration import bar_stiffness
from cadgen.geometry.callouts import for_shop
from cadgen.geometry.part import Part
from cadgen.geometry.profile import Point
from cadgen.inputs.sides import Side, SpacerParameters
from cadgen.inputs.spec import Spec
from cadgen.standards.fasteners import BOLT_STRESS, ShoulderScrew, nuts, shoulder_screws
from cadgen.standards.materials import materials
from cadgen.standards.sizes import corner_radius

_SHORTEST_SOLD = 16.0  # In mm. From Ø8 up, dealers have no shorter shoulder.
_ROOMY_GAP = 140.0
SCREW_SHEAR = 128.0  # In MPa. As for a fitted bolt of class 8.8, although a shoulder screw is of 12.9.
_FLOOR = 3.0  # Metal under the half's blind holes, in mm.


class SpacerChecks(Criteria):
    spacer_room = room("Length of the spacer", "the gap is too long for the hubs alone, and too short for a spacer.")
    spacer_shear = at_most(
        "Torsion in the spacer", "the spacer's tube is overloaded in torsion. Widen the hub that carries it."
    )
    spacer_screw_shear = at_most(
        "Shear in a spacer's screw",
        "the spacer's screws would shear. Raise {spacer_screws} or {spacer_screw_diameter}.",
    )
    spacer_bearing = at_most(
        "Pressure in a spacer's holes",
        "the spacer's screws would crush their holes. Raise {spacer_screws} or {spacer_screw_diameter}.",
    )
    spacer_pull = at_most(
        "Thrust on a spacer's screw",
        "the thrust would part the spacer's flanges. Raise {spacer_screws} or {spacer_screw_diameter}.",
    )
    whirling_speed = at_least(
        "First bending mode of the spacer", "at this speed the spacer would whirl on the shaft that carries it."
    )

    parts = checks_by_part(
        spacer="spacer_room spacer_shear spacer_bearing whirling_speed", spacer_screw="spacer_screw_shear spacer_pull"
    )


def _takes_sold_screws(spec: Spec) -> bool:
    """Whether the screws are as long as dealers have them. A short gap has no room for the thicker flanges."""
    return spec.rule_set.shoulder_screws_as_sold and (spec.shafts.gap or _ROOMY_GAP) >= _ROOMY_GAP


def _preload(screw: ShoulderScrew) -> float:
    """Return a shoulder screw's preload, in N: half that of a plain screw, because of the neck under its shoulder."""
    return bolt_preload(BOLT_STRESS, nuts()[screw.thread].stress_area) / 2


def _stresses(spec: Spec, mount: Mount, flanges: SpacerFlanges) -> list[tuple[Criterion, Worked, float]]:
    """Return the checks of the spacer's screws, each with its value and its limit."""
    joint = mount.loads.torque, flanges.screws, flanges.circle, flanges.screw.shoulder
    crushing = spec.allowables(flanges.diameter).crushing
    found = [
        (SpacerChecks.spacer_screw_shear, work(bolt_shear, *joint), SCREW_SHEAR),
        (SpacerChecks.spacer_bearing, work(hole_bearing, *joint, ENTRY), crushing),
    ]
    if mount.loads.carries_thrust:
        found.append(
            (SpacerChecks.spacer_pull, work(bolt_pull, mount.loads.pull, flanges.screws), _preload(flanges.screw) / 2)
        )
    return found


@dimensions
class Spacer(SpacerDimensions):
    """A half that a spacer joins to a hub of its own, which sits on the shaft."""

    hides_back = True
    bridges_gap = True
    half = shapes.half
    parts = shapes.parts
    positions = shapes.coming_out
    drawn_on = shapes.drawn_on
    sheets = shapes.sheets

    @property
    def setback(self) -> float:
        return self.way * (self.front - self.hub.machine_end)

    @property
    def setbacks(self) -> tuple[float, float]:
        return -inf, inf

    @property
    def free_length(self) -> float:
        return self.neck

    @property
    def back_corner(self) -> Point:
        return max(self.diameter, self.flanges.diameter), self.back

    @property
    def twist_compliance(self) -> float:
        tube = bar_stiffness(self.flanges.tube_diameter, self.flanges.tube_bore, self.spacer_length)
        return self.hub.twist_compliance + materials()["C45"].modulus / self.material.modulus / tube

    @property
    def cantilever(self) -> tuple[float, float]:
        """Diameter and length of the equivalent steel bar, in mm. The tube is a stiff arm, and only the shaft bends."""
        shaft, bending = self.hub.cantilever
        arm = bending + self.way * (self.front - self.hub.front)
        return shaft, cbrt(arm**3 - (arm - bending) ** 3)

    @property
    def axial_hold(self) -> float:
        return self.hub.axial_hold

    @property
    def takes_thrust(self) -> bool:
        return self.hub.takes_thrust

    @property
    def has_play(self) -> bool:
        return self.hub.has_play

    def peak_capacity(self, spec: Spec) -> float:
        return self.hub.peak_capacity(spec)

    def describe(self) -> Description:
        words = self.hub.describe()
        return words._replace(held_by=f"{words.held_by}; spacer of {self.spacer_length:g} mm")

    def refitted(self, spec: Spec, mount: Mount) -> "Spacer":
        return _fitted(spec, mount, self.hub, self.flanges)

    def report(self, spec: Spec, sheet: Sheet) -> None:
        self.hub.report(spec, sheet)
        sheet.note("spacer", True, "", "A spacer is added where the hubs alone cannot bridge the gap", origin="sized")
        sheet.note("spacer_length", self.spacer_length, "mm", "The length that comes out, with neither machine moved")
        sheet.note("spacer_side", self.side, "", "The driven side, unless only the driving side passes", origin="sized")
        sheet.record(self.flanges, "spacer_")
        screw = self.flanges.screw
        if screw.thread >= 6 and screw.shoulder_length < _SHORTEST_SOLD:
            sheet.remarks.append(
                f"The spacer's screws have shoulders {screw.shoulder_length:g} mm long, and most dealers start at "
                f"{_SHORTEST_SOLD:g}. Order them early, or have them made."
            )
        if not spec.duty.speed:
            self._report_unchecked_whirling(sheet)

    def _report_unchecked_whirling(self, sheet: Sheet) -> None:
        """Report the speed that the spacer can take. That is a caution if a mains motor could run faster."""
        highest = sheet.keep(self._whirling_speed()) / WHIRL_RESERVE
        words = (
            "The spacer is not checked for whirling, since no speed is given. "
            f"The spacer alone can take up to {show(highest // 1, 'rpm')}. Give duty.speed."
        )
        if highest > FASTEST_MAINS_MOTOR:
            sheet.warnings.append(words)
        else:
            sheet.cautions.append(words)

    def _whirling_speed(self) -> Worked:
        return work(bending_mode, self._tip_mass(), *self.cantilever).named("whirling_speed")

    def check(self, spec: Spec, sheet: Sheet) -> None:
        flanges = self.flanges
        self.hub.check(spec, sheet)
        meaning = "Length of the spacer. It must hold its two flanges, and room between them to put a screw in."
        sheet.judge(SpacerChecks.spacer_room, Measured(self.spacer_length, "mm", meaning), flanges.shortest)
        twisted = work(tube_shear, self.torque, flanges.tube_diameter, flanges.tube_bore)
        sheet.judge(SpacerChecks.spacer_shear, twisted, spec.allowables(flanges.tube_diameter).shear)
        for criterion, stress, limit in _stresses(spec, self.mount, flanges):
            sheet.judge(criterion, stress, limit)
        if speed := spec.duty.speed:
            sheet.judge(SpacerChecks.whirling_speed, self._whirling_speed(), WHIRL_RESERVE * speed)

    def _tip_mass(self) -> float:
        """Return the mass that whirls, in kg, as if it sat at the web: the half as a full disc, and half the spacer."""
        flanges = self.flanges
        discs = circle_area(max(self.diameter, flanges.diameter)) * (self.length + flanges.plain + flanges.tapped / 2)
        tube = (circle_area(flanges.tube_diameter) - circle_area(flanges.tube_bore)) * max(0, self.spacer_length)
        return 1e-9 * self.material.density * (discs + tube / 2)

    def fits(self) -> list[Mate]:
        return [*self.hub.fits(), shapes.screw_fit(self.flanges)]

    def tools(self, out_to: float) -> list[Part]:
        return self.hub.tools(out_to)

    def machine(self, out_to: float) -> list[Part]:
        return self.hub.machine(out_to)

    def fitting(self, half: str) -> list[Step]:
        return self.hub.fitting("spacer_hub")

    def joining(self, half: str, words: str, lead: float) -> list[Step]:
        screw = self.flanges.screw
        torque = for_shop(tightening_torque(0.2, _preload(screw), screw.thread), "N·m")
        setting = Move([DRIVEN_MACHINE], From.DRIVEN_SIDE, DRIVING_MACHINE)
        from_own_machine = From.DRIVING_SIDE if self.side == "driving" else From.DRIVEN_SIDE
        into_gap = Move([half], from_own_machine, DRIVING_MACHINE, self.spacer_length)
        spacer = Move(["spacer"], From.OUTSIDE, DRIVING_MACHINE)
        return [
            Step(
                f"Set the machines at their gap, roughly in line. Bring the {half.replace('_', ' ')} in from the side.",
                [setting],
            ),
            Step(words, [into_gap]),
            Step(
                f"Slide the spacer in from the side, by its marks, and tighten its screws to {torque}.",
                [spacer, Move(["spacer_screw"], From.HEAD, DRIVING_MACHINE, screw.length - screw.head_height)],
            ),
        ]

    @property
    def room_freed(self) -> float:
        return self.spacer_length

    def removal(self) -> str:
        return (
            f"With its screws out, the spacer leaves sideways and frees {self.spacer_length:g}."
            f" {self.hub.removal()}".strip()
        )

    def _screw_holes(self, start: float, end: float) -> list[Surface]:
        spots = (polar(self.flanges.circle / 2, angle) for angle in around(self.flanges.screws))
        return [cylinder(self.flanges.screw.shoulder, start, end, spot) for spot in spots]

    def seats(self) -> list[Seat]:
        held = [Seat(hole, "turn") for hole in self._screw_holes(self.back + self.way * ENTRY, self.back)]
        return [Seat(annulus(self.bore, self.flanges.diameter, self.back), "bond", (8, 1)), *held]

    def loading(self, spec: Spec) -> list[LoadedPart]:
        hub = self.hub
        torque = -self.way * self.torque * (1 if spec.duty.rotation == "cw" else -1)
        faces = hub.front, hub.shoulder
        loads = [SurfaceLoad(hole, torque=torque / self.flanges.screws) for hole in self._screw_holes(*faces)]
        web = web_site("web", hub, faces, hub_limit(spec, hub.diameter), SpacerChecks.spacer_shear)
        return [LoadedPart("spacer_hub", [Case("driving", loads, hub.seats(), torque)], [web, *hub.sites(spec)])]


def _flanges(spec: Spec, mount: Mount, hub: Connection) -> SpacerFlanges:
    """Return the thinnest tube and the lightest screws that pass, for a spacer on this hub."""
    given = spec.parameters
    assert isinstance(given, SpacerParameters)
    tube = hub.diameter
    walls = lazy_steps(round_up(max(3, tube / 12), 0.5), max(3, tube / 3), 0.5)
    wall = first_or_last(
        walls, lambda each: trial(tube_shear, mount.loads.torque, tube, tube - 2 * each) <= spec.allowables(tube).shear
    )

    def with_screws(size: float, count: int) -> SpacerFlanges:
        screw = shoulder_screws()[size]
        if _takes_sold_screws(spec) and size >= 6:
            screw = screw._replace(shoulder_length=max(screw.shoulder_length, _SHORTEST_SOLD))
        circle = round_up(max(hub.swept + screw.head_diameter + 3, (screw.head_diameter + 2) / sin(180 / count)))
        return SpacerFlanges(
            screws=count,
            screw_diameter=size,
            circle=circle,
            diameter=circle + screw.head_diameter + 3,
            tube_diameter=tube,
            tube_bore=max(1, tube - 2 * wall),
            screw=screw,
        )

    sizes = given_or(given.spacer_screw_diameter, [size for size in shoulder_screws() if size >= min(20, tube / 9)])
    options = (with_screws(*each) for each in product(sizes, given_or(given.spacer_screws, (4, 6, 8, 12))))
    return first_or_last(
        options, lambda each: all(stress.value <= limit for _, stress, limit in _stresses(spec, mount, each))
    )


def _hub_mount(mount: Mount, flanges: SpacerFlanges | None = None, front: float = 0) -> Mount:
    """Return the mount of the hub that carries the spacer, with room for its flange once that is sized."""
    room = Room()
    if flanges:
        room = Room(flange=flanges.plain, covered=flanges.plain + flanges.screw.head_height, corner_room=1.3)
    return Mount(mount.loads, room, Placement(front, mount.placement.turn), HubSize(full_grip=True))


def _fitted(spec: Spec, mount: Mount, hub: Connection, flanges: SpacerFlanges) -> Spacer:
    """Return the spacer whose length puts the hub's shaft where shafts.gap, or the mount's setback, wants it."""
    placement = mount.placement
    between_fronts = hub.way * (placement.other_front - placement.front)
    setback = placement.setback or (spec.shafts.gap or 0) - between_fronts
    hubs_own_setback = hub.refitted(spec, _hub_mount(mount, flanges)).setback
    hub_front = tidy(placement.front - hub.way * (setback - hubs_own_setback))
    hub = hub.refitted(spec, _hub_mount(mount, flanges, hub_front))
    web = mount.room.web_length
    # With no web to clear, the half is one plain disc with no neck.
    neck = round_up(web + max(4, mount.room.tool_room)) if web else 0
    is_plain_disc = not web and mount.size.least_diameter
    diameter = mount.size.diameter or max(
        mount.size.least_diameter, flanges.diameter if is_plain_disc else hub.diameter
    )
    return Spacer(
        side=hub.side,
        mount=mount,
        diameter=diameter,
        length=neck + flanges.tapped + _FLOOR,
        bore=hub.bore,
        round_cut=hub.bore,
        widest_cut=hub.bore,
        swept=max(diameter, flanges.diameter),
        reach=hub.way * (mount.placement.front - hub.front) + hub.reach,
        corner_radius=corner_radius(min(1.5, mount.room.corner_room)) if neck else 0,
        hub=hub,
        flanges=flanges,
        material=spec.material,
        neck=neck,
    )


def size_spacer(spec: Spec, sheet: Sheet, side: Side, mount: Mount, size_hub: Sizer) -> Spacer:
    """Size a spacer for its loads and its gap. `size_hub` sizes the hub that carries it."""
    hub = size_hub(spec, sheet, side, _hub_mount(mount))
    return _fitted(spec, mount, hub, _flanges(spec, mount, hub))
