"""Bytes to text. A code page leaves no mark in a file, so the guess is always reported."""

import codecs
import re
import unicodedata

from rapid_tui.domain.labels import clean
from rapid_tui.sheets.reading.findings import Findings, Unreadable, quoted

# UTF-32 comes first because its mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN = "áàâäãåæçéèêëíîïñóòôöõøœßúùûüšž"
# Each with its name and the letters that its users type. The first wins a tie.
_CODE_PAGES = {
    "cp1252": ("Windows-1252", _WESTERN),
    "cp1250": ("Windows-1250", "áäâăąćčçďđéěëęíîłĺľńňóôöőřśšşťţúůüűýźżž"),
    "cp1254": ("Windows-1254", "âçğıİîöşûü"),
    "cp1251": ("Windows-1251", "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ"),
    "cp1253": ("Windows-1253", "αβγδεζηθικλμνξοπρστυφχψωςάέήίόύώϊϋ"),
    "mac_roman": ("Mac Roman", _WESTERN),
    "cp850": ("DOS 850", _WESTERN),
}
_USUAL = "cp1252"
_PUNCTUATION = "\xa0–—‘’“”°ºª€£¿¡·´«»"
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")


def decode(data: bytes, name: str, findings: Findings) -> str:
    if wide := _wide_encoding(data):
        try:
            return data.decode(wide)
        except UnicodeDecodeError as error:
            raise Unreadable("is damaged or cut off; save or copy it again") from error
    if data.count(0) > len(data) // 20:
        raise Unreadable("is neither text nor a workbook")
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode()
    except UnicodeDecodeError:
        return _legacy(data, name, findings)


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[:2000:2], data[1:2000:2]
    for encoding, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if high.count(0) > len(high) / 2 and low.count(0) < len(low) / 10:
            return encoding
    return None


def _legacy(data: bytes, name: str, findings: Findings) -> str:
    # Lines that another program appended may be in UTF-8 all the same.
    lines = [(line, _is_utf8(line)) for line in data.splitlines(keepends=True)]
    sample = b"".join(line for line, modern in lines if not modern)[:200_000]
    words = [word for word in dict.fromkeys(_WORD.findall(sample)) if not word.isascii()]
    page = min(_CODE_PAGES, key=lambda page: sum(_oddity(word, page) for word in words))
    example = clean(max(words, key=len, default=b"").decode(page, "replace"))
    sure = page == _USUAL and not any(_oddity(word, page) for word in words)
    (findings.notes if sure else findings.warnings).append(
        f"{name}: read as {_CODE_PAGES[page][0]}, which gives {quoted(example)}. "
        "If that is misspelt, save the file as CSV UTF-8."
    )
    return "".join(line.decode("utf-8" if modern else page, "replace") for line, modern in lines)


def _is_utf8(line: bytes) -> bool:
    return line.decode(errors="ignore").encode() == line


def _oddity(raw: bytes, page: str) -> int:
    """How many signs there are that nobody typed this word in this code page."""
    word, alphabet = raw.decode(page, "replace"), _CODE_PAGES[page][1]
    marked = [char for char in word if not char.isascii() and char not in _PUNCTUATION]
    signs = sum(char not in alphabet and char.lower() not in alphabet for char in marked)
    signs += bool(marked) and not (word.isupper() or word[1:].islower() or word.istitle())
    plain = sum(char.isascii() for char in word)
    if unicodedata.name(alphabet[0]).startswith("LATIN"):
        return signs + (len(marked) if len(marked) > 2 and not plain else 0)
    return signs + (len(marked) if plain else 0)
