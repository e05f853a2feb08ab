"""Damages the STEP file of a motor and a pump, and counts what the reader of shaft ends makes of each copy.

python -m benchmarks.fuzz_step [--cases 1000]

The CAD kernel may crash or stall on such a file. cadgen reads it in a worker process, and then gives an input error.
"""

import argparse
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path
from random import Random

from cadgen import InputError
from cadgen.core.workers import Lost, run_all, usable_cores
from cadgen.inputs.bounds import STEP_SECONDS
from cadgen.pipeline.batch import load_kernel

SHAFTS = {(42, 110), (35, 80)}  # The diameter and the length of both true ends, in mm.
SOUND = ("read as before", "one end missed", "refused", "refused when the kernel failed")


def damaged(random: Random, text: str) -> str:
    """Return the file with a few lines dropped, doubled or cut short, or with other numbers or references in them."""
    lines = text.splitlines()
    for _ in range(random.choice([1, 1, 2, 5])):
        index = random.randrange(len(lines))
        line = lines[index]
        lines[index] = random.choice(
            [
                "",
                f"{line}\n{line}",
                line[: random.randint(0, len(line))],
                re.sub(r"(?<=[(,])#\d+", f"#{random.randrange(len(lines))}", line, count=1),
                re.sub(r"-?\d+\.\d*", random.choice(["0.", "-1.", "1.E30", "1.E-30"]), line, count=1),
            ]
        )
    return "\n".join(lines)


def outcome(case: tuple[Path, int]) -> str:
    """Return one of `SOUND` for this seed's copy of the file, or else the fault."""
    from cadgen.solids.machines.step_file import ends_in

    original, seed = case
    path = original.with_name(f"{seed}.step")
    path.write_text(damaged(Random(f"step {seed}"), original.read_text()))
    try:
        found = {(round(end.diameter, 1), round(end.length, 1)) for end in ends_in(path)}
    except InputError:
        return "refused"
    except Exception:  # cadgen turns any failure in its worker into an input error.
        return SOUND[-1]
    finally:
        path.unlink()
    return "read as before" if found == SHAFTS else "one end missed" if found < SHAFTS else f"misread as {found}"


def main() -> None:
    from tests.scripting.shafts import motor_and_pump, saved

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=1000)
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        motor, pump = motor_and_pump()
        original = saved([*motor, *pump], Path(folder, "set.step"))
        cases = [(original, seed) for seed in range(parser.parse_args().cases)]
        for seed, result in run_all(outcome, cases, load_kernel, usable_cores(), STEP_SECONDS):
            result = SOUND[-1] if isinstance(result, Lost) else result
            if result not in SOUND:
                print(f"FAULT {seed}: {result}", flush=True)
            counts[result if result in SOUND else "faults"] += 1
    print(dict(counts))
    sys.exit(bool(counts["faults"]))


if __name__ == "__main__":
    main()
