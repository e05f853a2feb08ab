"""What the cone clutch's drawings show."""

from types import SimpleNamespace

from cadgen.core.design import Design, numbers, show
from cadgen.core.drawing import Angle, Detail, DrawingSet, Item, Linear, PartSheet, Ring, Side, diameter, length
from cadgen.core.maths import around, polar
from cadgen.couplings.cone.model import flanks
from cadgen.elements.callouts import bore, hole_axes, hole_circle, keyway, times, tube_sheet

_IN_LINE = "Holes and pockets are equally spaced, the first of each on the vertical centre line."


def drawings(design: Design) -> DrawingSet:
    n = numbers(design)
    sheets = [_driving_half(n), _disc(n), _lining(n)]
    if n.faces == 1:
        sheets.append(tube_sheet("flat_lining", n.lining_inner, n.lining_outer, 0, n.lining_thickness, [_friction(n)]))
    spacer_notes = [f"All {n.bolts} of one length within 0.05."]
    sheets += [
        _pressure_plate(n),
        _cover(n),
        tube_sheet("spacer", n.bolt_hole, n.spacer_diameter, 0, n.spacer_length, spacer_notes),
    ]
    notes = [
        f"Shown engaged. Pull the collar {show(n.lift, 'mm', 3)} with {show(n.release_force, 'N', 3)} to release.",
        f"Press the cover down on the springs, and tighten the M{n.bolt_diameter:g} bolts crosswise to "
        f"{show(n.tightening_torque, 'N·m', 3)}.",
        "The disc must slide on its key, and the pressure plate on the spacers. Keep the linings free of oil.",
    ]
    return DrawingSet(sheets, n.spacer_length - n.cover_gap / 2, notes, one_way=False)


def _friction(n: SimpleNamespace) -> str:
    return f"Friction of at least {n.friction:g} on the plates' metal."


def _rings(n: SimpleNamespace, face: float, toward: int, *, lining: bool) -> tuple[list[Item], Detail, list[str]]:
    """Rings whose backing is at z = `face`, and whose ridges point `toward` +Z or −Z."""

    def at(size: float, height: float) -> complex:
        return complex(face + toward * height, size / 2)

    surfaces = flanks(n)
    (first, first_end), last = surfaces[0], surfaces[-1][1]
    open_side: Side = "right" if (toward > 0) == lining else "left"
    section: list[Item] = [diameter(n.lining_outer, face, open_side), diameter(last[0], at(*last).real, open_side)]
    items: list[Item] = [
        Linear(at(*first), at(*first_end), "top"),
        Linear(at(*first), at(*first_end), open_side),
        _flank_angle(at(*first), at(*first_end), 1 if open_side == "right" else -1),
    ]
    if n.surfaces > 1:
        items.append(Linear(at(*first_end), at(*surfaces[1][0]), open_side))
    # The lining is relieved after its second surface, and a plate after its first.
    relieved = surfaces[1:2] if lining else surfaces[:1]
    for _, (size, height) in relieved:
        if size > n.lining_inner + 1e-3 or not lining:
            items.append(
                Linear(at(size, height), at(size, height + (-n.crest_gap if lining else n.crest_gap)), "bottom")
            )
    if not lining and n.surfaces % 2:
        section.append(diameter(n.lining_inner - 1, face, open_side))
    shown = surfaces[min(3, n.surfaces) - 1][1][0]
    margin = 0.3 * n.cone_height + 1
    ends = (
        face - toward * (n.lining_thickness + 0.5 if lining else margin),
        face + toward * (n.cone_height + n.crest_gap + margin),
    )
    detail = Detail(complex(min(ends), shown / 2 - n.land / 2), complex(max(ends), n.lining_outer / 2 + margin), items)
    notes = [
        f"{n.surfaces} conical surface{'s' * (n.surfaces > 1)} as in detail B, sloping each way in turn, with a "
        f"flat of {n.land:g} between each two.",
        f"Every {'root' if lining else 'groove'} has a square relief {n.crest_gap:g} deep, so that only the flanks "
        "bear. Hold the rings' diameters and height within 0.05, and their angle within 10′.",
    ]
    return section, detail, notes


def _flank_angle(outer: complex, inner: complex, open_way: int) -> Angle:
    """Between the flank and a line along the axis, on the side that is free of metal."""
    deep, shallow = sorted((outer, inner), key=lambda point: open_way * point.real)
    return Angle(deep, shallow, deep + open_way * abs(shallow - deep))


def _driving_half(n: SimpleNamespace) -> PartSheet:
    back, end = -n.back_plate_thickness, -n.driving_hub_length
    rings, detail, notes = _rings(n, 0, -1, lining=False)
    section = [
        bore(n, "driving", end, "left"),
        diameter(n.driving_hub_diameter, end, "left"),
        diameter(n.outer_diameter, back, "left"),
        length((n.outer_diameter, back), (n.outer_diameter, 0), "top"),
        length((n.driving_hub_diameter, end), (n.outer_diameter, 0)),
        *rings,
        *hole_axes(n.bolt_circle, n.bolts, back, 0),
        *_tapped_lines(n, back),
    ]
    threads = [Ring(polar(n.bolt_circle / 2, angle), n.bolt_diameter, "THREAD") for angle in around(n.bolts)]
    end_view = [
        *keyway(n, "driving"),
        *hole_circle(n.bolt_circle, n.bolts, n.bolt_diameter, f"{times(n.bolts)}M<>-6H", "top"),
        *threads,
    ]
    notes.append(
        "Tapped holes and the keyway run right through. The holes are equally spaced, the first in line with the "
        "keyway."
    )
    return PartSheet("driving_half", section, end_view, notes, -1, detail, by_convention=True)


def _tapped_lines(n: SimpleNamespace, back: float) -> list[Item]:
    return [
        line._replace(start=complex(back, line.start.imag), end=complex(0, line.end.imag), layer="THREAD")
        for offset in (-n.bolt_diameter, n.bolt_diameter)
        for line in hole_axes(n.bolt_circle + offset, n.bolts, back, 0)
    ]


def _disc(n: SimpleNamespace) -> PartSheet:
    face, hub = n.lining_thickness, n.driven_hub_diameter
    end = face + n.driven_hub_length
    section = [
        bore(n, "driven", end, "right"),
        diameter(hub, end, "right"),
        diameter(n.lining_outer, face, "left"),
        length((n.lining_outer, face), (n.lining_outer, face + n.disc_thickness), "top"),
        length((n.lining_outer, face), (hub, end)),
    ]
    notes = [
        "Bond a lining to each face, concentric with the bore.",
        "The keyway runs right through. Ease it until the disc slides on its key.",
    ]
    return PartSheet("driven_disc", section, keyway(n, "driven"), notes)


def _lining(n: SimpleNamespace) -> PartSheet:
    rings, detail, notes = _rings(n, n.lining_thickness, 1, lining=True)
    backing = length((n.lining_outer, 0), (n.lining_outer, n.lining_thickness), "top")
    section = [diameter(n.lining_inner, 0, "left"), backing, *rings]
    inside = "stays level with the crests" if n.surfaces % 2 else "stays level with the reliefs"
    notes += [f"Inside the last surface the face {inside}.", _friction(n)]
    return PartSheet("lining", section, notes=notes, detail=detail._replace(items=[*detail.items, backing]))


def _pockets(n: SimpleNamespace, mouth: float, floor: float) -> tuple[list[Item], list[Item]]:
    edge = n.spring_circle + n.pocket_diameter
    section: list[Item] = [
        length((edge, mouth), (edge, floor), "top"),
        *hole_axes(n.spring_circle, n.springs, *sorted((mouth, floor))),
    ]
    return section, hole_circle(n.spring_circle, n.springs, n.pocket_diameter, f"{times(n.springs)}Ø<>", "bottom")


def _pressure_plate(n: SimpleNamespace) -> PartSheet:
    face = 2 * n.lining_thickness + n.disc_thickness
    back, groove, end = face + n.pressure_plate_thickness, face + n.collar_groove_start, face + n.pressure_plate_length
    outside, collar = n.outer_diameter, n.collar_diameter
    rings, detail, notes = _rings(n, face, 1, lining=False) if n.faces == 2 else ([], None, [])
    pocket_section, pocket_end = _pockets(n, back, back - n.pocket_depth)
    section = [
        diameter(n.collar_bore, end, "right"),
        diameter(n.collar_neck, groove + n.collar_groove, "right"),
        diameter(collar, end, "right"),
        diameter(outside, face, "left"),
        length((outside, face), (outside, back)),
        length((outside, face), (collar, groove)),
        length((collar, groove), (collar, groove + n.collar_groove), "top"),
        length((outside, face), (collar, end)),
        *rings,
        *pocket_section,
        *hole_axes(n.bolt_circle, n.bolts, face, back),
    ]
    holes = hole_circle(n.bolt_circle, n.bolts, n.spacer_hole, f"{times(n.bolts)}Ø<> +0.1", "top")
    notes += [
        f"{_IN_LINE} The pockets are flat-bottomed.",
        "Drill the holes together with the cover and the driving half.",
    ]
    return PartSheet("pressure_plate", section, [*holes, *pocket_end], notes, 1, detail)


def _cover(n: SimpleNamespace) -> PartSheet:
    face, back = n.spacer_length, n.spacer_length + n.cover_thickness
    pocket_section, pocket_end = _pockets(n, face, face + n.pocket_depth)
    section = [
        diameter(n.cover_bore, back, "right"),
        diameter(n.outer_diameter, face, "left"),
        length((n.outer_diameter, face), (n.outer_diameter, back)),
        *pocket_section,
        *hole_axes(n.bolt_circle, n.bolts, face, back),
    ]
    holes = hole_circle(n.bolt_circle, n.bolts, n.bolt_hole, f"{times(n.bolts)}Ø<>", "top")
    return PartSheet("cover", section, [*holes, *pocket_end], [f"{_IN_LINE} The pockets are flat-bottomed."], -1)
