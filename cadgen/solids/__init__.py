"""Builds solids and meshes from shapes, and tests them before export. Importing this package loads the CAD kernel."""

import os

from cadgen.core.errors import BuildError
from cadgen.core.interrupts import uninterrupted
from cadgen.core.lean_kernel import load_cadquery

try:
    with uninterrupted():  # Stopped halfway, these libraries fail or crash.
        load_cadquery()
        import manifold3d  # noqa: F401
        from OCP.Message import Message
        from OCP.OSD import OSD_ThreadPool
except ImportError as error:
    raise BuildError(
        f"The CAD kernel does not load ({error}). On Debian or Ubuntu run: sudo apt-get install libgl1 libxrender1"
    ) from error

# The kernel's translators print to standard output through this messenger.
Message.DefaultMessenger_s().ChangePrinters().Clear()


def use_one_thread() -> None:
    OSD_ThreadPool.DefaultPool_s().Init(1)


def _end_idle_threads() -> None:
    """End the kernel's threads. It starts new ones when it next has work for them.

    A forked process gets the kernel's list of threads but not the threads, and would wait for them for ever.
    """
    pool = OSD_ThreadPool.DefaultPool_s()
    threads = pool.NbThreads()
    launched = pool.NbDefaultThreadsToLaunch()
    pool.Init(1)
    pool.Init(threads)
    pool.SetNbDefaultThreadsToLaunch(launched)


if hasattr(os, "register_at_fork"):  # Windows does not fork.
    os.register_at_fork(before=_end_idle_threads)
