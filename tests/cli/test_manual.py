"""The manual says what the product does."""

import re
import runpy
import shlex
from pathlib import Path

import pytest

from tests.cli.test_command_line import COMMANDS
from tests.office import MON, exam, lecturer, planned, ta, tas

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"


def text(page):
    return (DOCS / page).read_text(encoding="utf-8")


def test_the_command_reference_is_current():
    assert text("commands.md") == runpy.run_path(str(DOCS / "make_commands.py"))["page"]()


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(DOCS.glob("*.md"))], ids=lambda path: path.name)
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        content = (page.parent / target if target else page).read_text(encoding="utf-8")
        headings = [re.sub(r"[^\w-]", "", h.lower().replace(" ", "-")) for h in re.findall(r"^#+ (.*)", content, re.M)]
        assert not anchor or anchor in headings


@pytest.mark.parametrize("page", ["first-round.md", "changes.md", "fairness.md", "record.md", "exam-day.md"])
def test_a_pages_examples_run(rapid, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if page != "first-round.md":
        rapid.path = rapid.json("demo")["database"]
    blocks = re.findall(r"^```\w*\n(.*?)^```", text(page), re.M | re.S)
    examples = [line for block in blocks for line in block.splitlines() if line.startswith("rapid ")]
    assert examples
    for line in examples:
        assert rapid(*shlex.split(line)[1:]).out


def test_every_documented_json_field_is_there(rapid, office, tmp_path):
    people, staff = [*tas("Ana", "Bo", "Cy", "Di"), ta("Ed", free=[])], [lecturer("Lee", "X", coordinator=True)]
    planned(rapid, office, people=people, lecturers=staff, exams=[exam("X", students=100), exam("Y", f"Tuesday {MON}")])
    arguments = {
        "import": [office.folder(people=people)],
        "solve": ["--standby", 1],
        "person": ["Ana"],
        "candidates": ["X", "A/1"],
        "replace": ["X", "A/1"],
        "swap": ["X", "A/1", "X", "B/1"],
        "leave": ["Ana", "--from", MON],
        "pin": ["X"],
        "unpin": ["X"],
        "correct": ["Ana", "--by", 1, "--note", "Resit"],
        "export": ["--out", tmp_path / "plan"],
        "handouts": ["--out", tmp_path / "day", "--force"],
        "payroll": ["--out", tmp_path / "pay"],
        "template": [tmp_path / "start"],
        "publish": ["--force"],
        "remove": ["--force"],
    }
    names = [name for name in COMMANDS if name != "tui"]
    results = {}
    for name in names:
        if name == "leave":
            arguments[name][0] = min(rapid.crews()["X"])
        results[name] = rapid.json(name, *arguments.get(name, []))
        if name == "leave":
            results["leave --list"] = rapid.json("leave", "--list")
            rapid("undo")
    documented = set()
    for places, fields in re.findall(r"^\| (`.*`) \| (`.*`) \|$", text("scripting.md"), re.M):
        for place in re.findall("`(.*?)`", places):
            command, *path = place.split(".")
            found = results[command]
            for step in path:
                found = found[step][0] if isinstance(found[step], list) else found[step]
            assert set(found) == set(re.findall("`(.*?)`", fields)), place
            documented.add(command)
    assert documented == set(results)
