"""Prints the speed targets as ratios from one run. Each time is the median of three. For Linux.

python -m benchmarks.speed [--bd-python PATH]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

import cadgen

ROOT = Path(__file__).parent.parent
TEMPLATES = sorted((ROOT / "templates").glob("*.yaml"))
CADGEN = (sys.executable, "-m", "cadgen")


def measure(*command: str | Path, repeats: int = 3) -> tuple[float, float]:
    """Seconds and peak memory in MB of a whole process."""
    seconds, memory = [], []
    for _ in range(repeats):
        start = perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"failed: {command}")
        seconds.append(perf_counter() - start)
        memory.append(usage.ru_maxrss / 1024)
    return median(seconds), max(memory)


def thread_seconds(python: str | Path, way: str) -> float:
    return float(
        subprocess.check_output([python, ROOT / "benchmarks" / "thread_builders.py", way], text=True).split()[-1]
    )


def bd_warehouse_python(folder: Path) -> Path:
    subprocess.check_call([sys.executable, "-m", "venv", folder])
    subprocess.check_call([folder / "bin" / "pip", "install", "-q", "bd_warehouse==0.4.0"])
    return folder / "bin" / "python"


def rope_seconds(ropes: int) -> float:
    """The same circles, ropes and clamps; only their number differs."""
    parameters = {"ropes": ropes, "outer_circle": 900, "inner_circle": 700, "offset_angle": 12, "rope_diameter": 3}
    design = cadgen.size({"coupling": "rope", "duty": {"torque": 500}, "parameters": parameters})
    times = []
    for _ in range(4):  # The first loads the kernel.
        start = perf_counter()
        cadgen.build(design)
        times.append(perf_counter() - start)
    return median(times[1:])


def report(what: str, value: float, unit: str, must: float, aim: float) -> bool:
    better = 1 if aim > must else -1
    verdict = "aim met" if better * (value - aim) >= 0 else "met" if better * (value - must) >= 0 else "MISSED"
    print(f"| {what} | {value:.3g}{unit} | {must:g} | {aim:g} | {verdict} |", flush=True)
    return verdict != "MISSED"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bd-python", help="a Python that has bd_warehouse; by default one is installed for this run")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "out")
        other_python = arguments.bd_python or bd_warehouse_python(Path(scratch, "bd"))
        print("| What | Measured | Must reach | Aim | |\n|---|---|---|---|---|")
        sewn = thread_seconds(sys.executable, "sewn")
        met = [
            report(
                "A threaded half, against a helix sweep",
                thread_seconds(sys.executable, "swept") / sewn,
                "× faster",
                8,
                20,
            ),
            report("The same, against bd_warehouse", thread_seconds(other_python, "fused") / sewn, "× faster", 30, 100),
        ]

        def in_loads(*command: str | Path) -> tuple[float, float]:
            """The kernel is timed next to each command, since a shared machine's pace drifts."""
            runs = [
                (measure(*CADGEN, *command, repeats=1), measure(sys.executable, "-c", "import cadquery", repeats=1)[0])
                for _ in range(3)
            ]
            return median(run[0] / load for run, load in runs), max(run[1] for run, _ in runs)

        peak = 0.0
        for what, words, must, aim in (
            ("`cadgen size`", ["size"], 0.3, 0.15),
            ("`cadgen build --formats step,stl`", ["build", "-o", out, "--formats", "step,stl"], 2.5, 1.5),
            ("`cadgen build`, all formats", ["build", "-o", out], 5, 2.5),
        ):
            results = {template.stem: in_loads(*words, template) for template in TEMPLATES}
            slowest = max(results, key=results.__getitem__)
            peak = max(peak, *(memory for _, memory in results.values()))
            met.append(
                report(f"{what}, slowest template ({slowest})", results[slowest][0], " × kernel load", must, aim)
            )
        met.append(report("Peak memory of a build", peak, " MB", 1000, 700))
        vary = ("--vary", "offset_angle=20.5:70:0.5", "--vary", "inner_circle=251:350:1")
        swept = in_loads("sweep", ROOT / "templates" / "rope-mtu.yaml", *vary, "-o", out)[0]
        met.append(report("A sweep of 10,000 points", swept, " × kernel load", 2, 1))
        met.append(report("60 ropes against 6, build and gate", rope_seconds(60) / rope_seconds(6), "× the time", 4, 2))
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
