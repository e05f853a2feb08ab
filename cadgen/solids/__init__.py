"""CadQuery builders of the shared elements, their meshes, and the interference gate."""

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
