from collections import Counter
from dataclasses import replace
from fractions import Fraction

from hypothesis import given, settings

from rapid_tui.domain.people import Level
from rapid_tui.planning.checker import check
from rapid_tui.planning.plan import best_plan
from rapid_tui.planning.problem import Budget
from tests.planning import brute
from tests.planning.rounds import exam, lecturer, problem, random_crew_round, random_tight_round, seeds, solved, ta

ROOMS = dict.fromkeys("ABCD", 20)


def duties(outcome):
    return Counter(person.key for plan in outcome.plans for person in plan.crew)


def merit(given_round, plans, crews):
    """Every goal of the crew, in its order."""
    days = Counter((p, plan.exam.span.date) for plan, crew in zip(plans, crews, strict=True) for p in crew)
    wrong_level = sum(
        max(0, len(plan.supervisors) - sum(person.level is Level.UNDERGRADUATE for person in crew))
        for plan, crew in zip(plans, crews, strict=True)
    )
    return (
        -sum(map(len, crews)),
        -brute.lecturers(crews),
        brute.squares(given_round, crews),
        brute.squares(given_round, crews, tas=False),
        wrong_level,
        sum(number - 1 for number in days.values()),
    )


@settings(max_examples=200)
@given(seeds)
def test_the_crew_is_the_best_that_brute_force_finds_under_every_rule(seed):
    given_round = random_crew_round(seed)
    outcome = solved(given_round)
    plans = outcome.plans
    ways = brute.crews(given_round, [len(plan.duties) for plan in plans])
    assert outcome.proved
    assert merit(given_round, plans, [plan.crew for plan in plans]) == min(merit(given_round, plans, w) for w in ways)
    assert brute.allowed(given_round, [plan.crew for plan in plans])
    assert all(brute.may_serve(given_round, person, plan.exam) for plan in plans for person in plan.crew)
    assert {fault.kind for fault in check(given_round, plans)} <= {"open-post"}


@settings(max_examples=40)
@given(seeds)
def test_a_crew_found_with_no_time_breaks_no_rule(seed):
    given_round = random_crew_round(seed)
    plans = best_plan(given_round, Budget.of(0)).plans
    assert brute.allowed(given_round, [plan.crew for plan in plans])
    assert {fault.kind for fault in check(given_round, plans)} <= {"open-post"}


@settings(max_examples=80)
@given(seeds)
def test_a_plan_is_found_whenever_any_rooms_can_be_staffed(seed):
    given_round = random_tight_round(seed)
    staffable = [
        tuple(map(sum, zip(*way, strict=True)))
        for way in brute.seatings(given_round)
        if next(brute.crews(given_round, [proctors for proctors, _ in way], full=True), None)
    ]
    outcome = solved(given_round)
    found = sum(plan.proctors for plan in outcome.plans), sum(len(plan.seatings) for plan in outcome.plans)
    assert outcome.proved
    assert (found if outcome.complete else None) == min(staffable, default=None)


def test_other_rooms_are_taken_when_the_thriftiest_cannot_be_staffed():
    # The hall saves E1 two proctors and E2 one; but E1 has three lecturers, and E2 a single TA.
    exams = [exam(1, students=10, rooms=["Hall", "a", "b", "c"]), exam(2, students=10, rooms=["Hall", "d", "e"])]
    rooms = {"Hall": 10, "a": 4, "b": 4, "c": 4, "d": 5, "e": 5}
    outcome = solved(problem(exams, rooms, [ta(1), *(lecturer(key, "E1") for key in (2, 3, 4))]))
    assert (outcome.complete, outcome.proved, [plan.proctors for plan in outcome.plans]) == (True, True, [3, 1])


def test_shares_of_one_a_half_and_a_half_split_eight_posts_four_two_two():
    exams = [exam(3 * day + n, day, 8 + 2 * n, 10 + 2 * n) for day in range(3) for n in range(3)][:8]
    people = [ta(1), ta(2, share=Fraction(1, 2)), ta(3, share=Fraction(1, 2)), ta(4, share=Fraction(0))]
    assert duties(solved(problem(exams, ROOMS, people))) == {1: 4, 2: 2, 3: 2}


def test_each_limit_moves_a_duty_to_somebody_with_a_higher_total():
    exams, loads = [exam(1, start=8, end=10), exam(2, start=10, end=12)], {2: 9}
    assert duties(solved(problem(exams, ROOMS, [ta(1), ta(2)], loads))) == {1: 2}
    for first, limits in [
        (ta(1), {"max_per_day": 1}),
        (ta(1), {"break_minutes": 1}),
        (ta(1, max_duties=1), {}),
        (ta(1, avoids=frozenset({"E2"})), {}),
    ]:
        assert duties(solved(problem(exams, ROOMS, [first, ta(2)], loads, **limits))) == {1: 1, 2: 1}


def test_a_sitting_belongs_to_its_course():
    exams = [exam(1), exam(2, day=1, part_of="E1"), exam(3, day=2, part_of="E1")]
    people = [ta(1, avoids=frozenset({"E1"})), ta(2), lecturer(3, "E1", max_duties=2)]
    assert duties(solved(problem(exams, ROOMS, people, {2: 9}))) == {3: 2, 2: 1}


def test_a_coordinator_is_busy_during_their_exam():
    head = lecturer(2, "E1", "E2", "E3", coordinates=frozenset({"E1"}))
    plans = solved(problem([exam(1), exam(2, start=9, end=11), exam(3, day=1)], ROOMS, [ta(1), ta(3), head])).plans
    assert [head in plan.crew for plan in plans] == [False, False, True]


def test_ties_do_not_always_fall_on_the_top_of_the_list_and_ignore_its_order():
    people = [ta(key) for key in range(1, 11)]
    rounds = [problem([exam(key)], ROOMS, people) for key in range(1, 13)]
    chosen = [solved(each).plans[0].crew for each in rounds]
    assert len({crew[0] for crew in chosen}) > 4
    assert [solved(replace(each, people=each.people[::-1])).plans[0].crew for each in rounds] == chosen
