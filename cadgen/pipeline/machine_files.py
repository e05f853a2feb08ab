"""Puts measured shaft ends in place of the keys that name STEP files. Only a worker process loads the CAD kernel."""

import faulthandler
import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from importlib import import_module
from itertools import combinations
from pathlib import Path

from cadgen.core.errors import CadgenError, InputError, LocatedProblem
from cadgen.core.workers import Lost, Pool
from cadgen.inputs import bounds
from cadgen.inputs.entries import Entry
from cadgen.inputs.measured import SIDE_OF_KEY, MeasuredShaft, face_each_other, listing
from cadgen.inputs.named_file import named_path
from cadgen.inputs.resolve import Layer
from cadgen.inputs.step_text import EDGE_BYTES, require_whole_step, step_named
from cadgen.standards.frames import frames

_MACHINES = ("machines", "shafts.machines")


def ends_of_file(path: Path) -> list[MeasuredShaft]:
    """Return the shaft ends of a STEP file, the likeliest first. A file is read again only once it has changed."""
    if not os.path.isfile(path):
        raise InputError(f"{path}: there is no such file. Check the path.")
    try:
        with path.open("rb") as file:
            status = os.fstat(file.fileno())
            start = file.read(EDGE_BYTES)
            file.seek(max(0, status.st_size - EDGE_BYTES))
            require_whole_step(path.name, status.st_size, start, file.read())
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    found = _read_in_worker(path.absolute(), (status.st_size, status.st_mtime_ns))
    if isinstance(found, CadgenError):
        raise found
    return list(found)


@lru_cache(maxsize=256)
def _read_in_worker(path: Path, version: tuple[int, int]) -> list[MeasuredShaft] | CadgenError:
    """Return a file's ends or its error, so that a batch does not wait for one bad file again in each row."""
    with Pool(1, _load_kernel) as pool:
        try:
            found = pool.submit(_ends_in, path, bounds.STEP_SECONDS).result()
        except CadgenError as error:
            return error
        except Exception as error:  # The kernel's exceptions have no common base in Python.
            found = Lost(f"the CAD kernel failed ({type(error).__name__})")
    return unread(path.name, found.reason) if isinstance(found, Lost) else found


def unread(name: str, why: str) -> InputError:
    return InputError(f"{name} could not be read: {why}. Export only the shaft, or give its sizes as keys.")


def _load_kernel() -> None:
    faulthandler.disable()  # A crash on a damaged file gets one clear message, and no dump.
    import_module("cadgen.solids.machines.step_file")


def _ends_in(path: Path) -> list[MeasuredShaft]:
    ends: list[MeasuredShaft] = import_module("cadgen.solids.machines.step_file").ends_in(path)
    return ends


def with_files_read(layers: Sequence[Layer]) -> list[Layer]:
    """Return the layers with a measured shaft in place of each STEP file. An error names its key and its place."""
    return [[each for entry in layer for each in _read(entry)] for layer in layers]


def _read(entry: Entry) -> Iterator[Entry]:
    is_a_pair = entry.key in _MACHINES and entry.value is not None
    named = step_named(entry.value) if is_a_pair or entry.key in SIDE_OF_KEY else None
    if not named:
        yield entry
        return
    key = "shafts.machines" if is_a_pair else f"shafts.{SIDE_OF_KEY[entry.key]}"
    written, number = named
    try:
        ends = ends_of_file(named_path(written, entry.folder))
        chosen = _numbered(ends, number, written) if number is not None else None
        if is_a_pair:
            driving, driven = facing_pair(ends, chosen, written)
            yield entry._replace(key="shafts.driving", value=driving)
            yield entry._replace(key="shafts.driven", value=driven)
        else:
            yield entry._replace(value=chosen or _only_end(ends, written))
    except (ValueError, InputError) as error:
        raise LocatedProblem(f"{entry.where}: {key}: {error}".removeprefix(": "), key) from None


def _numbered(ends: Sequence[MeasuredShaft], number: int, name: str) -> MeasuredShaft:
    if not 1 <= number <= len(ends):
        raise InputError(f"{name} has no end {number}. Its ends are:\n{listing(ends)}")
    return ends[number - 1]


def is_clearly_first(ends: Sequence[MeasuredShaft]) -> bool:
    """Whether the first end is surely the one for a coupling: each other one is the same, or is a plain stub."""
    first = ends[0]

    def is_a_stub(end: MeasuredShaft) -> bool:
        is_lesser = first.is_shaped or (end.diameter <= first.diameter and end.length <= first.length / 2)
        return is_lesser and not (end.is_shaped or face_each_other(first, end))

    return all(str(end) == str(first) or is_a_stub(end) for end in ends[1:])


def _only_end(ends: Sequence[MeasuredShaft], name: str) -> MeasuredShaft:
    if not is_clearly_first(ends):
        raise InputError(f"{name} has several shaft ends. Say which, as in {name}#2:\n{listing(ends)}")
    return ends[0]


def facing_pair(
    ends: Sequence[MeasuredShaft], driving: MeasuredShaft | None, name: str
) -> tuple[MeasuredShaft, MeasuredShaft]:
    """Return the driving and the driven end of the two that face each other. `driving` is the user's choice, if any."""
    pairs = [pair for pair in combinations(ends, 2) if face_each_other(*pair) and driving in (None, *pair)]
    if not pairs:
        raise InputError(
            f"no two shaft ends of {name} face each other. Give each on its own, as in shafts.driving: {name}#1. Its "
            f"ends are:\n{listing(ends)}"
        )
    if len(pairs) > 1:
        raise InputError(f"{name} has several pairs of shafts. Name the driving end, as in {name}#2:\n{listing(ends)}")
    first, second = sorted(pairs[0], key=lambda end: (end is not driving, not _is_a_motors(end)))
    if driving:
        return first, second
    other = ends.index(second) + 1
    return replace(first, guess=f"The end {first} is taken as the driving one. If not, write {name}#{other}."), second


def _is_a_motors(end: MeasuredShaft) -> bool:
    sizes = [frame for options in frames().values() for frame in options]
    return any(abs(frame.diameter - end.diameter) < 0.01 and abs(frame.length - end.length) < 0.6 for frame in sizes)
