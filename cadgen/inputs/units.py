"""Reads quantities with their units as people write them. Only listed spellings are known: no unit is guessed.

pint is not used, since it reads `250 Nm` as a yarn count and `1,5 kW` as 15 kW.
"""

import math
import re
import unicodedata
from typing import Any, NamedTuple

from cadgen.inputs.numbers import FRACTION, NUMBER, doubtful_point, number_of
from cadgen.inputs.text import plain_spaces
from cadgen.standards.keys import INCH

_POUND = 4.4482216152605
_KILOGRAM_FORCE = 9.80665
_POUND_MASS = 0.45359237
_HORSEPOWER = 0.74569987158227
_METRIC_HORSEPOWER = 0.73549875

# Base unit: (what it measures, {spellings: factor to the base unit}).
_QUANTITIES: dict[str, tuple[str, dict[str, float]]] = {
    "mm": ("length", {"mm мм": 1, "cm см": 10, "m м": 1000, "in \" ″ ” ''": INCH, "ft": 304.8}),
    "N": ("force", {"N Н": 1, "kN кН": 1000, "lbf": _POUND, "kgf кгс": _KILOGRAM_FORCE}),
    "N·m": (
        "torque",
        {
            "N·m Н·м": 1,
            "kN·m кН·м": 1000,
            "MN·m МН·м": 1e6,
            "daN·m": 10,
            "N·cm Н·см cN·m": 0.01,
            "mN·m мН·м N·mm Н·мм": 0.001,
            # Sellers write some of these with a stroke. No other quantity here has such a unit.
            "lbf·ft lb·ft ft·lbf ft·lb ft/lb": _POUND * 0.3048,
            "lbf·in lb·in in·lbf in·lb in/lb": _POUND * 0.0254,
            "oz·in ozf·in in·oz in·ozf oz/in in/oz": _POUND * 0.0254 / 16,
            "kgf·m kg·m m·kg m·kgf kp·m m·kp кгс·м кг·м": _KILOGRAM_FORCE,
            "kgf·cm kg·cm cm·kg kg/cm kgf/cm kp·cm кгс·см кг·см": _KILOGRAM_FORCE / 100,
            "gf·cm g·cm гс·см г·см": _KILOGRAM_FORCE / 100_000,
        },
    ),
    "MPa": (
        "stress",
        {
            "MPa N/mm² МПа Н/мм²": 1,
            "GPa ГПа": 1000,
            "kPa кПа": 0.001,
            "kgf/mm² kp/mm² kg/mm² кгс/мм² кг/мм²": _KILOGRAM_FORCE,
            "kgf/cm² kp/cm² kg/cm² кгс/см² кг/см²": _KILOGRAM_FORCE / 100,
            "daN/mm²": 10,
            "N/cm²": 0.01,
            "bar бар": 0.1,
            "psi lbf/in² lb/in²": _POUND / INCH**2,
            "ksi kpsi": 1000 * _POUND / INCH**2,
        },
    ),
    "kW": (
        "power",
        {"kW кВт": 1, "W Вт": 0.001, "MW МВт": 1000, "hp bhp": _HORSEPOWER, "PS CV л.с. к.с.": _METRIC_HORSEPOWER},
    ),
    "rpm": (
        "speed",
        {
            "rpm min-1 1/min /min r/min rev/min U/min UpM tr/min tr/mn t/min giri/min g/min obr/min ot/min omw/min "
            "tpm varv/min o/min rot/min rev/m d/dk dev/dk об/хв об/мин хв-1 мин-1 转/分 轉/分 回転/分": 1,
            "rev/s r/s rps об/с": 60,
            "rad/s рад/с": 30 / math.pi,
        },
    ),
    "kg": ("mass", {"kg кг": 1, "g г": 0.001, "lb": _POUND_MASS}),
    "kg/m³": ("density", {"kg/m³ кг/м³": 1, "g/cm³ kg/dm³ г/см³": 1000}),
    "N/mm": ("stiffness", {"N/mm kN/m Н/мм": 1, "kN/mm N/µm кН/мм": 1000, "N/m": 0.001, "lbf/in": _POUND / INCH}),
    "N·m/rad": (
        "torsional stiffness",
        {
            "N·m/rad Н·м/рад": 1,
            "kN·m/rad кН·м/рад": 1000,
            "MN·m/rad": 1e6,
            "N·m/° N·m/deg": 180 / math.pi,
            "kN·m/° kN·m/deg": 180_000 / math.pi,
            "lbf·in/rad lb·in/rad in·lb/rad in·lbf/rad": _POUND * 0.0254,
            "lbf·ft/rad lb·ft/rad ft·lb/rad": _POUND * 0.3048,
        },
    ),
    "kg·m²": (
        "inertia",
        {
            "kg·m² кг·м² N·m·s² Н·м·с²": 1,
            "kg·cm² кг·см²": 1e-4,
            "kg·mm²": 1e-6,
            "g·m²": 1e-3,
            "kgf·m·s² kp·m·s² kg·m·s² кгс·м·с²": _KILOGRAM_FORCE,
            "kgf·cm·s² kp·cm·s² kg·cm·s² кгс·см·с²": _KILOGRAM_FORCE / 100,
            "gf·cm·s² g·cm·s²": _KILOGRAM_FORCE / 100_000,
            "lb·in·s² lbf·in·s² in·lb·s² in·lbf·s²": _POUND * 0.0254,
            "lb·ft·s² lbf·ft·s² ft·lb·s² ft·lbf·s² slug·ft²": _POUND * 0.3048,
            "oz·in·s² ozf·in·s² in·oz·s²": _POUND * 0.0254 / 16,
            "g·cm²": 1e-7,
            "lb·ft²": _POUND_MASS * 0.3048**2,
            "lb·in²": _POUND_MASS * 0.0254**2,
            "oz·in²": _POUND_MASS * 0.0254**2 / 16,
        },
    ),
    "h": ("time", {"h hr hrs hour hours ч": 1, "day days": 24, "month months": 730, "year years yr yrs": 8760}),
    "°C": ("temperature", {"°C C degC ℃": 1}),
    "°": ("angle", {"° º deg degree degrees град": 1, "rad рад": 180 / math.pi}),
}
_WORDS = {
    "inch(es)?": "in",
    "foot|feet": "ft",
    "pounds?|lbs": "lb",
    "ounces?": "oz",
    "force": "f",
    "newtons?": "N",
    "met(re|er)s?": "m",
    "gram(me)?s?": "g",
    "watts?": "W",
    "horse ?power": "hp",
    "sec(onds?)?": "s",
    "mega": "M",
    "kilo": "k",
    "centi": "c",
    "milli": "m",
}
GD2_ADVICE = "The inertia in kg·m² is a quarter of GD² in kgf·m², or GD² in N·m² over 39.24."
_RECIPROCAL = re.compile(r"\s+1\s*/\s*(min|мин|хв)\.?$", re.I)
_VULGAR = "[¼-¾⅐-⅞]"
# A diameter's sign, and the fit of ISO 286 that a catalogue puts after it.
_DIAMETER = re.compile(r"(?:[Øø⌀∅ΦφФф]|dia\.?)? *(.*?)(?: *(?:[fghjkmnpr]|js)[5-9]| +dia\.?)?", re.I | re.S)
_SMALL_MOTORS = {(3, 4), (3, 8), (5, 8), (7, 8)} | {
    (1, below) for below in (2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 16, 20, 25, 30, 35, 40, 50, 60, 70, 100)
}


class Unit(NamedTuple):
    base: str
    factor: float


def _canonical(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling).replace("−", "-")
    if len(text) > 2:
        for word, symbol in _WORDS.items():
            text = re.sub(word, symbol, text, flags=re.I)
    text = re.sub(r"[\s·⋅∙•*×.^_]|[-–](?!1)", "", text)
    # Letter case counts only where it tells milli from mega.
    if re.fullmatch("[mм][nн][mм](?:/rad)?", text, re.I):
        return text[:2] + text[2:].lower() if text[1].isupper() and not text[:3].isupper() else ""
    return "" if text.startswith(("mW", "мВт", "mPa")) else text.casefold()


_SPELLINGS = {
    _canonical(spelling): Unit(unit, factor)
    for unit, (_, spellings) in _QUANTITIES.items()
    for group, factor in spellings.items()
    for spelling in group.split()
}


def known_unit(written: str) -> Unit | None:
    return _SPELLINGS.get(_canonical(written))


def quantity(value: Any, unit: str) -> float:
    """Return a value in the base `unit`. The value is a number, or a text with a number and perhaps a unit."""
    if isinstance(value, str):
        value = _of_text(value, unit)
    elif isinstance(value, bool) or not hasattr(value, "__float__"):
        raise ValueError(f"expected a number, not {value!r}.")
    try:
        if math.isfinite(value):
            return float(value)
    except OverflowError:
        pass
    raise ValueError("expected a finite number, not NaN or infinity.")


def _of_text(text: str, unit: str) -> float:
    per_acceleration = re.search(r"(s|с|sec)\W?[2²]\s*$", text, re.I)  # A torque times s² is a true inertia.
    if unit == "kg·m²" and not per_acceleration and re.search(r"[gp]d|kgf|kp|кгс|(?<![a-z])[nн]\W?[mм]", text, re.I):
        raise ValueError(f"'{text}' looks like a flywheel effect GD². {GD2_ADVICE}")
    number, written_unit = split_unit(bare_diameter(text) if unit == "mm" else text)
    if re.search(r"(?<!\^)(?:/|\bor\b|\bto\b|^[-–~…]|^\.\.)\s*\d", written_unit):
        raise ValueError(_two_values(text))
    factor = unit_factor(written_unit, unit)
    if unit and (fraction := FRACTION.fullmatch(number)):
        _require_usual_fraction(text, fraction, unit, written_unit, factor)
    # Nobody rates a motor in thousandths of a watt, so 1.100 W is as likely to be 1100.
    if unit == "kW" and factor <= 0.001 and (doubt := doubtful_point(number)):
        raise ValueError(doubt)
    # Rounded, so that 1.5 in is 38.1 mm and not 38.099999999999994.
    return number_of(number) if factor == 1 else float(f"{number_of(number) * factor:.15g}")


def _require_usual_fraction(text: str, fraction: re.Match[str], unit: str, written_unit: str, factor: float) -> None:
    """Refuse a fraction that is unusual for its quantity: 15/18 kW is a nameplate's two ratings, not 0.83 kW."""
    whole, above, below = (int(part[:9] or 0) if part else 0 for part in fraction.groups())
    by_halving = above < below and above % 2 == 1 and below in (2, 4, 8, 16, 32, 64)
    if unit == "mm" and not written_unit and by_halving:
        raise ValueError(
            f"'{text}' looks like inches, but a length with no unit is in mm. Write {fraction[0]} in, or a decimal."
        )
    usual = (
        (unit == "mm" and factor in (INCH, 304.8) and by_halving)
        or (factor in (_HORSEPOWER, _METRIC_HORSEPOWER) and (above, below) in _SMALL_MOTORS)
        or (bool(whole or re.search(_VULGAR, text)) and above < below <= 8)
    )
    if not usual:
        raise ValueError(_two_values(text))


def _two_values(text: str) -> str:
    return (
        f"'{text}' looks like two values, such as a nameplate's two ratings. Give the one that applies. "
        "Fractions are for inches (1 1/8 in) and small horsepower (1/2 hp)."
    )


def bare_diameter(text: str) -> str:
    """Return a diameter's text without the diameter sign and the fit: `Ø55 m6` gives `55`."""
    match = _DIAMETER.fullmatch(plain_spaces(text).strip())
    return match[1] if match and match[1] else text


def split_unit(text: str) -> tuple[str, str]:
    text = re.sub("[！-～]", lambda wide: unicodedata.normalize("NFKC", wide[0]), text)
    text = re.sub(_VULGAR, lambda glyph: " " + unicodedata.normalize("NFKC", glyph[0]), text).replace("⁄", "/")
    text = " ".join(plain_spaces(text).replace("−", "-").split())
    text = _RECIPROCAL.sub(" rpm", re.sub(r"(?<=\d)- (?=\d/)", "-", text))
    match = NUMBER.match(text)
    if not match:
        finite = "finite " if re.fullmatch(r"[+-]?\.?(nan|inf|infinity)", text, re.I) else ""
        raise ValueError(f"expected a {finite}number, not '{text}'.")
    if re.search(r"\d1/\s*[^\d\s]", text):
        raise ValueError(f"'{text}' is ambiguous: the 1 may belong to 1/min. Write the speed in rpm.")
    return match[0], text[match.end() :].strip()


def unit_factor(written: str, unit: str) -> float:
    if not written:
        return 1.0
    if not unit:
        raise ValueError(f"expected a plain number, but '{written}' follows it.")
    found = known_unit(written)
    (kind, spellings) = _QUANTITIES[unit]
    if found is None:
        # The nearest spelling is no help here: that of mW is MW.
        usual = ", ".join(group.split()[0] for group in spellings)
        raise ValueError(f"'{written}' is not a known unit of {kind}. Convert it to one of: {usual}.")
    if found.base != unit:
        raise ValueError(f"'{written}' is a unit of {_QUANTITIES[found.base][0]}, but this is a {kind} ({unit}).")
    return found.factor
