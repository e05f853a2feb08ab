"""Numbers and units as people write them. The table of spellings is closed: nothing is guessed."""

import math
import re
import unicodedata
from typing import Any

from cadgen.inputs.text import plain_spaces

_POUND, _KILOGRAM_FORCE = 4.4482216152605, 9.80665

# Base unit: (what it measures, {spellings: factor to the base unit}).
_QUANTITIES: dict[str, tuple[str, dict[str, float]]] = {
    "mm": ("length", {"mm мм": 1, "cm см": 10, "m м": 1000, "in inch inches \" ″ ” ''": 25.4, "ft": 304.8}),
    "N": ("force", {"N Н": 1, "kN кН": 1000, "lbf": _POUND, "kgf кгс": _KILOGRAM_FORCE}),
    "N·m": (
        "torque",
        {
            "N·m Н·м": 1,
            "kN·m кН·м": 1000,
            "daN·m": 10,
            "N·cm Н·см": 0.01,
            "N·mm Н·мм": 0.001,
            "lbf·ft lb·ft ft·lbf ft·lb ft·lbs": _POUND * 0.3048,
            "lbf·in lb·in in·lbf in·lb in·lbs": _POUND * 0.0254,
            "kgf·m кгс·м": _KILOGRAM_FORCE,
        },
    ),
    "MPa": (
        "stress",
        {
            "MPa N/mm² МПа Н/мм²": 1,
            "GPa ГПа": 1000,
            "kPa кПа": 0.001,
            "psi": _POUND / 25.4**2,
            "ksi": 1000 * _POUND / 25.4**2,
        },
    ),
    "kW": (
        "power",
        {"kW кВт": 1, "W Вт": 0.001, "MW МВт": 1000, "hp bhp": 0.74569987158227, "PS л.с. к.с.": 0.73549875},
    ),
    "rpm": (
        "speed",
        {"rpm min-1 1/min /min r/min rev/min U/min об/хв об/мин хв-1 мин-1": 1, "rad/s рад/с": 30 / math.pi},
    ),
    "kg": ("mass", {"kg кг": 1, "g г": 0.001, "lb": 0.45359237}),
    "kg/m³": ("density", {"kg/m³ кг/м³": 1, "g/cm³ kg/dm³ г/см³": 1000}),
    "°": ("angle", {"° º deg degree degrees град": 1, "rad рад": 180 / math.pi}),
}

_GROUPED = r"[1-9]\d{0,2}(?:%s\d{3})+"
_NUMBER = re.compile(
    r"[+-]?(?:(?:\d+[ -])?\d+/\d+|(?:\d(?:[\d.,'’_]| (?=\d{3}(?!\d)))*(?<!')|[.,]\d+)(?:e[+-]?\d+)?)", re.I
)
_RECIPROCAL = re.compile(r"\s+1\s*/\s*(min|мин|хв)\.?$", re.I)


def _canonical(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling).replace("−", "-").casefold()
    return re.sub(r"[\s·⋅∙•*×.^]|-(?!1)", "", text)


_SPELLINGS = {
    _canonical(spelling): (unit, factor)
    for unit, (_, spellings) in _QUANTITIES.items()
    for group, factor in spellings.items()
    for spelling in group.split()
}


def quantity(value: Any, unit: str) -> float:
    """A number, or text with a number and perhaps a unit, in the base `unit`."""
    if isinstance(value, str):
        number, written_unit = split_unit(value)
        value, factor = _number(number), unit_factor(written_unit, unit)
        if factor != 1:
            value = float(f"{value * factor:.15g}")  # 1.5 in is 38.1 mm, not 38.099999999999994.
    elif isinstance(value, bool) or not hasattr(value, "__float__"):
        raise ValueError(f"expected a number, not {value!r}.")
    try:
        if math.isfinite(value):
            return float(value)
    except OverflowError:
        pass
    raise ValueError("expected a finite number, not NaN or infinity.")


def split_unit(text: str) -> tuple[str, str]:
    text = re.sub("[¼-¾⅐-⅞]", lambda m: " " + unicodedata.normalize("NFKC", m[0]).replace("⁄", "/"), text)
    text = " ".join(plain_spaces(text).replace("−", "-").split())
    text = _RECIPROCAL.sub(" rpm", text)
    match = _NUMBER.match(text)
    if not match:
        finite = "finite " if re.fullmatch(r"[+-]?\.?(nan|inf|infinity)", text, re.I) else ""
        raise ValueError(f"expected a {finite}number, not '{text}'.")
    if re.search(r"\d1/\s*[^\d\s]", text):
        raise ValueError(f"'{text}' is ambiguous: the 1 may belong to 1/min. Write the speed in rpm.")
    return match[0], text[match.end() :].strip()


def unit_factor(written: str, unit: str) -> float:
    if not written:
        return 1.0
    found = _SPELLINGS.get(_canonical(written))
    if written.startswith(("mW", "мВт", "mPa")):  # Milli is not mega, whatever the letter case of the rest.
        found = None
    if not unit:
        raise ValueError(f"expected a plain number, but '{written}' follows it.")
    kind, spellings = _QUANTITIES[unit]
    if found is None:
        # The nearest spelling is no help here: that of mW is MW.
        usual = ", ".join(group.split()[0] for group in spellings)
        raise ValueError(f"'{written}' is not a known unit of {kind}. Convert it to one of: {usual}.")
    if found[0] != unit:
        raise ValueError(f"'{written}' is a unit of {_QUANTITIES[found[0]][0]}, but this is a {kind} ({unit}).")
    return found[1]


def _number(text: str) -> float:
    sign, digits = (-1, text[1:]) if text[0] == "-" else (1, text.lstrip("+"))
    if fraction := re.fullmatch(r"(?:(\d+)[ -])?(\d+)/(\d+)", digits):
        whole, above, below = (float(part or 0) for part in fraction.groups())
        if not 0 < above < below:
            raise ValueError(f"'{text}' is not a proper fraction. Write it like 1 1/2, or as a decimal.")
        return sign * (whole + above / below)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise ValueError(_ambiguous(text, ","))
    for separator, point in (("[ '’_]", "[.,]"), (",", r"\."), (r"\.", ",")):
        grouped = re.fullmatch(f"({_GROUPED % separator})(?:{point}(\\d+))?", digits)
        if grouped and not re.fullmatch(r"\d+\.\d+", digits):
            return sign * float(f"{re.sub(separator, '', grouped[1])}.{grouped[2] or 0}")
    if re.fullmatch(r"(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", digits, re.I):
        return sign * float(digits.replace(",", "."))
    raise ValueError(f"'{text}' is not a number. Write it like 1450 or 7.5.")


def shows_decimal(sign: str, value: Any) -> bool:
    """Whether a value uses `sign`, a comma or a point, where it cannot be grouping thousands."""
    grouping = " .,".replace(sign, "")  # So that a date, 12.03.2024, is no evidence.
    pattern = rf"(\d[\d{grouping}]*[{sign}](\d\d?|\d{{4,}})|0[{sign}]\d+)\D*"
    return isinstance(value, str) and bool(re.fullmatch(pattern, value))


def doubtful_point(value: Any) -> str:
    """Among decimal commas the point in 1.450 may group thousands. Says so, or is empty for any other value."""
    grouped = isinstance(value, str) and re.match(r"[1-9]\d{0,2}\.\d{3}(?![\d.,])", value)
    return _ambiguous(grouped[0], ".") if grouped else ""


def _ambiguous(text: str, separator: str) -> str:
    whole, decimal = text.replace(separator, ""), float(text.replace(separator, "."))
    exact = f"{decimal:g}" if text.endswith("0") else f"{decimal:g}0"
    return f"'{text}' is ambiguous: it may mean {whole} or {decimal:g}. Write {whole} or {exact}."
