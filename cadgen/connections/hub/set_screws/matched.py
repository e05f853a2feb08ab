"""Sizes two hubs with set screws to one diameter, as the threaded coupling has them."""

from cadgen.connections.hub.body import wall_limit
from cadgen.connections.hub.bores import bore_for
from cadgen.connections.hub.bores.plain import Bore
from cadgen.connections.hub.connection import Hub, report_diameter
from cadgen.connections.hub.set_screws.choosing import least_hub_diameter
from cadgen.connections.hub.set_screws.end_plate import size_shaft_for_thrust
from cadgen.connections.hub.set_screws.holder import hub_with_set_screws
from cadgen.connections.mount import Mount
from cadgen.core.maths import NOISE
from cadgen.core.sheet import Sheet
from cadgen.inputs.sides import SIDES
from cadgen.inputs.spec import Spec


def size_matched_hubs(spec: Spec, sheet: Sheet, driving: Mount, driven: Mount) -> tuple[Hub, Hub]:
    """Size two hubs of one diameter, which is reported as `hub_diameter`. They are returned without wrench flats."""
    sides = [
        (bore_for(size_shaft_for_thrust(spec, sheet, side, mount)), mount)
        for side, mount in zip(SIDES, (driving, driven), strict=True)
    ]
    wider = max((bore for bore, _ in sides), key=lambda bore: bore.diameter)
    diameter = driving.size.diameter or _common_diameter(spec, sides, wider, driving)
    report_diameter(spec, sheet, "hub_diameter", diameter, wider.diameter)
    first, second = (
        hub_with_set_screws(spec, bore, mount._replace(special=mount.special._replace(wrench_flats=False)), diameter)
        for bore, mount in sides
    )
    rule = "Circle through the larger keyway's corners, or an end plate's recess"
    sheet.note("keyway_corner", max(first.widest_cut, second.widest_cut), "mm", rule)
    return first, second


def _common_diameter(spec: Spec, sides: list[tuple[Bore, Mount]], wider: Bore, driving: Mount) -> float:
    """Return the least diameter at which both hubs have room for their screws, and enough wall under their flats."""
    diameter = least_hub_diameter(spec, wider, driving)
    while True:
        needed = max(least_hub_diameter(spec, bore, mount, diameter) for bore, mount in sides)
        hubs = [hub_with_set_screws(spec, bore, mount.with_length(None), needed) for bore, mount in sides]
        wall = min(hub.flat_wall.value for hub in hubs)
        if needed == diameter and wall >= wall_limit(spec, wider.shaft) - NOISE:
            return diameter
        diameter = max(needed, diameter + 0.5)
