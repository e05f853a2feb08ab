"""Reads numbers as people write them. A number that can be read in two ways, such as 1,450, is refused."""

import re
from typing import Any

_GROUPED = r"[1-9]\d{0,2}(?:%s\d{3})+"
NUMBER = re.compile(
    r"[+-]?(?:(?:\d+[ -])?\d+/\d+(?![.,]?\d)|(?:\d(?:[\d.,'’_]| (?=\d{3}(?!\d)))*(?<!')|[.,]\d+)(?:e[+-]?\d+)?)", re.I
)
FRACTION = re.compile(r"[+-]?(?:(\d+)[ -])?(\d+)/(\d+)")


def number_of(text: str) -> float:
    """Return the value of a text that the pattern `NUMBER` matches."""
    sign, digits = (-1, text[1:]) if text[0] == "-" else (1, text.lstrip("+"))
    if fraction := FRACTION.fullmatch(digits):
        whole, above, below = (float(part or 0) for part in fraction.groups())
        if not 0 < above < below:
            raise ValueError(f"'{text}' is not a proper fraction. Give one value, as a decimal.")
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
    """Tell whether a value uses `sign`, a comma or a point, in a place where it can only be the decimal sign."""
    grouping = " .,".replace(sign, "")  # So that a date, 12.03.2024, is no evidence.
    pattern = rf"(\d[\d{grouping}]*[{sign}](\d\d?|\d{{4,}})|0[{sign}]\d+)\D*"
    return isinstance(value, str) and bool(re.fullmatch(pattern, value))


def doubtful_point(value: Any) -> str:
    """Return an error message for a text like 1.450, whose point may group thousands; and "" for any other value."""
    grouped = isinstance(value, str) and re.match(r"[1-9]\d{0,2}\.\d{3}(?![\d.,])", value)
    return _ambiguous(grouped[0], ".") if grouped else ""


def _ambiguous(text: str, separator: str) -> str:
    whole = text.replace(separator, "")
    decimal = float(text.replace(separator, "."))
    exact = f"{decimal:g}" if text.endswith("0") else f"{decimal:g}0"
    return f"'{text}' is ambiguous: it may mean {whole} or {decimal:g}. Write {whole} or {exact}."
