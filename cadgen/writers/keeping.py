"""No command replaces a file that is the user's, or that the user has edited, without keeping it."""

import hashlib
import json
import os
from collections.abc import Callable, Collection
from itertools import count
from pathlib import Path, PurePosixPath

from cadgen.writers.folder import Stage, staged

_LEDGER = ".cadgen-written.json"  # The checksums of a folder's files that no report.json lists.


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def keep(folder: Path, stage: Stage, name: str) -> str:
    """Have the folder's file kept under a free name when the stage moves in. Return that name."""
    path = PurePosixPath(name)
    names = (str(path.with_stem(f"{path.stem}.edited{f'-{number}' if number > 1 else ''}")) for number in count(1))
    stage.renamed[name] = next(free for free in names if not os.path.lexists(folder / free))
    return stage.renamed[name]


def keep_unless(folder: Path, stage: Stage, is_ours: Callable[[str], bool]) -> list[str]:
    """Keep each file that the stage would replace, unless cadgen wrote it just so. Return a note for each."""
    return [
        f"{name} was not as cadgen wrote it. That version is kept as {keep(folder, stage, name)}."
        for name in stage.names()
        if (path := folder / name).is_file() and path.stat().st_size
        if checksum(path) != checksum(stage.path / name) and not is_ours(name)
    ]


def keep_by_ledger(folder: Path, stage: Stage) -> list[str]:
    """As `keep_unless`, for an output folder: a hidden file there lists what cadgen wrote."""
    try:
        ledger = dict(json.loads((folder / _LEDGER).read_bytes()))
    except (OSError, ValueError, TypeError, RecursionError):
        ledger = {}
    notes = keep_unless(folder, stage, lambda name: ledger.get(name) == checksum(folder / name))
    ledger |= {name: checksum(stage.path / name) for name in stage.names()}
    (stage.path / _LEDGER).write_text(json.dumps(ledger), encoding="utf-8")
    return notes


def write_sealed(path: Path, text: str, comment: str, inputs: Collection[Path] = ()) -> list[str]:
    """Write a lone file that ends in a comment with its checksum, which shows a later edit.

    `comment` has `{}` for the comment's words. Return a note if a file of that name had to be kept.
    """

    def sealed(body: bytes) -> bytes:
        return body + b"\n" + comment.format(f"cadgen {hashlib.sha256(body).hexdigest()}").encode()

    def is_ours(name: str) -> bool:
        return (found := path.read_bytes()) == sealed(found.rpartition(b"\n")[0])

    with staged(path.parent, inputs) as stage:
        (stage.path / path.name).write_bytes(sealed(text.encode()))
        return keep_unless(path.parent, stage, is_ours)
