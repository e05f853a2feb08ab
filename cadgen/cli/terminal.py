"""Prints what the commands show. Results go to standard output; progress and errors go to standard error."""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from time import monotonic
from typing import Any

from typer import echo, style

from cadgen import couplings
from cadgen.cli.quoting import command_line
from cadgen.core.choice import Choice
from cadgen.core.design import SIGNS, Design, show, show_margin
from cadgen.core.errors import WriteError
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.base import AnySized
from cadgen.inputs.spec import BEST
from cadgen.writers.summary import summary_of

_QUIET_SECONDS = 2.0
_VERDICTS = {
    "passes": ("passes", "green"),
    "caution": ("passes with CAUTION", "yellow"),
    "rejected": ("REJECTED", "red"),
}


def say(text: str, *, error: bool = False) -> None:
    try:
        echo(text, err=error)
    except OSError as fault:
        if not error:
            raise WriteError(f"Cannot write to standard output: {fault.strerror or fault}.") from fault


def _table(rows: Sequence[Sequence[str]], alignment: str) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  "
        + "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, alignment, widths, strict=True)).rstrip()
        for row in rows
    ]


def _verdict(design: Design) -> str:
    words, colour = _VERDICTS[design.verdict]
    return style(words, colour, bold=not design.ok)


def show_design(design: AnySized, *, everything: bool = False) -> None:
    say(f"{style(design.name, bold=True)}: {design.coupling} coupling, {_verdict(design)}")
    _show_beside_verdict(design)
    say("")
    sizes, ratings, governing = summary_of(design)
    groups = {"size": sizes, "rating": ratings}
    if everything:
        groups["other value"] = [name for name in design.values if name not in (*sizes, *ratings)]
    rows: list[Sequence[str]] = []
    for title, names in groups.items():
        entries = ((name, design.values[name]) for name in names)
        rows += [(title, "", "", ""), *((name, show(each.value), each.unit, each.origin) for name, each in entries)]
        rows.append([""] * 4)
    for line, row in zip(_table(rows, "<><<"), rows, strict=True):
        say(line.rstrip() if row[1] else style(line.rstrip(), bold=True))
    checks = {name: design.checks[name] for name in [*governing, *(design.checks if everything else ())]}
    rows = [
        (
            name,
            show(check.value),
            f"{SIGNS[check.kind]} {show(check.limit)}",
            check.unit,
            show_margin(check),
            "ok" if check.ok else "ACCEPTED" if check.accepted else "CAUTION" if check.excused else "FAILS",
        )
        for name, check in checks.items()
    ]
    header, *lines = _table([("check", "value", "limit", "", "margin", ""), *rows], "<><<><")
    say(style(header, bold=True))
    for line, check in zip(lines, checks.values(), strict=True):
        say(line if check.ok else style(line, "red" if check.rejects else "yellow"))
    if others := len(design.checks) - len(checks):
        say(f"  {others} more checks pass. `cadgen size --all` shows every check and every value.")
    show_warnings(design.plain_warnings())


def show_stresses(design: AnySized, stress: Mapping[str, Mapping[str, Any]]) -> None:
    """Print the finite-element stresses beside the hand estimates. `stress` is that section of report.json."""
    rows = []
    places = [(part, name, place) for part, each in stress.items() for name, place in each.items()]
    for part, name, place in places:
        figures = (
            show(figure, digits=3) if figure else "–"
            for kind, factor in (("mean", 1), ("with_bending", WITH_BENDING))
            for figure in (place[kind], place["hand"].get(kind), factor * place["limit"])
        )
        rows.append([part, name, *figures, "ok" if place["ok"] else "ACCEPTED" if place.get("accepted") else "OVER"])
    verdict = _verdict(design)
    say(f"{style(design.name, bold=True)}: stresses by finite elements, in MPa; {verdict}\n")
    titles = ["part", "place", "mean", "by hand", "limit", "with bending", "by hand", "limit", ""]
    header, *lines = _table([titles, *rows], "<<>>>>>><")
    say(style(header, bold=True))
    for line, (_, _, place) in zip(lines, places, strict=True):
        say(line if place["ok"] else style(line, "yellow" if place.get("accepted") else "red"))
    _show_beside_verdict(design)
    show_warnings(design.plain_warnings())


def show_comparison(designs: Sequence[Design]) -> None:
    def figures(label: str, name: str, digits: int = 3) -> list[str]:
        entries = (design.values.get(name) if design.ok else None for design in designs)
        return [label, *(show(entry.value, entry.unit, digits) if entry else "–" for entry in entries)]

    rows = [
        ["", *(design.coupling for design in designs)],
        ["verdict", *(design.verdict if design.ok else "REJECTED" for design in designs)],
        figures("diameter", "outer_diameter"),
        figures("length", "length"),
        figures("mass, about", "mass_estimate"),
        figures("pieces", "pieces"),
        figures("torque rating", "torque_rating"),
        figures("allowed offset", "allowed_misalignment", 2),
        figures("life, about", "service_life", 2),
        [
            "reverses",
            *(
                "yes" if couplings.named(design.coupling).rules.abilities.direction == "both" else "no"
                for design in designs
            ),
        ],
    ]
    header, *lines = _table(rows, "<" + ">" * len(designs))
    say("\n".join([style(header, bold=True), *lines]))
    for design in designs:
        reasons = [
            check.mend if name == "input" else check.explain(name)
            for name, check in design.checks.items()
            if check.rejects
        ]
        if reasons:
            say(f"\n{style(design.coupling, 'red')} is rejected:\n  " + "\n  ".join(reasons))
        if design.cautions:
            say(f"\n{style(design.coupling, 'yellow')} has a caution:\n  " + "\n  ".join(design.cautions))


def show_choice(choice: Choice, file: list[str], flags: list[str]) -> None:
    """Print the recommended coupling, why each other one lost, and the command that builds the recommended one."""
    best, *rest = choice.designs
    if choice.buy:
        say(f"{style('To buy:', bold=True)} {choice.buy.reason}\n")
    if choice.best:
        size = f"Ø{show(best.values['outer_diameter'].value)} × {show(best.values['length'].value, 'mm')}"
        take = "Of cadgen's own, take" if choice.buy and best.coupling in couplings.NAMES else "Take"
        say(f"{take} the {style(best.coupling, bold=True)} coupling, {size}: {_verdict(best)}")
        say(f"  {choice.reasons[best.coupling]}")
        show_cautions(best.cautions)
    else:
        say(
            style(
                "None of cadgen's couplings will do this duty." if choice.buy else "No coupling will do this duty.",
                "red",
                bold=True,
            )
        )
    rivals = [design for design in (rest if choice.best else choice.designs) if design.coupling not in choice.others]
    if rivals:
        say("")
        rows = [
            (each.coupling, each.verdict if each.ok else "REJECTED", choice.reasons[each.coupling]) for each in rivals
        ]
        for line, design in zip(_table(rows, "<<<"), rivals, strict=True):
            say("\n      Caution: ".join([line, *design.cautions]))
    say("\nFor another duty.purpose:")
    say("\n".join(_table([(name, choice.reasons[name]) for name in choice.others], "<<")))
    words = [*file, *flags, "--set", f"coupling={BEST}"] if file else [BEST, *flags]
    title, command = ("To build it", "build") if choice.best else ("For advice on the nearest coupling", "size")
    say(f"\n{title}:\n  {command_line([command, *words])}")


def _show_beside_verdict(design: AnySized) -> None:
    if design.condition:
        say(f"  {design.condition}")
    show_cautions(design.cautions)


def show_cautions(cautions: Sequence[str]) -> None:
    for caution in cautions:
        say(f"  {style('Caution:', 'yellow', bold=True)} {caution}")


def show_warnings(warnings: Sequence[str]) -> None:
    if warnings:
        say("\n" + "\n".join(f"{style('Warning:', 'yellow')} {warning}" for warning in warnings))


def show_notes(notes: Sequence[str], *, error: bool = False) -> None:
    for note in notes:
        say(f"{style('Note:', 'yellow')} {note}", error=error)


@contextmanager
def progress(label: str) -> Iterator[Callable[[int, int], None]]:
    """Yield `advance(done, total)`, which draws a bar on a terminal, and writes a line now and then to a log."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import MofNCompleteColumn, Progress

        with Progress(
            *Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True), transient=True
        ) as bar:
            task = bar.add_task(label, total=None)
            yield lambda done, total: bar.update(task, completed=done, total=total)
        return
    last = monotonic()

    def advance(done: int, total: int) -> None:
        nonlocal last
        if monotonic() - last > _QUIET_SECONDS:
            last = monotonic()
            say(f"{label}: {done} of {total}", error=True)

    yield advance
