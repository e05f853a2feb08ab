"""How `cadgen batch` scales with rows and with cores, as ratios from one run. For Linux.

python -m benchmarks.batch
"""

import sys
import tempfile
from pathlib import Path

from benchmarks.speed import CADGEN, measure, report

# Twenty duties. A longer table repeats them, so that its rows are no harder.
DUTIES = [
    f"{coupling},{power},1450"
    for power in (1.5, 4, 7.5, 15, 30)
    for coupling in ("threaded", "rope", "cone", "centrifugal")
]


def run(rows: int, jobs: int) -> tuple[float, float]:
    """Seconds, and the peak memory of the largest worker in MB."""
    with tempfile.TemporaryDirectory() as scratch:
        table = Path(scratch, "table.csv")
        lines = [f"row{index},{DUTIES[index % len(DUTIES)]}" for index in range(rows)]
        table.write_text("\n".join(["name,coupling,power,speed", *lines]))
        return measure(
            *CADGEN, "batch", table, "-o", Path(scratch, "out"), "--jobs", str(jobs), "--formats", "step,stl", repeats=1
        )


def main() -> None:
    (short, short_memory), (long, long_memory), (one_core, _) = run(20, 2), run(200, 2), run(200, 1)
    print("| What | Measured | Must reach | Aim | |\n|---|---|---|---|---|")
    met = [
        report("200 rows against 20", long / short, "× the time", 11, 10),
        report("A worker's peak memory, 200 rows against 20", long_memory / short_memory, "×", 1.1, 1.05),
        report("Two workers against one, 200 rows", one_core / long, "× the rate", 1.6, 1.9),
    ]
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
