"""What an import has to say."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from rapid_tui.domain.wording import count, listing


@dataclass
class Report:
    faults: list[str]
    warnings: list[str]
    notes: list[str]
    changes: list[str] = field(default_factory=list)

    def changed(self, verb: str, noun: str, items: Sequence[str]) -> None:
        """`Added 3 rooms: a, b and c.`, or nothing when there are none."""
        if items:
            self.changes.append(f"{verb} {count(len(items), noun)}: {listing(items, most=6)}.")
