"""Turns a file, a mapping or a flag into entries. An entry is a dotted key, its raw value, and where it stood."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from cadgen.core.errors import InputError
from cadgen.inputs import bounds
from cadgen.inputs.numbers import doubtful_point, shows_decimal
from cadgen.inputs.spec import Spec
from cadgen.inputs.text import decode, plain_spaces, read_bytes

_EMPTY = ("", "~", "null")
_Pairs = list[tuple[yaml.Node, yaml.Node]]


class Entry(NamedTuple):
    key: str
    value: Any  # None clears the key, so that it is sized
    where: str
    bare: bool = False  # whether `torque` may stand for `duty.torque`
    folder: Path | None = None  # From which a path in the value starts. None where it may not name a file.


def normal_key(written: Any) -> str:
    parts = plain_spaces(str(written)).casefold().split(".")
    return ".".join(re.sub(r"[\s_\-–]+", "_", part.strip()) for part in parts)


def from_assignment(assignment: str, flag: str = "--set") -> Entry:
    key, equals, value = assignment.partition("=")
    if not equals or not key.strip():
        raise InputError(f"{flag} {assignment}: expected KEY=VALUE, like parameters.washer=true.")
    value = plain_spaces(value).strip()
    return Entry(normal_key(key), None if value.casefold() in _EMPTY else value, flag, bare=True, folder=Path())


def from_mapping(mapping: Mapping[Any, Any], prefix: str = "", depth: int = 0) -> Iterator[Entry]:
    if depth > bounds.NESTING:
        raise InputError(f"{prefix[:-1]}: nested deeper than the limit of {bounds.NESTING} levels.")
    for written, value in mapping.items():
        key = prefix + normal_key(written)
        if isinstance(value, Mapping) and value:
            yield from from_mapping(value, f"{key}.", depth + 1)
        elif isinstance(value, Mapping) and key in Spec.model_fields and not Spec.reader(key):
            continue  # A section with no keys changes nothing. None would clear it.
        else:
            empty = isinstance(value, Mapping) or (isinstance(value, str) and not value.strip())
            yield Entry(key, None if empty else value, "", folder=Path())


def from_keywords(keys: Mapping[str, Any]) -> list[Entry]:
    """Return the entries of a function's keywords, in which `torque` may stand for `duty.torque`."""
    return [entry._replace(bare=True) for entry in from_mapping(keys)]


def from_file(path: Path) -> list[Entry]:
    entries = from_bytes(read_bytes(path, bounds.DESIGN_FILE_BYTES), path)
    return [entry._replace(folder=path.parent) for entry in entries]


def from_bytes(data: bytes, path: Path) -> list[Entry]:
    """Return the entries of a design file's contents. `path` is only used to name the file in messages."""
    text = decode(data, str(path))
    root = _compose(_without_tabs(text, path), path)
    if not isinstance(root, yaml.MappingNode):
        raise InputError(f"{path}: expected lines of `key: value`. `cadgen new threaded` prints an example.")
    entries: list[Entry] = []
    merged: dict[yaml.Node, _Pairs] = {}
    for _, value in root.value:
        _pairs(value, path, merged)
    # A block that stands at the top only to be merged elsewhere is no key.
    sources = {source for node in merged for name, value in node.value if _is_merge(name) for source in _listed(value)}
    root.value = [pair for pair in root.value if pair[1] not in sources or _is_section(pair[0]) or _is_merge(pair[0])]
    for entry in _flatten(root, "", path, 0, merged):
        entries.append(entry)
        if len(entries) > bounds.ENTRIES:
            raise InputError(f"{path}: more than the limit of {bounds.ENTRIES} keys.")
    return without_doubtful_points(entries)


def without_doubtful_points(entries: list[Entry]) -> list[Entry]:
    """Return the entries, but refuse a number such as 1.450 if another one has a decimal comma, as 7,5 does."""
    numbers = [entry for entry in entries if entry.key != "name" and not entry.key.startswith("drawing.")]
    if any(shows_decimal(",", entry.value) for entry in numbers):
        for entry in numbers:
            if doubt := doubtful_point(entry.value):
                raise InputError(f"{entry.where}: {entry.key}: {doubt}")
    return entries


def _without_tabs(text: str, path: Path) -> str:
    if not text.lstrip().startswith("{"):  # JSON may be indented with anything.
        for number, line in enumerate(text.split("\n"), 1):
            if re.match(r" *\t\s*[^\s#]", line):
                raise InputError(f"{path}, line {number}: indented with a tab. YAML needs spaces for indenting.")
    return text.replace("\t", " ")


def _compose(text: str, path: Path) -> yaml.Node | None:
    """Parse YAML into its tree of nodes, whose scalars stay text: YAML 1.1 would read 040 as 32 and 1e3 as a word."""
    try:
        depth = aliases = 0
        for event in yaml.parse(text, yaml.BaseLoader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            aliases += isinstance(event, yaml.AliasEvent)
            if depth > bounds.NESTING:
                raise InputError(f"{path}: nested deeper than the limit of {bounds.NESTING} levels.")
            if aliases > bounds.ALIASES:
                raise InputError(f"{path}: more than the limit of {bounds.ALIASES} YAML aliases.")
        documents = [node for node in yaml.compose_all(text, yaml.BaseLoader) if node.value]
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(
            f"{path}, line {line}: not valid YAML or JSON ({error.problem}). "
            "Check the indenting, the space after each colon, and the quotes."
        ) from None
    except yaml.YAMLError:
        raise InputError(f"{path}: holds a control character. Save it as plain text in UTF-8.") from None
    if len(documents) > 1:
        raise InputError(f"{path}: holds {len(documents)} designs. Keep one to a file, or use cadgen batch.")
    return documents[0] if documents else None


def _is_merge(name: yaml.Node) -> bool:
    return isinstance(name, yaml.ScalarNode) and name.value == "<<" and name.style is None


def _is_section(name: yaml.Node) -> bool:
    return normal_key(name.value) in Spec.model_fields


def _listed(node: yaml.Node) -> list[yaml.Node]:
    return list(node.value) if isinstance(node, yaml.SequenceNode) else [node]


def _pairs(node: yaml.Node, path: Path, merged: dict[yaml.Node, _Pairs]) -> _Pairs:
    """Return a YAML mapping's pairs, with those that `<<:` merges in. Its own keys win, then the first source's."""
    if not isinstance(node, yaml.MappingNode):
        return []
    if node not in merged:
        pairs = merged[node] = [(name, value) for name, value in node.value if not _is_merge(name)]
        for source in (source for name, value in node.value if _is_merge(name) for source in _listed(value)):
            if not isinstance(source, yaml.MappingNode):
                line = source.start_mark.line + 1
                raise InputError(f"{path}, line {line}: << merges `key: value` lines, as in `<<: *motor`.")
            taken = {normal_key(name.value) for name, _ in pairs}
            pairs += [pair for pair in _pairs(source, path, merged) if normal_key(pair[0].value) not in taken]
    return merged[node]


def _flatten(node: yaml.Node, prefix: str, path: Path, depth: int, merged: dict[yaml.Node, _Pairs]) -> Iterator[Entry]:
    seen: dict[str, int] = {}
    for name, value in _pairs(node, path, merged):
        line = name.start_mark.line + 1
        where = f"{path}, line {line}"
        if depth > bounds.NESTING:
            raise InputError(f"{where}: nested deeper than the limit of {bounds.NESTING} levels.")
        if not isinstance(name, yaml.ScalarNode):
            raise InputError(f"{where}: a key must be a plain word.")
        key = prefix + normal_key(name.value)
        if key in seen:
            raise InputError(f"{path}: {key} is given twice, on line {seen[key]} and line {line}. Keep one.")
        seen[key] = line
        if key == "$schema":  # Editors' pointer to the output of `cadgen schema`.
            continue
        if isinstance(value, yaml.MappingNode) and value.value:
            yield from _flatten(value, f"{key}.", path, depth + 1, merged)
        elif isinstance(value, yaml.ScalarNode):
            yield Entry(key, _scalar(value), where)
        elif all(isinstance(item, yaml.ScalarNode) for item in value.value):
            yield Entry(key, [item.value for item in value.value] or None, where)
        else:
            raise InputError(f"{where}: {key}: expected `key: value` lines here, with no dashes before them.")


def _scalar(node: yaml.ScalarNode) -> str | None:
    # JSON writes a character beyond U+FFFF as two escapes, which YAML leaves apart.
    text: str = node.value.encode("utf-16", "surrogatepass").decode("utf-16", "replace").strip()
    return None if not text or (node.style is None and text.casefold() in _EMPTY) else text
