"""Sizes and checks the threaded coupling."""

from collections.abc import Iterator
from math import floor

from cadgen.core.errors import KeyProblem
from cadgen.core.formula import PAPER, STANDARD, Function
from cadgen.core.maths import NOISE, first_or_last, round_down, round_up, steps
from cadgen.core.sheet import Sheet, first_passing, no_worse_than
from cadgen.couplings.threaded import formulas as eq
from cadgen.couplings.threaded.spec import CouplingSpec
from cadgen.elements import hub
from cadgen.elements.duty import check_rim, set_allowables, start_sheet
from cadgen.elements.thread import mates
from cadgen.inputs import bounds
from cadgen.standards.threads import Thread, find_thread, threads

MAIN = (
    "thread",
    "turns",
    "outer_diameter",
    "length",
    "hub_diameter",
    "male_length",
    "female_length",
    "spigot_diameter",
    "axial_force",
    "face_torque",
    "thread_torque",
)
MOST_RATED_TURNS, FEWEST_SIZED_TURNS = 10, 5
METAL_FRICTION, WASHER_FRICTION = 0.1, 0.4
WASHER_PRESSURE = 20.0
WASHER_PLAY = 0.2


def size(spec: CouplingSpec) -> Sheet:
    base = _shafts_and_hub(spec)
    if spec.parameters.thread:
        return _design(spec, base, find_thread(spec.parameters.thread))
    good_enough = no_worse_than(base)
    sheet = first_passing(_smallest_first(spec, base), good_enough)
    if not good_enough(sheet) and sheet.n.major_diameter >= threads(2)[-1].diameter:
        sheet.add_to_mend(sheet.failed[-1], "The table of threads ends at M300.")
    return sheet


def _shafts_and_hub(spec: CouplingSpec) -> Sheet:
    sheet, given = start_sheet(spec), spec.parameters
    n = sheet.n
    socket = [given.socket_thread_length, given.groove_width, given.recess_depth]
    driven_room = given.female_length and given.female_length - sum(filter(None, socket))
    hub.size_shafts(sheet, n.design_torque, {"driving": given.male_length, "driven": driven_room})
    shaft = max(n.driving_shaft, n.driven_shaft)
    rule = "1.5 times the thicker shaft, or more for the wall over the keyway"
    sheet.choose("hub_diameter", hub.least_hub_diameter(spec, shaft), rule, PAPER)
    hub.advise_hub_diameter(sheet, "hub_diameter", shaft)
    sheet.note("keyway_corner", hub.keyway_corner(shaft), "mm", "Circle through the larger keyway's corners")
    # Tried here on the shortest hubs, so that the search knows what no thread can mend.
    lengths = {side: hub.least_hub_length(sheet, side) for side in hub.SIDES}
    lengths["driving"] = given.male_length or lengths["driving"]
    hub.check_keyed_bores(sheet, n.design_torque, {side: (n.hub_diameter, lengths[side]) for side in hub.SIDES})
    return sheet


def _smallest_first(spec: CouplingSpec, base: Sheet) -> Iterator[Sheet]:
    """By thread diameter; within one, by outer diameter and then length."""
    longest = max(spec.parameters.thread_length or 0, spec.parameters.socket_thread_length or 0)
    # Finer threads cross, gall and do not print.
    coarse = [t for t in threads(2) if t.pitch >= max(1.5, min(t.diameter / 24, 6), longest / bounds.TURNS)]
    usable = [t for t in coarse if t.minor_diameter > base.n.hub_diameter] or [Thread(300, 8)]
    for diameter in dict.fromkeys(thread.diameter for thread in usable):
        sheets = [_design(spec, base, thread) for thread in usable if thread.diameter == diameter]
        yield from sorted(sheets, key=lambda sheet: (sheet.n.outer_diameter, sheet.n.length))


def _design(spec: CouplingSpec, base: Sheet, thread: Thread) -> Sheet:
    sheet = base.copy()
    _thread_form(sheet, thread)
    set_allowables(sheet, thread.diameter)
    _face(spec, sheet)
    for function in (
        eq.lead_angle,
        eq.friction_angle,
        eq.face_lever,
        eq.axial_force,
        eq.face_torque,
        eq.thread_torque,
        eq.load_share,
    ):
        sheet.compute(function)
    _thread_lengths(spec, sheet)
    _shell(spec, sheet)
    _hub_lengths(sheet)
    _check_room(spec, sheet)
    check_rim(sheet)
    return sheet


def _thread_form(sheet: Sheet, thread: Thread) -> None:
    male, female = mates(thread)
    sheet.choose("thread", thread.name, "The smallest ISO 261 thread that passes, with a pitch of d/24 or more")
    sheet.note("major_diameter", thread.diameter, "mm", "d of ISO 261", STANDARD)
    sheet.note("pitch", thread.pitch, "mm", "p of ISO 261", STANDARD)
    sheet.note("pitch_diameter", thread.pitch_diameter, "mm", "d − 0.649519·p", STANDARD)
    sheet.note("minor_diameter", thread.minor_diameter, "mm", "d1 = d − 1.082532·p", STANDARD)
    sheet.note("fullness", 0.87, "", "w of a metric thread", PAPER)
    for name, form in (("male", male), ("female", female)):
        sheet.note(f"{name}_lead_in", form.lead_in, "mm", "Diameter at which the 45° chamfer starts")
        sheet.note(f"{name}_chamfer", form.chamfer, "mm", "From the end face to the full crest")


def _face(spec: CouplingSpec, sheet: Sheet) -> None:
    n, limits = sheet.n, spec.limits
    wall = max(1.5, limits.spigot_wall)
    sheet.choose("spigot_diameter", round_up(n.keyway_corner + 2 * wall), "1.5 mm clear of the keyways' corners")
    usual = (2.0 if n.major_diameter <= 80 else 3.0 if n.major_diameter <= 160 else 4.0) if n.washer else 0.0
    sheet.choose("washer_thickness", usual, "2 to 4 mm, by the thread's size")
    if spec.parameters.washer_thickness and not n.washer:
        sheet.warnings.append("washer_thickness has no effect, since washer is false.")
    if spec.parameters.face_friction is None:
        friction = WASHER_FRICTION if n.washer else METAL_FRICTION
        sheet.note("face_friction", friction, "", "0.1 on steel, 0.4 on the washer", origin="default")
    sheet.note("face_gap", n.washer_thickness if n.washer else 0.0, "mm", "Between the face and the floor: the washer")
    outer = round_down(n.male_lead_in, 0.1) if n.washer else n.male_lead_in
    sheet.note("face_outer", outer, "mm", "Outside of the bearing ring, and of the washer")
    sheet.note(
        "face_inner", n.spigot_diameter + WASHER_PLAY * n.washer, "mm", "Inside of the bearing ring, and of the washer"
    )
    entry = max(3.0, round(0.06 * n.major_diameter), limits.spigot_entry)
    if spec.parameters.recess_depth:
        entry = max(0.5, min(entry, n.recess_depth - limits.spigot_end_gap))
    sheet.choose("spigot_length", n.face_gap + entry, "Through the washer, and 0.06·d into the recess")
    chamfer = max(0.1, min(0.5, round_down(min(sheet.trial(eq.spigot_wall), n.spigot_length) / 3, 0.1)))
    sheet.note("spigot_chamfer", chamfer, "mm", "Leads the spigot into its recess")
    depth = max(1.0, n.spigot_length - n.face_gap + max(1.0, limits.spigot_end_gap))
    sheet.choose("recess_depth", depth, "1 mm deeper than the spigot enters")


def _thread_limits(spec: CouplingSpec, sheet: Sheet) -> dict[Function, float]:
    limits, n = spec.limits, sheet.n
    return {
        eq.thread_shear: limits.thread_shear or n.allowable_shear,
        eq.thread_bending: limits.thread_bending or 0.4 * n.yield_strength,
        eq.thread_crushing: limits.thread_crushing or n.allowable_crushing,
    }


def _thread_lengths(spec: CouplingSpec, sheet: Sheet) -> None:
    n, given = sheet.n, spec.parameters
    sheet.choose("groove_width", round_up(max(3, 1.5 * n.pitch)), "1.5 pitches, for the tool to run out")
    sheet.choose("groove_diameter", round_up(n.female_lead_in + 0.1, 0.5), "Just past the internal thread's root")
    stresses = _thread_limits(spec, sheet)

    def strong_enough(turns: int) -> bool:
        return all(sheet.trial(stress, rated_turns=turns) <= limit for stress, limit in stresses.items())

    if given.thread_length:
        socket = given.socket_thread_length or given.thread_length + 3
        room = floor(sheet.trial(eq.engaged_turns, socket_thread_length=socket) + NOISE)
        sheet.choose("turns", max(1, min(room, MOST_RATED_TURNS)), "The whole turns that engage, up to 10")
    else:
        fewest = first_or_last(range(FEWEST_SIZED_TURNS, MOST_RATED_TURNS + 1), strong_enough)
        if given.socket_thread_length:
            room = floor(sheet.trial(eq.engaged_turns, thread_length=bounds.TURNS * n.pitch) + NOISE)
            fewest = max(1, min(fewest, room))
        sheet.choose("turns", fewest, "The fewest from 5 to 10 that pass")
    sheet.note("rated_turns", min(n.turns, MOST_RATED_TURNS), "", "The paper counts at most 10 turns", PAPER)
    sheet.advise_range("turns", 1, MOST_RATED_TURNS)

    idle = n.male_chamfer + max(n.male_chamfer, n.groove_width - n.face_gap + n.female_chamfer)
    sheet.choose(
        "thread_length", round_up(n.turns * n.pitch + idle), "z·p, and the length in the groove and the chamfers"
    )
    cover = round_up(n.face_gap - n.groove_width + n.female_chamfer - n.male_chamfer)
    sheet.choose("socket_thread_length", n.thread_length + max(3, cover), "H1 + 3 mm (eq. 9)", PAPER)
    sheet.advise_range("socket_thread_length", n.thread_length + 3, n.thread_length + 5)
    for key in ("thread_length", "socket_thread_length"):
        if sheet.numbers[key] > (bounds.TURNS + 10) * n.pitch:
            shorter = "Shorten it" if getattr(given, key) else "Lower turns, groove_width or washer_thickness"
            raise KeyProblem(f"parameters.{key}", f"far more than the limit of {bounds.TURNS} turns. {shorter}.")

    mend = "fewer turns engage than are rated. Lengthen thread_length and socket_thread_length, or lower turns."
    sheet.at_least(eq.engaged_turns, n.turns, mend)
    for stress, limit in stresses.items():
        sheet.at_most(
            stress, limit, "the thread is overloaded. Take more turns, a larger or coarser thread, or the washer."
        )
    limit = spec.limits.face_pressure or (WASHER_PRESSURE if n.washer else n.allowable_crushing)
    sheet.at_most(eq.face_pressure, limit, "the face is too narrow. Take a larger thread or a smaller spigot_diameter.")


def _shell(spec: CouplingSpec, sheet: Sheet) -> None:
    n = sheet.n
    limit = spec.limits.shell_stress or n.allowable_tension
    thinnest = round_up(max(n.major_diameter + 5, n.groove_diameter + 4))
    diameters = steps(thinnest, max(n.major_diameter + 12, 1.25 * n.major_diameter))
    sheet.choose(
        "outer_diameter",
        lambda: first_or_last(diameters, lambda size: sheet.trial(eq.shell_stress, outer_diameter=size) <= limit),
        "The least from d + 5 mm that passes (eq. 14)",
        PAPER,
    )
    sheet.advise_range("outer_diameter", n.major_diameter + 5, n.major_diameter + 12, "the shell needs it")
    sheet.at_most(eq.shell_stress, limit, "the shell is too thin at the groove. Raise outer_diameter.")

    depth = n.socket_thread_length + n.groove_width + n.recess_depth
    sheet.note("socket_depth", depth, "mm", "H2 + Δ2 + Δ3: from the mouth to the bottom of the recess", PAPER)
    floor_needed = first_or_last(
        steps(5, 60), lambda size: sheet.trial(eq.floor_shear, floor_thickness=size) <= n.allowable_shear
    )
    sheet.choose("shell_length", depth + floor_needed, "H2 + Δ2 + Δ3 + 5 mm, or more for the floor (eq. 14)", PAPER)
    sheet.advise_range("shell_length", depth + 5, depth + 10, "the floor needs it")
    sheet.compute(eq.floor_thickness)
    sheet.at_most(eq.floor_shear, n.allowable_shear, "the female half's floor is too thin. Raise shell_length.")


def _hub_lengths(sheet: Sheet) -> None:
    n = sheet.n
    covered = max(n.thread_length + 1, n.socket_thread_length + n.groove_width - n.face_gap)
    rule = "1.25 shafts, or more for the key or for the female half to end flush"
    sheet.choose("male_length", max(hub.least_hub_length(sheet, "driving"), round_up(covered)), rule, PAPER)
    sheet.advise_range("male_length", 1.25 * n.driving_shaft, 2 * n.driving_shaft, "the thread or the key needs it")
    bore = max(hub.least_hub_length(sheet, "driven"), n.floor_thickness)
    if n.driven_shaft == n.driving_shaft:
        bore = max(bore, n.male_length)
    sheet.choose("female_length", n.socket_depth + bore, "l1 + H2 + Δ2 + Δ3 (eq. 14), with the driven hub's l1", PAPER)
    sheet.note("driven_bore_length", n.female_length - n.socket_depth, "mm", "l2 − H2 − Δ2 − Δ3", PAPER)
    hubs = {"driving": (n.hub_diameter, n.male_length), "driven": (n.hub_diameter, n.driven_bore_length)}
    hub.check_keyed_bores(sheet, n.design_torque, hubs)
    sheet.compute(eq.length)


def _check_room(spec: CouplingSpec, sheet: Sheet) -> None:
    limits = spec.limits
    sheet.at_least(eq.spigot_wall, limits.spigot_wall, "the spigot is too near a keyway. Raise spigot_diameter.")
    sheet.at_least(eq.spigot_entry, limits.spigot_entry, "the spigot does not centre the halves. Raise spigot_length.")
    sheet.at_least(
        eq.spigot_end_gap, limits.spigot_end_gap, "the spigot bottoms before the faces close. Raise recess_depth."
    )
    sheet.at_least(eq.groove_relief, 0.005, "the groove does not clear the thread. Raise groove_diameter.")
    sheet.at_least(eq.shell_wall, 1, "the groove cuts through the shell. Raise outer_diameter.")
    sheet.at_least(eq.floor_thickness, 1, "the shell ends before its floor. Raise shell_length.")
    sheet.at_least(
        eq.hub_protrusion, 0, "a half is shorter than its thread or shell. Raise male_length or female_length."
    )
    sheet.at_least(
        eq.face_width, 0.5, "no face is left around the spigot. Take a larger thread or a smaller spigot_diameter."
    )
    sheet.at_least(
        eq.thread_over_hub,
        0.1,
        "the thread's root does not clear the hub. Take a larger thread or a smaller hub_diameter.",
    )
