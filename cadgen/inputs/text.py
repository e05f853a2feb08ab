"""Reads a file's bytes and decodes them, in the encodings that editors and spreadsheets save.

Code pages are told apart by their words, since a design file is too short for a statistical detector.
"""

import codecs
import re
from pathlib import Path

from cadgen.core.errors import InputError
from cadgen.core.names import suggestion

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_USUAL_SIGNS = "\u00a0°º·×÷±²³¼½¾µ«»„“”‘’–—…•№€£§©®™¿¡"
_USUAL_LETTER = re.compile("[À-ÿŒœŠšŽžА-яЁёІіЇїЄєҐґЎў]")
_CAPITAL = "[А-ЯЁІЇЄҐЎÀ-ÖØ-ÞŒŠŽ]"
_SMALL = "[а-яёіїєґўß-öø-ÿœšž’]"
_PLAUSIBLE_WORD = re.compile(f"[\u00a0«„“(№°Ø]*(?:(?:{_CAPITAL}+|{_CAPITAL}?{_SMALL}+)?(?:[\u00a0»“”…–—²³]+|$))+")
_UNIT_WORD = re.compile("\u00a0?(?:к?Н·?с?м|[кМ]?Вт|[кМГ]Па|кН|Да|Ні|ГОСТ|ДСТУ)")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\x1a]")


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        siblings = [other.name for other in path.parent.glob(f"*{path.suffix}")] if path.suffix else []
        hint = suggestion(path.name, siblings) if 0 < len(siblings) <= 30 else "Check the path."
        raise InputError(f"{path}: no such file. {hint}") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read ({getattr(error, 'strerror', error)}). Give a file.") from None
    if len(data) > limit:
        raise InputError(f"{path}: larger than the limit of {limit // 1000} kB. Is it the right file?")
    return data


def decode(data: bytes, source: str) -> str:
    try:
        text = data.decode(_encoding(data))
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(
            f"{source}: its encoding is not UTF-8 or UTF-16, and not surely Windows-1251 or 1252. Save it as UTF-8."
        )
    return plain_spaces(text).replace("\r\n", "\n").replace("\r", "\n")


def plain_spaces(text: str) -> str:
    return _INVISIBLE.sub("", _SPACES.sub(" ", text))


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        page = _code_page(data)
        if _is_garbled(data, page) or _may_be_east_asian(data, page):
            raise
        return page
    return "utf-8"


def _is_garbled(data: bytes, page: str) -> bool:
    """Tell whether the bytes would be nonsense in the code `page`, being damaged UTF-8 or of another code page."""
    as_utf8 = [character for character in data.decode("utf-8", "replace") if not character.isascii()]
    if as_utf8.count("\ufffd") < len(as_utf8) / 2:
        return True
    foreign = [character for character in data.decode(page) if not character.isascii()]
    odd = [character for character in foreign if not (character in _USUAL_SIGNS or _USUAL_LETTER.match(character))]
    return len(odd) > max(1, len(foreign) / 10)


def _may_be_east_asian(data: bytes, page: str) -> bool:
    """Tell whether the bytes may be Chinese, Japanese or Korean text.

    Those code pages take two bytes for a character, and most such pairs also decode as Cyrillic letters.
    """
    if not any(_decodes(data, other) for other in ("gbk", "cp949", "big5", "cp932")):
        return False
    # A letter or two inside a Latin word are accents, and a lone byte before a space or a comma is a sign.
    runs = re.findall(rb"[\x80-\xff]{2,}", re.sub(rb"(?<=[A-Za-z])[\xc0-\xff]{1,2}(?=[A-Za-z])", b"", data))
    words = [word for run in runs if not _UNIT_WORD.fullmatch(word := run.decode(page))]
    if len(words) < len(runs) or not words:
        return False
    common = rb"(?:[\xa1-\xa5\xb0-\xd7][\xa1-\xfe])+"  # The everyday characters of GB 2312 and KS X 1001.
    if all(re.fullmatch(common, run) for run in runs):
        return True
    return sum(not _PLAUSIBLE_WORD.fullmatch(word) for word in words) >= len(words) / 3


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _code_page(data: bytes) -> str:
    """Return "cp1251" (Cyrillic) or "cp1252" (Western), whichever the words suggest.

    A design file is too short for statistics. But Cyrillic words consist of high bytes alone, while Western ones mix
    them with ASCII letters.
    """
    votes = 2 * len(re.findall(rb"\xcc ?\d+ ?[\xf5\xd5x]|\xcd[ \xb7*.]\xec", data))  # М72х4, Н·м
    for word in re.findall(rb"[A-Za-z\xc0-\xff\xa8\xb8\xaa\xba\xaf\xbf]{2,}", data):
        high = sum(byte > 127 for byte in word)
        votes += high if high == len(word) or high > 3 else -high
    return "cp1251" if votes > 0 else "cp1252"
