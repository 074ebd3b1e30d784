"""The rooms that an exam table offers, checked against Room_Data."""

from sqlalchemy import Connection

from rapid_tui.actions.importing.report import Report
from rapid_tui.domain.labels import Labels
from rapid_tui.domain.tables import Offer, Tables
from rapid_tui.domain.wording import count, listing
from rapid_tui.store import rooms


class Offers:
    def __init__(self, db: Connection, tables: Tables, report: Report) -> None:
        self._rooms, self._report = rooms.load(db), report
        self._names, self._faulty = Labels(self._rooms), Labels(tables.faulty_rooms)
        self._unreadable = tables.rooms_unreadable
        self._resolved: dict[Offer, frozenset[str]] = {}
        self._unknown: dict[str, str] = {}
        self._disputed: dict[str, int] = {}

    def resolve(self, offer: Offer | None) -> frozenset[str] | None:
        if offer is None:
            return None
        if offer not in self._resolved:
            found = (self._room(offer, index) for index in range(len(offer.rooms)))
            self._resolved[offer] = frozenset(name for name in found if name)
        return self._resolved[offer]

    def conclude(self) -> None:
        """Say what was found, each room once."""
        if self._unknown and not self._rooms and not self._unreadable:
            place = next(iter(self._unknown.values()))
            self._report.faults.append(f"{place}: no room is known yet. Import Room_Data together with the exams.")
        elif not self._unreadable:
            self._report.faults += [
                f'{place}: room "{name}" is not in Room_Data.{self._names.hint(name)}'
                for name, place in self._unknown.items()
            ]
        if self._disputed:
            some = (f"{name} ({self._rooms[name].capacity}, not {seats})" for name, seats in self._disputed.items())
            self._report.warnings.append(
                f"The exam table and Room_Data differ on the capacity of {count(len(self._disputed), 'room')}; "
                f"Room_Data holds: {listing(some, most=4)}."
            )

    def _room(self, offer: Offer, index: int) -> str | None:
        typed = offer.rooms[index]
        name = self._names.find(typed)
        if name is None and not self._faulty.matches(typed):
            self._unknown.setdefault(typed, offer.places[index] if offer.places else offer.place)
        elif name and offer.capacities and offer.capacities[index] not in (0, self._rooms[name].capacity):
            self._disputed[name] = offer.capacities[index]
        return name
