"""A user's text in a script that the sheets' own font lacks, such as Chinese, from any font of the system."""

from contextlib import suppress
from functools import cache
from pathlib import Path

from matplotlib.font_manager import findSystemFonts
from matplotlib.ft2font import FT2Font
from matplotlib.path import Path as Outline
from matplotlib.textpath import TextPath

from cadgen.drawings.canvas import CAP_HEIGHT, FONT_FILE, lacks_glyph, text_width


@cache
def _system_fonts() -> dict[Path, frozenset[int]]:
    """With their characters. Plain faces come first."""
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
    lacking = "".join(dict.fromkeys(character for character in text if not _font_for(character)))
    advice = "Install one, such as Noto Sans CJK, and build again. The DXF files hold the text."
    return [f"The PDF leaves out '{lacking}': no font on this system has it. {advice}"] * bool(lacking)


def traced(text: str, height: float) -> Outline:
    """As outlines, since a PDF cannot embed every kind of font."""
    glyphs = [
        TextPath((text_width(text[:index], height), 0), character, height / CAP_HEIGHT, font)  # type: ignore[arg-type]
        for index, character in enumerate(text)
        if (font := _font_for(character)) and not character.isspace()
    ]
    return Outline.make_compound_path(*glyphs)
