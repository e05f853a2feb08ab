"""What the threaded coupling's drawings show."""

from math import sqrt

from cadgen.core.design import show
from cadgen.core.drawing import DrawingSet, Item, Line, Linear, PartSheet, Ring, diameter, length, mirrored
from cadgen.core.maths import round_down, round_up
from cadgen.couplings.threaded.dimensions import Threaded, flats_length
from cadgen.couplings.threaded.fits import WASHER_THICKNESS, spigot, spigot_end, washer_bore, washer_outside
from cadgen.couplings.threaded.spec import CouplingSpec
from cadgen.drawings.callouts import FINE, cylinder_flag, face_flag, tube_sheet
from cadgen.drawings.hubs import end_plate_sheets, fixing_step, hub_end, hub_notes, hub_section
from cadgen.elements.hub import Hub


def drawings(spec: CouplingSpec, d: Threaded) -> DrawingSet:
    left_hand = d.load.hand < 0
    sheets = [_male(d, left_hand), _female(d, left_hand)]
    if spec.parameters.washer:
        notes = [f"Friction of at least {d.face.face_friction:g} on steel."]
        sizes, thickness = (washer_bore(d).hole, washer_outside(d).shaft), f"<> +{WASHER_THICKNESS:g}/0"
        sheets.append(tube_sheet("washer", *sizes, d.face.washer_thickness, notes, thickness=thickness, parallel=0.05))
    faces = "Keep the washer and both faces free of oil." if spec.parameters.washer else "Clean both faces."
    grease = "an anti-seize paste" if spec.material.family == "stainless" else "grease"
    wrench = f"{d.flats.wrench_size:g} mm wrenches" if d.flats.wrench_flats else "strap wrenches"
    offset = show(round_down(d.allowed_misalignment, 0.005) or 0.005, "", 3)
    steps = [
        f"Slide the halves onto their shafts. One of them, or its machine, must be free to move {round_up(d.slide):g} "
        "along the axis.",
        f"Align the shafts within {offset}: the coupling is rigid.",
        f"Coat the {'left' if left_hand else 'right'}-hand thread with {grease}. {faces}",
        f"Screw the halves together until the faces close, and tighten to {show(d.load.design_torque, 'N·m', 3)} with "
        f"two {wrench}.",
        *map(fixing_step, d.hubs),
    ]
    notes = [f"Reverse torque, as in braking, at most {show(d.forces.allowed_overrun, 'N·m', 3)}."]
    sheets += end_plate_sheets(d.hubs)
    return DrawingSet(sheets, -d.engagement.thread_length / 2, notes, steps, misalignment=f"{offset} radial")


def _flats(d: Threaded, hub: Hub, back: float, way: int) -> tuple[list[Item], list[Item]]:
    """In the section they lie behind the metal, so a centre line marks where they end."""
    if not d.flats.wrench_flats:
        return [], []
    end, half = back + way * flats_length(hub), d.flats.wrench_size / 2
    corner = sqrt(hub.diameter**2 / 4 - half**2)
    section: list[Item] = [
        Line(complex(end, -hub.diameter / 2), complex(end, -hub.shaft.diameter / 2)),
        length((hub.diameter, back), (hub.diameter, end), text="<> flats"),
    ]
    return section, [Linear(complex(-corner, half), complex(-corner, -half), "bottom", "<> +0/-0.3")]


def _callout(d: Threaded, tolerance: str, left_hand: bool) -> str:
    return f"M<>×{d.form.pitch:g}-{tolerance}{'-LH' * left_hand}"


def _thread_lines(lead_in: float, root: float, bottom: float, top: float) -> list[Line]:
    """The thin lines at the thread's root, from chamfer to chamfer."""
    inset = abs(root - lead_in) / 2
    return mirrored(complex(bottom + inset, root / 2), complex(top - inset, root / 2), "THREAD")


def _male(d: Threaded, left_hand: bool) -> PartSheet:
    back, run_out, tip = -d.male_length, -d.engagement.thread_length, d.face.spigot_length
    flats, across = _flats(d, d.hubs.driving, back, 1)
    section: list[Item] = [
        *hub_section(d.hubs.driving, back, tip),
        *flats,
        diameter(spigot(d).shaft, tip - d.face.spigot_chamfer, "right"),
        cylinder_flag(d.face.spigot_diameter, tip - d.face.spigot_chamfer, "right", bore=False),
        face_flag(d.form.male_lead_in, 0, 1),
        diameter(d.form.male_lead_in, 0, "right"),
        diameter(d.form.major_diameter, run_out / 2, "right", _callout(d, "6g", left_hand)),
        length((d.form.male_lead_in, run_out), (d.form.male_lead_in, 0)),
        length((d.hub_diameter, back), (d.form.male_lead_in, 0)),
        length(
            (d.form.male_lead_in, 0), (d.face.spigot_diameter - 2 * d.face.spigot_chamfer, tip), "top", "<> +0/-0.2"
        ),
        *_thread_lines(d.form.male_lead_in, d.form.minor_diameter, run_out, 0),
    ]
    notes = [
        f"Chamfer both ends of the thread at 45° from Ø{show(round(d.form.male_lead_in, 2), digits=6)}, and the spigot "
        f"{d.face.spigot_chamfer:g}×45°.",
        f"Turn the bore, spigot, face and thread in one setting. The thread's flanks: Ra {FINE:g}.",
        *hub_notes(d.hubs.driving),
    ]
    return PartSheet(
        "male_half",
        section,
        [*hub_end(d.hubs.driving), *across, Ring(0, d.form.minor_diameter, "THREAD")],
        notes,
        -1,
        by_convention=True,
    )


def _female(d: Threaded, left_hand: bool) -> PartSheet:
    floor = d.face.face_gap
    groove, recess = floor - d.engagement.groove_width, floor + d.face.recess_depth
    mouth = groove - d.engagement.socket_thread_length
    back, shoulder = mouth + d.female_length, mouth + d.shell.shell_length
    flats, across = _flats(d, d.hubs.driven, back, -1)
    on_floor = d.engagement.groove_diameter - 2 * d.engagement.groove_radius, floor
    section: list[Item] = [
        diameter(spigot(d).hole, floor, "left"),
        cylinder_flag(d.face.spigot_diameter, floor, "left", bore=True),
        face_flag(*on_floor, -1),
        diameter(d.form.major_diameter, (mouth + groove) / 2, "left", _callout(d, "6H", left_hand)),
        diameter(d.form.female_lead_in, mouth, "left"),
        diameter(d.outer_diameter, mouth, "left"),
        *hub_section(d.hubs.driven, back, recess),
        *flats,
        diameter(d.engagement.groove_diameter, floor - d.engagement.groove_radius, "right"),
        length((d.outer_diameter, mouth), (d.engagement.groove_diameter, groove), "top"),
        length((d.engagement.groove_diameter, groove), on_floor, "top"),
        length(on_floor, (d.face.spigot_diameter, recess), "top", f"<>{spigot_end(d).hole.limits}"),
        length((d.outer_diameter, mouth), (d.outer_diameter, shoulder)),
        length((d.outer_diameter, mouth), (d.hub_diameter, back)),
        *_thread_lines(d.form.female_lead_in, d.form.major_diameter, mouth, groove),
    ]
    notes = [
        f"Chamfer both ends of the thread at 45° from Ø{show(round(d.form.female_lead_in, 2), digits=6)}.",
        f"Turn the bore, recess, floor and thread in one setting. The thread's flanks: Ra {FINE:g}.",
        f"R{d.engagement.groove_radius:g} between the relief groove and the floor.",
        *hub_notes(d.hubs.driven),
    ]
    return PartSheet(
        "female_half",
        section,
        [*hub_end(d.hubs.driven), *across],
        notes,
        by_convention=True,
    )
