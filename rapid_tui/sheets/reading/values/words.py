"""The words that cells hold, in English and Spanish."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from rapid_tui.domain.labels import fold
from rapid_tui.domain.people import Level
from rapid_tui.sheets.reading.findings import Unreadable

_PUNCTUATION = re.compile(r"[\W_]")
_DASHES = str.maketrans("‐‑‒–—−", "------")


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """A word without case, accents, spaces and punctuation. A lone sign such as ✓ stays itself."""
    return _PUNCTUATION.sub("", text.lower() if text.isascii() else fold(text)) or fold(text).strip("\ufe0f")


def plain(text: str) -> str:
    """Lower case without accents and with one kind of dash; spaces and punctuation stay."""
    if text.isascii():
        return " ".join(text.lower().split())
    letters = unicodedata.normalize("NFKD", text.translate(_DASHES)).casefold()
    return " ".join("".join(char for char in letters if not unicodedata.combining(char)).split())


def keys(words: str) -> tuple[str, ...]:
    return tuple(key(word) for word in words.split(","))


def _numbered(lines: Iterable[str], first: int) -> dict[str, int]:
    return {word: number for number, line in enumerate(lines, first) for word in line.split()}


WEEKDAYS = _numbered(
    (
        "monday mon mo lunes lun lu",
        "tuesday tues tue tu td martes mar ma",
        "wednesday weds wed we miercoles mier mie mi",
        "thursday thurs thur thu th jueves jue ju",
        "friday fri fr viernes vier vie vi",
        "saturday sat sa sabado sab",
        "sunday sun su domingo dom do",
    ),
    first=0,
)
MONTHS = _numbered(
    (
        "i january jan enero ene",
        "ii february feb febrero",
        "iii march mar marzo mzo",
        "iv april apr abril abr",
        "v may mayo",
        "vi june jun junio",
        "vii july jul julio",
        "viii august aug agosto ago",
        "ix september sept sep septiembre setiembre set",
        "x october oct octubre",
        "xi november nov noviembre",
        "xii december dec diciembre dic",
    ),
    first=1,
)
_LEVELS = {
    Level.UNDERGRADUATE: keys(
        "undergraduate, undergraduate student, undergrad, UG, bachelor, bachelors, BSc, pregrado, grado,"
        "licenciatura, estudiante de pregrado"
    ),
    Level.POSTGRADUATE: keys(
        "postgraduate, postgraduate student, postgrad, PG, graduate, graduate student, grad, master, masters,"
        "MSc, PhD, doctoral, posgrado, postgrado, maestría, doctorado, estudiante de posgrado"
    ),
    Level.LECTURER: keys(
        "lecturer, professor, teacher, instructor, faculty, profesor, profesora, docente, catedrático"
    ),
}
YES = frozenset(keys("yes, y, true, sí, s, verdadero, ✓, ✔, ☑, ✅, √"))
NO = frozenset(keys("no, n, false, falso, NA, none, -, --, ☐, ✗, ✘, ❌"))
FREE = YES | frozenset(keys("free, available, libre, disponible"))
BUSY = NO | frozenset(
    keys("busy, class, day off, unavailable, not available, ocupado, ocupada, clase, día libre, no disponible")
)
NOT_HELD = frozenset(
    keys(
        "TBA, TBD, TBC, to be announced, to be confirmed, no exam, no final exam, cancelled, canceled,"
        "por definir, por confirmar, por anunciar, pendiente, sin examen, no hay examen, cancelado"
    )
)
_ONE = re.compile(r"0*1([.,]0+)?")
_ZERO = re.compile(r"0+([.,]0+)?")


@lru_cache(maxsize=1024)
def is_free(text: str) -> bool | None:
    """Whether a mark says free, or offered. None for a mark that may mean either."""
    if _ONE.fullmatch(text) or fold(text).rstrip(".!\ufe0f") in FREE:
        return True
    return False if _ZERO.fullmatch(text) or key(text) in BUSY else None


def tick(text: str) -> bool:
    """Yes or no, where a cross can only mean yes."""
    if _ONE.fullmatch(text) or key(text) in YES or key(text) == "x":
        return True
    if _ZERO.fullmatch(text) or key(text) in NO:
        return False
    raise Unreadable("is neither yes nor no")


def level(text: str) -> Level:
    for found, spellings in _LEVELS.items():
        if key(text) in spellings:
            return found
    raise Unreadable("is not Undergraduate, Postgraduate or Lecturer")


def weekday(text: str) -> int:
    if key(text) not in WEEKDAYS:
        raise Unreadable("is not a weekday")
    return WEEKDAYS[key(text)]
