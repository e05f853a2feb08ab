"""Works out which design key each column of a table gives, from the header that the user wrote."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from cadgen.core.errors import InputError, KeyProblem
from cadgen.core.names import meant
from cadgen.inputs import bounds
from cadgen.inputs.entries import normal_key
from cadgen.inputs.fields import Reader
from cadgen.inputs.resolve import full_key
from cadgen.inputs.tables.grid import ERROR_VALUE
from cadgen.inputs.units import known_unit

_HEADER = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|,(.*))?", re.S)
_FILLER = {"rated", "nominal", "nameplate", "motor", "full", "load", "fl", "output", "in", "dia", "diameter", "ø"}
_BY_UNIT = {"kW": "duty.power", "rpm": "duty.speed", "N·m": "duty.torque"}
# Headers of motor lists, without the _FILLER words. A wrong guess is a wrong coupling, so each has only one meaning.
_USUAL = {
    "duty.power": "power rating shaft_power leistung nennleistung puissance potencia potenza "
    "moc vermogen потужність мощность",
    "duty.speed": "speed drehzahl nenndrehzahl vitesse velocidad obroty "
    "оберти обороты частота_обертання частота_вращения",
    "duty.torque": "torque drehmoment nennmoment момент",
    "duty.driver_inertia": "rotor_inertia inertia_rotor rotor_j",
    "shafts.driving": "shaft shaft_size driving driving_shaft",
    "shafts.driven": "driven driven_shaft",
}
# Symbols of catalogues, which the unit beside them settles: N is a power in kW, and a speed in rpm.
_SYMBOLS = {"kW": "p pn p2 n nn р рн рном р2", "rpm": "n nn n1 nном н", "N·m": "m mn t tn м мн мном"}
_FRAME = re.compile(r"(?:motor_)?(?:(iec|nema)_)?(?:frame|baugr(?:ö|oe)(?:ss|ß)e)(?:_size|_no\.?)?(?:_(iec|nema))?")
_NAMES = "tag tag_no tag_number asset asset_id equipment equipment_id id motor motor_id motor_tag назва название"
_TYPES = "type typ model тип модель"  # Such a column names the rows, if no other does.


class Column(NamedTuple):
    header: str
    key: str = ""  # Empty for a column that gives none.
    unit: str = ""
    skipped: bool = False  # Remarks, or a column that the user has set aside.
    frame: str = ""  # In a column of motor frames, the word to put before each cell, such as "iec".
    assigned: bool = False  # Whether --column gave the key.

    @property
    def unknown(self) -> bool:
        return bool(self.header) and not (self.key or self.skipped)


@dataclass(frozen=True)
class Headers:
    """Turns a table's headers into columns, using the keys of every coupling and the user's `--column` flags."""

    readers: Mapping[str, Reader]
    assignments: Sequence[str] = ()
    ignore_unknown: bool = False
    _met: set[str] = field(default_factory=set)

    @cached_property
    def _assigned(self) -> dict[str, Column]:
        found = {}
        for assignment in self.assignments:
            header, equals, target = assignment.rpartition("=")
            if not equals or not header.strip():
                raise InputError(f'--column {assignment}: expected "HEADER=KEY UNIT", like "Shaft=shafts.driving in".')
            key, unit = split_header(re.sub(r"^\s*([^\s\[(]+)\s+([^\s\[(].*)", r"\1 [\2]", target))
            try:
                key = key and full_key(key, self.readers, bare=True)
            except KeyProblem as error:
                raise InputError(f"--column {assignment}: {error}") from None
            if unit and not known_unit(unit):
                raise InputError(f"--column {assignment}: '{unit}' is not a known unit.")
            found[normal_key(header)] = Column(header.strip(), key, unit, skipped=not key)
        return found

    def column(self, header: str) -> Column:
        header = header[: bounds.HEADER_LENGTH]
        name, unit = split_header(header)
        if assigned := self._assigned.get(normal_key(header)) or self._assigned.get(name):
            self._met.add(normal_key(assigned.header))
            return assigned._replace(
                header=header, assigned=True, unit=assigned.unit or unit or self._from_usual_wording(header).unit
            )
        if header.startswith("#"):
            return Column(header, skipped=not re.fullmatch(ERROR_VALUE, header))
        if frames := _FRAME.fullmatch(f"{name}_{unit.casefold()}".strip("_")):
            return Column(header, "shafts.driving", frame=frames[1] or frames[2] or "frame")
        with suppress(KeyProblem):
            key = full_key(name, self.readers, bare=True)
            if not (key == "duty.load" and unit):  # Such as the load in kW.
                return Column(header, key, unit)
        return self._from_usual_wording(header)

    def _from_usual_wording(self, header: str) -> Column:
        """Read a header that is no key, such as `Power HP`, `rated_kw` or `RPM`: a quantity, a unit, or both."""
        name, bracketed = split_header(header)
        words = re.findall(r"1/min|[^\s_/]+(?:/(?:min|мин|хв|s))?", header if not bracketed else name)
        for count in (0,) if bracketed else (3, 2, 1, 0):
            before = words[: len(words) - count]
            unit = bracketed or " ".join(words[len(words) - count :])
            found = known_unit(unit)
            if count > len(words) or (count and not found):
                continue
            rest = "_".join(word for word in map(normal_key, before) if word.strip(".") not in _FILLER)
            if (
                not rest
                and found
                and found.base in _BY_UNIT
                and "load" not in normal_key(header).replace("full_load", "")
            ):
                return Column(header, _BY_UNIT[found.base], unit)
            if found and rest in _SYMBOLS.get(found.base, "").split():
                return Column(header, _BY_UNIT[found.base], unit)
            if rest == "inertia" and (whose := _whose_inertia(header)):
                return Column(header, whose, unit)
            usual = (key for key, spellings in _USUAL.items() if rest in spellings.split())
            if (key := next(usual, "")) and (key in _BY_UNIT.values() or "output" not in name):
                return Column(header, key, unit)
            if count and normal_key("_".join(before)) != "load":
                with suppress(KeyProblem):
                    return Column(header, full_key(normal_key("_".join(before)), self.readers, bare=True), unit)
            if count and before:
                return Column(header, unit=unit)
        return Column(header, unit=bracketed)

    def columns(self, headers: Sequence[str]) -> list[Column]:
        columns = [self.column(header) if header else Column("") for header in headers]
        if any(known_unit(column.unit) == known_unit("hp") for column in columns):  # Then frame 56 is NEMA's.
            columns = [column._replace(frame="nema") if column.frame == "frame" else column for column in columns]
        if all(column.key != "name" for column in columns):
            names = [normal_key(column.header).strip("._#") if column.unknown else "" for column in columns]
            tags = _NAMES.split() + ([] if self.ignore_unknown else _TYPES.split())
            if tag := next((tag for tag in tags if tag in names), None):
                columns[names.index(tag)] = columns[names.index(tag)]._replace(key="name")
        return columns

    def misspelt(self, column: Column) -> str | None:
        """Return the key that an unknown header seems to be a misspelling of, or None."""
        spellings = {form: key for key in self.readers for form in (key, key.rpartition(".")[2])}
        return spellings.get(meant(split_header(column.header)[0], spellings) or "")

    def require_assignments_met(self, source: str) -> None:
        for name, column in self._assigned.items():
            if name not in self._met:
                raise InputError(f"{source}: no column has the header '{column.header}', which --column names.")


def by_its_unit(column: Column) -> str | None:
    """Return the key that a column's unit suggests. It is only a hint: kW may be a loss, or a pump's demand."""
    return _BY_UNIT.get(unit.base) if (unit := known_unit(column.unit)) else None


def is_doubtful_inertia(column: Column, among: Sequence[Column]) -> bool:
    """Tell whether a column headed just `inertia` is in a list of motors, where it likely means the rotor's."""
    of_motors = any(
        each.frame or (each.key == "duty.power" and "power" not in split_header(each.header)[0]) for each in among
    )
    return of_motors and not column.assigned and split_header(column.header)[0] == "inertia"


def _whose_inertia(header: str) -> str | None:
    words = normal_key(header)
    return "duty.driver_inertia" if "motor" in words else "duty.inertia" if "load" in words else None


def split_header(header: str) -> tuple[str, str]:
    """Return a header's name, spelt as a key, and the unit that follows it in brackets or after a comma."""
    match = _HEADER.fullmatch(header.strip())
    assert match
    unit = next(filter(None, match.groups()[1:]), "").strip()
    return normal_key(match[1]), "" if unit == "-" else unit
