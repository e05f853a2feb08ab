"""Fills in the HTML templates of the calculation report and of the 3D view."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup, escape

from cadgen.core.design import SIGNS, Basis, Check, Value, show, show_margin
from cadgen.core.drawing import DrawingSet
from cadgen.core.names import plain_name
from cadgen.core.version import VERSION
from cadgen.couplings.base import AnySized
from cadgen.elements.duty import duty_name
from cadgen.writers.report.extras import Extras
from cadgen.writers.summary import is_mere_condition, summary_of

if TYPE_CHECKING:
    from cadgen.solids.model import GatedModel


def template(name: str) -> Template:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        optimized=False,  # Each template is rendered once.
    )
    environment.globals.update(
        show=show, show_margin=show_margin, signs=SIGNS, working=_working, bar=_bar, version=VERSION
    )
    environment.filters["breakable"] = lambda name: Markup("_<wbr>").join(name.split("_"))
    return environment.get_template(name)


def report_page(
    design: AnySized,
    extras: Extras,
    model: GatedModel | None = None,
    printed: dict[str, Any] | None = None,
    drawings: DrawingSet | None = None,
) -> str:
    solids: dict[str, Any] = {}
    if model:
        from cadgen.writers.report.scene import assembly_scene  # `size --report` does not load the kernel.

        solids = assembly_scene(model, drawings.steps if drawings else []) | {"bill": model.bill()}
    keys = {duty_name(key): key for key in type(design.spec.duty).model_fields if duty_name(key) in design.values}
    conditions = [name for name in design.checks if is_mere_condition(design, name)]
    values = {name: entry for name, entry in design.values.items() if not _is_bookkeeping(name, entry)}
    limits = {f"allowable_{name}": f"limits.{name}" for name in type(design.spec.limits).model_fields}
    replacing = {name: f"duty.{key}" for name, key in keys.items()} | limits
    return template("report.html").render(
        design=design,
        checks={name: check for name, check in design.checks.items() if name not in conditions},
        conditions=[design.checks[name].label or plain_name(name) for name in conditions],
        values=values,
        about=type(design.spec).__doc__,
        material=design.spec.material.name,
        duty=list(keys),
        assumed={name: key for name, key in replacing.items() if name in values and values[name].origin == "default"},
        summary=summary_of(design),
        hubs=[end.summary() for end in design.dimensions.ends],
        figures=[(title, Markup(picture)) for title, picture in extras.figures],
        solids=solids,
        printed=printed,
        drawings=drawings,
        fits=extras.fits,
        alternatives=extras.alternatives,
    )


def _is_bookkeeping(name: str, entry: Value) -> bool:
    """Whether a value is only a switch between cadgen's rules, which the user has not touched."""
    return name in ("fitting_rules", "light_plates", "lining_register") and entry.value is True


def view_page(model: GatedModel) -> str:
    """Return an HTML page that has only the 3D view of the model, for a notebook."""
    from cadgen.writers.report.scene import scene

    return template("notebook.html").render(design=model.design, scene=scene(model))


def _working(basis: Basis) -> list[Markup]:
    """Return two lines for the report: a value's formula, and the same with its numbers put in.

    A value that is found by a search has no formula to print, so only its inputs are listed.
    """
    if basis.formula is None:
        return []
    inputs = dict(zip(basis.formula.arguments, basis.inputs, strict=True))
    symbolic = basis.formula.text()
    numeric = basis.formula.text(inputs)
    if symbolic is None or numeric is None:
        return [escape("from " + ", ".join(f"{name} = {value:.6g}" for name, value in inputs.items()))]
    return [_typeset(symbolic), _typeset(f"= {numeric}")]


def _typeset(code: str) -> Markup:
    text = str(escape(code))
    text = re.sub(r" \*\* (\d+)", r"<sup>\1</sup>", text).replace(" * ", " · ").replace(" - ", " − ")
    return Markup(re.sub(r"\bpi\b", "π", text).replace("sqrt", "√").replace("cbrt", "∛"))


def _bar(check: Check) -> int:
    """Return the length of a check's margin bar, in percent. The bar is full at a margin of 100 % or more."""
    return round(100 * min(1, max(0.02, abs(check.margin)))) if not math.isnan(check.margin) else 100
