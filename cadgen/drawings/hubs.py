"""Dimensions and notes of a hub: its bore, keyway, set screws and end plate."""

from cadgen.core.drawing import Frame, Item, Line, Linear, PartSheet, Side, diameter, length, mirrored
from cadgen.core.maths import polar, round_up
from cadgen.drawings.callouts import cylinder_flag, datum, fitted, for_shop, tube_sheet
from cadgen.elements.hub import Hub, Hubs
from cadgen.elements.hub_fits import bore_fit, end_screw_fit, key_fit, key_top_fit, recess_fit
from cadgen.elements.set_screw import BESIDE, ON_TOP, OPPOSITE
from cadgen.standards.keys import in_inches
from cadgen.standards.tolerances import iso


def hub_section(hub: Hub, back: float, front: float) -> list[Item]:
    shaft, way = hub.shaft, 1 if front > back else -1
    outward: Side = "left" if way > 0 else "right"
    inward: Side = "right" if way > 0 else "left"
    text = fitted(bore_fit(hub).hole) + f" [{in_inches(shaft.diameter)} in +0.001/0]" * shaft.inch
    items: list[Item] = [
        datum(diameter(shaft.diameter, back, outward, text))._replace(decimals=5 if shaft.inch else 2),
        cylinder_flag(shaft.diameter, back, outward, bore=True, true=False),
        diameter(hub.diameter, back, outward),
    ]
    if hub.screws.set_screws:
        z, size, top = back + way * hub.screw_place, hub.screws.screw.diameter, hub.diameter / 2
        items += [Line(complex(z, top + 1), complex(z, -top * (OPPOSITE in hub.screws.angles) - size))]
        items.append(length((hub.diameter, back), (hub.diameter, z), "top"))
        for angle, inside in ((ON_TOP, shaft.diameter / 2 + shaft.keyway_depth), (OPPOSITE, shaft.diameter / 2)):
            if angle in hub.screws.angles:
                for edge in (z - size / 2, z + size / 2):
                    items.append(mirrored(complex(edge, inside), complex(edge, top), "THREAD")[angle == OPPOSITE])
    if hub.plate:
        floor, recess = back + way * hub.engaged, hub.plate.recess
        items += [diameter(recess, front, inward), length((recess, floor), (recess, front))]
    return items


def hub_end(hub: Hub) -> list[Item]:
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
    return items


def hub_notes(hub: Hub) -> list[str]:
    finish, screws = hub.finish, hub.screws
    notes = ["The keyway runs right through."] * hub.shaft.keyed
    if screws.set_screws:
        top = "the keyway" if hub.shaft.keyed else "the top"
        places = {ON_TOP: f"at {top}", BESIDE: f"90° from {top}", OPPOSITE: f"opposite {top}"}
        notes.append(
            f"Drill Ø{screws.screw.drill:g} and tap M{screws.screw.diameter:g}-6H through to the bore, "
            f"{' and '.join(places[angle] for angle in screws.angles)}."
        )
    notes += [f"Chamfer the bore {finish.bore_chamfer:g}×45° at the hub's end."] * bool(finish.bore_chamfer)
    return notes + [f"R{finish.corner_radius:g} where the hub meets its shoulder."] * bool(finish.corner_radius)


def end_plate_sheets(hubs: Hubs) -> list[PartSheet]:
    return [
        tube_sheet(
            f"{hub.side}_end_plate", end_screw_fit(hub, plate).hole, recess_fit(hub, plate).shaft, plate.thickness, []
        )
        for hub in hubs
        if (plate := hub.plate)
    ]


def shaft_name(hub: Hub) -> str:
    size = bore_fit(hub).shaft
    return f"Ø{in_inches(size.nominal)} in" if hub.shaft.inch else f"Ø{size.nominal:g} {size.name}"


def fixing_step(hub: Hub) -> str:
    """How the fitter fixes the hub to its shaft."""
    screws, plate, words = hub.screws, hub.plate, []
    if plate:
        words.append(
            f"Bring the {hub.side} shaft's end level with the floor of its hub's recess. It needs a tapped hole "
            f"M{plate.screw_diameter:g}: screw the end plate on with {for_shop(plate.screw_torque, 'N·m')} and thread "
            "locker."
        )
    if screws.set_screws:
        on_flat = ", the first on the flat" if hub.shaft.flat and screws.set_screws > 1 else " on the flat"
        words.append(
            f"Tighten the {hub.side} hub's set screw{'s' * (screws.set_screws > 1)}{on_flat * bool(hub.shaft.flat)} to "
            f"{for_shop(screws.set_screw_seating, 'N·m')}."
        )
    return " ".join(words) or f"The {hub.side} shaft must locate its hub along the axis."
