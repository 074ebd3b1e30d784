from collections import Counter

from tests.office import MON, TUE, WED, dump, exam, planned, ta, tas


def on_call(rapid):
    return [standby["name"] for standby in rapid.json("show")["standbys"]]


def test_standbys_are_shared_out_and_are_no_duties(rapid, office):
    exams = [exam("X"), exam("W", start="09:00", end="11:00"), exam("Y", TUE), exam("Z", WED)]
    planned(rapid, office, "--standby", 2, people=tas(*"ABCDEF"), exams=exams)
    assert Counter(on_call(rapid)) == dict.fromkeys("ABCDEF", 1)
    assert sum(rapid.totals().values()) == 4


def test_leave_calls_the_standby_first_and_names_another(rapid, office):
    planned(rapid, office, "--standby", 1, people=tas(*"ABC"), log={"A": 0, "B": 1, "C": 2}, exams=[exam("X")])
    assert on_call(rapid) == ["B"]
    rapid("correct", "B", "--by", 5, "--note", "Resits")
    rapid("leave", "A", "--from", MON)
    assert (rapid.crews(), on_call(rapid)) == ({"X": {"B"}}, ["C"])
    assert "only 0 of 1 standby" in rapid("leave", "C", "--from", MON).out


def test_check_reports_the_posts_that_nobody_could_take_over(rapid, office):
    planned(rapid, office, people=[ta("Ana"), ta("Bo", free=["Mo 08-10"])], exams=[exam("X"), exam("Y", TUE)])
    assert [(post["exam"], post["name"]) for post in rapid.json("check")["fragile"]] == [("Y", "Ana")]


def test_a_flag_overrides_a_setting_and_the_round_records_its_choices(rapid, office):
    rapid("settings", "rate", 25)
    rapid("settings", "break", 10)
    assert planned(rapid, office, people=tas(*"ABCDE"), exams=[exam("X")])["proctors"] == 2
    assert rapid.json("solve", "-t", 10)["proctors"] == 5
    rapid("settings", "rate", "--reset")
    choices = rapid.json("rounds")["rounds"][0]["choices"]
    assert (choices["rate"], choices["break"], rapid.json("settings")["settings"]["rate"]) == (10, 10, 54)
    assert "whole number from 1" in rapid.refused("settings", "rate", "0")
    assert 'Did you mean "Europe/Madrid"' in rapid.refused("settings", "time-zone", "Europe/Madird")


def test_a_sitting_for_extra_time_has_its_own_hours_rooms_and_rate(rapid, office):
    extra = exam("X extra time", end="11:00", students=6, rooms="B", Rate=3, **{"Part of": "x"})
    planned(rapid, office, people=[ta("Ana", Avoid="X"), *tas(*"BCD")], exams=[exam("X", rooms="A"), extra])
    assert [post[:2] for post in rapid.posts()] == [("X", "A"), ("X extra time", "B"), ("X extra time", "B")]
    assert rapid.totals() == {"Ana": 0, "B": 1, "C": 1, "D": 1}


def test_what_if_compares_and_advises_and_stores_nothing(rapid, office):
    people = [*tas("Ana", "Bo", "Cy"), ta("Di", free=["We 08-10"])]
    exams = [exam("X", students=108, rooms="A; B; C; D"), exam("Y", WED, rooms="A")]
    planned(rapid, office, people=people, log={"Ana": 3, "Bo": 3, "Cy": 3, "Di": 0}, exams=exams)
    before = dump(rapid.path)
    result = rapid.json("what-if", "--rates", "25,54")
    assert [(t["rate"], t["proctors"], t["open_posts"]) for t in result["rates"]] == [(25, 7, 2), (54, 4, 0)]
    assert [(s["exam"], s["room"], s["proctors_saved"]) for s in result["ask_for"]] == [("X", "Hall", 1)]
    assert [(s["exams"], len(s["rooms"])) for s in result["give_back"]] == [(["X"], 1)]
    assert [(s["slot"], s["fairer"]) for s in result["slots"]] == [("Mo 08-10", 1), ("We 08-10", 0)]
    assert "Rooms to ask for" in rapid("what-if").out
    assert "not a list of rates" in rapid.refused("what-if", "--rates", "60-40")
    assert dump(rapid.path) == before


def test_a_new_solve_says_which_of_the_rounds_choices_it_drops(rapid, office):
    planned(rapid, office, "--rate", 25, "--standby", 1, people=tas(*"ABC"), exams=[exam("X")])
    assert "last solved with rate 25; this solve" in rapid("solve", "--standby", 0).err


def test_what_if_copes_with_a_holder_who_has_become_exempt(rapid, office):
    planned(rapid, office, people=tas("Ana"), exams=[exam("X")])
    rapid("import", office.folder(people=[ta("Ana", Share=0), ta("Bo")]))
    assert rapid.json("what-if", "--rates", 54)["rates"][0]["optimal"]
