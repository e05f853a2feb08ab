"""Writes the manual's reference from the code: all of keys.md, and the marked tables of commands.md and python.md."""

import inspect
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

import typer.main

import cadgen
from cadgen import couplings
from cadgen.cli.main import app
from cadgen.inputs.describe import as_written, keys

FOLDER = Path(__file__).parent
EVERY = tuple(couplings.ALL_NAMES)
Couplings = tuple[str, ...]
Item = TypeVar("Item")
WIDE_RANGE = 10_000  # A range whose ends are this many times apart only guards against a slip of the pen.
OF_CONNECTIONS = ("parameters.driving_", "parameters.driven_", "parameters.spacer")
SECTIONS = {
    "": "The file",
    "duty": "The drive",
    "shafts": "The shafts",
    "parameters": "Hubs and other connections",
    "limits": "Limits of every coupling",
    "print": "Prints",
    "drawing": "Drawings",
    "cad": "STEP files",
}
INTRODUCTION = """# Keys

A key is one setting of a [design file](design-file.md). A key with no default is sized, or is worked out as its
meaning says. Where the range is very wide, only its unit is given; `cadgen schema` has every range. The picture on a
coupling's page shows where its dimensions are measured. `python docs/make_reference.py` writes this page.
The key `accept` has [a section of its own](design-file.md#accepting-a-check).
"""


class Key(NamedTuple):
    name: str
    default: str
    allowed: str
    meaning: str


def _table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    first, *rest = (f"| {' | '.join(row)} |\n" for row in (heading, *rows))
    return "".join([first, "|---" * len(heading) + "|\n", *rest])


def _listed(names: Sequence[str]) -> str:
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else names[0]


def _by_couplings(items: dict[str, Iterable[Item]]) -> dict[Couplings, list[Item]]:
    """Group the items by the couplings that have them, those of the most couplings first."""
    owners = defaultdict(list)
    for coupling, own in items.items():
        for item in own:
            owners[item].append(coupling)
    groups = defaultdict(list)
    for item, names in owners.items():
        groups[tuple(names)].append(item)
    return dict(sorted(groups.items(), key=lambda group: -len(group[0])))


def _short_range(allowed: str) -> str:
    """Return a key's range as it is, or only its unit where the range is too wide to matter to a user."""
    found = re.fullmatch(r"([\d.e+-]+) to ([\d.e+-]+) (\S+)", allowed)
    if not found:
        return allowed
    low, high = float(found[1]), float(found[2])
    if high >= 1000 and low == 0:
        return f"{found[3]}, or 0"
    return found[3] if low and high / low >= WIDE_RANGE else allowed


def _key_table(rows: Sequence[Key]) -> str:
    """A key of the driving side shares its row with its twin of the driven side."""
    names = {key.name for key in rows}

    def row(key: Key) -> tuple[str, ...]:
        twin = key.name.replace(".driving_", ".driven_")
        also = f", `{twin.partition('.')[2]}`" if twin != key.name and twin in names else ""
        return f"`{key.name}`{also}", key.default, _short_range(key.allowed), key.meaning

    def is_twin(key: Key) -> bool:
        return ".driven_" in key.name and key.name.replace(".driven_", ".driving_") in names

    return _table(("Key", "Default", "Range", "Meaning"), (row(key) for key in rows if not is_twin(key)))


def _key_sections() -> Iterator[str]:
    models = couplings.spec_models()
    groups = _by_couplings(
        {
            coupling: [
                Key(name, as_written(default), reader.allowed(), meaning)
                for name, reader, default, meaning in keys(model)
                if name != "accept"  # Its choices differ by coupling, and design-file.md explains it.
            ]
            for coupling, model in models.items()
        }
    )
    shared = groups.pop(EVERY)
    for names, rows in list(groups.items()):
        if all(key.name.startswith(OF_CONNECTIONS) for key in rows):  # connections.md says which coupling takes which.
            shared += groups.pop(names)
    for section, title in SECTIONS.items():
        yield f"## {title}\n\n{_key_table([key for key in shared if key.name.rpartition('.')[0] == section])}"
    for names, rows in groups.items():
        yield f"## {_listed(names).capitalize()}\n\n{_key_table(rows)}"


def commands() -> str:
    listed = typer.main.get_command(app).commands
    return _table(("Command", "Does"), ((f"`{name}`", command.help) for name, command in listed.items()))


def flags() -> str:
    listed, users = typer.main.get_command(app).commands, defaultdict(list)
    for name, command in listed.items():
        for option in (each for each in command.params if each.opts[0].startswith("-")):
            users[" ".join(filter(None, (option.opts[0], option.metavar))), option.help].append(name)
    sizers = next(names for (flag, _), names in users.items() if flag.startswith("--set"))
    groups = {tuple(listed): "all", tuple(sizers): "all that size"}
    rows = ((f"`{flag}`", groups.get(tuple(names), ", ".join(names)), words) for (flag, words), names in users.items())
    return _table(("Flag", "Commands", "Does"), rows)


def functions() -> str:
    def row(name: str) -> tuple[str, ...]:
        function = getattr(cadgen, name)
        arguments = (
            "**keys" if each.kind == each.VAR_KEYWORD else each.name
            for each in inspect.signature(function).parameters.values()
            if each.kind != each.KEYWORD_ONLY
        )
        return f"`{name}({', '.join(arguments)})`", inspect.getdoc(function).partition("\n\n")[0].replace("\n", " ")

    return _table(
        ("Function", "Does"),
        map(row, ("size", "choose", "compare", "shafts", "shaft", "build", "verify", "export", "kit")),
    )


def current_pages() -> dict[Path, str]:
    """Return each page as it should be. A table that is written here follows a line `<!-- table: NAME -->`."""
    tables = {"commands": commands, "flags": flags, "functions": functions}
    marked = re.compile(r"(<!-- table: (\w+) -->\n\n)(?:\|.*\n)*")
    pages = {
        path: marked.sub(lambda found: found[1] + tables[found[2]](), path.read_text(encoding="utf-8"))
        for path in (FOLDER / "commands.md", FOLDER / "python.md")
    }
    return pages | {FOLDER / "keys.md": "\n".join([INTRODUCTION, *_key_sections()])}


if __name__ == "__main__":
    for path, text in current_pages().items():
        path.write_text(text, encoding="utf-8")
