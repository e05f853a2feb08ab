"""Keeps a file that the user has made or edited under another name, when a command writes a file in its place."""

import json
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from cadgen.writers.swap import Stage, checksum, could_be_ours, name_for_edited

_LEDGER = ".cadgen-written.json"  # The checksums of a folder's files that no report.json lists.


def keep(folder: Path, stage: Stage, name: str) -> str:
    """Have the folder's file kept under a free name when the stage moves in. Return that name."""
    stage.renamed[name] = name_for_edited(folder, name)
    return stage.renamed[name]


def keep_unless(folder: Path, stage: Stage, is_ours: Callable[[str], bool]) -> list[str]:
    """Keep each file that the stage would replace, unless it is as cadgen wrote it. Return a note for each one kept."""
    notes = []
    for name in stage.names():
        path = folder / name
        has_content = path.is_file() and path.stat().st_size > 0
        if has_content and checksum(path) != checksum(stage.path / name) and not is_ours(name):
            notes.append(f"{name} was your own file, or you had edited it. It is kept as {keep(folder, stage, name)}.")
    return notes


def keep_by_ledger(folder: Path, stage: Stage, emptied: tuple[str, ...] = ()) -> list[str]:
    """Keep the user's files in an output folder, where a hidden ledger lists cadgen's own. Return a note for each.

    In the subfolders `emptied`, cadgen's own earlier files are removed, unless the user has edited them.
    """
    ledger = _read_ledger(folder / _LEDGER)
    notes = keep_unless(folder, stage, lambda name: ledger.get(name) == checksum(folder / name))
    for name in sorted(ledger.keys() - set(stage.names())):
        path = folder / name
        is_stale = could_be_ours(name) and name.startswith(emptied) and path.is_file() and not path.is_symlink()
        if is_stale and ledger.pop(name) == checksum(path):
            stage.removed.append(name)
    ledger |= {name: checksum(stage.path / name) for name in stage.names()}
    (stage.path / _LEDGER).write_text(json.dumps(ledger), encoding="utf-8")
    stage.last = _LEDGER
    return notes


def _read_ledger(path: Path) -> dict[str, str]:
    with suppress(OSError, ValueError, TypeError, RecursionError):
        if path.is_file():  # Reading a pipe would wait for ever.
            return dict(json.loads(path.read_bytes()))
    return {}
