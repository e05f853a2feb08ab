"""Adds up the clutches' tolerance chains at their worst, from what the drawings and the bill of materials say.

python -m benchmarks.chains [--cases 100]
"""

import argparse
import math
import re
import sys
from collections import Counter
from typing import Any

from benchmarks.duties import random_duty
from cadgen import couplings
from cadgen.core.drawing import Linear
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_spec

LIMITS = r"(?:±([\d.]*\d)|\+([\d.]+)/(-?[\d.]*\d))"


class ShopDocuments:
    def __init__(self, design: Any) -> None:
        coupling = couplings.named(design.coupling)
        self.sheets = {sheet.part: sheet for sheet in coupling.drawings(design.spec, design.dimensions).sheets}
        self.bill = {part.name: part.designation for part in coupling.parts(design.spec, design.dimensions)}

    def limits(self, part: str, size: float) -> tuple[float, float]:
        """Return the lower and upper limit of a part's dimension of this size, in mm. It must have a tolerance."""
        for item in self.sheets[part].section:
            if isinstance(item, Linear):
                way = item.end - item.start
                if abs(abs(way.real if item.side in ("top", "bottom") else way.imag) - size) < 1e-6 and (
                    found := re.search(LIMITS, item.text)
                ):
                    return _range(size, found.groups())
        raise LookupError(f"{part} has no tolerance on {size:g}")

    def noted(self, part: str, before: str) -> tuple[float, float]:
        """Return the lower and upper limit of the figure that follows the words `before` in a sheet's notes."""
        size, *limits = re.search(rf"{before}([\d.]+) {LIMITS}", " ".join(self.sheets[part].notes)).groups()
        return _range(float(size), limits)

    def figure(self, part: str, pattern: str) -> float:
        return float(re.search(pattern, " ".join(self.sheets[part].notes))[1])

    def spring(self) -> tuple[float, float, float]:
        """Return the spring as the bill orders it: its force in N, the relative tolerance, and its length in mm."""
        force, per_cent, length = map(
            float, re.search(r"([\d.e+]+) N ±(\d+) % at ([\d.]+) mm", self.bill["spring"]).groups()
        )
        return force, per_cent / 100, length


def _range(size: float, limits: Any) -> tuple[float, float]:
    either, high, low = limits
    return (size - float(either), size + float(either)) if either else (size + float(low), size + float(high))


def cone(v: dict[str, Any], sheets: ShopDocuments) -> dict[str, bool]:
    pack = [
        *[sheets.limits("lining", v["lining_thickness"])] * 2,
        sheets.limits("driven_disc", v["disc_thickness"]),
        sheets.limits("pressure_plate", v["pressure_plate_thickness"]),
    ]
    flanks = (
        4
        * sheets.figure("lining", r"diameters and height within (\d\.\d+)")
        / 2
        / math.tan(math.radians(v["cone_angle"]))
    )
    pack_error = sum(high - low for low, high in pack) / 2 + flanks
    foot, top = (sheets.limits(part, v["post_depth"]) for part in ("driving_half", "cover"))
    pockets = [sheets.limits(part, v["pocket_depth"]) for part in ("pressure_plate", "cover")]
    step = sheets.noted("spacer", "to its step is the measured pack and ")
    whole = sheets.noted("spacer", "as measured at assembly, plus ")
    shortest = whole[0] - foot[1] - top[1] + pockets[0][0] + pockets[1][0]
    longest = whole[1] - foot[0] - top[0] + pockets[0][1] + pockets[1][1]
    force, share, length = sheets.spring()
    weakest = v["springs"] * ((1 - share) * force - v["spring_rate"] * (longest - length))
    strongest = v["springs"] * ((1 + share) * force + v["spring_rate"] * (length - shortest))
    return {
        "the spacers can be finished for any pack": sheets.figure("spacer", r"Leave ([\d.]+) on") >= pack_error,
        "the lift": step[0] - foot[1] >= v["lift"] - 1e-9,
        "the springs' force": weakest >= 0.85 * v["clamp_force"] and strongest <= 1.15 * v["clamp_force"],
        "the torque with the weakest springs": v["slip_torque"] * weakest / v["clamp_force"] >= v["design_torque"],
    }


def centrifugal(v: dict[str, Any], sheets: ShopDocuments) -> dict[str, bool]:
    drum = sheets.limits("drum", v["drum_diameter"])
    seat = sheets.limits("inner_half", v["seat_diameter"])
    inside = sheets.noted("shoe", "Inside R")
    outside = sheets.noted("lining", "turn it to R")
    lift = drum[0] / 2 - (seat[1] / 2 + outside[1] - inside[0])
    runouts = sum(
        item.frame.tolerance
        for part in ("drum", "inner_half")
        for item in sheets.sheets[part].section
        if getattr(item, "frame", None) and item.frame.symbol == "runout"
    )
    anchor = sheets.limits("shoe", (v["shoe_outer_diameter"] - v["shoe_anchor_circle"]) / 2)
    force, share, _ = sheets.spring()
    stretch = (drum[1] - drum[0]) / 2 + outside[1] - outside[0] + (anchor[1] - anchor[0]) / 2 + 0.05
    heavy_side = (
        sheets.figure("shoe", r"weigh the same within ([\d.]+) g") * v["shoe_radius"] / math.sin(math.pi / v["shoes"])
    )
    return {
        "the gap at rest": lift * math.cos(math.radians(v["shoe_angle"] / 2)) - runouts / 2
        >= v["allowed_misalignment"],
        "the springs' force": share + v["spring_rate"] * stretch / force <= 0.15,
        "the shoes' masses": heavy_side <= 9549 * 6.3 * v["mass_estimate"] / v["speed"],
    }


def broken_chains(coupling: str, seed: int) -> list[str]:
    design = size_spec(read(random_duty(coupling, seed)).spec)
    values = {name: entry.value for name, entry in design.values.items()}
    held = {"cone": cone, "centrifugal": centrifugal}[coupling](values, ShopDocuments(design))
    unmade = [caution for caution in design.cautions if "start" not in caution and "shaft" not in caution]
    return [*(name for name, holds in held.items() if not holds), *unmade, *([] if design.ok else ["rejected"])]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=100, help="for each clutch")
    cases = parser.parse_args().cases
    bad = False
    for coupling in ("cone", "centrifugal"):
        broken = Counter(name for seed in range(cases) for name in broken_chains(coupling, seed))
        print(coupling, f"{cases} designs:", dict(broken) or "every chain holds", flush=True)
        bad |= bool(broken)
    sys.exit(bad)


if __name__ == "__main__":
    main()
