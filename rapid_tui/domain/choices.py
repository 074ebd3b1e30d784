"""What the user may choose about a solve."""

from dataclasses import dataclass
from enum import StrEnum


class RankBy(StrEnum):
    EXPERIENCE = "experience"
    LEVEL = "level"


@dataclass(frozen=True)
class Choices:
    """The rules that a round is solved with. A limit of 0 is no limit; gaps are in minutes."""

    rate: int = 54
    students_per_supervisor: int = 650
    rank_by: RankBy = RankBy.EXPERIENCE
    max_per_day: int = 0
    break_minutes: int = 0
    turnover: int = 0
    standby: int = 0
