"""Runs the command, and turns whatever stops it into a message and an exit status."""

import errno
import gc
import io
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from types import FrameType

from cadgen.cli.quoting import command_line
from cadgen.core.errors import CadgenError, DesignRejected, NeedsFlags, exit_status
from cadgen.core.lean_kernel import want_lean_kernel

INTERRUPTED = 130


def run() -> None:
    """Set this process up for the `cadgen` command, run the command line, and exit with its status."""
    _set_up_streams_and_libraries()
    was_interrupted = _watch_for_ctrl_c()
    try:
        run_command(sys.argv[1:], was_interrupted)
    finally:
        _drop_unwritable_output()
        if "manifold3d" not in sys.modules:  # That library complains of each mesh that is not collected.
            gc.freeze()  # The process ends, so a last search for garbage is of no use.


def run_command(words: list[str], was_interrupted: Callable[[], bool] = lambda: False) -> None:
    """Run the command line `cadgen WORDS`, print any error, and raise SystemExit with the exit status."""
    try:
        from cadgen.cli.main import app

        app(words, prog_name="cadgen")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if was_interrupted():  # A library that is loading may turn Ctrl-C into an error of its own.
            sys.exit(INTERRUPTED)
        _print_error(error, words)
        sys.exit(exit_status(error))


def _set_up_streams_and_libraries() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A redirected stream on Windows has no ≥ or Δ.
            stream.reconfigure(encoding="utf-8", errors="replace")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # OpenBLAS's idle threads spin, and the matrices here are tiny.
    os.environ.pop("MPLBACKEND", None)  # No window is opened, and a missing backend stops matplotlib from loading.
    # After Ctrl-C, loky's helper process may free a lock that was left, and would warn that it has.
    filters = (os.environ.get("PYTHONWARNINGS"), "ignore:resource_tracker")
    os.environ["PYTHONWARNINGS"] = ",".join(filter(None, filters))
    want_lean_kernel()
    # At the default threshold, a tenth of a short command goes on searching its imports for garbage.
    gc.set_threshold(50_000)


def _watch_for_ctrl_c() -> Callable[[], bool]:
    """Return a function that tells whether Ctrl-C has been pressed. The key still raises KeyboardInterrupt."""
    pressed = []

    def interrupt(number: int, frame: FrameType | None) -> None:
        pressed.append(number)
        raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)
    return lambda: bool(pressed)


def _print_error(error: Exception, words: list[str]) -> None:
    with suppress(OSError):
        if "--debug" in words:
            import traceback

            traceback.print_exception(error)
        if not isinstance(error.__cause__, BrokenPipeError):  # A reader such as `head` has seen enough.
            print(_error_message(error, words), file=sys.stderr, flush=True)


def _error_message(error: Exception, words: list[str]) -> str:
    if isinstance(error, DesignRejected):
        return f"\n{error}"
    if isinstance(error, NeedsFlags):
        return f"Error: {error}\nThis command reads the table:\n  {command_line([*words, *error.flags])}"
    if isinstance(error, CadgenError):
        return f"Error: {error}"
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return f"Error: Cannot write to {error.filename or 'standard output'}: {error.strerror}."
    return f"Error: cadgen failed ({type(error).__name__}: {error}). Run it again with --debug, and report that."


def _drop_unwritable_output() -> None:
    """Discard output that cannot be written. Python would try again as it exits, and change the exit status."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
