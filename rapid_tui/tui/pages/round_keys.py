"""The keys that work wherever a round is at hand."""

from collections.abc import Awaitable, Callable
from typing import ClassVar, TypeVar

from textual.binding import BindingType

from rapid_tui.domain.exams import Exam, Round
from rapid_tui.domain.people import Person
from rapid_tui.tui.flows import files, rounds, solving
from rapid_tui.tui.pages import what_if
from rapid_tui.tui.pages.page import Page
from rapid_tui.tui.widgets.bars import key

V = TypeVar("V")
NEED_A_PLAN = {"mend", "publish", "close", "export", "handouts"}
NEED_IT_OPEN = {"solve", "mend", "publish", "close", "what_if"}


class RoundKeys(Page[V]):
    BINDINGS: ClassVar[list[BindingType]] = [
        key("s", "solve", "Solve", "Choose rooms and crew"),
        key("k", "check", "Check", "Problems, fragile posts, changes and standbys"),
        key("m", "mend", "Mend", "Repair the round with the fewest changes"),
        key("P", "publish", "Publish", "Mark the plan as told to everybody"),
        key("c", "close", "Close", "Mark an exam or the round as held"),
        key("e", "export", "Export", "Write the four workbooks"),
        key("h", "handouts", "Hand-outs", "Write what is printed and sent"),
        key("f", "what_if", "What-if", "Compare rates, rooms and slots; stores nothing"),
        key("x", "remove_it", "Remove", "Cancel an exam or the round", show=False),
    ]

    @property
    def round(self) -> Round | None:
        raise NotImplementedError

    @property
    def exam(self) -> Exam | None:
        return None

    @property
    def person(self) -> Person | None:
        return None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action not in {*NEED_A_PLAN, *NEED_IT_OPEN, "check", "remove_it"}:
            return super().check_action(action, parameters)
        if (found := self.round) is None:
            return False
        return (found.solved or action not in NEED_A_PLAN) and not (found.closed and action in NEED_IT_OPEN)

    def action_solve(self) -> None:
        self._with_round(lambda found, seen: solving.solve(self.desk, found, seen))

    def action_check(self) -> None:
        self._with_round(lambda found, _: rounds.check(self.desk, found))

    def action_mend(self) -> None:
        self._with_round(lambda found, seen: rounds.mend(self.desk, found, seen))

    def action_publish(self) -> None:
        self._with_round(lambda found, seen: rounds.publish(self.desk, found, seen))

    def action_close(self) -> None:
        self._with_round(lambda found, seen: rounds.close(self.desk, found, self.exam, seen))

    def action_remove_it(self) -> None:
        self._with_round(lambda found, seen: rounds.remove(self.desk, found, self.exam, seen))

    def action_export(self) -> None:
        self._with_round(lambda found, _: files.export(self.desk, found))

    def action_handouts(self) -> None:
        self._with_round(lambda found, _: files.handouts(self.desk, found, self.exam, self.person))

    def action_what_if(self) -> None:
        self._with_round(lambda found, _: what_if.open_for(self.desk, found))

    def _with_round(self, flow: Callable[[Round, int], Awaitable[None]]) -> None:
        found, seen = self.round, self.revision
        if found:
            self.start(lambda: flow(found, seen))
