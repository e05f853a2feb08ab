"""Prints the speed targets as ratios from one run. Each time is the median of three. It needs Linux.

python -m benchmarks.speed [--bd-python PATH]
"""

import argparse
import json
import os
import pty
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from statistics import median
from time import perf_counter, sleep
from urllib.request import ProxyHandler, build_opener

import yaml

import cadgen

ROOT = Path(__file__).parent.parent
# The catalogue's template reads a table beside it, which a request to the configurator cannot. It builds little.
TEMPLATES = sorted(path for path in (ROOT / "templates").glob("*.yaml") if path.stem != "catalogue")
CADGEN = (sys.executable, "-m", "cadgen")


def measure(*command: str | Path) -> float:
    start = perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return perf_counter() - start


def thread_seconds(python: str | Path, *ways: str) -> list[float]:
    printed = subprocess.check_output([python, ROOT / "benchmarks" / "thread_builders.py", *ways], text=True)
    return [float(word) for word in printed.split()[-len(ways) :]]


def rope_seconds(ropes: int) -> float:
    """Return the seconds to build a rope coupling with this many ropes. Its circles, rope and clamps are fixed."""
    parameters = {"ropes": ropes, "outer_circle": 900, "inner_circle": 700, "offset_angle": 12, "rope_diameter": 3}
    design = cadgen.size({"coupling": "rope", "duty": {"torque": 500}, "parameters": parameters})
    times = []
    for _ in range(4):  # The first loads the kernel.
        start = perf_counter()
        cadgen.build(design)
        times.append(perf_counter() - start)
    return median(times[1:])


def export_seconds(out: Path, template: Path, run: int) -> float:
    model = cadgen.build(cadgen.size(template))
    start = perf_counter()
    cadgen.export(model, out)
    return perf_counter() - start


def batch_wait(out: Path, run: int) -> float:
    """Return the seconds until a batch of 40 rows, each to be chosen for, shows its bar of progress on a terminal."""
    table = out.with_name("motors.csv")
    table.write_text("power,speed\n" + "".join(f"{row + 1},1450\n" for row in range(40)))
    command = [*CADGEN, "batch", table, "--base=best", "-o", out.with_name(f"batch-{run}")]
    screen, terminal = pty.openpty()
    start = perf_counter()
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=terminal, env=os.environ | {"TERM": "xterm"}
    ) as batch:
        shown = b""
        while b"/40" not in shown:
            shown += os.read(screen, 4096)
        seconds = perf_counter() - start
        batch.kill()  # A job in the background ignores Ctrl-C. The workers end with their parent.
    os.close(screen)
    os.close(terminal)
    return seconds


def report(what: str, value: float, unit: str, must: float, aim: float) -> bool:
    better = 1 if aim > must else -1
    verdict = "aim met" if better * (value - aim) >= 0 else "met" if better * (value - must) >= 0 else "MISSED"
    print(f"| {what} | {value:.3g}{unit} | {must:g} | {aim:g} | {verdict} |", flush=True)
    return verdict != "MISSED"


def peak_memory(*command: str | Path) -> float:
    """Return the peak memory of a command and its children together, in MB. A page that they share counts once."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:
        with suppress(OSError):
            pids = [process.pid, *Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()]
            rollups = (Path(f"/proc/{pid}/smaps_rollup") for pid in pids)
            peak = max(peak, sum(map(_kilobytes, rollups)))
        sleep(0.05)
    return peak / 1024


def _kilobytes(rollup: Path) -> int:
    with suppress(OSError, TypeError):  # It has just ended.
        return int(re.search(r"^Pss: +(\d+)", rollup.read_text(), re.M)[1])
    return 0


def kernel_load() -> float:
    return measure(sys.executable, "-c", "import cadquery")


def in_loads(seconds: Callable[[int], float]) -> float:
    """Return a median time in units of `import cadquery`, which is timed beside each run since the pace drifts."""
    return median(seconds(run) / kernel_load() for run in range(3))


@contextmanager
def configurator() -> Iterator[Callable[[str, Path, int], float]]:
    """Start the server, and yield a function that times a request. Each run renames the design, to miss the cache."""
    server = subprocess.Popen([*CADGEN, "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE, text=True)
    address = server.stdout.readline().split()[-1]

    def seconds(route: str, template: Path, run: int) -> float:
        design = yaml.safe_load(template.read_text(encoding="utf-8")) | {"name": f"run {run}"}
        start = perf_counter()
        build_opener(ProxyHandler({})).open(f"{address}api/{route}", json.dumps(design).encode()).read()
        return perf_counter() - start

    try:
        seconds("build?formats=step", TEMPLATES[-1], -1)
        yield seconds
    finally:
        server.terminate()
        server.wait()


def slowest(what: str, seconds: Callable[[Path, int], float], must: float, aim: float) -> bool:
    suspects = sorted(TEMPLATES, key=lambda template: seconds(template, -2))[-3:]
    results = {template.stem: in_loads(partial(seconds, template)) for template in suspects}
    name = max(results, key=results.__getitem__)
    return report(f"{what}, slowest template ({name})", results[name], " × kernel load", must, aim)


def targets(out: Path, bd_python: str | None) -> Iterator[bool]:
    def command(*words: str | Path) -> Callable[[Path, int], float]:
        return lambda template, run: measure(*CADGEN, *words, template)

    sewn, swept = thread_seconds(sys.executable, "sewn", "swept")
    yield report("A threaded half, against a helix sweep", swept / sewn, "× faster", 15, 30)
    if bd_python:
        (fused,) = thread_seconds(bd_python, "fused")
        yield report("The same, against bd_warehouse", fused / sewn, "× faster", 30, 100)
    yield slowest("`cadgen size`", command("size"), 0.25, 0.12)
    choosing = in_loads(lambda run: measure(*CADGEN, "choose", "--power=11", "--speed=1465", "--set=driving=IEC 160M"))
    yield report("`cadgen choose`, all seven", choosing, " × kernel load", 0.4, 0.2)
    yield slowest("`cadgen build --formats step,stl`", command("build", "-o", out, "--formats", "step,stl"), 1.7, 1.2)
    yield slowest("`cadgen build`, all formats", command("build", "-o", out), 2.5, 1.6)
    yield slowest("Export of all formats, in a warm process", partial(export_seconds, out), 1.2, 0.6)
    with configurator() as request:
        yield slowest("A second build in the configurator, STEP only", partial(request, "build?formats=step"), 0.7, 0.3)
        typing = max(median(request("summary", template, run) for run in range(3)) for template in TEMPLATES)
        yield report("The configurator's numbers, slowest template", 1000 * typing, " ms", 200, 80)
    peak = max(peak_memory(*CADGEN, "build", template, "-o", out) for template in TEMPLATES)
    yield report("Peak memory of a build", peak, " MB", 1000, 500)
    sweep = command("sweep", "--vary", "offset_angle=20.5:70:0.5", "--vary", "inner_circle=251:350:1", "-o", out)
    yield report(
        "A sweep of 10,000 points", in_loads(partial(sweep, ROOT / "templates/rope-mtu.yaml")), " × kernel load", 2.5, 1
    )
    yield report(
        "`batch --base best`, until its first progress", in_loads(partial(batch_wait, out)), " × kernel load", 0.5, 0.25
    )
    yield report("60 ropes against 6, build and gate", rope_seconds(60) / rope_seconds(6), "× the time", 4, 2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bd-python", help="a Python that has bd_warehouse 0.4, to compare its thread too")
    bd_python = parser.parse_args().bd_python
    print("| What | Measured | Must reach | Aim | |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        met = list(targets(Path(scratch, "out"), bd_python))
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
