"""Counts what `choose` recommends for seeded motor drives of 0.5 to 500 kW in ordinary air."""

import sys
from collections import Counter

import cadgen
from benchmarks.motor_drives import DRIVES, motor_drive

_FLEXIBLE = ("jaw", "pin_bush")
_NONE = "no design"
_WRONG = "THE ROPE COUPLING, WHERE A CONVENTIONAL ONE PASSES"


def outcome(seed: int) -> list[str]:
    choice = cadgen.choose(motor_drive(seed, greatest_power=500))
    is_wrong = choice.best == "rope" and any(
        each.verdict == "passes" for each in choice.designs if each.coupling in _FLEXIBLE
    )
    return [_WRONG if is_wrong else choice.best or _NONE, *([f"buy: {choice.buy.type}"] if choice.buy else [])]


if __name__ == "__main__":
    counts = Counter(words for seed in range(DRIVES) for words in outcome(seed))
    for words, count in counts.most_common():
        print(f"{count:4} of {DRIVES}: {words}")
    sys.exit(bool(counts[_WRONG]) or counts[_NONE] > 0.05 * DRIVES)
