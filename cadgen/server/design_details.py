"""Describes a sized design for the page. Numbers are formatted here, so that they read as in the report."""

from typing import Any

from cadgen import couplings
from cadgen.core.design import SIGNS, Advice, show, show_margin
from cadgen.core.names import file_stem, plain_name
from cadgen.couplings.base import AnySized
from cadgen.inputs.spec import plain
from cadgen.server.marked_parts import parts_checked, parts_meant
from cadgen.sizing.as_built import as_built
from cadgen.writers.records import design_id
from cadgen.writers.summary import summary_of


def failures(design: AnySized) -> list[str]:
    """Return a sentence for each check that rejects the design. A yes-or-no check is told without figures."""
    declared = design.spec.checks.declared()
    lines = []
    for name, check in design.checks.items():
        if check.rejects:
            is_fact = name in declared and declared[name].nature == "fact" and not check.unit
            bound = f"{'at least' if check.kind == 'min' else 'at most'} {show(check.limit, check.unit)}"
            figures = "" if is_fact else f" is {show(check.value, check.unit)}, and must be {bound}"
            lines.append(f"{check.label or plain_name(name)}{figures}: {check.mend}")
    return lines


def details(design: AnySized) -> dict[str, Any]:
    sizes, ratings, governing = summary_of(design)
    ratings = [name for name in dict.fromkeys(["service_factor", *ratings]) if name in design]
    connections = _connections(design)
    return {
        "title": design.name
        if design.name != design.coupling
        else f"The {design.coupling.replace('_', '-and-')} coupling",
        "stem": _stem(design),
        "ok": design.ok,
        "is_printed": design.spec.material.is_plastic,
        "is_bought": design.coupling == couplings.CATALOGUE,
        "verdict": design.verdict,
        "cautions": design.cautions,
        "condition": design.condition,
        "sizes": [*connections.values(), *(_value_row(design, name) for name in sizes if name not in connections)],
        "ratings": [_value_row(design, name) for name in ratings],
        "governing": [_check_row(design, name) for name in governing],
        "others": [_check_row(design, name) for name in design.checks if name not in governing],
        "failures": failures(design),
        "warnings": design.plain_warnings(),
        "advice": design.advice and {"words": design.advice.words, "changes": _changes(design.advice)},
        "clash": None if design.ok else _clash(design),
        "sized": _sized(design),
        "marks": _marks(design) if design.ok else {},
    }


def _value_row(design: AnySized, name: str) -> dict[str, Any]:
    return {"name": name, "label": plain_name(name), "cells": [design.shown(name)]}


def _check_row(design: AnySized, name: str) -> dict[str, Any]:
    check = design.checks[name]
    figures = f"{show(check.value)} {SIGNS[check.kind] if check.ok else 'against'} {show(check.limit, check.unit)}"
    label = check.label or plain_name(name)
    return {"name": name, "label": label, "cells": [figures, show_margin(check)], "fails": not check.ok}


def _connections(design: AnySized) -> dict[str, dict[str, Any]]:
    """Return the table's rows for each shaft and its key. An inch shaft is shown in inches."""
    rows = {}
    for end in design.dimensions.ends:
        for name, words in ((f"{end.side}_shaft", end.title), (f"{end.side}_key", end.summary().key)):
            if name in design or (name.endswith("key") and f"{name}_width" in design and design[f"{name}_width"] > 0):
                rows[name] = {"name": name, "label": plain_name(name), "cells": [words]}
    return rows


def _stem(design: AnySized) -> str:
    """Return the stem of a design's download names: its name, coupling and size, and four digits of its hash."""
    names = [design.name] if design.coupling in design.name.casefold() else [design.name, design.coupling]
    size = [f"{design['outer_diameter']:.0f}x{design['length']:.0f}"] if design.ok else ["rejected"]
    return "-".join([file_stem("-".join(names)), *size, design_id(design)[:4]])


def _marks(design: AnySized) -> dict[str, list[str]]:
    parts = couplings.named(design.coupling).parts(design.spec, design.dimensions)
    keys = (*type(design.spec.parameters).model_fields, *design.main_values(), *_connections(design))
    declared = design.spec.checks.declared()
    return {name: parts_meant(name, parts) for name in keys} | {
        name: parts_checked(declared[name].part, check, parts)
        for name, check in design.checks.items()
        if name in declared and name not in keys
    }


def _changes(advice: Advice) -> dict[str, str]:
    """Return the advised values by dotted key. An empty value means that the key is left to sizing."""
    return dict(flag.removeprefix("--set ").split("=", 1) for flag in advice.flags)


def _sized(design: AnySized) -> dict[str, str]:
    """Return the values that sizing chose, by dotted key, each as the text that the user would type to pin it."""
    asked = plain(design.spec)
    built = plain(as_built(design))
    return {
        f"{section}.{name}": str(value).lower() if isinstance(value, bool) else str(value)
        for section in ("shafts", "parameters")
        for name, value in built[section].items()
        if name not in asked[section]
    }


def _clash(design: AnySized) -> dict[str, Any] | None:
    """Return the coupling's layout seen along the axis, if it has such a plot and parts collide in it."""
    if not (draw := couplings.named(design.coupling).plan):
        return None
    plan = draw(design.spec, design.dimensions)
    if not any(item[-1] for item in (*plan.discs, *plan.bars)):
        return None
    return {
        "title": plan.title,
        "circles": plan.circles,
        "discs": [[centre.real, -centre.imag, diameter, red] for centre, diameter, red in plan.discs],
        "bars": [[[[corner.real, -corner.imag] for corner in corners], red] for corners, red in plan.bars],
    }
