"""Loads only what we use of CadQuery, in about half the time: no VTK views, solvers or exporters.

Only for cadgen's own processes. A user's program gets the whole of it.
"""

import sys
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from types import ModuleType
from typing import Any

_USED = {"geom": ("Location", "Plane", "Vector"), "shapes": ("Edge", "Face", "Shape", "Solid", "Wire")}
_wanted: list[bool] = []


def want_lean_kernel() -> None:
    _wanted.append(True)


def load_cadquery() -> None:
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
    """The module, whose own code runs only when a name is missed."""
    if name in sys.modules or not (spec := find_spec(name)) or not (loader := spec.loader):
        return None
    module = sys.modules[name] = module_from_spec(spec)

    def missed(attribute: str) -> Any:
        if attribute.startswith("__") and attribute != "__version__":
            raise AttributeError(attribute)
        del vars(module)["__getattr__"]
        loader.exec_module(module)
        return getattr(module, attribute)

    vars(module)["__getattr__"] = missed
    return module
