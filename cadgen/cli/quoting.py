"""A command for the user to paste."""

import shlex
import sys


def command_line(words: list[str]) -> str:
    """Return a cadgen command, quoted for this system's shell."""
    from subprocess import list2cmdline

    return (list2cmdline if sys.platform == "win32" else shlex.join)(["cadgen", *words])
