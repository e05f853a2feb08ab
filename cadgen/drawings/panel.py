"""A panel is a view with its dimensions, which is moved on the page as one. It finds places where text stays clear."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cadgen.core.maths import polar
from cadgen.drawings.canvas import Arc, Box, Fill, Label, Mark, Patch, PlacedDimension, Stroke

Segment = tuple[complex, complex]
_CLEAR = 0.35  # Between a text's box and the middle of a line.


def segments_of(mark: Stroke | Arc) -> Iterator[Segment]:
    if isinstance(mark, Stroke):
        return pairwise([*mark.points, *mark.points[:1]] if mark.closed else mark.points)
    count = ceil(abs(mark.end - mark.start) / 120 * (1 + mark.radius) ** 0.5 * 3)  # Within 0.1 mm of the arc.
    return pairwise(mark.centre + polar(mark.radius, angle) for angle in np.linspace(mark.start, mark.end, count + 2))


def crosses(segments: NDArray[np.complex128], patch: Patch) -> bool:
    """Tell whether any of the line segments crosses a text's patch.

    A segment misses a box only if it lies past one of the box's sides, or the box lies wholly to one side of it.
    """
    box = patch.local
    half = complex(box.width, box.height) / 2 + _CLEAR * (1 + 1j)
    ends = (segments.reshape(-1, 2) - patch.at) / patch.turn - complex(box.left + box.right, box.bottom + box.top) / 2
    middle = (ends[:, 0] + ends[:, 1]) / 2
    way = (ends[:, 1] - ends[:, 0]) / 2
    wide, high = np.abs(way.real), np.abs(way.imag)
    near = (np.abs(middle.real) < half.real + wide) & (np.abs(middle.imag) < half.imag + high)
    return bool((near & (np.abs((middle * way.conjugate()).imag) <= half.real * high + half.imag * wide)).any())


@dataclass
class Panel:
    """A view with its dimensions. It keeps track of its lines and texts, so that each new text finds a clear place."""

    marks: list[Mark] = field(default_factory=list)
    texts: list[Patch] = field(default_factory=list)
    reserved: list[Segment] = field(default_factory=list)  # Lines that are still to come, and whose ends are not known.
    _boxes: list[Box] = field(default_factory=list)
    _lines: list[Segment] = field(default_factory=list)
    _unread: list[Stroke | Arc] = field(default_factory=list)
    _array: NDArray[np.complex128] = field(default_factory=lambda: np.zeros((0, 2), complex))
    _box: Box | None = None

    @property
    def box(self) -> Box:
        return self._box or Box(0, 0, 0, 0)

    def cover(self, points: Iterable[complex]) -> None:
        """Widen the panel's bounding box to hold these points."""
        self._box = Box.around([*points, *(self._box.corners[::2] if self._box else [])])

    def add(self, *marks: Mark) -> None:
        covered: list[complex] = []
        for mark in marks:
            self.marks.append(mark)
            if isinstance(mark, Stroke | Arc):
                self._unread.append(mark)
                covered += mark.points if isinstance(mark, Stroke) else _extremes(mark)
            elif isinstance(mark, Label | PlacedDimension):
                self.occupy((mark if isinstance(mark, Label) else mark.label).patch)
        if covered:
            self.cover(covered)

    def occupy(self, patch: Patch) -> None:
        """Record that a text takes up this patch."""
        self.texts.append(patch)
        self._boxes.append(box := patch.box)
        self.cover(box.corners[::2])

    def note_lines(self, segments: Sequence[Segment]) -> None:
        """Record the lines that a dimension draws for itself, so that later texts keep clear of them."""
        self._lines += segments
        self.cover(point for segment in segments for point in segment)

    def is_free(self, patch: Patch, also: Sequence[Segment] = ()) -> bool:
        """Tell whether a patch is clear of the panel's texts, lines and hatching, and of the lines in `also`."""
        box = patch.box
        if any(box.meets(other) for other in self._boxes) or crosses(np.array([*self.reserved, *also]), patch):
            return False
        if fresh := [*self._lines, *(segment for mark in self._unread for segment in segments_of(mark))]:
            self._array = np.concatenate([self._array, fresh])
            self._lines = []
            self._unread = []
        return not crosses(self._array, patch) and not self._hatched(
            complex(box.left + box.right, box.bottom + box.top) / 2
        )

    def _hatched(self, point: complex) -> bool:
        fills = (mark for mark in self.marks if isinstance(mark, Fill) and mark.angle is not None)
        return any(sum(_encloses(loop, point) for loop in fill.loops) % 2 for fill in fills)

    def spares_texts(self, segments: Sequence[Segment]) -> bool:
        """Tell whether these line segments would cross none of the panel's texts."""
        near = Box.around(point for segment in segments for point in segment)
        lines = np.array(segments)
        return not any(
            near.meets(box) and crosses(lines, patch) for box, patch in zip(self._boxes, self.texts, strict=True)
        )

    def add_free(self, text: str, height: float, places: Iterable[complex]) -> None:
        """Add a text at the first of these places that is clear, or at the last if none is."""
        for place in places:
            if self.is_free((label := Label(text, place, height)).patch):
                break
        self.add(label)

    def add_title(self, text: str) -> None:
        self.add(Label(text, complex((self.box.left + self.box.right) / 2, self.box.top + 5), 3.5))


def _encloses(loop: Sequence[complex], point: complex) -> bool:
    seen = np.array(loop) - point
    return bool(abs(np.angle(np.roll(seen, 1) * seen.conjugate()).sum()) > 1)


def _extremes(arc: Arc) -> list[complex]:
    angles = [arc.start, arc.end, *(angle for angle in range(-360, 721, 90) if arc.start < angle < arc.end)]
    return [arc.centre + polar(arc.radius, angle) for angle in angles]


class Page(NamedTuple):
    """One sheet: its paper size in mm, its main scale, and its panels."""

    size: tuple[float, float]
    scale: float
    panels: Sequence[tuple[Panel, complex]]  # Each with where its origin lies.
