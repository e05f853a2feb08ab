"""The dimensions and notes on the cone clutch's drawings."""

from cadgen.core.design import show
from cadgen.core.drawing import Detail, DrawingSet, Item, PartSheet, Ring, diameter, length
from cadgen.core.mates import Size
from cadgen.couplings.cone.corners import (
    BackPlateCorners,
    CoverCorners,
    DiscCorners,
    PressurePlateCorners,
    SpacerCorners,
    bolt_axes,
)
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
        balancing="the rim of the driving half, and the disc's hub",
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
    corners = SpacerCorners.of(d)
    step = step_over_pack(d)
    section: list[Item] = [
        diameter(pairs.bolt.hole, corners.foot.z, "left"),
        datum(diameter(pairs.foot.shaft, corners.foot.z, "left")),
        cylinder_flag(*corners.foot, "left", bore=False, true=False),
        diameter(pairs.top.shaft, corners.top.z, "right"),
        cylinder_flag(*corners.top, "right", bore=False, finish=0),
        length(corners.foot, corners.step_edge, "top", "<> to suit"),
        length(corners.foot, corners.top, text="<> to suit"),
    ]
    return PartSheet(
        "spacer",
        section,
        notes=[
            *notes,
            f"The distance from the spacer's foot to its step is the measured pack and {step.nominal:g}{step.limits}.",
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
    corners = BackPlateCorners.of(d)
    back = corners.back_edge.z
    rings, detail, notes = ring_dimensions(d, 0, -1, lining=False)
    seats, seat_notes = _seats(d, posts(d).foot.hole, 0, SpacerCorners.of(d).foot.z)
    section: list[Item] = [
        face_flag(*corners.face_edge, 1),
        *seats,
        diameter(*corners.back_edge, "left"),
        length(corners.back_edge, corners.face_edge, "top"),
        length(d.ends.driving.back_corner, corners.face_edge),
        *rings,
        *hole_axes(d.bolts.bolt_circle, d.bolts.bolts, back, 0),
        *_tapped_lines(d, back),
    ]
    threads = [Ring(axis, d.bolts.bolt_diameter, "THREAD") for axis in bolt_axes(d)]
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
    corners = DiscCorners.of(d)
    step = d.rings.register
    section: list[Item] = [
        face_flag(*corners.front_edge, -1, finish=0, side="top"),
        face_flag(*corners.back_edge, 1, finish=0, side="top"),
        diameter(*corners.front_edge, "left"),
        length(corners.front_edge, corners.back_edge, "top", _CLOSE),
        length(corners.front_edge, d.ends.driven.back_corner),
    ]
    if step:
        section += [
            diameter(register(d).shaft, corners.front_step.z, "left"),
            cylinder_flag(*corners.front_step, "left", bore=False, finish=0),
            length(corners.front_step, corners.front_step_foot),
            length(corners.back_step_foot, corners.back_step),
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
    corners = PressurePlateCorners.of(d)
    face = corners.face_edge.z
    back = corners.back_edge.z
    rings, detail, notes = ring_dimensions(d, face, 1, lining=False) if spec.parameters.faces == 2 else ([], None, [])
    pocket_section, pocket_end = _pockets(d, back, corners.pocket_floor)
    section = [
        diameter(collar_bore(d).hole, corners.collar_end, "right"),
        face_flag(*corners.face_edge, -1, side="top"),
        *(seat_dimensions(d.yoke, corners) if d.yoke else _fork_groove(d, corners)),
        diameter(*corners.face_edge, "left"),
        length(corners.face_edge, corners.back_edge, text=_CLOSE),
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


def _fork_groove(d: ConeClutch, corners: PressurePlateCorners) -> list[Item]:
    collar = d.collar.collar_diameter
    return [
        diameter(d.collar.collar_neck, corners.groove_end, "right"),
        datum(diameter(collar, corners.collar_end, "right")),
        length(corners.face_edge, (collar, corners.groove_start)),
        length((collar, corners.groove_start), (collar, corners.groove_end), "top"),
        length(corners.face_edge, (collar, corners.collar_end)),
    ]


def _cover(d: ConeClutch) -> PartSheet:
    corners = CoverCorners.of(d)
    face = corners.face_edge.z
    back = corners.back_edge.z
    pocket_section, pocket_end = _pockets(d, face, corners.pocket_floor)
    seats, seat_notes = _seats(d, posts(d).top.hole, face, SpacerCorners.of(d).top.z)
    section = [
        *seats,
        datum(diameter(cover_bore(d).hole, back, "right")),
        *parallel_faces(d.bolts.plate_diameter, face, back, 2 * runout(d.bolts.plate_diameter)),
        diameter(*corners.face_edge, "left"),
        length(corners.face_edge, corners.back_edge),
        *pocket_section,
        *hole_axes(d.bolts.bolt_circle, d.bolts.bolts, face, back),
    ]
    holes = hole_circle(d.bolts.bolt_circle, d.bolts.bolts, posts(d).bolt.hole, "top")
    return PartSheet(
        "cover", section, [*holes, *pocket_end], [f"{_IN_LINE} The pockets are flat-bottomed.", *seat_notes], -1
    )
