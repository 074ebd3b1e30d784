"""Bytes to text. A code page leaves no mark in a file, so the guess is always reported."""

import codecs
import re
import unicodedata
from typing import NamedTuple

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


class _Alphabet(NamedTuple):
    """The letters beyond ASCII that one group of users types, and the code page that holds them."""

    page: str
    title: str
    letters: str


# The first wins a tie.
_ALPHABETS = (
    _Alphabet("cp1252", "Windows-1252", _WESTERN),
    _Alphabet("cp1250", "Windows-1250", "ąćęłńóśźż"),
    _Alphabet("cp1250", "Windows-1250", "áäčďéěíĺľňóôŕřšťúůýž"),
    _Alphabet("cp1250", "Windows-1250", "áéíóöőúüű"),
    _Alphabet("cp1254", "Windows-1254", "âçğıİîöşûü"),
    _Alphabet("cp1250", "Windows-1250", "ăâîşţ"),
    _Alphabet("cp1250", "Windows-1250", "čćđšž"),
    _Alphabet("cp1251", "Windows-1251", "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ"),
    _Alphabet("cp1253", "Windows-1253", "αβγδεζηθικλμνξοπρστυφχψωςάέήίόύώϊϋ"),
    _Alphabet("mac_roman", "Mac Roman", _WESTERN),
    _Alphabet("cp850", "DOS 850", _WESTERN),
)
# Each with the bytes of its everyday characters. The Korean ones are among the Chinese, so they go first.
_DOUBLE_BYTE_PAGES = {
    "cp949": ("Windows-949", rb"(?:[\0-\x7f]|[\xa1-\xa3\xb0-\xc8][\xa1-\xfe])*+"),
    "gbk": ("GBK", rb"(?:[\0-\x7f]|[\xa1-\xa8\xb0-\xf7][\xa1-\xfe])*+"),
    "cp932": ("Shift JIS", rb"(?:[\0-\x7f]|[\x81-\x9f\xe0-\xea][\x40-\xfc])*+"),
}
_USUAL = "cp1252"
_SAMPLE = 1_000_000
_BEYOND_ASCII = re.compile(r"[^\0-\x7f]")
_UNDECODED = re.compile("[\udc80-\udcff]")
_MARKED_WORD = re.compile(r"[A-Za-z]{0,20}[^\0-\x7f][^\0-@]*")
_PUNCTUATION = "\xa0–—‘’“”°ºª€¿¡·´«»"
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
    text = data.decode(errors="surrogateescape")
    undecoded = len(_UNDECODED.findall(text, 0, _SAMPLE))
    decoded = len(_BEYOND_ASCII.findall(text, 0, _SAMPLE)) - undecoded
    if undecoded and decoded >= 2 * undecoded:
        findings.warnings.append(f"{name}: read as UTF-8, but for some bytes that were taken as Windows-1252.")
        return _UNDECODED.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode(_USUAL, "replace"), text)
    page, title, sure = _code_page(data[:_SAMPLE].rpartition(b"\n")[0] if len(data) > _SAMPLE else data)
    text = data.decode(page, "replace")
    example = clean(max(_MARKED_WORD.findall(text[:_SAMPLE]), key=len, default=""))
    # A line that another program appended may be in UTF-8, and is then misspelt.
    (findings.notes if sure and not decoded else findings.warnings).append(
        f"{name}: read as {title}, which gives {quoted(example)}. If that is misspelt, save the file as CSV UTF-8."
    )
    return text


def _code_page(sample: bytes) -> tuple[str, str, bool]:
    """The likeliest code page, its name, and whether it is the usual one with nothing odd about it."""
    words = [word for word in set(_WORD.findall(sample)) if len(word) > 1 and not word.isascii()]
    oddities = {alphabet: sum(_oddity(word, alphabet) for word in words) for alphabet in _ALPHABETS}
    best = min(oddities, key=oddities.__getitem__)
    if oddities[best]:
        for wide_page, (title, everyday_text) in _DOUBLE_BYTE_PAGES.items():
            if re.fullmatch(everyday_text, sample) and "\ufffd" not in sample.decode(wide_page, "replace"):
                return wide_page, title, False
    return best.page, best.title, not oddities[_ALPHABETS[0]]


def _oddity(raw: bytes, alphabet: _Alphabet) -> int:
    """How many signs there are that nobody typed this word with this alphabet."""
    word, letters = raw.decode(alphabet.page, "replace"), alphabet.letters
    marked = [char for char in word if not char.isascii() and char not in _PUNCTUATION]
    signs = sum(char not in letters and char.lower() not in letters for char in marked)
    signs += bool(marked) and not (word.isupper() or word[1:].islower() or word.istitle())
    plain = sum(char.isascii() for char in word)
    if unicodedata.name(letters[0]).startswith("LATIN"):
        return signs + (len(marked) if len(marked) > 2 and not plain else 0)
    return signs + (len(marked) if plain else 0)
