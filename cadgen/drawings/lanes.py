"""Places dimensions and callouts in lanes, which are rows along one side of a view. No line crosses a text.

The extension lines of all sides are reserved first, so each text finds a place that later lines will leave free.
"""

import cmath
from collections.abc import Iterator, Sequence
from itertools import count
from math import degrees

from cadgen.core.drawing import Flag, Linear
from cadgen.drawings.canvas import TEXT_HEIGHT, Box, Label, Patch, PlacedDimension, Stroke, arrow_head, text_width
from cadgen.drawings.panel import Panel, Segment
from cadgen.drawings.symbols import HALF, LAYER, Glyph, boxed, datum_foot, finish_glyph, frame_glyph

FIRST_LANE = 8.0
LANE = 7.5
TEXT_LIFT = TEXT_HEIGHT / 2 + 1.3  # From the dimension line to the middle of its text.
OUTWARD = {"left": -1 + 0j, "right": 1 + 0j, "top": 1j, "bottom": -1j}
_OVERSHOOT = 1.5
_ARROWS = 5.2
_STEP = 1.5
_FAR = 1e4


def number(value: float, decimals: int = 2) -> str:
    return f"{value:.{decimals}f}".rstrip("0").rstrip(".")


def rays(item: Linear | Flag) -> list[Segment]:
    """Return the extension lines of a dimension or a callout, drawn out far past any lane."""
    points = item[:2] if isinstance(item, Linear) else item[:1]
    return [(point, point + _FAR * OUTWARD[item.side]) for point in points]


def _start_of(glyph: Glyph, near: float, way: int) -> float:
    """Return the lower end of a symbol that begins at `near`, and runs up the lane (`way` 1) or down it (-1)."""
    return near if way > 0 else near - glyph.box.width


class Lanes:
    """The rows of dimensions along one side of a view.

    Points are in mm of paper. A `place` is a distance along the side, and lane 0 is the nearest to the view.
    """

    def __init__(self, panel: Panel, view: Box, side: str, scale: float) -> None:
        self.panel = panel
        self.scale = scale
        self.outward = OUTWARD[side]
        self.along = 1j if self.outward.real else 1 + 0j  # Text reads from the bottom or from the right.
        self.edge = max((corner / self.outward).real for corner in view.corners)
        self.middle = self.place(sum(view.corners) / 4)
        self.spans: list[tuple[int, float, float]] = []
        self.taken: list[tuple[int, float, float]] = []

    def place(self, point: complex) -> float:
        return (point / self.along).real

    def at(self, lane: int, place: float, lift: float = 0) -> complex:
        return self.outward * (self.edge + FIRST_LANE + LANE * lane) + self.along * complex(place, lift)

    def fill(self, items: Sequence[Linear | Flag]) -> None:
        """Place the dimensions, and then the callouts.

        The shortest go nearest, so that no extension line crosses a dimension.
        """
        lengths = [item for item in items if isinstance(item, Linear)]
        for item in sorted(lengths, key=lambda item: abs(self.place(item.start - item.end))):
            self._length(item)
        for flag in items:
            if isinstance(flag, Flag):
                self._flag(flag)

    def _has_room(self, lane: int, low: float, high: float) -> bool:
        vacant = not any(lane == other and start < high - 1e-6 and low < end - 1e-6 for other, start, end in self.taken)
        return vacant and self.panel.spares_texts([(self.at(lane, low), self.at(lane, high))])

    def _patch(self, lane: int, low: float, high: float, bottom: float, top: float) -> Patch:
        return Patch(self.at(lane, 0), self.along, Box(low, bottom, high, top))

    def _take(self, item: Linear | Flag, lane: int, low: float, high: float) -> list[Segment]:
        """Mark a stretch of a lane as taken by an item, and return its extension lines, which end there."""
        self.taken.append((lane, low, high))
        for ray in rays(item):
            self.panel.reserved.remove(ray)
        drawn = [(point, self.at(lane, self.place(point)) + _OVERSHOOT * self.outward) for point, _ in rays(item)]
        self.panel.note_lines([*drawn, (self.at(lane, low), self.at(lane, high))])
        return drawn

    def _starts(self, low: float, high: float, width: float, farthest: float) -> Iterator[float]:
        """Yield positions for a dimension's text: the middle first, then outward, then past its two ends."""
        spare = (high - low - width) / 2
        way = 1 if low + high >= 2 * self.middle - 1e-6 else -1
        for step in range(int((spare - 0.5) // _STEP) + 1):
            yield from {low + spare + sign * step * _STEP: None for sign in (way, -way)}
        for step in range(int(farthest / _STEP)):
            yield from (high + 4 + step * _STEP, low - 4 - step * _STEP - width)[::way]

    def _length(self, item: Linear) -> None:
        ends = sorted(item[:2], key=self.place)  # In the other order ezdxf flips the arrows.
        low, high = map(self.place, ends)
        shown = item.text.replace("<>", number((high - low) / self.scale, item.decimals))
        frame = item.frame and frame_glyph(item.frame)
        written = text_width(shown) + (2 if item.exact else 0)
        width = written + (frame.box.width + 1.5 if frame else 0)
        top = 5.6 if frame or item.exact else 4.1
        tails = _ARROWS if high - low < 7 else 0  # On a short dimension the arrows stand outside.
        first = max(
            (lane + 1 for lane, start, end in self.spans if start < high - 1e-6 and low < end - 1e-6), default=0
        )

        def places() -> Iterator[tuple[int, float, float, float, int]]:
            for lane in count(first):
                for start in self._starts(low, high, width, 60 * (1 + lane - first)):
                    begin = min(low - tails, start)
                    end = max(high + tails, start + width)
                    way = 1 if start < low else -1  # A datum stands opposite the text.
                    if self._has_room(lane, begin, end) and self.panel.is_free(
                        self._patch(lane, start, start + width, 0.5, top)
                    ):
                        yield lane, start, begin, end, way

        lane, start, begin, end, way = next(places())
        self.spans.append((lane, low, high))
        middle = start + written / 2
        lift = TEXT_LIFT + 0.6 if item.exact else TEXT_LIFT
        label = Label(shown, self.at(lane, middle, lift), angle=degrees(cmath.phase(self.along)))
        reach = self.at(lane, min(low, start)), self.at(lane, max(high, start + width))
        self.panel.add(
            PlacedDimension("linear", ends, self.at(lane, middle), item.text, label, self.scale, item.decimals, reach)
        )
        self.panel.occupy(self._patch(lane, start, start + width, 0.5, top))
        if item.exact:
            self.panel.add(
                Stroke(
                    LAYER, [self.at(lane, x.real, x.imag) for x in Box(start, 0.8, start + written, 5.5).corners], True
                )
            )
        if frame:
            self.panel.add(*frame.moved(self.at(lane, start + written + 1.5, 0.8 + HALF), self.along))
        if item.datum:
            begin, end = self._datum(item.datum, lane, high if way > 0 else low, way, begin, end)
        self._take(item, lane, begin, end)

    def _datum(self, letter: str, lane: int, foot: float, way: int, begin: float, end: float) -> tuple[float, float]:
        """Draw a datum's letter in line with a dimension, where it names the feature's axis.

        Return the stretch now taken.
        """
        glyph = boxed(letter)
        nears = (foot + way * (_ARROWS + step * _STEP) for step in count())
        near = next(near for near in nears if self._clear(lane, glyph, _start_of(glyph, near, way)))
        start = _start_of(glyph, near, way)
        self.panel.add(
            datum_foot(self.at(lane, foot), way * self.along), Stroke(LAYER, [self.at(lane, foot), self.at(lane, near)])
        )
        self._put(lane, glyph, start)
        return min(begin, start), max(end, start + glyph.box.width)

    def _clear(self, lane: int, glyph: Glyph, start: float) -> bool:
        box = glyph.box
        return self.panel.is_free(self._patch(lane, start, start + box.width, box.bottom, box.top))

    def _put(self, lane: int, glyph: Glyph, start: float) -> None:
        self.panel.add(*glyph.moved(self.at(lane, start), self.along))
        self.panel.occupy(self._patch(lane, start, start + glyph.box.width, glyph.box.bottom, glyph.box.top))

    def _flag(self, flag: Flag) -> None:
        """Draw a surface's callout: a leader with the finish symbol, which ends at a tolerance or a datum."""
        foot = self.place(flag.point)
        way = flag.air
        finish = finish_glyph(flag.finish) if flag.finish else None
        frame = boxed(flag.datum) if flag.datum else flag.frame and frame_glyph(flag.frame)
        glyphs = [glyph for glyph in (finish, frame) if glyph]

        def starts(lane: int, gap: float) -> list[float]:
            """Return where each of the callout's symbols starts in this lane, or [] if they do not fit."""
            found = []
            near = foot + way * gap
            for glyph in glyphs:
                found.append(_start_of(glyph, near, way))
                near += way * (glyph.box.width + 1)
            # With less room at its ends, the leader would seem to continue a dimension line.
            fits = self._has_room(lane, min(foot, near) - 6, max(foot, near) + 6)
            return found if fits and all(map(self._clear, [lane] * 2, glyphs, found)) else []

        lane, found = next(
            (lane, found)
            for lane in count()
            for step in range(8 + 4 * lane)
            if (found := starts(lane, 4 + step * _STEP))
        )
        far = found[-1] + glyphs[-1].box.width if way > 0 else found[-1]
        stop = far - way * frame.box.width if frame else far
        tip = self.at(lane, foot)
        self.panel.add(datum_foot(tip, way * self.along) if flag.datum else arrow_head(tip, -way * self.along, 2.5))
        self.panel.add(Stroke(LAYER, [tip, self.at(lane, stop)]))
        for glyph, start in zip(glyphs, found, strict=True):
            self._put(lane, glyph, start)
        ((_, end),) = self._take(flag, lane, *sorted((foot, far)))
        self.panel.add(Stroke(LAYER, [flag.point + 0.5 * self.outward, end]))
