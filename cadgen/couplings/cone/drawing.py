"""What the cone clutch's drawings show."""

from cadgen.core.design import show
from cadgen.core.drawing import Detail, DrawingSet, Item, PartSheet, Ring, diameter, length
from cadgen.core.mates import Size
from cadgen.core.maths import around, polar
from cadgen.couplings.cone.dimensions import ConeClutch
from cadgen.couplings.cone.fits import collar_bore, cover_bore, pocket_fit, posts, register
from cadgen.couplings.cone.fitting import service, steps
from cadgen.couplings.cone.release_drawing import bolt_sheet, ring_sheet, seat_dimensions
from cadgen.couplings.cone.ring_drawing import ring_dimensions, ring_table
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.couplings.cone.tolerance_chains import CLOSE, allowance, length_over_pack, step_over_pack
from cadgen.elements.support import alignment
from cadgen.geometry.callouts import (
    LINING_ADHESIVE,
    LOCKER,
    cylinder_flag,
    datum,
    face_flag,
    for_shop,
    hole_axes,
    hole_circle,
    lining_note,
    parallel_faces,
    times,
    tube_sheet,
)
from cadgen.standards.tolerances import general, runout

_CLOSE = f"<> ±{CLOSE:g}"
_IN_LINE = "Holes and pockets are equally spaced, the first of each on the vertical centre line."


def drawings(spec: ConeSpec, d: ConeClutch) -> DrawingSet:
    sheets = [d.ends.driving.drawn_on(_driving_half(d)), d.ends.driven.drawn_on(_disc(d)), _lining(spec, d)]
    if spec.parameters.faces == 1:
        sizes = register(d).hole, general(d.rings.lining_outer)
        sheets.append(
            tube_sheet(
                "flat_lining", *sizes, d.rings.lining_thickness, [_friction(spec)], thickness=_CLOSE, parallel=0.05
            )
        )
    sheets += [_pressure_plate(spec, d), _cover(d), _spacer(spec, d), *d.ends.sheets()]
    sheets += [] if d.housing.bolt_is_bought else [bolt_sheet(d)]
    sheets += [ring_sheet(d.yoke, d.faces.plate)] if d.yoke else []
    notes = [
        f"Shown engaged. Pull the {'trunnions' if d.yoke else 'collar'} {show(d.springs.lift, 'mm', 2)} with "
        f"{for_shop(d.springs.release_force, 'N')} to release. The driving shaft's bearings take that force.",
    ]
    rim = d.rings.lining_outer / 2
    return DrawingSet(
        sheets,
        (d.faces.plate_back + d.faces.cover) / 2,
        notes,
        steps(spec, d),
        one_way=False,
        misalignment=alignment(d.play),
        service=service(d),
        consumables=[LINING_ADHESIVE, LOCKER, "high-temperature grease, for the driven shaft alone"],
        detail=Detail(
            complex(d.ends.driving.shoulder - 1, rim - 3 * d.rings.surface_width - 2),
            complex(d.faces.cover + 2, d.bolts.plate_diameter / 2 + 1),
            (),
        ),
    )


def _spacer(spec: ConeSpec, d: ConeClutch) -> PartSheet:
    bolts = d.bolts
    pairs = posts(d)
    over = length_over_pack(d)
    left = allowance(spec, d)
    notes = [
        f'Leave {left:g} on each face that is marked "to suit", and finish it at assembly.',
        "The finished spacer's length is the pack's height, as measured at assembly, plus "
        f"{over.nominal:g}{over.limits}.",
    ]
    if not bolts.post_depth:
        sizes = pairs.bolt.hole, pairs.plate.shaft
        return tube_sheet("spacer", *sizes, d.pack.spacer_length, notes, thickness="<> to suit", parallel=0.05)
    low = -bolts.post_depth
    high = d.faces.cover + bolts.post_depth
    step = step_over_pack(d)
    section: list[Item] = [
        diameter(pairs.bolt.hole, low, "left"),
        datum(diameter(pairs.foot.shaft, low, "left")),
        cylinder_flag(bolts.spacer_diameter, low, "left", bore=False, true=False),
        diameter(pairs.top.shaft, high, "right"),
        cylinder_flag(bolts.stop_diameter, high, "right", bore=False, finish=0),
        length((bolts.spacer_diameter, low), (bolts.stop_diameter, d.pack.stop_height), "top", "<> to suit"),
        length((bolts.spacer_diameter, low), (bolts.stop_diameter, high), text="<> to suit"),
    ]
    return PartSheet(
        "spacer",
        section,
        notes=[
            *notes,
            "The length from the spacer's foot to its step is the pack's measured height plus "
            f"{step.nominal:g}{step.limits}.",
        ],
    )


def _seats(d: ConeClutch, seat: Size, face: float, floor: float) -> tuple[list[Item], list[str]]:
    """Return the dimension and the note for the seats of the located spacers in a plate."""
    if not d.bolts.post_depth:
        return [], []
    edge = d.bolts.bolt_circle + seat.nominal
    note = f"Bore each spacer's seat Ø{seat.nominal:g}{seat.limits}, flat-bottomed, to the position of its hole."
    return [length((edge, face), (edge, floor), "top", _CLOSE)], [note]


def _friction(spec: ConeSpec) -> str:
    return lining_note(spec.parameters.friction, "the plates' metal")


def _driving_half(d: ConeClutch) -> PartSheet:
    back = d.ends.driving.shoulder
    rings, detail, notes = ring_dimensions(d, 0, -1, lining=False)
    seats, seat_notes = _seats(d, posts(d).foot.hole, 0, -d.bolts.post_depth)
    section: list[Item] = [
        face_flag(d.bolts.plate_diameter, 0, 1),
        *seats,
        diameter(d.bolts.plate_diameter, back, "left"),
        length((d.bolts.plate_diameter, back), (d.bolts.plate_diameter, 0), "top"),
        length(d.ends.driving.back_corner, (d.bolts.plate_diameter, 0)),
        *rings,
        *hole_axes(d.bolts.bolt_circle, d.bolts.bolts, back, 0),
        *_tapped_lines(d, back),
    ]
    threads = [
        Ring(polar(d.bolts.bolt_circle / 2, angle), d.bolts.bolt_diameter, "THREAD") for angle in around(d.bolts.bolts)
    ]
    end_view = [
        *hole_circle(
            d.bolts.bolt_circle, d.bolts.bolts, posts(d).bolt.shaft, "top", text=f"{times(d.bolts.bolts)}M<>-6H"
        ),
        *threads,
    ]
    notes += [
        "Tapped holes run right through, equally spaced, the first at the top.",
        *seat_notes,
    ]
    return PartSheet("driving_half", section, end_view, notes, -1, detail, ring_table(d), by_convention=True)


def _tapped_lines(d: ConeClutch, back: float) -> list[Item]:
    return [
        line._replace(
            start=complex(back, line.start.imag), end=complex(-d.bolts.post_depth, line.end.imag), layer="THREAD"
        )
        for offset in (-d.bolts.bolt_diameter, d.bolts.bolt_diameter)
        for line in hole_axes(d.bolts.bolt_circle + offset, d.bolts.bolts, back, 0)
    ]


def _disc(d: ConeClutch) -> PartSheet:
    face = d.faces.disc
    top = d.faces.disc_back
    step = d.rings.register
    inner = d.rings.lining_inner
    section: list[Item] = [
        face_flag(d.rings.lining_outer, face, -1, finish=0, side="top"),
        face_flag(d.rings.lining_outer, top, 1, finish=0, side="top"),
        diameter(d.rings.lining_outer, face, "left"),
        length((d.rings.lining_outer, face), (d.rings.lining_outer, top), "top", _CLOSE),
        length((d.rings.lining_outer, face), d.ends.driven.back_corner),
    ]
    if step:
        section += [
            diameter(register(d).shaft, face - step, "left"),
            cylinder_flag(inner, face - step, "left", bore=False, finish=0),
            length((inner, face - step), (inner, face)),
            length((inner, top), (inner, top + step)),
        ]
    notes = [
        f"Bond a blank of lining to each bare face{', centred on its step' if step else ''}. Then turn the linings "
        "true to the bore.",
    ]
    return PartSheet("driven_disc", section, notes=notes)


def _lining(spec: ConeSpec, d: ConeClutch) -> PartSheet:
    rings, detail, notes = ring_dimensions(d, d.rings.lining_thickness, 1, lining=True)
    backing = length((d.rings.lining_outer, 0), (d.rings.lining_outer, d.rings.lining_thickness), "top", _CLOSE)
    section = [diameter(register(d).hole, 0, "left"), backing, *rings]
    inside = "stays level with the crests" if d.rings.surfaces % 2 else "stays level with the reliefs"
    notes += [
        f"Inside the innermost conical surface, the lining's face {inside}.",
        "Turn the rings after the blank is bonded to the disc.",
        _friction(spec),
    ]
    return PartSheet(
        "lining", section, notes=notes, detail=detail._replace(items=[*detail.items, backing]), table=ring_table(d)
    )


def _pockets(d: ConeClutch, mouth: float, floor: float) -> tuple[list[Item], list[Item]]:
    edge = d.springs.spring_circle + d.springs.pocket_diameter
    section: list[Item] = [
        length((edge, mouth), (edge, floor), "top", _CLOSE),
        *hole_axes(d.springs.spring_circle, d.springs.springs, *sorted((mouth, floor))),
    ]
    return section, hole_circle(d.springs.spring_circle, d.springs.springs, pocket_fit(d).hole, "bottom", zone=0.5)


def _pressure_plate(spec: ConeSpec, d: ConeClutch) -> PartSheet:
    face = d.faces.plate
    back = d.faces.plate_back
    groove = face + d.collar_groove_start
    end = face + d.pressure_plate_length
    outside = d.bolts.plate_diameter
    collar = d.collar.collar_diameter
    rings, detail, notes = ring_dimensions(d, face, 1, lining=False) if spec.parameters.faces == 2 else ([], None, [])
    pocket_section, pocket_end = _pockets(d, back, back - d.springs.pocket_depth)
    section = [
        diameter(collar_bore(d).hole, end, "right"),
        face_flag(outside, face, -1, side="top"),
        *(seat_dimensions(d.yoke, collar, face, outside) if d.yoke else _fork_groove(d, face, groove, end)),
        diameter(outside, face, "left"),
        length((outside, face), (outside, back), text=_CLOSE),
        *rings,
        *pocket_section,
        *hole_axes(d.bolts.bolt_circle, d.bolts.bolts, face, back),
    ]
    holes = hole_circle(d.bolts.bolt_circle, d.bolts.bolts, posts(d).plate.hole, "top")
    notes += [
        f"{_IN_LINE} The pockets are flat-bottomed.",
        f"Leave a fillet of R{d.collar_radius:g} at the collar's foot.",
    ]
    return PartSheet("pressure_plate", section, [*holes, *pocket_end], notes, 1, detail, ring_table(d) if rings else ())


def _fork_groove(d: ConeClutch, face: float, groove: float, end: float) -> list[Item]:
    collar = d.collar.collar_diameter
    outside = d.bolts.plate_diameter
    return [
        diameter(d.collar.collar_neck, groove + d.collar.collar_groove, "right"),
        datum(diameter(collar, end, "right")),
        length((outside, face), (collar, groove)),
        length((collar, groove), (collar, groove + d.collar.collar_groove), "top"),
        length((outside, face), (collar, end)),
    ]


def _cover(d: ConeClutch) -> PartSheet:
    face = d.faces.cover
    back = d.faces.cover_back
    pocket_section, pocket_end = _pockets(d, face, face + d.springs.pocket_depth)
    seats, seat_notes = _seats(d, posts(d).top.hole, face, face + d.bolts.post_depth)
    section = [
        *seats,
        datum(diameter(cover_bore(d).hole, back, "right")),
        *parallel_faces(d.bolts.plate_diameter, face, back, 2 * runout(d.bolts.plate_diameter)),
        diameter(d.bolts.plate_diameter, face, "left"),
        length((d.bolts.plate_diameter, face), (d.bolts.plate_diameter, back)),
        *pocket_section,
        *hole_axes(d.bolts.bolt_circle, d.bolts.bolts, face, back),
    ]
    holes = hole_circle(d.bolts.bolt_circle, d.bolts.bolts, posts(d).bolt.hole, "top")
    return PartSheet(
        "cover", section, [*holes, *pocket_end], [f"{_IN_LINE} The pockets are flat-bottomed.", *seat_notes], -1
    )
