"""The dimensions, notes and fitting steps on the threaded coupling's drawings."""

from cadgen.core.design import show
from cadgen.core.drawing import Detail, DrawingSet, Item, Line, PartSheet, Ring, diameter, length, mirrored
from cadgen.core.fitting import DRIVING_MACHINE, From, Move, Step
from cadgen.core.maths import round_up
from cadgen.couplings.threaded.corners import FemaleCorners, MaleCorners
from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.couplings.threaded.fits import WASHER_THICKNESS, spigot, spigot_end, washer_bore, washer_outside
from cadgen.couplings.threaded.spec import ThreadedSpec
from cadgen.elements.support import alignment, in_line
from cadgen.geometry.callouts import DEGREASER, FINE, cylinder_flag, face_flag, lining_note, tube_sheet


def drawings(spec: ThreadedSpec, d: ThreadedCoupling) -> DrawingSet:
    left_hand = d.load.hand < 0
    sheets = [d.ends.driving.drawn_on(_male(d, left_hand)), d.ends.driven.drawn_on(_female(d, left_hand))]
    if spec.parameters.washer:
        notes = [lining_note(d.face.face_friction, "steel")]
        sizes = (washer_bore(d).hole, washer_outside(d).shaft)
        thickness = f"<> +{WASHER_THICKNESS:g}/0"
        sheets.append(tube_sheet("washer", *sizes, d.face.washer_thickness, notes, thickness=thickness, parallel=0.05))
    faces = "Keep the washer and both faces free of oil." if spec.parameters.washer else "Clean both faces."
    grease = "an anti-seize paste" if spec.material.family == "stainless" else "grease"
    wrench = f"{d.wrench_size:g} mm wrenches" if d.wrench_flats else "strap wrenches"
    closing = (
        f"Bring the machines together. Screw the halves together until the faces "
        f"close, and tighten to {show(d.load.design_torque, 'N·m', 3)} with two {wrench}. The driven machine must be "
        f"free to move {round_up(d.slide):g} along the axis for that."
    )
    washer = [Move(["washer"], From.DRIVEN_SIDE, DRIVING_MACHINE)] if spec.parameters.washer else []
    put_on = " Put the washer on the spigot." if washer else ""
    coat = Step(f"Coat the {'left' if left_hand else 'right'}-hand thread with {grease}. {faces}{put_on}", washer)
    steps = d.ends.fitting(("male_half", "female_half"), closing, d.load.hand * d.form.pitch, [coat])
    service = [
        "To part the coupling, hold one half and unscrew the other, while the driven machine moves back by "
        f"{round_up(d.slide):g}.",
    ]
    notes = [
        f"Reverse torque, as in braking, must not exceed {show(d.forces.allowed_overrun, 'N·m', 3)}.",
        in_line(spec),
    ]
    low = complex(d.faces.mouth - 1, d.face.spigot_diameter / 2 - 2)
    high = complex(d.faces.shoulder + 1, d.outer_diameter / 2 + 1)
    return DrawingSet(
        [*sheets, *d.ends.sheets()],
        d.faces.run_out / 2,
        notes,
        steps,
        misalignment=alignment(d.play),
        balancing="each hub, opposite its heavy side",
        service=service,
        consumables=[grease.removeprefix("an "), DEGREASER],
        detail=Detail(low, high, ()),
    )


def _callout(d: ThreadedCoupling, tolerance: str, left_hand: bool) -> str:
    return f"M<>×{d.form.pitch:g}-{tolerance}{'-LH' if left_hand else ''}"


def _thread_lines(lead_in: float, root: float, bottom: float, top: float) -> list[Line]:
    """Return the thin lines that mark a thread's root on a drawing, from chamfer to chamfer."""
    inset = abs(root - lead_in) / 2
    return mirrored(complex(bottom + inset, root / 2), complex(top - inset, root / 2), "THREAD")


def _male(d: ThreadedCoupling, left_hand: bool) -> PartSheet:
    corners = MaleCorners.of(d)
    run_out = corners.thread_start.z
    section: list[Item] = [
        diameter(spigot(d).shaft, corners.spigot_chamfer.z, "right"),
        cylinder_flag(*corners.spigot_chamfer, "right", bore=False),
        face_flag(*corners.face_edge, 1),
        diameter(d.form.major_diameter, run_out / 2, "right", _callout(d, "6g", left_hand)),
        length(corners.thread_start, corners.face_edge),
        length(d.ends.driving.back_corner, corners.face_edge),
        length(corners.face_edge, corners.spigot_tip, "top", "<> +0/-0.2"),
        *_thread_lines(d.form.male_lead_in, d.form.minor_diameter, run_out, 0),
    ]
    notes = [
        f"Chamfer both ends of the thread at 45° to its root, and the spigot {d.face.spigot_chamfer:g}×45°.",
        f"Turn the bore, spigot, face and thread in one setting. Finish the thread's flanks to Ra {FINE:g}.",
    ]
    return PartSheet(
        "male_half",
        section,
        [Ring(0, d.form.minor_diameter, "THREAD")],
        notes,
        -1,
        by_convention=True,
    )


def _female(d: ThreadedCoupling, left_hand: bool) -> PartSheet:
    corners = FemaleCorners.of(d)
    mouth = corners.mouth_edge.z
    groove = corners.groove_start.z
    floor = corners.floor_edge.z
    section: list[Item] = [
        diameter(spigot(d).hole, floor, "left"),
        cylinder_flag(d.face.spigot_diameter, floor, "left", bore=True),
        face_flag(*corners.floor_edge, -1),
        diameter(d.form.major_diameter, (mouth + groove) / 2, "left", _callout(d, "6H", left_hand)),
        diameter(*corners.mouth_edge, "left"),
        diameter(*corners.groove_end, "right"),
        length(corners.mouth_edge, corners.groove_start, "top"),
        length(corners.groove_start, corners.floor_edge, "top"),
        length(corners.floor_edge, corners.recess_bottom, "top", f"<>{spigot_end(d).hole.limits}"),
        length(corners.mouth_edge, corners.shell_back),
        length(corners.mouth_edge, d.ends.driven.back_corner),
        *_thread_lines(d.form.female_lead_in, d.form.major_diameter, mouth, groove),
    ]
    notes = [
        "Chamfer both ends of the thread at 45° to its root.",
        f"Turn the bore, recess, floor and thread in one setting. Finish the thread's flanks to Ra {FINE:g}.",
        f"Leave a fillet of R{d.engagement.groove_radius:g} between the relief groove and the floor.",
    ]
    return PartSheet("female_half", section, notes=notes, by_convention=True)
