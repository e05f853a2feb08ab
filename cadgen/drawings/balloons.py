"""Places the balloons, which hold the parts' item numbers, round a view of the assembly."""

from itertools import accumulate
from math import inf

from manifold3d import CrossSection

from cadgen.core.maths import polar
from cadgen.drawings.canvas import Arc, Box, Fill, Label, Patch, Stroke
from cadgen.drawings.panel import Panel
from cadgen.drawings.regions import inner_point

_BALLOON = 3.5
_PITCH = 9.0


def add_balloons(panel: Panel, faces: dict[int, CrossSection], scale: float) -> None:
    """Add a balloon for each item, in rows above and below the view, in the order of the parts' positions."""
    box = panel.box
    rows: dict[int, list[tuple[complex, int]]] = {1: [], -1: []}
    for item, face in faces.items():
        halves = {way: face ^ CrossSection.square((1e5, 1e4)).translate((-5e4, min(0, way) * 1e4)) for way in rows}
        way = min((way for way in rows if halves[way].area() > 1e-6), key=lambda way: len(rows[way]))
        rows[way].append((inner_point(halves[way]) * scale, item))
    for way, row in rows.items():
        row.sort(key=lambda entry: entry[0].real)
        level = (box.top if way > 0 else box.bottom) + way * (_BALLOON + 2)
        last = -inf
        for (point, item), x in zip(row, _spread([point.real for point, _ in row]), strict=True):
            for step in range(200):  # The nearest place whose leader crosses no letter.
                aside = (step + 1) // 2 * (-1) ** step
                centre = complex(max(x, last + _PITCH) + aside, level)
                rim = centre + _BALLOON * (point - centre) / abs(point - centre)
                label = Label(str(item), centre, 2.8, layer="BALLOONS")
                room = Patch(centre, 1, Box(-_BALLOON, -2.4, _BALLOON, 2.4))
                if centre.real >= last + _PITCH and panel.spares_texts([(point, rim)]) and panel.is_free(room):
                    break
            last = centre.real
            panel.add(Stroke("BALLOONS", [point, rim]), Arc("BALLOONS", centre, _BALLOON), label)
            panel.add(Fill([[point + polar(0.6, 45 * index) for index in range(8)]], None))


def _spread(wanted: list[float]) -> list[float]:
    """Return x positions near the wanted ones, a balloon apart, and shifted left so that no leader stands upright."""
    xs = list(accumulate(wanted, lambda before, x: max(x, before + _PITCH)))
    shift = (sum(wanted) - sum(xs)) / max(1, len(xs)) - 4
    return [x + shift for x in xs]
