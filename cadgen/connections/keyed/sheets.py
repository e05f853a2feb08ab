"""Dimensions and notes of a hub: its bore, keyway, set screws and end plate."""

from math import sqrt

from cadgen.connections.base import Summary
from cadgen.connections.keyed.fits import bore_fit, end_screw_fit, key_fit, key_top_fit, recess_fit
from cadgen.connections.keyed.hub import Hub, width_of
from cadgen.connections.keyed.set_screw import BESIDE, ON_TOP, OPPOSITE
from cadgen.core.design import show
from cadgen.core.drawing import Frame, Item, Line, Linear, Margin, PartSheet, diameter, length, mirrored
from cadgen.core.maths import polar, round_up
from cadgen.geometry.callouts import cylinder_flag, datum, fitted, tube_sheet
from cadgen.standards.keys import in_inches
from cadgen.standards.tolerances import iso


def drawn_on(hub: Hub, sheet: PartSheet) -> PartSheet:
    return sheet._replace(
        section=[*_in_section(hub), *sheet.section],
        end=[*_in_end_view(hub), *sheet.end],
        notes=[*sheet.notes, *_notes(hub)],
    )


def _in_section(hub: Hub) -> list[Item]:
    shaft, way, back, front = hub.shaft, hub.way, hub.back, hub.front + hub.way * hub.mount.room.nose
    outward: Margin = "left" if way > 0 else "right"
    inward: Margin = "right" if way > 0 else "left"
    text = fitted(bore_fit(hub).hole) + f" [{in_inches(shaft.diameter)} in +0.001/0]" * shaft.inch
    bore = shaft.hexagon or shaft.diameter
    if shaft.hexagon:
        text = f"<>{bore_fit(hub).hole.limits} across flats"
    items: list[Item] = [
        datum(diameter(bore, back, outward, text))._replace(decimals=5 if shaft.inch else 2),
        cylinder_flag(bore, back, outward, bore=True, true=False),
        diameter(hub.diameter, back, outward),
    ]
    if hub.screws.set_screws:
        z, size, top = hub.z(hub.screw_place), hub.screws.screw.diameter, hub.diameter / 2
        items += [Line(complex(z, top + 1), complex(z, -top * (OPPOSITE in hub.screws.angles) - size))]
        items.append(length((hub.diameter, back), (hub.diameter, z), "top"))
        for angle, inside in ((ON_TOP, shaft.diameter / 2 + shaft.keyway_depth), (OPPOSITE, shaft.diameter / 2)):
            if angle in hub.screws.angles:
                for edge in (z - size / 2, z + size / 2):
                    items.append(mirrored(complex(edge, inside), complex(edge, top), "THREAD")[angle == OPPOSITE])
    if hub.plate:
        floor, recess = hub.z(hub.engaged), hub.plate.recess
        items += [diameter(recess, front, inward), length((recess, floor), (recess, front))]
    if hub.mount.special.wrench_flats:  # They lie behind the metal, so a centre line marks where they end.
        end = hub.z(hub.flats_length)
        items.append(Line(complex(end, -hub.diameter / 2), complex(end, -shaft.diameter / 2)))
        items.append(length(hub.back_corner, (hub.diameter, end), text="<> flats"))
    return items


def _in_end_view(hub: Hub) -> list[Item]:
    """In the end view: the keyway's width, its depth from the far side of the bore, and the set screws' axes."""
    shaft = hub.shaft
    items: list[Item] = [
        Line(polar(shaft.diameter / 2, angle), polar(hub.diameter / 2 + 1, angle)) for angle in hub.screws.angles
    ]
    if shaft.keyed:
        width, depth = key_fit(hub).hole, key_top_fit(hub).hole
        top, half = depth.nominal - shaft.diameter / 2, width.nominal / 2
        text = f"<>{width.limits}" + f" [{in_inches(width.nominal)} in]" * shaft.key.inch
        centred = Frame("symmetry", round_up(iso(width.nominal, "H9").high, 0.01))
        items.append(Linear(complex(top, half), complex(top, -half), "top", text, 3, centred))
        items.append(Linear(complex(-shaft.diameter / 2, 0), complex(top, half), "left", f"<>{depth.limits}"))
    if hub.mount.special.wrench_flats:
        half = width_of(hub.mount, hub.diameter) / 2
        corner = sqrt(hub.diameter**2 / 4 - half**2)
        items.append(Linear(complex(-corner, half), complex(-corner, -half), "bottom", "<> +0/-0.3"))
    return items


def _notes(hub: Hub) -> list[str]:
    screws = hub.screws
    notes = ["The keyway runs right through."] if hub.shaft.keyed else []
    if hub.shaft.hexagon:
        notes.append("Broach or wire-cut the hexagon right through, with a flat at the top.")
    if screws.set_screws:
        top = "the keyway" if hub.shaft.keyed else "the top"
        places = {ON_TOP: f"at {top}", BESIDE: f"90° from {top}", OPPOSITE: f"opposite {top}"}
        notes.append(
            f"Drill Ø{screws.screw.drill:g} and tap M{screws.screw.diameter:g}-6H through to the bore, "
            f"{' and '.join(places[angle] for angle in screws.angles)}."
        )
    if hub.bore_chamfer:
        notes.append(f"Chamfer the bore {hub.bore_chamfer:g}×45° at the hub's end.")
    if hub.corner_radius:
        notes.append(f"R{hub.corner_radius:g} where the hub meets its shoulder.")
    return notes


def end_plate_sheets(hub: Hub) -> list[PartSheet]:
    if not (plate := hub.plate):
        return []
    sizes = end_screw_fit(hub, plate).hole, recess_fit(hub, plate).shaft
    return [tube_sheet(f"{hub.side}_end_plate", *sizes, plate.thickness, [])]


def shaft_name(hub: Hub) -> str:
    size = bore_fit(hub).shaft
    return hub.shaft.name or (f"Ø{in_inches(size.nominal)} in" if hub.shaft.inch else f"Ø{size.nominal:g} {size.name}")


def summary(hub: Hub) -> Summary:
    shaft, bore = hub.shaft, bore_fit(hub).hole
    sides = shaft.key_width, shaft.key_height, shaft.key_length
    key = f"{' × '.join(map(in_inches, sides))} in" if shaft.key.inch else " × ".join(map(show, sides))
    held = [f"{hub.screws.set_screws} × M{hub.screws.set_screw_diameter:g}"] if hub.screws.set_screws else []
    return Summary(
        hub.side,
        shaft.name or (f"Ø{in_inches(bore.nominal)} in" if shaft.inch else f"Ø{bore.nominal:g} {bore.name}"),
        key if shaft.keyed else "none",
        f"Ø{show(hub.diameter)} × {show(hub.length)}",
        "slides" if hub.mount.special.slides else ", ".join([*held, "end plate"] if hub.plate else held) or "the shaft",
    )
