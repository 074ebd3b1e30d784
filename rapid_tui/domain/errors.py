"""The errors that a user is meant to read."""

from collections.abc import Sequence

from rapid_tui.domain.wording import count


class RapidError(Exception):
    """A refusal: the message names the cause, and nothing was changed."""


class BadInput(RapidError):
    """Every fault found in the user's files, each with its place."""

    def __init__(self, faults: Sequence[str]) -> None:
        self.faults = tuple(dict.fromkeys(faults))
        super().__init__("\n".join([*self.faults, f"{count(len(self.faults), 'fault')}; nothing was imported."]))


class NoPlan(RapidError):
    """The round cannot be seated or staffed."""


class Stale(RapidError):
    """Somebody changed the record after the facts behind this change were read."""

    def __init__(self) -> None:
        super().__init__("The record changed meanwhile, so nothing was stored. Look again, then repeat it.")


class NeedsForce(RapidError):
    """A refusal that the user may override with `force`."""


class Cancelled(RapidError):
    """The user stopped the work."""

    def __init__(self) -> None:
        super().__init__("Stopped. Nothing was stored.")
