"""The profile of an ISO metric thread as it is modelled: at mid tolerance, or with a printing gap."""

from typing import NamedTuple

from cadgen.core.maths import tan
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
