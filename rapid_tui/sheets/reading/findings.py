"""What reading has to tell the user."""

from dataclasses import dataclass, field


class Unreadable(Exception):
    """Why a file or a cell cannot be read, worded to follow its name: `is not a number`."""


class Locked(Unreadable):
    def __init__(self) -> None:
        super().__init__("is protected by a password; save a copy without one")


class OurHandout(Unreadable):
    def __init__(self) -> None:
        super().__init__("is one of rapid's own hand-outs")


@dataclass
class Findings:
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, other: "Findings") -> None:
        self.faults += other.faults
        self.warnings += other.warnings
        self.notes += other.notes


def quoted(text: str) -> str:
    """A cell's text for a message, cut short if it would bury the message."""
    return f'"{text}"' if len(text) <= 60 else f'"{text[:59]}…"'
