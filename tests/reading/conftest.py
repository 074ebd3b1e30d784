import pytest

from tests.reading.files import write_csv, write_xlsx


@pytest.fixture
def as_csv(tmp_path):
    return lambda rows, name="t.csv", **options: write_csv(tmp_path / name, rows, **options)


@pytest.fixture
def as_xlsx(tmp_path):
    return lambda *sheets, name="t.xlsx", **options: write_xlsx(tmp_path / name, *sheets, **options)
