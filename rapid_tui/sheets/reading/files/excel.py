"""Excel's workbooks: calamine reads the values, and a survey of each sheet adds what it leaves out."""

import io
import posixpath
import zipfile
from collections.abc import Sequence
from operator import itemgetter
from xml.etree import ElementTree

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from rapid_tui.domain.labels import clean
from rapid_tui.sheets.reading.cells import Row, Sheet, as_text
from rapid_tui.sheets.reading.files import limits, xls, xlsb, xlsx
from rapid_tui.sheets.reading.files.compound import Stream
from rapid_tui.sheets.reading.files.survey import Survey, merged_rows
from rapid_tui.sheets.reading.findings import Locked, OurHandout

_HANDOUT_CREATOR = "rapid hand-out"


def read_zipped(data: bytes, archive: zipfile.ZipFile) -> list[Sheet]:
    """An .xlsx, .xlsm or .xlsb."""
    members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    if "docprops/core.xml" in members:
        properties = ElementTree.fromstring(archive.read(members["docprops/core.xml"]))
        if properties.findtext("{*}creator") == _HANDOUT_CREATOR:
            raise OurHandout
    dialect, book = (xlsb, "workbook.bin") if "xl/workbook.bin" in members else (xlsx, "workbook.xml")
    relations = ElementTree.fromstring(archive.read(members[f"xl/_rels/{book}.rels"]))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    surveys, rewritten = [], {}
    for relation in dialect.sheet_relations(archive.read(members[f"xl/{book}"])):
        member = members[posixpath.normpath(posixpath.join("/xl", targets[relation])).lstrip("/").lower()]
        content = archive.read(member)
        surveys.append(survey := dialect.survey(content))
        if survey.scattered:
            rewritten[member] = dialect.close_gaps(content, survey)
    return _sheets(_repacked(archive, rewritten) if rewritten else data, surveys)


def read_xls(data: bytes) -> list[Sheet]:
    stream = Stream.of_workbook(data)
    content = bytearray(stream.read())
    surveys = []
    for start in xls.sheet_starts(content):
        surveys.append(survey := xls.survey(content, start))
        if survey.scattered:
            xls.close_gaps(content, start, survey)
    return _sheets(stream.file_with(content), surveys)


def _repacked(archive: zipfile.ZipFile, rewritten: dict[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as copy:
        for member in archive.namelist():
            copy.writestr(member, rewritten.get(member) or archive.read(member))
    return packed.getvalue()


def _sheets(data: bytes, surveys: list[Survey]) -> list[Sheet]:
    limits.check_filled(sum(len(survey.rows) for survey in surveys), sum(survey.size for survey in surveys))
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    except PasswordError as error:
        raise Locked from error
    sheets = []
    for index, (about, survey) in enumerate(zip(book.sheets_metadata, surveys, strict=True)):
        if about.typ == SheetTypeEnum.WorkSheet:
            hidden = about.visible != SheetVisibleEnum.Visible
            rows = [] if hidden else _rows(book.get_sheet_by_index(index), survey)
            sheets.append(Sheet(clean(about.name), rows, hidden))
    return sheets


def _rows(sheet: CalamineSheet, survey: Survey) -> list[Row]:
    values = sheet.to_python(skip_empty_area=False)
    indexes: Sequence[int] = sorted(survey.rows) if survey.scattered else range(len(values))
    columns: Sequence[int] = sorted(survey.columns) if survey.scattered else range(sheet.total_width + 1)
    cells: dict[int, dict[int, str]] = {}
    for index, line in zip(indexes, values, strict=False):
        if filled := dict(filter(itemgetter(1), zip(columns, map(as_text, line), strict=False))):
            cells[index] = filled
    for (index, column), error in survey.broken.items():
        cells.setdefault(index, {})[column] = error
    for index in {index for index, _ in survey.broken}:
        cells[index] = dict(sorted(cells[index].items()))
    return merged_rows(cells, survey.merges)
