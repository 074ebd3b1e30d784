"""The open problems of a round."""

from dataclasses import dataclass
from enum import StrEnum

from rapid_tui.domain.exams import Exam


class Kind(StrEnum):
    WEEKDAY = "weekday"
    OPEN = "open-post"
    UNSEATED = "unseated"
    ROOMS = "rooms"
    PERSON = "person"
    STANDBY = "standby"
    ROSTER = "roster"


@dataclass(frozen=True)
class Fault:
    kind: Kind
    exam: Exam
    text: str

    def __str__(self) -> str:
        return f"{self.exam.name}: {self.text}."
