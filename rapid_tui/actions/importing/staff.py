"""Personnel_Time and Professors: a newer table replaces the older, and whoever is missing keeps their history."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from sqlalchemy import Connection

from rapid_tui.actions.importing.matching import Matching
from rapid_tui.actions.importing.report import Report
from rapid_tui.domain.labels import fold
from rapid_tui.domain.people import Level, Listing, Person
from rapid_tui.domain.tables import Identity, Personnel, ProfessorRow, Tables
from rapid_tui.domain.wording import listing
from rapid_tui.store import people

# What the report calls each thing that can change about a person.
FIELDS = {
    **{"name": "name", "id": "ID", "email": "email", "cell": "phone", "level": "level", "experience": "experience"},
    **{"free": "timetable", "share": "share", "max_duties": "max", "avoids": "avoid"},
    **{"teaches": "subjects", "coordinates": "coordination"},
}


def take(db: Connection, tables: Tables, report: Report) -> None:
    if tables.personnel is None and tables.professors is None:
        return
    before = people.load(db)
    if tables.personnel is not None:
        _take_personnel(db, tables.personnel, before, report)
    if tables.professors is not None:
        _take_professors(db, tables.professors, report)
    bound, teaching = (people.listed_in(db, table) for table in (Listing.TIMETABLE, Listing.PROFESSORS))
    for key, person in people.load(db, timetables=False).items():
        plain = replace(person, level=Level.LECTURER, share=Fraction(1), max_duties=None)
        if key in teaching and key not in bound and person != plain:
            people.change(db, plain)
    _describe(before, people.load(db), report)


def _take_personnel(db: Connection, table: Personnel, known: Mapping[int, Person], report: Report) -> None:
    rows = table.rows

    def same_kind(index: int, person: Person) -> bool:
        return (rows[index].level is Level.LECTURER) != person.is_ta

    found = _matched([row.who for row in rows], known, same_kind, report)
    given = [
        replace(
            _named(found.get(index), row.who),
            level=row.level,
            experience=row.experience,
            share=row.share,
            max_duties=row.max_duties,
        )
        for index, row in enumerate(rows)
    ]
    keys = _save(db, given, known, Listing.TIMETABLE)
    people.set_timetables(db, table.slots, {key: row.free for key, row in zip(keys, rows, strict=True)})
    people.set_courses(db, "avoids", [(key, c.text) for key, row in zip(keys, rows, strict=True) for c in row.avoids])


def _take_professors(db: Connection, rows: Sequence[ProfessorRow], report: Report) -> None:
    known, bound = people.load(db, timetables=False), people.listed_in(db, Listing.TIMETABLE)
    groups = _by_person(rows)
    found = _matched([who for who, _ in groups], known, lambda _, person: not person.is_ta, report)
    given = []
    for index, (who, _) in enumerate(groups):
        person = found.get(index)
        if person and person.key in bound:
            # Personnel_Time has the last word on the people that both tables list.
            who = Identity(person.name, person.id or who.id, person.email or who.email, person.cell or who.cell)
        given.append(_named(person, who))
    keys = _save(db, given, known, Listing.PROFESSORS)
    subjects = [(key, row) for key, (_, own) in zip(keys, groups, strict=True) for row in own]
    people.set_courses(db, "teaches", [(key, row.subject.text) for key, row in subjects if row.subject])
    people.set_courses(
        db, "coordinates", [(k, row.subject.text) for k, row in subjects if row.subject and row.coordinator]
    )


def _by_person(rows: Sequence[ProfessorRow]) -> list[tuple[Identity, list[ProfessorRow]]]:
    """A lecturer's rows together. Rows of one name are one person unless their IDs or emails differ."""
    namesakes: defaultdict[str, list[tuple[Identity, list[ProfessorRow]]]] = defaultdict(list)
    for row in rows:
        groups, new = namesakes[fold(row.who.name)], row.who
        for index, (who, own) in enumerate(groups):
            if all(not a or not b or fold(a) == fold(b) for a, b in ((who.id, new.id), (who.email, new.email))):
                merged = replace(who, id=who.id or new.id, email=who.email or new.email, cell=who.cell or new.cell)
                groups[index] = merged, [*own, row]
                break
        else:
            groups.append((new, [row]))
    return [group for groups in namesakes.values() for group in groups]


def _matched(
    rows: Sequence[Identity], known: Mapping[int, Person], same_kind: Callable[[int, Person], bool], report: Report
) -> dict[int, Person]:
    matching = Matching(rows, known.values(), same_kind)
    found = dict(matching.found)
    for index, namesakes in matching.ambiguous.items():
        twins = [other for other, same in matching.ambiguous.items() if same == namesakes]
        bare = not any(p.id or p.email for p in namesakes) and not any(rows[t].id or rows[t].email for t in twins)
        if bare and len(twins) == len(namesakes):
            found[index] = namesakes[twins.index(index)]
        else:
            report.faults.append(
                f'{rows[index].place}: "{rows[index].name}" cannot be told from a namesake '
                f"(the record has {listing(person.label for person in namesakes)}). Give the ID or email on record."
            )
    return found


def _named(person: Person | None, who: Identity) -> Person:
    """An empty cell keeps what the record has, so that the person can still be matched and reached."""
    old = person or Person(0, who.name, Level.LECTURER)
    return replace(old, name=who.name, id=who.id or old.id, email=who.email or old.email, cell=who.cell or old.cell)


def _save(db: Connection, given: Sequence[Person], known: Mapping[int, Person], table: Listing) -> list[int]:
    listed = people.listed_in(db, table)
    staying = {person.key for person in given if person.key}
    for person in given:
        if person.key and person != known[person.key]:
            people.change(db, person)
    people.set_listed(db, sorted(staying - listed), table, True)
    people.set_listed(db, sorted(listed - staying), table, False)
    new = iter(people.add(db, [person for person in given if not person.key], table))
    return [person.key or next(new) for person in given]


def _describe(before: Mapping[int, Person], after: Mapping[int, Person], report: Report) -> None:
    for noun, is_ta in (("TA", True), ("lecturer", False)):
        added, changed, gone = [], [], []
        for key, new in after.items():
            old = before.get(key)
            if new.is_ta != is_ta or old == new:
                continue
            if old is None or (new.scheduled and not old.scheduled):
                added.append(new.name)
            elif old.scheduled and not new.scheduled:
                gone.append(new.name)
            else:
                fields = [word for name, word in FIELDS.items() if getattr(old, name) != getattr(new, name)]
                changed.append(f"{new.name} ({', '.join(fields)})")
        report.changed("Added", noun, added)
        report.changed("Changed", noun, changed)
        report.changed("No longer scheduling", noun, gone)
