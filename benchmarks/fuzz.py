"""Feeds seeded, mutated input to our own readers. Each must give a design or an input error. It needs Linux.

python -m benchmarks.fuzz [--cases 20000] [--start 0] [--readers units,shafts,files]
"""

import argparse
import io
import re
import resource
import signal
import sys
import tempfile
import traceback
import zipfile
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from random import Random

from openpyxl import Workbook

from cadgen import InputError, couplings
from cadgen.core.errors import KeyProblem
from cadgen.inputs.entries import from_assignment
from cadgen.inputs.resolve import readers
from cadgen.pipeline.batch_plan import plan_batch
from cadgen.pipeline.reading import read
from cadgen.pipeline.sizing import size_reading

TEMPLATES = Path(__file__).parent.parent / "templates"
SECONDS = 5  # Processor time for one case.
MEMORY = 2 << 30  # Bytes of address space.
VALUES = [
    "7,5 kW", "1 1/8 in", "184 lbf ft", "1'450 rpm", "Ø55 m6", "IEC 132M", "NEMA 215T", "M72x4", "8x7", "3/16 in",
    "1½\"", "2.4 kg·m²", "1e3", "220x220x250", "[1, 2, 3]", "yes", "C45", "6×19 IWRC", "hub_wall, key_shear", "fit",
    "1/2 hp", "30°",
]  # fmt: skip
SHAFTS = {
    "driving": ["IEC 132M", "NEMA 23", "SAE 11.5", "SAE 14", "1/2 in hex", "12 hex", "M8", "T8", "Tr16x4", "3/4 in"],
    "driven": ["sprocket 35 12T", "sprocket 08B 17T", "pulley 2xSPB 160", "pulley A 4 in", "M10x1", "hex 17", "35"],
    "driving_face": [
        "{circle: 82.55, holes: 4, thread: M10, pilot: 63.5}",
        "{circle: 3.25 in, holes: 4, thread: 3/8-16, pilot: 2.5 in}",
    ],
    "driving_hub": ["clamp", "keyed"],
    "driving_key": ["8x7", "3/16 in"],
    "driven_seat_end": ["40"],
    "key_angle": ["90°"],
    "gap": ["140", "5 in"],
}
RANGES_AND_TAPERS = {
    "speed": ["600 to 1485", "600-1485 rpm", "10 to 25 rev/s", "1450 min-1"],
    "driven": ["1:10 42", "1:10 28 short", "J755 1 1/4 in", "ISO 775 taper 55"],
    "shafts.driven_taper.thread": ["M12x1.5", "7/8-9", "M8 screw"],
}
PIECES = [
    *"0123456789,.;:/-+*&!|>#=%@'\"`\\[]{}() \t\n\r\x00\x1a\ufeff\u00a0\u202e²½٣１é轴😀",
    "e999", "e-999", "nan", "inf", "9" * 400, "1/0", "0/0", "<<: ", "&a ", "*a", "- ", "? ", "---\n", "!!binary ",
    "~", "null", '"\\ud800"', "sep=;\n", "#N/A", "=A1", "total", "format: 1\n", "mm", "in",
    "A1:XFD1048576", "1048576", "-1", "<", "/>", " " * 3000, "1" + ",000" * 500,
]  # fmt: skip


def mutated(random: Random, text: str, among: list[str]) -> str:
    for _ in range(random.choice([1, 1, 2, 3, 8])):
        start = random.randint(0, len(text))
        end = min(len(text), start + random.choice([0, 0, 1, 2, 5, 40]))
        copied = text[random.randint(0, len(text)) :][: random.choice([5, 30, 200])]
        new = random.choice(
            ["", random.choice(PIECES), random.choice(PIECES), random.choice(among), copied * random.choice([1, 30])]
        )
        text = text[:start] + new + text[end:]
    return text


def stored(random: Random, text: str) -> bytes:
    data = bytearray(
        text.encode(random.choice(["utf-8"] * 6 + ["utf-8-sig", "utf-16", "utf-16-le", "cp1251"]), "replace")
    )
    if data and random.random() < 0.1:
        data[random.randrange(len(data))] = random.randrange(256)
    return bytes(data)


def units(random: Random, folder: Path) -> None:
    coupling = random.choice(couplings.NAMES)
    key = random.choice(list(readers(couplings.spec_model(coupling))))
    read(coupling, [from_assignment(f"{key}={mutated(random, random.choice(VALUES), VALUES)}")])


def shafts(random: Random, folder: Path) -> None:
    """Read mutated keys of the shafts, and try one candidate with them, since many shafts are only judged then."""
    keys = random.sample(sorted(SHAFTS), random.choice([1, 1, 2]))
    written = [random.choice(SHAFTS[key]) for key in keys]
    if random.random() < 0.5:
        written[0] = mutated(random, written[0], SHAFTS[keys[0]])
    else:
        numbers = ["0", "1", "2", "3", "7", "0.5", "48", "99", "300", "1e3", "5000"]
        written[0] = re.sub(r"[\d.]+", lambda old: random.choice([old[0], random.choice(numbers)]), written[0])
    coupling = "centrifugal" if written[0].startswith(("sprocket", "pulley")) else random.choice(couplings.NAMES)
    lines = (f"  {key}: {value}\n" for key, value in zip(keys, written, strict=True))
    text = f"coupling: {coupling}\nduty: {{torque: 12, speed: 2900, life: 0}}\nshafts:\n{''.join(lines)}"
    (path := folder / "design.yaml").write_text(text, encoding="utf-8", errors="replace")
    spec = read(path).spec
    rules = couplings.named(coupling).rules
    begun = rules.begin(spec)
    candidates = (each for ladder in rules.ladders(begun.dimensions) for rung in ladder for each in rung.variants)
    rules.attempt(spec, begun, next(candidates))


def files(random: Random, folder: Path) -> None:
    text = random.choice(sorted(TEMPLATES.glob("*.yaml"))).read_text(encoding="utf-8")
    text = random.choice(
        [re.sub("#.*", "", text)] * 4 + ['{"coupling": "cone", "duty": {"torque": 5}, "accept": ["hub_wall"]}']
    )
    (path := folder / "design.yaml").write_bytes(stored(random, mutated(random, text, VALUES)))
    read(path)


@cache
def _table() -> str:
    return (TEMPLATES / "motor-range.csv").read_text(encoding="utf-8")


def tables(random: Random, folder: Path) -> None:
    text = _table().replace(",", random.choice(",,;\t"))
    (path := folder / "table.csv").write_bytes(stored(random, mutated(random, text, VALUES)))
    plan_batch(path, random.choice([None, "rope"]), [], (), random.random() < 0.5)


@cache
def _workbook() -> dict[str, str]:
    book = Workbook()
    saved = io.BytesIO()
    for line in _table().splitlines():
        book.active.append([float(cell) if re.fullmatch(r"[\d.]+", cell) else cell for cell in line.split(",")])
    book.active.merge_cells("B3:B4")
    book.active["C5"].number_format = '0.0 "kW"'
    book.active.row_dimensions[6].hidden = True
    book.save(saved)
    with zipfile.ZipFile(saved) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def workbooks(random: Random, folder: Path) -> None:
    """Read a mutated workbook. Most changes stay within one value of its XML, since broken XML is refused at once."""
    members = dict(_workbook())
    packed = io.BytesIO()
    name = random.choice(
        [name for name in members if "sheet1" in name] * 6 + [name for name in members if "theme" not in name]
    )
    spots = list(re.finditer(r'(?<==")[^"]*|(?<=>)[^<]+', members[name]))
    for spot in sorted(random.sample(spots, min(len(spots), random.choice([1, 2, 4]))), key=lambda spot: -spot.start()):
        new = mutated(random, spot[0], VALUES)
        new = new if random.random() < 0.1 else re.sub('[<&"\x00-\x1f]', "", new)
        members[name] = members[name][: spot.start()] + new + members[name][spot.end() :]
    with zipfile.ZipFile(packed, "w") as archive:
        for each, text in members.items():
            archive.writestr(each, text)
    (path := folder / "table.xlsx").write_bytes(packed.getvalue()[: random.choice([None] * 30 + [200, -30])])
    plan_batch(path, None, [], (), True)


def speeds_and_tapers(random: Random, folder: Path) -> None:
    key, among = random.choice(sorted(RANGES_AND_TAPERS.items()))
    spec = read(
        "flange",
        [from_assignment("torque=20"), from_assignment(f"{key}={mutated(random, random.choice(among), among)}")],
    ).spec
    with suppress(KeyProblem):
        couplings.named("flange").rules.begin(spec)


def catalogues(random: Random, folder: Path) -> None:
    text = (TEMPLATES / "disc-couplings.csv").read_text(encoding="utf-8").replace(",", random.choice(",,;\t"))
    (path := folder / "sizes.csv").write_bytes(stored(random, mutated(random, text, VALUES)))
    size_reading(read(TEMPLATES / "catalogue.yaml", [from_assignment(f"table={path}")]), with_advice=False)


READERS: dict[str, Callable[[Random, Path], None]] = {
    each.__name__: each for each in (units, shafts, files, tables, workbooks, speeds_and_tapers, catalogues)
}


class _TooSlow(BaseException):
    """A case has used up its processor time. This is no `Exception`, so that no reader catches it."""


def outcome(reader: str, seed: int, folder: Path) -> str:
    try:
        READERS[reader](Random(f"{reader} {seed}"), folder)
    except InputError as error:
        return traceback.format_exc(limit=-3) if isinstance(error.__cause__, MemoryError) else "refused"
    except (Exception, _TooSlow):
        return traceback.format_exc(limit=-3)
    return "read"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=20_000, help="for each reader")
    parser.add_argument("--start", type=int, default=0, help="the first seed")
    parser.add_argument("--readers", default=",".join(READERS))
    arguments = parser.parse_args()
    faults = 0

    def too_slow(number: int, frame: object) -> None:
        raise _TooSlow

    signal.signal(signal.SIGPROF, too_slow)
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    for reader in arguments.readers.split(","):
        counts: Counter[str] = Counter()
        with tempfile.TemporaryDirectory() as folder:
            for seed in range(arguments.start, arguments.start + arguments.cases):
                signal.setitimer(signal.ITIMER_PROF, SECONDS)
                if (result := outcome(reader, seed, Path(folder))) not in ("read", "refused"):
                    print(f"FAULT {reader} {seed}: {result}", flush=True)
                    result = "faults"
                counts[result] += 1
        print(f"| {reader} | {counts['read']} | {counts['refused']} | {counts['faults']} |", flush=True)
        faults += counts["faults"]
    sys.exit(bool(faults))


if __name__ == "__main__":
    main()
