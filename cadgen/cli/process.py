"""Runs the command, and turns whatever stops it into a message and an exit status."""

import errno
import gc
import io
import os
import signal
import sys
from contextlib import suppress
from types import FrameType

from cadgen.cli.quoting import command_line
from cadgen.core.errors import CadgenError, DesignRejected, NeedsFlags, exit_status
from cadgen.core.lean_kernel import want_lean_kernel

INTERRUPTED = 130


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A redirected stream on Windows has no ≥ or Δ.
            stream.reconfigure(encoding="utf-8", errors="replace")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its idle threads spin, and the matrices here are tiny.
    os.environ.pop("MPLBACKEND", None)  # No window is opened, and one that is not installed stops matplotlib loading.
    # After Ctrl-C, loky's helper process may free a lock that was left, and would warn that it has.
    filters = (os.environ.get("PYTHONWARNINGS"), "ignore:resource_tracker")
    os.environ["PYTHONWARNINGS"] = ",".join(filter(None, filters))
    want_lean_kernel()
    pressed = []

    def interrupt(number: int, frame: FrameType | None) -> None:
        pressed.append(number)  # A library that is loading may turn the interrupt into an error of its own.
        raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)
    try:
        # At the default, a tenth of a short command goes on searching its imports for garbage.
        gc.set_threshold(50_000)
        from cadgen.cli.main import app

        app(prog_name="cadgen")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if pressed:
            sys.exit(INTERRUPTED)
        _tell(error)
        sys.exit(exit_status(error))
    finally:
        _drop_unwritable_output()
        if "manifold3d" not in sys.modules:  # It complains of each mesh that is not collected.
            gc.freeze()  # The process ends, so a last search for garbage is of no use.


def _tell(error: Exception) -> None:
    with suppress(OSError):
        if "--debug" in sys.argv:
            import traceback

            traceback.print_exception(error)
        if not isinstance(error.__cause__, BrokenPipeError):  # `head` has seen enough.
            print(_explained(error), file=sys.stderr, flush=True)


def _explained(error: Exception) -> str:
    if isinstance(error, DesignRejected):
        return f"\n{error}"
    if isinstance(error, NeedsFlags):
        return f"Error: {error}\nThis command reads the table:\n  {command_line([*sys.argv[1:], *error.flags])}"
    if isinstance(error, CadgenError):
        return f"Error: {error}"
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return f"Error: Cannot write to {error.filename or 'standard output'}: {error.strerror}."
    return f"Error: cadgen failed ({type(error).__name__}: {error}). Run it again with --debug, and report that."


def _drop_unwritable_output() -> None:
    """Python would try again as it exits, and replace the exit status with its own."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
