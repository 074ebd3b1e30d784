"""A PDF that is written from the top of the page downwards, and turns the page when it is full."""

from io import BytesIO

from reportlab import rl_config
from reportlab.lib.colors import Color, HexColor
from reportlab.lib.pagesizes import A4, LETTER
from reportlab.pdfgen.canvas import Canvas

from rapid_tui.domain.errors import RapidError
from rapid_tui.domain.labels import clean
from rapid_tui.domain.wording import listing
from rapid_tui.handouts.pdf.lettering import BOLD, Lettering, Type, fonts

# Dark on white throughout, so that a photocopy loses nothing.
BLACK, INK, GREY, RED = map(HexColor, ("#000000", "#1F3A5F", "#555B63", "#A3000B"))
RULE, WASH = map(HexColor, ("#A9B0B9", "#E9EDF2"))
MARGIN = 42

_PAPERS = {"a4": A4, "letter": LETTER}
_FOOT = 46
_SMALLEST_HEADLINE = 10

# Streams stay binary: ASCII85 makes them a quarter longer, and reportlab encodes it slowly.
rl_config.useA85 = 0


def paper_named(name: str) -> tuple[float, float]:
    if name.casefold() not in _PAPERS:
        sizes = listing(_PAPERS, last="or")
        raise RapidError(f'"{clean(name)}" is not a paper size. Use `rapid settings paper` with {sizes}.')
    return _PAPERS[name.casefold()]


class Pages:
    """`y` is the top of the space that is still free. Heights are in points from the foot of the page."""

    def __init__(self, paper: tuple[float, float], lettering: Lettering, title: str, edition: str) -> None:
        fonts()
        self._file = BytesIO()
        self._canvas = Canvas(self._file, pagesize=paper, pageCompression=1)
        self._canvas.setTitle(clean(title))
        self._canvas.setCreator("rapid")
        self._canvas.setAuthor("")
        self.printable = lettering.printable
        self.width = paper[0] - 2 * MARGIN
        self.y = self._top = paper[1] - MARGIN
        self._edition = edition
        self._subject = ""
        self._page = 0
        self._pen: tuple[Type | None, Color | None] = None, None

    @property
    def space(self) -> float:
        return self.y - _FOOT

    def start(self, subject: str, bookmark: str = "") -> None:
        """Begin a part on a fresh page. `subject` stands at the foot of each page, in case one strays."""
        self._close_page()
        self._subject, self._page = subject, 1
        if bookmark:
            key = str(self._canvas.getPageNumber())
            self._canvas.bookmarkPage(key)
            self._canvas.addOutlineEntry(clean(bookmark), key)

    def need(self, height: float) -> bool:
        """Turn the page unless `height` is still free on it, and say whether it was turned."""
        if height <= self.space:
            return False
        self._close_page()
        self._page += 1
        self.headline(f"{self._subject} (continued)", 12, 16, colour=INK)
        self.y -= 8
        return True

    def finish(self) -> bytes:
        self._close_page()
        self._canvas.save()
        return self._file.getvalue()

    def put(self, line: str, x: float, top: float, face: Type, colour: Color = BLACK) -> None:
        """One line of printable text, `x` from the left margin."""
        if face != self._pen[0]:
            self._canvas.setFont(face.font, face.size)
        if colour is not self._pen[1]:
            self._canvas.setFillColor(colour)
        self._pen = face, colour
        self._canvas.drawString(MARGIN + x, top - 0.93 * face.size, line)

    def paragraph(self, text: str, face: Type, colour: Color = BLACK, centred: bool = False) -> None:
        for line in face.wrap(self.printable(text), self.width):
            self.need(face.leading)
            self.put(line, (self.width - face.width(line)) / 2 if centred else 0, self.y, face, colour)
            self.y -= face.leading

    def headline(self, text: str, size: float, height: float, colour: Color = BLACK, centred: bool = False) -> None:
        """Bold text, as near to `size` as `height` allows."""
        face, lines = self.fitted(text, size, self.width, height)
        for line in lines:
            self.put(line, (self.width - face.width(line)) / 2 if centred else 0, self.y, face, colour)
            self.y -= face.leading

    def fitted(self, text: str, size: float, width: float, height: float) -> tuple[Type, list[str]]:
        """The largest bold type, up to `size`, in which the text fits a box with no word broken."""
        text, face = self.printable(text), Type(size, BOLD)
        while face.size > _SMALLEST_HEADLINE and (
            any(face.width(word) > width for word in text.split())
            or len(face.wrap(text, width)) * face.leading > height
        ):
            face = Type(max(int(face.size * 0.93), _SMALLEST_HEADLINE), BOLD)
        return face, face.wrap(text, width, most=max(1, int(height / face.leading)))

    def line(self, start: tuple[float, float], end: tuple[float, float], heavy: bool = False) -> None:
        self._canvas.setStrokeColor(INK if heavy else RULE)
        self._canvas.setLineWidth(1.5 if heavy else 0.5)
        self._canvas.line(MARGIN + start[0], start[1], MARGIN + end[0], end[1])

    def grid(self, xs: list[float], ys: list[float], upright: bool) -> None:
        """A table's rules in one stroke: across at each of `ys` and, if `upright`, down at each of `xs`."""
        xs = [MARGIN + x for x in xs]
        rules = [(xs[0], y, xs[-1], y) for y in ys]
        if upright:
            rules += [(x, ys[0], x, ys[-1]) for x in xs]
        self._canvas.setStrokeColor(RULE)
        self._canvas.setLineWidth(0.5)
        self._canvas.lines(rules)

    def rule(self, gap: float) -> None:
        """A heavy line across the page, with `gap` above and below."""
        self.line((0, self.y - gap), (self.width, self.y - gap), heavy=True)
        self.y -= 2 * gap

    def shade(self, x: float, width: float, height: float) -> None:
        """A pale box that hangs from `y`."""
        self._canvas.setFillColor(WASH)
        self._pen = self._pen[0], WASH
        self._canvas.rect(MARGIN + x, self.y - height, width, height, stroke=0, fill=1)

    def _close_page(self) -> None:
        if not self._page:
            return
        face = Type(8)
        [right] = face.wrap(self.printable(f"{self._edition} · page {self._page}"), self.width / 2, most=1)
        [left] = face.wrap(self.printable(self._subject), self.width - face.width(right) - 20, most=1)
        self.put(left, 0, _FOOT - 10, face, GREY)
        self.put(right, self.width - face.width(right), _FOOT - 10, face, GREY)
        self._canvas.showPage()
        self.y, self._pen = self._top, (None, None)
