"""Arguments that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from cadgen.core.names import file_stem
from cadgen.inputs.entries import Entry, from_assignment, without_doubtful_points
from cadgen.pipeline.sources import expanded

DesignArgument = Annotated[str, Argument(metavar="DESIGN", help="A YAML or JSON design file, or a coupling's name.")]
DutyArgument = Annotated[str | None, Argument(metavar="[DESIGN]", help="A design file, for its duty and shafts.")]
Settings = Annotated[list[str] | None, Option("--set", metavar="KEY=VALUE", help="Give a dotted key. May be repeated.")]
Torque = Annotated[str | None, Option("--torque", metavar="N·m", help="Short for --set duty.torque=…")]
Power = Annotated[str | None, Option("--power", metavar="kW", help="Short for --set duty.power=…")]
Speed = Annotated[str | None, Option("--speed", metavar="rpm", help="Short for --set duty.speed=…")]
Output = Annotated[
    Path | None, Option("-o", "--output", metavar="DIR", help="Where to write. Default: a folder in outputs/.")
]
Formats = Annotated[
    str | None, Option("--formats", metavar="LIST", help="Of step,stl,3mf,drawings,report. Default: all.")
]
Debug = Annotated[bool, Option("--debug", help="Show the traceback of an error.")]


def overrides(settings: list[str] | None, torque: str | None, power: str | None, speed: str | None) -> list[Entry]:
    shorthands = {"torque": torque, "power": power, "speed": speed}
    entries = [from_assignment(setting) for setting in settings or []] + [
        from_assignment(f"duty.{name}={value}", f"--{name}") for name, value in shorthands.items() if value is not None
    ]
    return without_doubtful_points(entries)


def flags_of(settings: list[str] | None, torque: str | None, power: str | None, speed: str | None) -> list[str]:
    """Return the command-line words that give these settings again."""
    pairs = [
        ("--torque", torque),
        ("--power", power),
        ("--speed", speed),
        *(("--set", each) for each in settings or []),
    ]
    return [word for flag, value in pairs if value is not None for word in (flag, value)]


def output_folder(given: Path | None, name: str) -> Path:
    return expanded(given) if given else Path("outputs", file_stem(name))
