"""Times ways of building an M72×4 thread of 8 turns, and prints the seconds of each.

Run as a script, since `bd_warehouse` needs a Python of its own: it brings another CAD kernel.
"""

import sys
from collections.abc import Callable
from math import pi
from statistics import median
from timeit import timeit

MAJOR = 72.0
PITCH = 4.0
LENGTH = 43.0  # The length that 8 engaged turns need.
MINOR = MAJOR - 1.082532 * PITCH


def sewn() -> Callable[[], float]:
    """Return a function that builds cadgen's whole male half: thread, chamfers, hub, spigot and keyed bore."""
    import cadgen
    from cadgen.couplings.threaded.parts import positions
    from cadgen.geometry.part import Use
    from cadgen.solids.part import with_solids

    parameters = {"thread": "M72x4", "turns": 8, "thread_length": LENGTH}
    design = cadgen.size({"coupling": "threaded", "duty": {"torque": 250}, "parameters": parameters})
    return lambda: with_solids(positions(design.spec, design.dimensions, Use()))["closed"][0].volume


def swept() -> Callable[[], float]:
    import cadquery as cq

    def build() -> float:
        root = MINOR / 2
        crest = MAJOR / 2
        helix = cq.Wire.makeHelix(PITCH, LENGTH + 2 * PITCH, root)
        profile = [(root - 0.1, -0.39 * PITCH), (crest, -PITCH / 16), (crest, PITCH / 16), (root - 0.1, 0.39 * PITCH)]
        ridge = cq.Workplane("XZ").polyline(profile).close().sweep(cq.Workplane(obj=helix), isFrenet=True)
        core = cq.Workplane().circle(root).extrude(LENGTH + 4 * PITCH).translate((0, 0, -PITCH))
        keep = cq.Workplane().circle(MAJOR).extrude(LENGTH).translate((0, 0, PITCH))
        return _threaded(core.union(ridge).intersect(keep).val().Volume())

    return build


def fused() -> Callable[[], float]:
    from bd_warehouse.thread import IsoThread
    from build123d import Solid

    def build() -> float:
        thread = IsoThread(MAJOR, PITCH, LENGTH, external=True, end_finishes=("chamfer", "chamfer"))
        return _threaded((Solid.make_cylinder(thread.min_radius, LENGTH) + thread).volume)

    return build


def _threaded(volume: float) -> float:
    """Return the volume, after checking that it shows a thread: a boolean can lose the thread without a word."""
    if not 1.02 * MINOR**2 < volume / (pi / 4 * LENGTH) < MAJOR**2:
        raise SystemExit(f"the result has no thread: {volume:.0f} mm³")
    return volume


if __name__ == "__main__":
    builders = [{"sewn": sewn, "swept": swept, "fused": fused}[way]() for way in sys.argv[1:]]
    # In turns, since a shared machine's pace drifts.
    runs = [[timeit(builder, number=1) for builder in builders] for _ in range(9)]
    print(*map(median, zip(*runs, strict=True)))
