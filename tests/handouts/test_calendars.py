import datetime as dt
import time

import pytest

from rapid_tui.domain.times import Span
from tests.handouts.reading import Handouts
from tests.writing.rounds import ANA, LUKASZ, SMALL, STANDBY, plan, programme


def hours(event):
    return tuple(f"{edge.value.astimezone(dt.UTC):%d %H:%M}" for edge in (event.dtstart, event.dtend))


@pytest.fixture
def machine_zone(monkeypatch):
    def choose(name):
        monkeypatch.setenv("TZ", name)
        time.tzset()

    yield choose
    monkeypatch.undo()
    time.tzset()


def test_hours_are_right_on_both_sides_of_a_change_of_the_clocks(tmp_path):
    saturday, monday = Handouts(tmp_path, person=ANA.key).events(ANA)
    assert (hours(saturday), hours(monday)) == (("27 07:00", "27 09:00"), ("29 12:00", "29 13:40"))


def test_an_exam_may_end_at_midnight_on_the_day_that_the_clocks_change(tmp_path):
    late = plan(1, "X", Span(dt.date(2027, 3, 28), 22 * 60, 24 * 60), {SMALL: (9, [ANA])})
    assert hours(Handouts(tmp_path, programme(late)).events(ANA)[0]) == ("28 20:00", "28 22:00")


def test_without_a_setting_the_zone_is_the_machines(tmp_path, machine_zone):
    machine_zone("GMT0BST,M3.5.0/1,M10.5.0")
    out = Handouts(tmp_path, time_zone="", person=ANA.key)
    assert [hours(event)[0] for event in out.events(ANA)] == ["27 08:00", "29 13:00"]
    assert "time-zone" not in out.warnings


def test_a_machine_on_utc_gets_a_warning(tmp_path, machine_zone):
    machine_zone("UTC0")
    assert "rapid settings time-zone" in Handouts(tmp_path, time_zone="", person=ANA.key).warnings


def test_an_event_says_where_to_go(tmp_path):
    out = Handouts(tmp_path, sender="office@example.edu")
    [event] = out.events(LUKASZ)
    assert (event.summary.value, event.location.value) == ("Exam duty: Cálculo", "0412")
    assert event.description.value.endswith("room 0412, proctor 2\nKey at the porter's lodge")
    assert (event.status.value, event.sequence.value) == ("CONFIRMED", "3")
    assert event.organizer.value == "mailto:office@example.edu"
    assert [(e.summary.value, hours(e)[0]) for e in out.events(STANDBY)] == [("Exam standby", "27 07:00")]


def test_uids_differ_by_person_exam_and_database(tmp_path):
    runs = [Handouts(tmp_path / record, record_id=record) for record in ("one", "two")]
    uids = [event.uid.value for out in runs for who in (ANA, LUKASZ, STANDBY) for event in out.events(who)]
    assert len(set(uids)) == len(uids) == 8
