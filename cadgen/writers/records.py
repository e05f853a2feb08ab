"""The contents of report.json and of design files. Users store both, so keys may be added, but never renamed."""

import hashlib
import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

import yaml

from cadgen.core.choice import Choice
from cadgen.core.version import VERSION
from cadgen.couplings.base import AnySized
from cadgen.inputs.measured import MeasuredShaft
from cadgen.inputs.spec import Spec, plain
from cadgen.sizing.as_built import as_built
from cadgen.writers.single_file import json_seal, write_sealed, yaml_seal

REPORT = "report.json"
DESIGN = "design.yaml"
STRESS = "stress.html"


def choice_data(choice: Choice) -> dict[str, Any]:
    return {
        "best": choice.best,
        "buy": asdict(choice.buy) if choice.buy else None,
        "reasons": dict(choice.reasons),
        "designs": [each.to_dict() for each in choice.designs],
    }


def shaft_data(end: MeasuredShaft) -> dict[str, Any]:
    """Return a shaft end as `cadgen shafts --json` lists it. `direction` points out of the tip, at `position`."""
    return {
        "diameter": end.diameter,
        "length": end.length,
        "key": end.key,
        "flat": end.flat,
        "position": [round(each, 4) + 0 for each in end.frame.origin],
        "direction": [round(each, 6) + 0 for each in end.frame.z],
        "text": str(end),
        "note": end.doubt or None,
    }


def as_json(data: dict[str, Any] | list[dict[str, Any]], *, ascii_only: bool = False) -> str:
    return json.dumps(data, indent=2, ensure_ascii=ascii_only, allow_nan=False) + "\n"


def design_yaml(design: AnySized) -> str:
    """Return the text of design.yaml, which gives every sized value and so rebuilds the same parts."""
    heading = "# Every sized value is given here, so this file rebuilds the same parts.\n"
    if design.by_hand:
        heading += f"# This file does not hold what was changed or added by hand: {', '.join(design.by_hand)}.\n"
    return heading + yaml.safe_dump(plain(as_built(design)), sort_keys=False, allow_unicode=True, width=1000)


def write_design(design: AnySized, path: Path) -> list[str]:
    """Write a design file with every sized value: JSON if the path ends in .json, else YAML. Return notes on it."""
    if path.suffix.casefold() != ".json":
        return write_sealed(path, design_yaml(design), yaml_seal)
    notes = write_sealed(path, as_json(plain(as_built(design))), json_seal)
    if design.by_hand:  # A YAML file says this in a comment.
        notes.append(f"{path.name} does not hold what was changed or added by hand: {', '.join(design.by_hand)}.")
    return notes


def design_id(design: AnySized) -> str:
    """Return a hash that is equal for two builds of the same parts, whichever values were given and whichever sized."""
    return hashlib.sha256("\n".join([VERSION, design_yaml(design), *design.by_hand.values()]).encode()).hexdigest()


def fingerprint(spec: Spec, formats: tuple[str, ...]) -> str:
    """Return a hash of a build's input, formats and version. It changes whenever the build's files would."""
    given = [sorted(section.model_fields_set) for section in (spec.duty, spec.parameters)]
    return hashlib.sha256(json.dumps([VERSION, plain(spec), given, sorted(formats)]).encode()).hexdigest()
