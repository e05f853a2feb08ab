"""Sizes the designs that docs/comparison.md compares, and writes its tables."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import cadgen

PAGE = Path(__file__).parent / "comparison.md"
_TABLE = re.compile(r"(?:^\|.*\n)+", re.M)
Row = Sequence[str | float]


def _figures(design: cadgen.Design, *names: str) -> list[float]:
    return [design[name] for name in names]


def rigid() -> Iterator[Row]:
    yield "Torque [N·m]", "Coupling", "Diameter [mm]", "Length [mm]", "Mass [kg]", "Inertia [kg·cm²]", "Pieces"
    for torque in (50, 500, 5000):
        for name, coupling, keys in (
            ("threaded", "threaded", {}),
            ("threaded, with washer", "threaded", {"washer": True}),
            ("flange", "flange", {}),
        ):
            design = cadgen.size(coupling, torque=torque, **keys)
            sizes = _figures(design, "outer_diameter", "length", "mass")
            yield torque, name, *sizes, 1e4 * design["inertia_estimate"], design["pieces"]


def flexible() -> Iterator[Row]:
    yield "Torque [N·m]", "Coupling", "Diameter [mm]", "Mass [kg]", "Pieces", "Allowed offset [mm]", "Ropes' life [h]"
    for torque in (100, 500, 2000):
        for name, coupling, keys in (
            ("rope, for strength alone", "rope", {"life": 0}),
            ("rope, for life", "rope", {}),
            ("jaw", "jaw", {}),
            ("pin and bush", "pin_bush", {}),
        ):
            design = cadgen.size(coupling, torque=torque, speed=1450, radial_misalignment=0.1, **keys)
            life = design["service_life"] if coupling == "rope" else ""
            yield torque, name, *_figures(design, "outer_diameter", "mass", "pieces", "allowed_misalignment"), life


def cones() -> Iterator[Row]:
    yield "Cone angle [°]", "Diameter [mm]", "Rating by statics [N·m]", "Rating by the paper [N·m]"
    for angle in (30, 45, 70):
        design = cadgen.size("cone", torque=200, cone_angle=angle, clamp_force=3000)
        yield angle, *_figures(design, "outer_diameter", "torque_statics", "torque_paper")


def shoes() -> Iterator[Row]:
    yield "Power [kW]", "Diameter [mm]", "Pieces", "On ropes [N·m]", "The same shoes in guides [N·m]"
    for power in (2.2, 7.5, 22):
        design = cadgen.size("centrifugal", power=power, speed=1450)
        yield power, *_figures(design, "outer_diameter", "pieces", "torque_paper", "torque_radial_shoes")


def _table(rows: Iterable[Row]) -> str:
    def cell(value: str | float) -> str:
        return value if isinstance(value, str) else f"{float(f'{value:.3g}'):,.10g}"

    heading, *lines = (f"| {' | '.join(map(cell, row))} |\n" for row in rows)
    return "".join([heading, "|---" * heading.count(" | ") + "|---|\n", *lines])


def current_page() -> str:
    """Return the page with each of its tables made anew."""
    tables = (_table(rows()) for rows in (rigid, flexible, cones, shoes))
    return _TABLE.sub(lambda _: next(tables), PAGE.read_text(encoding="utf-8"))


if __name__ == "__main__":
    PAGE.write_text(current_page(), encoding="utf-8")
