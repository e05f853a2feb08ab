"""Checks each size of a maker's table against the drive, and sizes the hubs of a model that stands in for it."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from cadgen.connections.bare_face import BareFace
from cadgen.connections.base import Connection
from cadgen.connections.ends import Ends
from cadgen.connections.face_bolts import size_face_bolts
from cadgen.connections.kinds import KINDS, kinds_of
from cadgen.connections.mount import HubLoads, HubSize, Mount, Placement, Room, SpecialNeeds
from cadgen.connections.shaft.sizing import shaft_end
from cadgen.core.design import show
from cadgen.core.dimensions import dimensions
from cadgen.core.errors import KeyProblem
from cadgen.core.formula import Measured
from cadgen.core.maths import round_down, round_up, tidy
from cadgen.core.names import suggestion
from cadgen.core.sheet import Sheet
from cadgen.couplings.base import Dimensions, Rules, Rung
from cadgen.couplings.catalogue.spec import COLUMNS, CatalogueChecks, CatalogueSpec, ListedSize
from cadgen.elements.duty import Abilities, Load
from cadgen.elements.support import Play, offset_taken
from cadgen.elements.temperature import running_temperature
from cadgen.elements.vibration import STEEL_ROPES, SpringKind
from cadgen.inputs.sides import Side
from cadgen.inputs.tables.size_table import NEEDED

ABILITIES = Abilities(("join",), "both", can_be_tight=True, lists_its_peak=True)
_USUAL_HUB_SHARE = 0.4  # Of the coupling's length, where the table gives neither a hub's length nor the gap.
_LEAST_GAP = 1.0  # Between the model's hubs, so that its body has some thickness.


class Row(NamedTuple):
    """One size with the figures that every size has. `listed` also has those that may be missing."""

    name: str
    rated_torque: float
    max_bore: float
    outer_diameter: float
    length: float
    listed: ListedSize

    @property
    def hub_length(self) -> float:
        """The length of a hub in mm: as it is listed, as the listed gap leaves it, or else a usual share."""
        gap = self.listed.gap
        usual = _USUAL_HUB_SHARE * self.length if gap is None else (self.length - gap) / 2
        return min(self.listed.hub_length or round_down(usual, 0.1), (self.length - _LEAST_GAP) / 2)

    @property
    def has_hub_length(self) -> bool:
        return self.listed.hub_length is not None or self.listed.gap is not None


class CatalogueShared(NamedTuple):
    spec: CatalogueSpec
    load: Load
    rows: list[Row]


@dimensions
class ListedCoupling(Dimensions):
    row: Row
    lengthened_by: float  # For a gap between the shafts that is longer than the size's own.


def _row(listed: ListedSize, where: str) -> Row:
    for name in (name for name in NEEDED if getattr(listed, name) is None):
        problem = f"missing. Give parameters.table, or the figures of one size: at least {', '.join(NEEDED)}."
        raise KeyProblem(f"parameters.{name if any(vars(listed).values()) else 'table'}", problem)
    name, torque, bore, outside, length = (getattr(listed, name) for name in NEEDED)
    hubs = 2 * (listed.hub_length or 0)
    if bore >= outside or (listed.hub_diameter or 0) > outside or max(hubs, (listed.gap or 0) + 2, 3) > length:
        problem = (
            f"the figures of size {name} do not fit together: its bore and its hub must be narrower than its "
            "outer_diameter, and two hubs or its gap shorter than its length. Check their units."
        )
        raise KeyProblem(where, problem)
    return Row(name, torque, bore, outside, length, listed)


def prepare(spec: CatalogueSpec, sheet: Sheet, load: Load) -> CatalogueShared:
    given = spec.parameters
    own = {name: getattr(given, name) for name in COLUMNS if getattr(given, name) is not None}
    kinds_of(spec, load.design_torque)  # Refuses a connection that the model does not have.
    if not given.table:
        return CatalogueShared(spec, load, [_row(ListedSize.model_construct(**own), "parameters.size")])
    sheet.warnings += given.table.notes
    sizes = {dict(figures)["size"]: dict(figures) for figures in given.table.sizes}
    if given.size and given.size not in sizes:
        raise KeyProblem("parameters.size", f"the table has no size {given.size}. {suggestion(given.size, sizes)}")
    wanted = (figures for name, figures in sizes.items() if given.size in (None, name))
    rows = [_row(ListedSize.model_construct(**figures | own), "parameters.table") for figures in wanted]
    return CatalogueShared(spec, load, sorted(rows, key=lambda row: (row.outer_diameter, row.rated_torque, row.length)))


def ladders(shared: CatalogueShared) -> Iterator[list[Rung[Row]]]:
    """Yield the table's sizes, the narrowest first."""
    yield [Rung(row.outer_diameter, [row]) for row in shared.rows]


def _hub(shared: CatalogueShared, sheet: Sheet, row: Row, side: Side) -> Connection:
    """Return a hub of the size's length, round the true bore. Its front is at z = 0."""
    spec = shared.spec
    mount = Mount(HubLoads(shared.load.design_torque), Room(corner_room=0), special=SpecialNeeds(by_a_maker=True))
    mount = mount._replace(size=HubSize(length=row.hub_length, full_grip=True))
    bore = shaft_end(spec, spec.blank_sheet(), side, mount).keyway_corner
    usual = min(round_up(1.45 * row.max_bore), round_down(0.9 * row.outer_diameter))
    outside = max(row.listed.hub_diameter or usual, round_up(bore + 2))
    mount = mount._replace(size=mount.size._replace(diameter=outside))
    return KINDS["keyed"].size(spec, sheet, side, mount)


def _ends(shared: CatalogueShared, sheet: Sheet, row: Row) -> tuple[Ends, float]:
    """Return both connections in their places, and by how much the body is lengthened to meet shafts.gap."""
    spec = shared.spec
    driven = _hub(shared, sheet, row, "driven")
    driving: Connection
    if kinds_of(spec, shared.load.design_torque)["driving"] == "face":
        bolts = size_face_bolts(spec, "driving", driven.mount.loads)
        driving = BareFace.of(bolts, spec.side("driving").disc_thickness or bolts.thinnest_disc, 0)
        own_gap = max(row.length - row.hub_length, driving.flange + _LEAST_GAP)
    else:
        driving = _hub(shared, sheet, row, "driving")
        own_gap = row.length - 2 * row.hub_length
    wanted = (spec.shafts.gap or 0) - driving.setback - driven.setback
    gap = max(own_gap, wanted)
    placed = driven.mount._replace(placement=Placement(front=tidy(gap)))
    return Ends(driving, driven).refitted(spec, driving.mount, placed), tidy(gap - own_gap)


def size(shared: CatalogueShared, row: Row, sheet: Sheet) -> ListedCoupling:
    spec, load, _ = shared
    listed = row.listed
    ends, longer = _ends(shared, sheet, row)
    ends = ends.reported(spec, sheet)
    sheet.omissions.clear()  # What the stand-in's hubs lack must not count against the maker's size.
    sheet.note("size", row.name, "", "The smallest size of the table that passes", origin="sized")
    for name in (name for name in COLUMNS[1:] if getattr(listed, name) is not None):
        meaning = ListedSize.model_fields[name].description or ""
        sheet.note(spec.parameters.value_name(name), getattr(listed, name), listed.unit(name), meaning, origin="given")
    taken = listed.radial_misalignment, listed.angular_misalignment, listed.axial_misalignment
    play = Play(*(inf if each is None else each for each in taken))
    if play.radial < inf:
        sheet.note("allowed_misalignment", play.radial, "mm", "The offset that the maker lists")
    if listed.stiffness:
        sheet.note("torsional_stiffness", listed.stiffness, "N·m/rad", "The stiffness that the maker lists")
    outside = max(row.outer_diameter, ends.driving.swept if ends.driving.length == 0 else 0)
    return ListedCoupling(
        load=load,
        allowable=spec.allowables(row.outer_diameter),
        ends=ends,
        play=play,
        stiffness=listed.stiffness or inf,
        spring=SpringKind(listed.damping or STEEL_ROPES.damping, STEEL_ROPES.band),
        listed_peak=listed.peak_torque or 0,
        listed_vibration=listed.vibratory_torque or 0,
        listed_inertia=listed.inertia or 0,
        row=row,
        lengthened_by=longer,
        outer_diameter=sheet.note("outer_diameter", outside, "mm", "The diameter that the maker lists"),
        length=sheet.note("length", tidy(row.length + longer), "mm", "The listed length, and any more for the gap"),
    )


def _check_hub(spec: CatalogueSpec, sheet: Sheet, row: Row, hub: Connection) -> None:
    """Check a hub's bore, and its key. The hub's own strength is its maker's to answer for."""
    bore = Measured(hub.bore, "mm", "The hub's bore.")
    sheet.judge(CatalogueChecks.bore_size, bore, row.max_bore)
    if row.listed.min_bore:
        sheet.judge(CatalogueChecks.least_bore, bore, row.listed.min_bore)
    probe = sheet if row.has_hub_length else spec.blank_sheet()
    hub.check_engagement(spec, probe)
    if not row.has_hub_length and probe.failed:
        sheet.cautions.append(
            f"The {hub.side} key or shaft does not suit a hub of {hub.length:g} mm, which is assumed. The table has no "
            "column hub_length: ask the maker."
        )
    if not hub.has_play:
        sheet.cautions.append(
            f"The {hub.side} shaft has no key, and the table cannot say what its hub grips. Ask the maker."
        )


def check(spec: CatalogueSpec, sheet: Sheet, d: ListedCoupling) -> None:
    duty = spec.duty
    row = d.row
    listed = row.listed
    rated = Measured(row.rated_torque, "N·m", "The rated torque that the maker lists.")
    sheet.judge(CatalogueChecks.rated_torque, rated, d.load.design_torque)
    if d.load.peak:
        peak = Measured(d.load.peak, "N·m", "The greatest brief torque of the drive.")
        sheet.judge(CatalogueChecks.peak_torque, peak, listed.peak_torque or ABILITIES.peak_factor * row.rated_torque)
    if duty.speed and listed.max_speed:
        sheet.judge(CatalogueChecks.max_speed, Measured(listed.max_speed, "rpm", "The listed speed."), duty.speed)
    for end in d.ends:
        end.check_machine(spec, sheet)
        if not isinstance(end, BareFace):
            _check_hub(spec, sheet, row, end)
    if duty.radial_misalignment is not None and d.play.radial < inf:
        remedy = "this size does not take that offset. Take a larger {size}, or align the shafts that closely."
        sheet.judge(CatalogueChecks.misalignment, offset_taken(d.play.radial), duty.radial_misalignment, remedy)
    if hottest := spec.limits.service_temperature or listed.max_temperature:
        remedy = "the air is too hot for this coupling. Take one of another kind."
        sheet.judge(CatalogueChecks.ambient, running_temperature(spec), hottest, remedy)
    if d.lengthened_by:
        sheet.remarks.append(
            f"Order size {row.name} for {show(d.ends.gap, 'mm')} between the shafts, which is {d.lengthened_by:g} more "
            "than it is listed with. Ask for its mass, its stiffness and its greatest speed at that length."
        )


RULES = Rules(
    abilities=ABILITIES,
    prepare=prepare,
    ladders=ladders,
    size=size,
    check=check,
    choices=("size",),
    takes_smallest=True,
)
