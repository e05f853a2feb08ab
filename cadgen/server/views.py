"""A design as the page shows it. Numbers are formatted here, so that they read as in the report."""

from typing import Any

from cadgen import couplings
from cadgen.core.design import SIGNS, Advice, Design, show, show_margin
from cadgen.couplings.base import AnySized
from cadgen.inputs.spec import plain
from cadgen.sizing.as_built import as_built
from cadgen.writers.summary import summary_of


def _failures(design: Design) -> list[str]:
    return [
        check.mend if name == "input" else check.explain(name) for name, check in design.checks.items() if check.rejects
    ]


def card(design: Design) -> dict[str, Any]:
    def shown(name: str, digits: int = 3) -> str:
        return show(design.values[name].value, design.values[name].unit, digits)

    if not design.ok:
        return {"coupling": design.coupling, "ok": False, "lines": _failures(design)[:1]}
    lines = [
        f"Ø{show(design.values['outer_diameter'].value, digits=3)} × {shown('length')}",
        f"{shown('mass_estimate', 2)}, {shown('pieces')} pieces",
        f"Offset up to {shown('allowed_misalignment', 2)}",
        "Reverses" if couplings.named(design.coupling).rules.abilities.direction == "both" else "One way only",
    ]
    cautions = [f"Caution: {caution}" for caution in design.cautions]
    return {"coupling": design.coupling, "ok": True, "verdict": design.verdict, "lines": [*lines, *cautions]}


def details(design: AnySized) -> dict[str, Any]:
    def rows(names: list[str]) -> list[list[str]]:
        return [[name, show(design.values[name].value, design.values[name].unit)] for name in names]

    sizes, ratings, governing = summary_of(design)
    checks = {
        name: [
            f"{show(check.value)} {SIGNS[check.kind] if check.ok else 'against'} {show(check.limit, check.unit)}",
            show_margin(check),
        ]
        for name, check in design.checks.items()
    }
    return {
        "name": design.name,
        "ok": design.ok,
        "verdict": design.verdict,
        "cautions": design.cautions,
        "sizes": rows(sizes),
        "ratings": rows(ratings),
        "governing": [[name, *checks.pop(name), design.checks[name].ok] for name in governing],
        "others": [[name, *figures, True] for name, figures in checks.items()],
        "failures": _failures(design),
        "warnings": [warning for warning in design.warnings if warning not in design.cautions],
        "advice": design.advice and {"words": design.advice.words, "changes": _changes(design.advice)},
        "clash": None if design.ok else _clash(design),
        "sized": _sized(design),
    }


def _changes(advice: Advice) -> dict[str, str]:
    """By dotted key. An empty value frees the key."""
    return dict(flag.removeprefix("--set ").split("=", 1) for flag in advice.flags)


def _sized(design: AnySized) -> dict[str, str]:
    """What sizing chose, by key, in the text that gives it back."""
    asked, built = plain(design.spec), plain(as_built(design))
    return {
        f"{section}.{name}": str(value).lower() if isinstance(value, bool) else str(value)
        for section in ("shafts", "parameters")
        for name, value in built[section].items()
        if name not in asked[section]
    }


def _clash(design: AnySized) -> dict[str, Any] | None:
    """Return the coupling's plan, if it has one on which something collides."""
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
