"""report.json and design.yaml. Both are stored by users: add to them, and never rename."""

import hashlib
import json
import math
from typing import Any

import yaml

from cadgen.core.choice import Choice
from cadgen.core.design import Design, Sized
from cadgen.core.version import VERSION
from cadgen.couplings.base import AnySized
from cadgen.inputs.spec import Spec, plain
from cadgen.sizing.as_built import as_built

REPORT, DESIGN, STRESS = "report.json", "design.yaml", "stress.html"
REPORT_FORMAT = 1  # For as long as keys are only added.


def _finite(value: Any) -> Any:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def report_data(design: Design) -> dict[str, Any]:
    values = {
        name: {"value": _finite(entry.value), "unit": entry.unit, "origin": entry.origin}
        for name, entry in design.values.items()
    }
    checks = {
        name: {
            "value": _finite(check.value),
            "limit": _finite(check.limit),
            "kind": check.kind,
            "unit": check.unit,
            "ok": check.ok,
        }
        | ({} if check.ok else {"mend": check.mend})
        | ({"accepted": True} if check.accepted else {})
        | ({"excused": True} if check.excused else {})
        for name, check in design.checks.items()
    }
    given = design.advice if isinstance(design, Sized) else None
    advice = {"advice": {"text": given.words, "flags": list(given.flags)}} if given else {}
    return {
        "format": REPORT_FORMAT,
        "name": design.name,
        "coupling": design.coupling,
        "ok": design.ok,
        "verdict": design.verdict,
        "cautions": list(design.cautions),
        "values": values,
        "checks": checks,
        "warnings": list(design.warnings),
    } | advice


def choice_data(choice: Choice) -> dict[str, Any]:
    return {"best": choice.best, "reasons": dict(choice.reasons), "designs": list(map(report_data, choice.designs))}


def as_json(data: dict[str, Any] | list[dict[str, Any]], *, ascii_only: bool = False) -> str:
    return json.dumps(data, indent=2, ensure_ascii=ascii_only, allow_nan=False) + "\n"


def design_yaml(design: AnySized) -> str:
    heading = "# Every sized value is given here, so this file rebuilds the same parts.\n"
    return heading + yaml.safe_dump(plain(as_built(design)), sort_keys=False, allow_unicode=True, width=1000)


def design_id(design: AnySized) -> str:
    """The same for two builds whose files can stand side by side, whatever was given and whatever sized."""
    return hashlib.sha256(f"{VERSION}\n{design_yaml(design)}".encode()).hexdigest()


def fingerprint(spec: Spec, formats: tuple[str, ...]) -> str:
    """Changes whenever a build would write something else."""
    given = [sorted(section.model_fields_set) for section in (spec.duty, spec.parameters)]
    return hashlib.sha256(json.dumps([VERSION, plain(spec), given, sorted(formats)]).encode()).hexdigest()
