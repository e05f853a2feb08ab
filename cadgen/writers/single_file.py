"""Writes one file at a path that the user has named, as `--report` and `Design.save` do.

The file's last line is a seal: a checksum of the rest, which shows the next write whether the user has edited it.
"""

import errno
import hashlib
import os
import stat
from collections.abc import Callable, Collection
from contextlib import suppress
from pathlib import Path

from cadgen.core.errors import WriteError
from cadgen.writers.folder import refuse_an_input, staged, writing
from cadgen.writers.keeping import keep_unless

Seal = Callable[[str], str]  # Makes a file's last line from a checksum in hexadecimal.
_STANDARD_OUTPUT = 1
_STANDARD_ERROR = 2


def yaml_seal(checksum: str) -> str:
    return f"# cadgen {checksum}"


def html_seal(checksum: str) -> str:
    return f"<!-- cadgen {checksum} -->"


def json_seal(checksum: str) -> str:
    """Spell the checksum's first 64 bits in spaces and tabs. JSON has no comments, and a key would be a setting."""
    bits = f"{int(checksum[:16], 16):064b}"
    return bits.replace("0", " ").replace("1", "\t")


def write_sealed(path: Path, text: str, seal: Seal, inputs: Collection[Path] = ()) -> list[str]:
    """Write the text and its seal. Return a note if the user's own file of that name had to be kept under another.

    A symbolic link, a named pipe or a device such as /dev/stdout is written through, and stays what it is.
    """

    def sealed(body: bytes) -> bytes:
        return body + b"\n" + seal(hashlib.sha256(body).hexdigest()).encode()

    def is_ours(name: str) -> bool:
        found = path.read_bytes()
        return found == sealed(found.rpartition(b"\n")[0])

    with writing(path):
        refuse_an_input(path, inputs)
        if (descriptor := _opened_stream(path)) is not None:
            with open(descriptor, "wb") as stream:
                stream.write(sealed(text.encode()) + b"\n")
            return []
        target = _link_target(path) if path.is_symlink() else path
    with staged(target.parent, inputs) as stage:
        (stage.path / target.name).write_bytes(sealed(text.encode()))
        stage.last = target.name
        return keep_unless(target.parent, stage, is_ours)


def _opened_stream(path: Path) -> int | None:
    """Return a descriptor to write to if the path is a pipe, a terminal or the like. Return None for a file on disk."""
    try:
        found = path.stat()
    except FileNotFoundError:
        return None
    for standard in (_STANDARD_OUTPUT, _STANDARD_ERROR):
        with suppress(OSError):  # It may be closed.
            if found.st_ino and os.path.samestat(found, os.fstat(standard)):  # The shell may have sent it to a file.
                return os.dup(standard)
    if not (stat.S_ISFIFO(found.st_mode) or stat.S_ISCHR(found.st_mode)):
        return None
    if not hasattr(os, "O_NONBLOCK"):  # Windows.
        return os.open(path, os.O_WRONLY)
    try:
        descriptor = os.open(path, os.O_WRONLY | os.O_NONBLOCK)  # Or a pipe with no reader would wait for ever.
    except OSError as error:
        if error.errno != errno.ENXIO or not stat.S_ISFIFO(found.st_mode):
            raise
        raise WriteError(f"Nothing reads the named pipe {path}. Start its reader first, or name a file.") from None
    os.set_blocking(descriptor, True)
    return descriptor


def _link_target(link: Path) -> Path:
    target = link.resolve()
    if not target.parent.is_dir():  # It may be on a disk that is not mounted.
        raise WriteError(f"{link} is a link to {target}, whose folder does not exist. Mend the link, or name a file.")
    return target
