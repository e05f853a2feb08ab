"""Measures how `cadgen batch` scales with rows and with cores, as ratios from one run. It needs Linux.

python -m benchmarks.batch
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

from benchmarks.speed import CADGEN, report

# Twenty duties. A longer table repeats them, so that its rows are no harder.
DUTIES = [
    f"{coupling},{power},1450"
    for power in (1.5, 4, 7.5, 15, 30)
    for coupling in ("threaded", "rope", "cone", "centrifugal")
]


def run(rows: int, jobs: int) -> tuple[float, float]:
    """Run a batch, and return its time in seconds and the peak memory of its largest worker in MB."""
    with tempfile.TemporaryDirectory() as scratch:
        table = Path(scratch, "table.csv")
        lines = [f"row{index},{DUTIES[index % len(DUTIES)]}" for index in range(rows)]
        table.write_text("\n".join(["name,coupling,power,speed", *lines]))
        command = [*CADGEN, "batch", table, "-o", Path(scratch, "out"), f"--jobs={jobs}", "--formats=step,stl"]
        start = perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"The batch of {rows} rows failed.")
        return perf_counter() - start, usage.ru_maxrss / 1024


def main() -> None:
    (short, short_memory) = run(20, 2)
    (long, long_memory) = run(200, 2)
    (one_core, _) = run(200, 1)
    print("| What | Measured | Must reach | Aim | |\n|---|---|---|---|---|")
    met = [
        report("200 rows against 20", long / short, "× the time", 11, 10),
        report("A worker's peak memory, 200 rows against 20", long_memory / short_memory, "×", 1.1, 1.05),
        report("Two workers against one, 200 rows", one_core / long, "× the rate", 1.6, 1.9),
    ]
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
