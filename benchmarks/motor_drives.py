"""Measures what the assumed start does to seeded motor drives that give no inertias.

Each drive is sized with the jaw coupling twice: as a file of format 3, whose start does not steer sizing, and as today.
The service factor is given, so that only assumed figures differ.
"""

from collections import Counter
from math import log
from random import Random
from typing import Any

import cadgen

DRIVES = 300
# Four-pole motors by their power in kW, with their frames.
FRAMES = {
    0.55: "80", 0.75: "80", 1.1: "90S", 1.5: "90L", 2.2: "100L", 3: "100L", 4: "112M", 5.5: "132S", 7.5: "132M",
    11: "160M", 15: "160L", 18.5: "180M", 22: "180L", 30: "200L", 37: "225S", 45: "225M", 55: "250M", 75: "280S",
    90: "280M", 110: "315S", 132: "315M", 160: "315L", 200: "315L",
}  # fmt: skip
USUAL_MACHINES = ["pump", "pump", "fan", "conveyor", "agitator", "mixer", "gear pump", "screw compressor", "crusher"]


def motor_drive(seed: int, greatest_power: float = 160) -> dict[str, Any]:
    """Return the keys of a drive as two nameplates give it."""
    random = Random(f"motor {seed}")
    power = random.choice([each for each in (*FRAMES, 250, 315, 400, 500) if each <= greatest_power])
    speed = random.choice([1470, 1470, 2950, 980])
    # A six-pole motor has the frame of a four-pole one of half as much power again.
    like = min(FRAMES, key=lambda each: abs(log(each / (power * (1.5 if speed < 1000 else 1)))))
    shaft = {"driving": f"IEC {FRAMES[like]}"} if power in FRAMES else {}
    return {"power": power, "speed": speed, "driver": "motor", "load": random.choice(USUAL_MACHINES)} | shaft


def outcome(seed: int) -> list[str]:
    keys = motor_drive(seed)
    today = cadgen.size("jaw", **keys)
    before = cadgen.size("jaw", **keys, format=3, service_factor=today["service_factor"])
    if not before.ok:
        return ["rejected before too"]
    if not today.ok:
        return ["REJECTED ONLY TODAY"]
    grew = (today["size"], today["spider"]) != (before["size"], before["spider"])
    of_start = any("start would put" in caution for caution in today.cautions)
    return [
        "passed",
        *(["has a larger size or a harder spider"] if grew else []),
        *(["has a caution"] if today.cautions else []),
        *(["has a caution for its start"] if of_start else []),
    ]


if __name__ == "__main__":
    for words, count in Counter(words for seed in range(DRIVES) for words in outcome(seed)).most_common():
        print(f"{count:4} of {DRIVES}: {words}")
