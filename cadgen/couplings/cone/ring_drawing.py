"""The drawn dimensions of the conical rings, which are the same on the linings and on both plates."""

from cadgen.core.drawing import Angle, Detail, Item, Linear, Margin, diameter
from cadgen.couplings.cone.corners import grooves_inside
from cadgen.couplings.cone.dimensions import ConeClutch
from cadgen.geometry.callouts import FINE, band_table
from cadgen.standards.tolerances import runout


def ring_table(d: ConeClutch) -> list[list[str]]:
    columns = [
        (str(count), f"{outer:.2f}", f"{inner:.2f}")
        for count, ((outer, _), (inner, _)) in enumerate(d.rings.flanks(), 1)
    ]
    return band_table(("Surface", "Outer Ø", "Inner Ø"), columns)


def ring_dimensions(d: ConeClutch, face: float, toward: int, *, lining: bool) -> tuple[list[Item], Detail, list[str]]:
    """Return the section's dimensions, the enlarged detail and the notes for a part's conical rings.

    The rings' backing is at z = `face`, and `toward` is +1 if the ridges point to +Z, or −1.
    """

    def at(size: float, height: float) -> complex:
        return complex(face + toward * height, size / 2)

    surfaces = d.rings.flanks()
    first, first_end = surfaces[0]
    last = surfaces[-1][1]
    open_side: Margin = "right" if (toward > 0) == lining else "left"
    section: list[Item] = [
        diameter(d.rings.lining_outer, face, open_side),
        diameter(last[0], at(*last).real, open_side, "(Ø<>)"),
    ]
    items: list[Item] = [
        Linear(at(*first), at(*first_end), "top"),
        Linear(at(*first), at(*first_end), open_side, "(<>)"),
        _flank_angle(at(*first), at(*first_end), 1 if open_side == "right" else -1),
    ]
    if d.rings.surfaces > 1:
        items.append(Linear(at(*first_end), at(*surfaces[1][0]), open_side, "(<>)"))
    # The lining is relieved after its second surface, and a plate after its first.
    relieved = surfaces[1:2] if lining else surfaces[:1]
    for _, (size, height) in relieved:
        if size > d.rings.lining_inner + 1e-3 or not lining:
            items.append(
                Linear(
                    at(size, height), at(size, height + (-d.rings.crest_gap if lining else d.rings.crest_gap)), "bottom"
                )
            )
    if not lining and d.rings.surfaces % 2:
        section.append(diameter(grooves_inside(d), face, open_side))
    shown = surfaces[min(3, d.rings.surfaces) - 1][1][0]
    margin = 0.3 * d.rings.cone_height + 1
    ends = (
        face - toward * (d.rings.lining_thickness + 0.5 if lining else margin),
        face + toward * (d.rings.cone_height + d.rings.crest_gap + margin),
    )
    detail = Detail(
        complex(min(ends), shown / 2 - d.rings.land / 2), complex(max(ends), d.rings.lining_outer / 2 + margin), items
    )
    notes = [
        f"Turn {d.rings.surfaces} conical surface{'s' if d.rings.surfaces > 1 else ''} as in detail B, sloping each "
        "way in turn, at the diameters of the table.",
        f"Every {'root' if lining else 'groove'} has a square relief {d.rings.crest_gap:g} deep, so that only the "
        "flanks bear. Hold the rings' diameters and height within 0.05.",
        f"The flanks run true within {runout(d.rings.lining_outer):g} to "
        + ("the disc's bore." if lining else f"datum A. Finish them to Ra {FINE:g}, and leave them bare and dry."),
    ]
    return section, detail, notes


def _flank_angle(outer: complex, inner: complex, open_way: int) -> Angle:
    """Return the dimension of the angle between a conical flank and the axis, drawn on the side that is free
    of metal.
    """
    deep, shallow = sorted((outer, inner), key=lambda point: open_way * point.real)
    return Angle(deep, shallow, deep + open_way * abs(shallow - deep))
