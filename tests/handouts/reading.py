"""Hand-outs written into a real folder, and read back with pypdf, vobject and the standard library."""

import csv
import email
import email.policy
from pathlib import Path

import pypdf
import vobject

from rapid_tui.domain.exams import Student
from rapid_tui.domain.progress import Progress
from rapid_tui.handouts.bundle import Options, write_handouts
from tests.writing.rounds import SAMPLE


def roster(size: int) -> list[Student]:
    """Pupil 1, Pupil 2… with IDs that occur nowhere else, in reverse order."""
    return [Student(f"S{number:05}", f"Pupil {number}") for number in range(size, 0, -1)]


class Handouts:
    def __init__(self, folder: Path, programme=SAMPLE, rosters=None, **options) -> None:
        usual = {"record_id": "record", "revision": 3, "time_zone": "Europe/Madrid"}
        self.folder = folder
        self.written = write_handouts(folder, programme, rosters or {}, Options(**usual | options), Progress())
        self.warnings = "\n".join(self.written.warnings)

    def names(self, subfolder: str) -> set[str]:
        return {path.stem for path in self.folder.glob(f"{subfolder}/*")}

    def pdf(self, exam_key: int, kind: str) -> pypdf.PdfReader:
        return pypdf.PdfReader(self._only(f"exams/*_{exam_key}_{kind}.pdf"))

    def pages(self, exam_key: int, kind: str) -> list[str]:
        """Each page's text on one line."""
        return [" ".join(page.extract_text().split()) for page in self.pdf(exam_key, kind).pages]

    def calendar(self, person) -> bytes:
        return self._only(f"calendars/*_{person.key}.ics").read_bytes()

    def events(self, person) -> list:
        return vobject.readOne(self.calendar(person).decode(), validate=True).vevent_list

    def draft(self, person) -> email.message.EmailMessage:
        content = self._only(f"mail/*_{person.key}.eml").read_bytes()
        return email.message_from_bytes(content, policy=email.policy.strict)

    def message(self, person) -> str:
        return self.draft(person).get_body().get_content().replace("\r\n", "\n")

    def merge(self) -> list[dict[str, str]]:
        with (self.folder / "Mail_Merge.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def _only(self, pattern: str) -> Path:
        [path] = self.folder.glob(pattern)
        return path
