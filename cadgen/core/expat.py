"""Loads Python's XML parser, expat, before the CAD kernel can load another version of it.

The kernel loads the system's libexpat. A Python that brings a newer one, as conda-forge's does, is then handed the
system's, and its `pyexpat` cannot load for the rest of the process. matplotlib needs `pyexpat` for every plot.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module

from cadgen.core.errors import BuildError


def load_expat() -> None:
    """Load Python's XML parser. A failure is ignored here, since only the plots need the parser."""
    with suppress(ImportError):
        import_module("pyexpat")


@contextmanager
def explaining_expat() -> Iterator[None]:
    """Turn a failure to load the XML parser into a BuildError that gives the right order of imports."""
    try:
        yield
    except ImportError as error:
        if error.name != "pyexpat":
            raise
        raise BuildError(
            f"Python's XML parser does not load ({error}). With conda's Python that happens when the CAD kernel is "
            "imported first. Put `import cadgen` above `import cadquery` and `import OCP`, and start Python again."
        ) from error
