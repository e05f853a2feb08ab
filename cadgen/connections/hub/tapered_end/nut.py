"""The nut or the screw that draws a hub onto a tapered end, and the thick washer under it."""

from math import log, pi, sqrt
from typing import NamedTuple

from cadgen.core.maths import round_up, tidy
from cadgen.standards.fasteners import SCREW_LENGTHS
from cadgen.standards.tapered_ends import EndThread, Taper, end_thread

OVERHANG = 1.0  # Of the hub past the cone's small end, in mm, so that the washer seats on the hub and not on the shaft.
_SEAT_PRESSURE = 150.0  # MPa. The washer is wide enough for this at the thread's greatest force.
_WASHER_STRESS = 200.0  # MPa in bending: two thirds of the yield strength of C45.
_THICKEST_FULL_NUT = 24.0  # The stubs of ISO 775 are too short for a full nut on a thicker thread.


class EndNut(NamedTuple):
    """What draws a hub onto its cone: a nut on a threaded stub, or a screw in the shaft's end. Sizes are in mm."""

    thread: EndThread
    is_screw: bool
    washer_diameter: float
    washer_hole: float
    washer_thickness: float

    @property
    def word(self) -> str:
        return "screw" if self.is_screw else "nut"

    @property
    def height(self) -> float:
        """Height of the nut, or of the screw's head."""
        size = self.thread.diameter
        return round_up((0.65 if self.is_screw else 0.85 if size <= _THICKEST_FULL_NUT else 0.5) * size, 0.1)

    @property
    def stack(self) -> float:
        """Length from the cone's small end to the top of the nut or of the screw's head."""
        return tidy(OVERHANG + self.washer_thickness + self.height)

    @property
    def stub(self) -> float:
        """The assumed length of the threaded stub past the cone, which is the shaft's end. A screw has none."""
        return 0 if self.is_screw else round_up(self.stack + self.thread.pitch / 2)

    @property
    def screw_length(self) -> float:
        """Length of a screw that enters the shaft by 1.5 diameters or more, or 0 for a nut."""
        least = OVERHANG + self.washer_thickness + 1.5 * self.thread.diameter
        return next((each for each in SCREW_LENGTHS if each >= least), least) if self.is_screw else 0

    @property
    def socket(self) -> float:
        """Outside diameter of a socket wrench for the nut."""
        return round_up(1.3 * self.thread.across_flats + 3, 0.5)


def thread_limit(thread: EndThread) -> float:
    """Return the tension that the thread may take from tightening, in MPa.

    A small pump's shaft is hardened, and its maker allows about 236. A thicker one may be of plain or stainless steel.
    """
    return 236 if thread.diameter <= 16 else 160


def end_nut(cone: Taper) -> EndNut:
    """Return the nut or the screw of this cone. By default, a thread of under half the small end is a screw."""
    thread = end_thread(cone.thread)
    small = cone.small_diameter
    force = thread_limit(thread) * thread.stress_area
    for_seat = sqrt(small**2 + 4 * force / (pi * _SEAT_PRESSURE))
    outside = round_up(max(1.2 * thread.across_flats, small + 4, for_seat + 1))
    hole = round_up(1.05 * thread.diameter, 0.5)
    # A washer bends where its nut is narrower than the bore that it spans.
    arm = max(0, (small + outside) / 2 - thread.across_flats)
    for_bending = sqrt(3 * force * arm / (pi * _WASHER_STRESS * hole * log(outside / hole)))
    is_screw = thread.form == "screw" if thread.form else thread.diameter < small / 2
    return EndNut(thread, is_screw, outside, hole, round_up(max(2, thread.diameter / 6, for_bending), 0.5))
