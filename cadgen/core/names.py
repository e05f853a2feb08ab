"""Makes users' text safe for file names and spreadsheets, and suggests the word that a misspelling meant."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence

_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_LONGEST_STEM_BYTES = 160


def file_stem(name: str) -> str:
    """Turn a design's name into a file name that is valid on Windows, macOS and Linux."""
    stem = re.sub(r'[<>:"/\\|?*\x00-\x1f\x7f]', "_", unicodedata.normalize("NFC", name))
    stem = stem.encode(errors="replace")[:_LONGEST_STEM_BYTES].decode(errors="ignore").strip(". ")
    return f"_{stem}" if not stem or _WINDOWS_DEVICE.match(stem) else stem


def spreadsheet_text(text: str) -> str:
    """Escape text for a CSV cell, so that a spreadsheet will not run it as a formula."""
    # Where the list separator is a semicolon, a spreadsheet starts a new cell there, even inside quotes.
    text = re.sub(r"""([;\t\n])(?=[\s"]*[=+\-@])""", r"\1'", text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) or text[:1] in ("\t", "\r") else text


def meant(wrong: str, valid: Iterable[str]) -> str | None:
    """Return the valid word that `wrong` is a misspelling of, or None.

    A word that only looks alike is none: `ratio` is not `rotation`, and 6061-T4 is not 6061-T6.
    """
    typed = wrong.casefold()
    alike = {
        option.casefold(): option
        for option in valid
        if abs(len(option) - len(typed)) <= 2 and option[:1].casefold() == typed[:1]
        if sorted(re.findall(r"\d", option)) == sorted(re.findall(r"\d", typed))
    }
    swapped = (option for option in alike if sorted(option) == sorted(typed))
    near = [*swapped, *difflib.get_close_matches(typed, alike, n=1, cutoff=0.8)]
    return alike[near[0]] if near else None


def suggestion(wrong: str, valid: Iterable[str]) -> str:
    """Return a sentence that names the valid word that `wrong` was meant to be, or else lists all valid words."""
    options = list(valid)
    return f"Did you mean {word}?" if (word := meant(wrong, options)) else f"Choose from: {', '.join(options)}."


def plain_name(name: str) -> str:
    """Return a part's or a value's name as people write it: "Driving set screw"."""
    return name.replace("_", " ").capitalize()


def in_a_list(names: Sequence[str]) -> str:
    """Return the names as a sentence lists them: `a, b and c`."""
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
