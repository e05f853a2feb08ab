"""Loads only the parts of CadQuery that cadgen uses, in about half the time: no VTK views, solvers or exporters.

This is done only in cadgen's own processes. A user's program gets the whole of CadQuery.
"""

import sys
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from types import ModuleType
from typing import Any

_USED = {"geom": ("Location", "Plane", "Vector"), "shapes": ("Compound", "Edge", "Face", "Shape", "Solid", "Wire")}
_wanted: list[bool] = []


def want_lean_kernel() -> None:
    """Tell `load_cadquery` that this process is cadgen's own, so that it may load CadQuery in part."""
    _wanted.append(True)


def load_cadquery() -> None:
    """Import CadQuery: in part if `want_lean_kernel` was called, and otherwise whole."""
    if _wanted and "cadquery" not in sys.modules and (package := _deferred("cadquery")):
        try:
            _deferred("vtk")
            for module, names in _USED.items():
                loaded = import_module(f"cadquery.occ_impl.{module}")
                vars(package).update({name: getattr(loaded, name) for name in names})
        except BaseException as error:
            for name in [name for name in sys.modules if name.partition(".")[0] == "cadquery"]:
                del sys.modules[name]
            if not isinstance(error, ImportError | AttributeError):  # Else CadQuery has changed: load all of it.
                raise
    import_module("cadquery")


def _deferred(name: str) -> ModuleType | None:
    """Register a module whose own code runs only when a missing name is asked of it. Return None if it is loaded."""
    if name in sys.modules or not (spec := find_spec(name)) or not (loader := spec.loader):
        return None
    module = module_from_spec(spec)
    sys.modules[name] = module

    def load_and_get(attribute: str) -> Any:
        if attribute.startswith("__") and attribute != "__version__":
            raise AttributeError(attribute)
        del vars(module)["__getattr__"]
        loader.exec_module(module)
        return getattr(module, attribute)

    vars(module)["__getattr__"] = load_and_get
    return module
