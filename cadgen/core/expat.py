"""Python's XML parser, which must load before the CAD kernel does.

The kernel loads the system's libexpat. A Python that brings a newer one, as conda-forge's does, is then handed the
system's, and its `pyexpat` cannot load for the rest of the process. matplotlib needs it for every plot.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module

from cadgen.core.errors import BuildError


def load_expat() -> None:
    """Load the XML parser. If it is too late for that, whatever needs no parser still works."""
    with suppress(ImportError):
        import_module("pyexpat")


@contextmanager
def explaining_expat() -> Iterator[None]:
    """Turn the parser's failure to load into an error that says how to mend it."""
    try:
        yield
    except ImportError as error:
        if error.name != "pyexpat":
            raise
        raise BuildError(
            f"Python's XML parser does not load ({error}). With conda's Python that happens when the CAD kernel is "
            "imported first. Put `import cadgen` above `import cadquery` and `import OCP`, and start Python again."
        ) from error
