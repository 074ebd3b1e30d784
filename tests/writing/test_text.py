import csv
import io
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rapid_tui.domain.text import file_stem
from rapid_tui.sheets.writing.plain import csv_text


def test_no_text_in_a_csv_starts_a_formula():
    text = csv_text([["=1+1", "\t@x", "\x00+57", "-a", 'a,"b"\r\nc', "0412", -3, 1.5]])
    assert list(csv.reader(io.StringIO(text))) == [["'=1+1", "'@x", "'+57", "'-a", 'a,"b"\nc', "0412", "-3", "1.5"]]


def test_csv_loads_no_spreadsheet_library():
    code = "import sys, rapid_tui.sheets.writing.plain; print({'openpyxl', 'pandas'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize(
    ("label", "stem"),
    [("Ana Muñoz", "Ana-Muñoz"), ("../../a\nb", "a-b"), ("..", "unnamed"), ("NUL", "NUL_"), ("王伟", "王伟")],
)
def test_a_file_stem_keeps_the_letters(label, stem):
    assert file_stem(label) == stem


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.text(max_size=200))
def test_any_label_gives_a_short_stem_that_is_no_path(label):
    stem = file_stem(label)
    assert 0 < len(stem.encode()) <= 60
    assert not set(stem) & set('./\\:*?"<>|\n\x00 ')
