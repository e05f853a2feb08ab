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
    """The pitch and the diameters of an external or an internal thread, in mm."""

    pitch: float
    pitch_diameter: float
    crest: float
    root: float

    @property
    def external(self) -> bool:
        return self.crest > self.root

    @property
    def lead_in(self) -> float:
        """Diameter at which the 45° chamfer meets the end face. It is just past the root, so no feather edge stays."""
        return self.root + (-2 if self.external else 2) * min(0.025 * self.pitch, 0.1)

    @property
    def chamfer(self) -> float:
        """Length of the thread's chamfer, from an end face to the full crest, in mm."""
        return abs(self.crest - self.lead_in) / 2

    def flat(self, diameter: float) -> float:
        """Return the axial width of the thread's flat at this diameter, which is that of the crest or the root."""
        return self.pitch / 2 - abs(diameter - self.pitch_diameter) * tan(FLANK_ANGLE)


def mates(thread: Thread, gap: float = 0) -> tuple[ThreadForm, ThreadForm]:
    """Return the external and the internal form of a thread. `gap` is a print's clearance, normal to the flanks."""
    pitch = thread.pitch

    def to_flat(share: float) -> float:
        """Return the difference in diameter from the pitch line to where a flat is this share of the pitch."""
        return (0.5 - share) * pitch / tan(FLANK_ANGLE)

    if gap:
        # A normal gap is twice as large radially, and each mate gives half. Crests stay blunt enough to print.
        outer = thread.pitch_diameter - 2 * gap
        inner = thread.pitch_diameter + 2 * gap
        major = min(thread.diameter - gap, outer + to_flat(1 / 16))
        minor = max(thread.minor_diameter + gap, inner - to_flat(1 / 16))
    else:
        major, outer, minor, inner = mid_tolerance(thread)
    return ThreadForm(pitch, outer, major, outer - to_flat(1 / 6)), ThreadForm(
        pitch, inner, minor, inner + to_flat(1 / 8)
    )


def engaged_share(thread: Thread, gap: float) -> float:
    """Return the share of the basic profile's depth over which two threads with this gap still overlap."""
    external, internal = mates(thread, gap)
    return (external.crest - internal.crest) / (thread.diameter - thread.minor_diameter)


class Helix(NamedTuple):
    """A thread from z = `bottom` to `top`, chamfered at both ends.

    At +X the external ridge is centred on z = 0, so an external and an internal thread always mesh.
    """

    form: ThreadForm
    bottom: float
    top: float
    hand: int = 1

    @property
    def outward(self) -> int:
        """Sign of the radial step from the thread's root to its crest: 1 if it is external, and -1 if internal."""
        return 1 if self.form.external else -1

    def blank(self) -> list[Point]:
        """Return the plain cylinder that stands for the thread in a part's outline, from the bottom up.

        The thread's faces replace it when the solid is built. A chamfer on it would slow each cut.
        """
        return [(self.form.lead_in, self.bottom), (self.form.lead_in, self.top)]

    def turned(self) -> list[Point]:
        """Return the thread's outline as a chamfered cylinder, for a part whose helix is not modelled."""
        form = self.form
        land = min(self.form.chamfer, (self.top - self.bottom) / 3)
        crest = form.lead_in + 2 * self.outward * land
        return [
            (form.lead_in, self.bottom),
            (crest, self.bottom + land),
            (crest, self.top - land),
            (form.lead_in, self.top),
        ]

    def profile(self) -> list[Point]:
        """Return the thread's corners as (radius, z) over one pitch at +X. The first segment is the root."""
        form = self.form
        root = form.flat(form.root)
        crest = form.flat(form.crest)
        flank = abs(form.crest - form.root) / 2 * tan(FLANK_ANGLE)
        start = (form.pitch / 2 if form.external else 0) - root / 2
        heights = accumulate([start, root, flank, crest, flank])
        radii = [form.root / 2, form.root / 2, form.crest / 2, form.crest / 2, form.root / 2]
        return list(zip(radii, heights, strict=True))

    def inside(self, end: int, radius: float, z: float) -> float:
        """Return how far a point lies within the chamfer at the bottom (`end` 0) or the top (1), along Z."""
        return (self.top - z if end else z - self.bottom) - self.outward * (radius - self.form.lead_in / 2)

    def ridge_volume(self) -> float:
        """Return the volume that the thread adds to its blank, in mm³. Each plane across Z meets the whole profile."""
        lead_in = self.form.lead_in / 2
        length = self.top - self.bottom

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
    """A turned shape with a helical thread, which replaces the stretch `helix.blank()` of its outline."""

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
