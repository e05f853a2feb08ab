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
USUAL_RANGES = {"0.1 to 5000 mm": "mm", "0.01 to 5000 MPa": "MPa", "0.1 to 100000000 N": "N"}
SECTIONS = {
    "": "The file",
    "duty": "The drive",
    "shafts": "The shafts",
    "parameters": "Dimensions of every coupling",
    "limits": "Limits of every coupling",
    "print": "Prints",
    "drawing": "Drawings",
    "cad": "STEP files",
}
INTRODUCTION = f"""# Keys

A key is one setting of a [design file](design-file.md). A key with no default is sized, or is worked out as its
meaning says. Where only a unit is given as the range, the range is {", or ".join(USUAL_RANGES)}.
`python docs/make_reference.py` writes this page.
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


def _key_table(rows: Sequence[Key]) -> str:
    """A key of the driving side shares its row with its twin of the driven side."""
    names = {key.name for key in rows}

    def row(key: Key) -> tuple[str, ...]:
        twin = key.name.replace(".driving_", ".driven_")
        also = f", `{twin.partition('.')[2]}`" if twin != key.name and twin in names else ""
        return f"`{key.name}`{also}", key.default, USUAL_RANGES.get(key.allowed, key.allowed), key.meaning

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
                if name != "accept"
            ]
            for coupling, model in models.items()
        }
    )
    shared = groups.pop(EVERY)
    for section, title in SECTIONS.items():
        yield f"## {title}\n\n{_key_table([key for key in shared if key.name.rpartition('.')[0] == section])}"
    for names, rows in groups.items():
        has_page = len(names) == 1 and names[0] != couplings.CATALOGUE
        picture = f"[Its page]({names[0]}.md) shows where these are measured.\n\n" if has_page else ""
        yield f"## {_listed(names).capitalize()}\n\n{picture}{_key_table(rows)}"
    checks = _by_couplings({coupling: model.reader("accept").options for coupling, model in models.items()})
    rows = (("all" if names == EVERY else ", ".join(names), ", ".join(each)) for names, each in checks.items())
    yield (
        "## Checks that can be accepted\n\nThe key [`accept`](design-file.md#accepting-a-check) takes a list of"
        " these.\n"
    )
    yield _table(("Couplings", "Checks"), rows)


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
