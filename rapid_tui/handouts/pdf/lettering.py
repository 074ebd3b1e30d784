"""The font, which letters it has, and how text breaks into lines."""

import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from io import BytesIO
from typing import NamedTuple

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from rapid_tui.domain.labels import clean

REGULAR, BOLD = "FiraSans-Regular", "FiraSans-SemiBold"


class Type(NamedTuple):
    """A size in points, and a font."""

    size: float
    font: str = REGULAR

    @property
    def leading(self) -> float:
        return 1.22 * self.size

    def width(self, text: str) -> float:
        return _unit_width(text, self.font) * self.size

    def wrap(self, text: str, width: float, most: int = 0) -> list[str]:
        """Lines no wider than `width`. Past `most` lines, if given, an ellipsis shows the cut."""
        if self.width(text) <= width:
            return [text]
        lines: list[str] = []
        for word in text.split():
            if lines and self.width(f"{lines[-1]} {word}") <= width:
                lines[-1] += f" {word}"
            else:
                lines += self._pieces(word, width)
        if 0 < most < len(lines):
            lines[most - 1 :] = [lines[most - 1][:-2] + "…"]
        return lines

    def _pieces(self, word: str, width: float) -> list[str]:
        pieces = [""]
        for char in word:
            if pieces[-1] and self.width(pieces[-1] + char) > width:
                pieces.append("")
            pieces[-1] += char
        return pieces


class Lettering:
    """Makes text printable, and remembers the words that could not be printed as they are spelled."""

    def __init__(self) -> None:
        self.misprinted: dict[str, None] = {}

    def printable(self, text: str) -> str:
        if text.isascii() and text.isprintable():
            return text
        return " ".join(self._word(word) for word in clean(text).split())

    def _word(self, word: str) -> str:
        known, shown = _letters(), ""
        for char in word:
            # A letter that the font lacks may still be built from a plain letter and accents.
            parts = char if char in known else unicodedata.normalize("NFKD", char)
            if known.issuperset(parts):
                shown += parts
            elif unicodedata.category(char) != "Cf":
                self.misprinted[word] = None
                shown += parts[0] if parts[0] in known else "?"
        return shown


@cache
def fonts() -> dict[str, TTFont]:
    """Fira Sans, registered on first use. Each PDF embeds only the letters that it shows."""
    loaded = {}
    for name in (REGULAR, BOLD):
        content = (files("fontpkg_fira_sans") / "files" / f"{name}.ttf").read_bytes()
        loaded[name] = TTFont(name, BytesIO(content), asciiReadable=False)
        pdfmetrics.registerFont(loaded[name])
    return loaded


@cache
def _letters() -> frozenset[str]:
    regular, bold = (font.face.charToGlyph.keys() for font in fonts().values())
    return frozenset(map(chr, regular & bold))


@lru_cache(maxsize=8192)
def _unit_width(text: str, font: str) -> float:
    return fonts()[font].stringWidth(text, 1)
