"""Generates, from the spec models, the commented design file of `cadgen new` and the JSON Schema."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from cadgen.core.names import plain_name
from cadgen.inputs.fields import Reader, Section
from cadgen.inputs.spec import BEST, FORMAT, Spec, plain


def keys(model: type[Section], prefix: str = "") -> Iterator[tuple[str, Reader, Any, str]]:
    """Yield each key's dotted name, reader, default and description. A coupling's own come before inherited ones."""
    bases = [base for base in model.__mro__ if issubclass(base, Section)] if prefix == "parameters." else []
    for name in sorted(model.model_fields, key=lambda name: sum(name in base.model_fields for base in bases)):
        field = model.model_fields[name]
        if reader := model.reader(name):
            yield prefix + name, reader, plain(field.default), field.description or ""
        else:
            yield from keys(model.inner(name), f"{name}.")


def as_written(value: Any) -> str:
    """Return a key's value as a design file gives it."""
    return "" if value is None else value if isinstance(value, str) else json.dumps(value)


def starter_file(coupling: str, model: type[Spec], example: Mapping[str, Any]) -> str:
    """Return the text of a design file that builds as it is, and lists every other key in a comment."""
    active = {"format": FORMAT, "coupling": coupling, "material": "C45", **example}
    lines = [
        f"# {model.__doc__}",
        "# Remove the # before a key to give it. A value may carry its unit: 7.5 kW, 1.5 in.",
    ]
    current = ""
    for key, reader, default, meaning in keys(model):
        section, _, name = key.rpartition(".")
        if section != current:
            lines += ["", f"{section + ':':<36}# {model.model_fields[section].description}"] if section else [""]
            current = section
        setting = (
            f"{'  ' if section else ''}{'' if key in active else '# '}{name}: {as_written(active.get(key, default))}"
        )
        lines.append(f"{setting:<35} # {meaning}{f' [{reader.unit}]' if reader.unit else ''}")
    return "\n".join(lines) + "\n"


def json_schema(models: Mapping[str, type[Spec]]) -> dict[str, Any]:
    variants = []
    for coupling, model in models.items():
        root: dict[str, Any] = {"$schema": {"type": "string"}}
        for key, reader, default, meaning in keys(model):
            section, _, name = key.rpartition(".")
            empty = {"type": ["object", "null"], "additionalProperties": False, "properties": {}}
            holder = root.setdefault(section, empty)["properties"] if section else root
            owner = model.inner(section) if section else model
            holder[name] = {
                "title": owner.model_fields[name].title or plain_name(f"{name}_limit" if section == "limits" else name),
                "description": meaning + (f" [{reader.unit}]" if reader.unit else ""),
                "anyOf": [*reader.schema().get("anyOf", [reader.schema()]), {"type": "null"}],
                **({"examples": reader.schema()["examples"]} if "examples" in reader.schema() else {}),
                **({} if default is None else {"default": default}),
            }
        root["coupling"] = {"const": coupling}
        condition = {"properties": {"coupling": {"const": coupling}}, "required": ["coupling"]}
        variants.append({"if": condition, "then": {"properties": root, "additionalProperties": False}})
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "cadgen design file",
        "type": "object",
        "required": ["coupling"],
        "properties": {"coupling": {"enum": [*models, BEST]}},
        "allOf": variants,
    }
