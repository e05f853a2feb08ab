"""What the threaded coupling's drawings show."""

from types import SimpleNamespace

from cadgen.core.design import Design, numbers, show
from cadgen.core.drawing import DrawingSet, Item, Line, PartSheet, Ring, diameter, length, mirrored
from cadgen.elements.callouts import bore, fitted, keyway, tube_sheet


def drawings(design: Design) -> DrawingSet:
    n = numbers(design)
    left_hand = n.rotation == "ccw"
    sheets = [_male(n, left_hand), _female(n, left_hand)]
    if n.washer:
        notes = [f"Friction of at least {n.face_friction:g} on steel. Faces parallel within 0.05."]
        sheets.append(tube_sheet("washer", n.face_inner, n.face_outer, 0, n.washer_thickness, notes))
    notes = [
        f"Screw the halves together until the faces close, and tighten to {show(n.design_torque, 'N·m', 3)}.",
        "The thread is left-hand." if left_hand else "The thread is right-hand.",
        "Keep the washer and both faces free of oil." if n.washer else "Clean both faces before assembly.",
    ]
    return DrawingSet(sheets, -n.thread_length / 2, notes)


def _callout(n: SimpleNamespace, tolerance: str, left_hand: bool) -> str:
    return f"M<>×{n.pitch:g}-{tolerance}{'-LH' * left_hand}"


def _thread_lines(lead_in: float, root: float, bottom: float, top: float) -> list[Line]:
    """The thin lines at the thread's root, from chamfer to chamfer."""
    inset = abs(root - lead_in) / 2
    return mirrored(complex(bottom + inset, root / 2), complex(top - inset, root / 2), "THREAD")


def _male(n: SimpleNamespace, left_hand: bool) -> PartSheet:
    back, run_out, tip = -n.male_length, -n.thread_length, n.spigot_length
    section: list[Item] = [
        bore(n, "driving", back, "left"),
        diameter(n.hub_diameter, back, "left"),
        diameter(n.spigot_diameter, tip - n.spigot_chamfer, "right", fitted(n.spigot_diameter, "h6")),
        diameter(n.male_lead_in, 0, "right"),
        diameter(n.major_diameter, run_out / 2, "right", _callout(n, "6g", left_hand)),
        length((n.male_lead_in, run_out), (n.male_lead_in, 0)),
        length((n.hub_diameter, back), (n.male_lead_in, 0)),
        length((n.male_lead_in, 0), (n.spigot_diameter - 2 * n.spigot_chamfer, tip), "top"),
        *_thread_lines(n.male_lead_in, n.minor_diameter, run_out, 0),
    ]
    notes = [
        f"Chamfer both ends of the thread at 45° from Ø{show(round(n.male_lead_in, 2), digits=6)}, and the spigot "
        f"{n.spigot_chamfer:g}×45°.",
        "Turn the bore, spigot, face and thread in one setting. The keyway runs right through.",
    ]
    return PartSheet(
        "male_half", section, [*keyway(n, "driving"), Ring(0, n.minor_diameter, "THREAD")], notes, by_convention=True
    )


def _female(n: SimpleNamespace, left_hand: bool) -> PartSheet:
    floor = n.face_gap
    groove, recess = floor - n.groove_width, floor + n.recess_depth
    mouth = groove - n.socket_thread_length
    back, shoulder = mouth + n.female_length, mouth + n.shell_length
    section: list[Item] = [
        diameter(n.spigot_diameter, floor, "left", fitted(n.spigot_diameter, "H7")),
        diameter(n.major_diameter, (mouth + groove) / 2, "left", _callout(n, "6H", left_hand)),
        diameter(n.female_lead_in, mouth, "left"),
        diameter(n.outer_diameter, mouth, "left"),
        bore(n, "driven", back, "right"),
        diameter(n.hub_diameter, back, "right"),
        diameter(n.groove_diameter, floor, "right"),
        length((n.outer_diameter, mouth), (n.groove_diameter, groove), "top"),
        length((n.groove_diameter, groove), (n.groove_diameter, floor), "top"),
        length((n.groove_diameter, floor), (n.spigot_diameter, recess), "top"),
        length((n.outer_diameter, mouth), (n.outer_diameter, shoulder)),
        length((n.outer_diameter, mouth), (n.hub_diameter, back)),
        *_thread_lines(n.female_lead_in, n.major_diameter, mouth, groove),
    ]
    notes = [
        f"Chamfer both ends of the thread at 45° from Ø{show(round(n.female_lead_in, 2), digits=6)}.",
        "Turn the bore, recess, floor and thread in one setting. The keyway runs right through.",
    ]
    return PartSheet(
        "female_half",
        section,
        [*keyway(n, "driven"), Ring(0, n.major_diameter, "THREAD")],
        notes,
        -1,
        by_convention=True,
    )
