"""ISO 261 metric threads, with the tolerances of ISO 965-1 for 6H/6g."""

import re
from functools import cache
from typing import NamedTuple

from cadgen.core.mates import Mate, Size
from cadgen.standards.tables import rows


class Thread(NamedTuple):
    diameter: float
    pitch: float

    @property
    def name(self) -> str:
        return f"M{self.diameter:g}x{self.pitch:g}"

    @property
    def pitch_diameter(self) -> float:
        return self.diameter - 0.649519 * self.pitch

    @property
    def minor_diameter(self) -> float:
        return self.diameter - 1.082532 * self.pitch


class MidTolerance(NamedTuple):
    external_major: float
    external_pitch: float
    internal_minor: float
    internal_pitch: float


@cache
def threads(worst_choice: int = 3) -> tuple[Thread, ...]:
    """Return the ISO 261 threads of first choice up to `worst_choice`, by diameter, and the coarsest pitch first."""
    return tuple(Thread(r["diameter"], r["pitch"]) for r in rows("threads") if r["choice"] <= worst_choice)


@cache
def find_thread(name: str) -> Thread:
    """Return the thread with a name like `M72x4`, in Latin or Cyrillic letters. `M24` alone is the coarse thread."""
    plain = name.casefold().translate(str.maketrans("мх×*,", "mxxx."))
    match = re.fullmatch(r"\s*m\s*(\d+(?:\.\d+)?)\s*(?:x\s*(\d+(?:\.\d+)?)\s*)?", plain)
    if not match:
        raise ValueError(f"'{name}' is not a metric thread. Write it like M72x4; duty.rotation sets the hand.")
    diameter = float(match[1])
    for row in rows("threads"):
        if row["diameter"] == diameter and (row["pitch"] == float(match[2]) if match[2] else row["coarse"]):
            return Thread(row["diameter"], row["pitch"])
    nearest = min(threads(), key=lambda thread: abs(thread.diameter - diameter)).diameter
    options = ", ".join(thread.name for thread in threads() if thread.diameter == nearest)
    raise ValueError(f"'{name}' is not in the ISO 261 table, which holds M6 to M300. Nearest: {options}.")


def _tolerances(thread: Thread) -> tuple[dict[str, float], dict[str, float]]:
    crest = next(row for row in rows("thread_crest_tolerances") if row["pitch"] == thread.pitch)
    flank = next(
        row
        for row in rows("thread_flank_tolerances")
        if row["over"] < thread.diameter <= row["up_to"] and row["pitch"] == thread.pitch
    )
    return crest, flank


@cache
def flank_fit(thread: Thread) -> Mate:
    """Return the 6H/6g fit between the pitch diameters of an internal and an external thread."""
    crest, flank = _tolerances(thread)
    nominal = round(thread.pitch_diameter, 3)
    allowance = crest["deviation_g"]
    bolt = Size(nominal, allowance, allowance - flank["external_6"], "6g")
    return Mate("the thread's flanks", Size(nominal, flank["internal_6"], 0, "6H"), bolt)


@cache
def mid_tolerance(thread: Thread) -> MidTolerance:
    """Return a thread's diameters in the middle of the 6g and 6H tolerance zones."""
    crest, flank = _tolerances(thread)
    return MidTolerance(
        thread.diameter + crest["deviation_g"] - crest["major_6"] / 2,
        thread.pitch_diameter + crest["deviation_g"] - flank["external_6"] / 2,
        thread.minor_diameter + crest["minor_6"] / 2,
        thread.pitch_diameter + flank["internal_6"] / 2,
    )
