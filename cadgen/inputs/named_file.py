"""Keys whose value names a file, such as a maker's table."""

import os
from pathlib import Path
from typing import Any

from cadgen.inputs.fields import Reader


class FileReader(Reader):
    """Reads a key that names a file. A text of several lines is taken as the file's own contents."""

    def read_file(self, path: Path) -> Any:
        raise NotImplementedError

    def read_text(self, text: str) -> Any:
        raise NotImplementedError

    def read_named(self, value: Any, folder: Path | None) -> Any:
        """Read the value as the user wrote it. A path starts from `folder`, and with None no file may be named."""
        if isinstance(value, str) and "\n" in value.strip():
            return self.read_text(value)
        return self.read_file(named_path(value, folder))


def named_path(value: Any, folder: Path | None) -> Path:
    """Return the path that a key's value names. Raise `ValueError` if it is none, or if its source may name none."""
    if not isinstance(value, str | os.PathLike) or "\0" in str(value):
        raise ValueError("expected the path of a file.")
    if folder is None:
        raise ValueError("a request to the server cannot name a file. Choose the file on the page.")
    return folder / os.path.expanduser(value)
