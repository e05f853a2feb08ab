"""Writes a cadgen command line that the user can paste into a shell."""

import shlex
import sys


def command_line(words: list[str]) -> str:
    """Return a cadgen command, quoted for this system's shell."""
    from subprocess import list2cmdline

    return (list2cmdline if sys.platform == "win32" else shlex.join)(["cadgen", *words])
