"""The profile of an ISO metric thread as it is modelled: at mid tolerance, or with a printing gap."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import pi
from typing import NamedTuple

from cadgen.core.maths import tan
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import Lump, Shape
from cadgen.standards.threads import Thread, mid_tolerance

FLANK_ANGLE = 30.0


class ThreadForm(NamedTuple):
    """Diameters of one of the two mates."""

    pitch: float
    pitch_diameter: float
    crest: float
    root: float

    @property
    def external(self) -> bool:
        return self.crest > self.root

    @property
    def lead_in(self) -> float:
        """Where the 45° chamfer meets the end face: just past the root, so that no feather edge stays."""
        return self.root + (-2 if self.external else 2) * min(0.025 * self.pitch, 0.1)

    @property
    def chamfer(self) -> float:
        """Length from an end face to the full crest."""
        return abs(self.crest - self.lead_in) / 2

    def flat(self, diameter: float) -> float:
        """Axial width of the flat at the crest or the root."""
        return self.pitch / 2 - abs(diameter - self.pitch_diameter) * tan(FLANK_ANGLE)


def mates(thread: Thread, gap: float = 0) -> tuple[ThreadForm, ThreadForm]:
    """External and internal form. With a `gap`, that is the distance normal to the flanks."""
    pitch = thread.pitch

    def to_flat(share: float) -> float:
        """From the pitch diameter to where the flat is this share of the pitch."""
        return (0.5 - share) * pitch / tan(FLANK_ANGLE)

    if gap:
        # A normal gap is twice as large radially, and each mate gives half. Crests stay blunt enough to print.
        outer, inner = thread.pitch_diameter - 2 * gap, thread.pitch_diameter + 2 * gap
        major = min(thread.diameter - gap, outer + to_flat(1 / 16))
        minor = max(thread.minor_diameter + gap, inner - to_flat(1 / 16))
    else:
        major, outer, minor, inner = mid_tolerance(thread)
    return ThreadForm(pitch, outer, major, outer - to_flat(1 / 6)), ThreadForm(
        pitch, inner, minor, inner + to_flat(1 / 8)
    )


def engaged_share(thread: Thread, gap: float) -> float:
    """How much of the basic profile's depth the two mates still overlap."""
    external, internal = mates(thread, gap)
    return (external.crest - internal.crest) / (thread.diameter - thread.minor_diameter)


class Helix(NamedTuple):
    """A thread from `bottom` to `top`, chamfered at both ends.

    At +X the external ridge is centred on z = 0, so an external and an internal thread always mesh.
    """

    form: ThreadForm
    bottom: float
    top: float
    hand: int = 1

    @property
    def outward(self) -> int:
        """Sign of the radial step from root to crest."""
        return 1 if self.form.external else -1

    def blank(self) -> list[Point]:
        """The stretch of a profile that `threaded` replaces, from the bottom up. A cone there would slow each cut."""
        return [(self.form.lead_in, self.bottom), (self.form.lead_in, self.top)]

    def turned(self) -> list[Point]:
        """The same stretch as a chamfered cylinder."""
        form, land = self.form, min(self.form.chamfer, (self.top - self.bottom) / 3)
        crest = form.lead_in + 2 * self.outward * land
        return [
            (form.lead_in, self.bottom),
            (crest, self.bottom + land),
            (crest, self.top - land),
            (form.lead_in, self.top),
        ]

    def profile(self) -> list[Point]:
        """(radius, z) over one pitch at +X. The first segment is the root."""
        form = self.form
        root, crest = form.flat(form.root), form.flat(form.crest)
        flank = abs(form.crest - form.root) / 2 * tan(FLANK_ANGLE)
        start = (form.pitch / 2 if form.external else 0) - root / 2
        heights = accumulate([start, root, flank, crest, flank])
        radii = [form.root / 2, form.root / 2, form.crest / 2, form.crest / 2, form.root / 2]
        return list(zip(radii, heights, strict=True))

    def inside(self, end: int, radius: float, z: float) -> float:
        """How far a point is within the chamfer at the bottom (0) or the top (1), measured along Z."""
        return (self.top - z if end else z - self.bottom) - self.outward * (radius - self.form.lead_in / 2)

    def ridge_volume(self) -> float:
        """Return the metal that the thread adds to its blank. Every plane across the axis meets the whole profile."""
        lead_in, length = self.form.lead_in / 2, self.top - self.bottom

        def added(radius: float) -> float:
            chamfer = abs(radius - lead_in)
            cones = 2 * chamfer * (radius**2 + radius * lead_in + lead_in**2) / 3
            return self.outward * pi * (radius**2 * (length - 2 * chamfer) + cones - lead_in**2 * length)

        return sum(  # Simpson's rule is exact here.
            (added(start) + 4 * added((start + end) / 2) + added(end)) / 6 * (high - low) / self.form.pitch
            for (start, low), (end, high) in pairwise(self.profile())
        )


@dataclass(frozen=True)
class WithThread(Shape):
    """A turned shape, in whose outline `helix.blank()` becomes the thread."""

    blank: Shape
    helix: Helix

    @property
    def volume(self) -> float:
        return self.blank.volume + self.helix.ridge_volume()

    def lumps(self) -> Iterator[Lump]:
        yield from self.blank.lumps()
        yield Lump(
            self.helix.ridge_volume(), (self.helix.form.pitch_diameter / 2, 0, (self.helix.bottom + self.helix.top) / 2)
        )
