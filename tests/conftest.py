import json
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from rapid_tui.actions.record import open_record
from rapid_tui.cli.main import run
from tests.office import Office

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_data_folder(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path_factory.mktemp("data")))
    monkeypatch.delenv("RAPID_DB", raising=False)
    monkeypatch.setenv("RAPID_DEBUG", "1")


class Ran(NamedTuple):
    code: int
    out: str
    err: str


class Command:
    """The `rapid` command on one database, run within the test's process."""

    def __init__(self, path, capsys):
        self.path, self._capsys = path, capsys

    def run(self, *arguments):
        self._capsys.readouterr()
        return Ran(run(["--db", str(self.path), *map(str, arguments)]), *self._capsys.readouterr())

    def __call__(self, *arguments):
        ran = self.run(*arguments)
        assert ran.code == 0, ran.err
        return ran

    def json(self, *arguments):
        return json.loads(self(*arguments, "--json").out)

    def refused(self, *arguments):
        """The message of a refusal, which must have changed nothing."""
        before = self.json("history")
        ran = self.run(*arguments)
        assert (ran.code, ran.out) == (1, ""), ran
        assert self.json("history") == before
        return ran.err

    def totals(self, *arguments):
        return {person["name"]: person["total"] for person in self.json("fairness", *arguments)["people"]}

    def posts(self, *arguments):
        """Who holds each (exam, room, position)."""
        exams = self.json("show", *arguments)["exams"]
        return {(e["exam"], p["room"], p["position"]): p["name"] for e in exams for p in e["posts"]}

    def crews(self, *arguments):
        return {e["exam"]: {p["name"] for p in e["posts"]} for e in self.json("show", *arguments)["exams"]}


@pytest.fixture
def rapid(tmp_path, capsys):
    return Command(tmp_path / "rapid.db", capsys)


@pytest.fixture
def record(tmp_path):
    """The same database as the `rapid` fixture's."""
    return open_record(tmp_path / "rapid.db")


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path / "office")
