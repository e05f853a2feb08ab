"""Draws the user's text with the system's fonts, where the drawings' own font lacks its letters, as for Chinese."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np
from matplotlib.font_manager import FontProperties, findSystemFonts
from matplotlib.ft2font import FT2Font
from matplotlib.textpath import TextPath

from cadgen.drawings.canvas import CAP_HEIGHT, FONT_FILE, lacks_glyph, text_width


@cache
def _system_fonts() -> dict[Path, frozenset[int]]:
    """Return the character codes that each of the system's fonts has, with regular and sans-serif fonts first."""
    found = {}
    for path in sorted(findSystemFonts(), key=lambda path: ("Regular" not in path, "Sans" not in path, path)):
        with suppress(OSError, RuntimeError):
            font = FT2Font(path)
            if font.scalable:
                found[Path(path)] = frozenset(font.get_charmap())
    return found


def _font_for(character: str) -> Path | None:
    if not lacks_glyph(character):
        return FONT_FILE
    return next((path for path, codes in _system_fonts().items() if ord(character) in codes), None)


def font_warnings(text: str) -> list[str]:
    """Return a warning if no font of the system has some of the text's characters."""
    lacking = "".join(dict.fromkeys(character for character in text if not _font_for(character)))
    advice = "Install one that does, such as Noto Sans CJK, and build again. The DXF files have the whole text."
    return [f"The PDF leaves out '{lacking}': no font on this system has these characters. {advice}"] if lacking else []


def traced(text: str, height: float) -> Iterator[list[list[list[float]]]]:
    """Yield the outlines of each character of a text, as polygons. A PDF cannot embed every kind of font."""
    for index, character in enumerate(text):
        if (path := _font_for(character)) and not character.isspace():
            large = TextPath((0, 0), character, 100, FontProperties(fname=path))  # Curves are divided by their size.
            scale = height / CAP_HEIGHT / 100
            start = (text_width(text[:index], height), 0)
            yield [(scale * np.asarray(loop) + start).tolist() for loop in large.to_polygons()]
