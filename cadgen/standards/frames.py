"""Shaft ends of motors: IEC 60072-1, NEMA MG 1, and stepper motors by NEMA ICS 16."""

import re
from functools import cache
from typing import NamedTuple

from cadgen.standards.tables import text_rows

TWO_POLES_FROM = 2000  # rpm: between four poles at 60 Hz and two at 50 Hz.
AMBIGUOUS_FRAME = "NEMA 42"  # An AC motor's frame, and a stepper's.
_KINDS_OF_42 = {"": AMBIGUOUS_FRAME, "AC": "NEMA 42 AC", "C": "NEMA 42 AC", "STEPPER": "NEMA 42 stepper"}


class MotorFrame(NamedTuple):
    """The shaft end of a motor of one frame size. Sizes are in mm."""

    name: str
    poles: str  # any, 2, more, or stepper
    diameter: float
    length: float
    seat_length: float  # The length of the keyseat or the flat.
    inch: bool
    keyed: bool
    flat: float  # The shaft's thickness across its flat, or 0 if it has none.


@cache
def frames() -> dict[str, list[MotorFrame]]:
    table: dict[str, list[MotorFrame]] = {}
    for row in text_rows("frames"):
        diameter, length, seat, flat = (float(row[name]) for name in ("diameter", "length", "seat_length", "flat"))
        inch = row["system"] == "in"
        keyed = row["drive"] == "key"
        table.setdefault(row["name"], []).append(
            MotorFrame(row["name"], row["poles"], diameter, length, seat, inch, keyed, flat)
        )
    for name in [name for name in table if name.startswith("IEC")]:  # The letter is the body's length only.
        table.setdefault(name.rstrip("SML"), table[name])
    return table


def looks_like_frame(text: str) -> bool:
    return bool(re.fullmatch(r"\s*(?:(?:iec|nema|frame).*|\d{2,3}[ -]?(?:[SML]|TS?C?|C)\s*)", text, re.I | re.S))


def find_frame(written: str) -> str:
    """Return the standard name of a motor's frame, such as `IEC 132M` or `NEMA 215T`, however the user has spaced it.

    The user may leave out IEC or NEMA where the rest is clear.
    """
    text = re.sub(r"frame|[\s\-_]", "", written.casefold()).upper()
    match = re.fullmatch(r"(IEC|NEMA)?(\d{1,4})([A-Z]*)", text)
    standard, height, letters = match.groups("") if match else ("", "", "")
    if height == "42" and standard != "IEC" and letters in _KINDS_OF_42:
        return _KINDS_OF_42[letters]
    names = [f"{each} {height}{_plain_letters(each, height, letters)}" for each in ("IEC", "NEMA")]
    known = [name for name in names if name in frames() and name.startswith(standard)]
    if known == ["NEMA 56"] and not (standard or letters):
        raise ValueError("frame 56 has a shaft of 5/8 in by NEMA, and of 9 mm by IEC. Write NEMA 56, or 9.")
    if known:
        return known[0]
    number = int(digits[0][:4]) if (digits := re.search(r"\d+", text)) else 0
    if any(re.sub(r"\D", "", name) == height and name.startswith(standard or ("IEC", "NEMA")) for name in frames()):
        raise ValueError(
            f"'{written}' is not a known frame, and frames of that number differ in their shafts. Check the "
            "nameplate, or measure the shaft and give its diameter."
        )
    family = next((each for each in ("IEC", "NEMA") if text.startswith(each)), "")
    listed = [name for name, (frame, *_) in frames().items() if frame.name == name and name.startswith(family)]
    nearest = sorted(listed, key=lambda name: abs(int(re.sub(r"\D", "", name)) - number))[:4]
    raise ValueError(f"'{written}' is not a known frame. Nearest: {', '.join(nearest)}. Or give the shaft's diameter.")


def _plain_letters(standard: str, height: str, letters: str) -> str:
    """Return a frame's letters, less those that leave its shaft as it is: NEMA's C, and a small IEC frame's M."""
    if standard == "NEMA":
        return letters.removesuffix("C")
    return letters.removesuffix("M") if height in ("63", "71", "80") else letters
