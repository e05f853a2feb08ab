"""Says what to buy in place of a bought part, for a print at a scale. Each size that is named here is one that is sold.

Sizes are the design's, in mm. The next size under the scaled one is taken, so that it goes into its printed hole.
"""

from collections.abc import Iterable

from cadgen.core.maths import NOISE
from cadgen.standards.fasteners import SCREW_LENGTHS, SET_SCREW_LENGTHS, is_made

_THREADS = (1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 30, 36)  # Those of ISO 4762.
_SET_SCREWS = (2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24)
_SCREW_LENGTHS = (3, 4, 5, 6, *SCREW_LENGTHS)
_CORDS = (0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20)
_RODS = (0.3, 0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20)
_GLUE = "none is sold so small, so use glue"


def _largest(sizes: Iterable[float], most: float) -> float | None:
    return max((size for size in sizes if size <= most + NOISE), default=None)


def for_nut(diameter: float, scale: float, *, on_printed_pin: bool = False) -> str:
    size = _largest(_THREADS, diameter * scale)
    if not size:
        return _GLUE
    return f"nut M{size:g}; cut the printed pin's thread with a die" if on_printed_pin else f"nut M{size:g}"


def for_washer(diameter: float, scale: float) -> str:
    size = _largest(_THREADS, diameter * scale)
    return f"washer for M{size:g}" if size else "none is sold so small, so leave it out"


def for_screw(diameter: float, length: float, scale: float, *, takes_nut: bool = False) -> str:
    """Name a screw that is at least this long if it `takes_nut`, and else at most this long."""
    length *= scale
    size = _largest(_THREADS, diameter * scale)
    if not size:
        return _GLUE
    sold = [each for each in _SCREW_LENGTHS if each >= 1.5 * size and is_made(size, each)]
    if length > sold[-1]:
        nuts = "two nuts" if takes_nut else "a nut"
        return f"threaded rod M{size:g}, cut to {length + 1.2 * size:.0f} mm, with {nuts}"
    if takes_nut:
        return f"screw M{size:g}×{min(each for each in sold if each >= length):g}, with a nut"
    return f"screw M{size:g}×{_largest(sold, length) or sold[0]:g}"


def for_set_screw(hole: float, length: float, scale: float) -> str:
    """Name a set screw that is a little thicker than its printed hole, and so cuts its own thread."""
    hole *= scale
    size = min((each for each in _SET_SCREWS if each > 1.05 * hole), default=None)
    if not size:
        return "none is sold so thick, so use glue"
    # ISO 4029 lists lengths from about one diameter to five.
    sold = [each for each in SET_SCREW_LENGTHS if 0.8 * size <= each <= 5 * size]
    name = f"set screw M{size:g}×{_largest(sold, length * scale) or sold[0]:g}, which cuts its own thread"
    return name if hole >= 0.75 * size else f"{name} once its hole is drilled to {0.8 * size:.1f} mm"


def for_pin(diameter: float, length: float, scale: float) -> str:
    return f"steel wire or rod of {_largest(_RODS, diameter * scale) or _RODS[0]:g} mm, cut to {length * scale:.0f} mm"


def for_rope(diameter: float, length: float, scale: float) -> str:
    size = _largest(_CORDS, diameter * scale)
    return f"{f'cord of {size:g} mm' if size else 'sewing thread'}, cut to {length * scale:.1f} mm"


def for_compression_spring(outside: float, length: float, scale: float) -> str:
    """Say which springs of a hardware shop's assortment will do. The thinnest that is common is 4 mm across."""
    outside *= scale
    length *= scale
    if outside < 5:
        return f"none is sold so thin, so cut a plug of foam rubber to {length:.0f} mm"
    return f"any soft compression spring that is under {outside // 1:g} mm across, cut to {length:.0f} mm"
