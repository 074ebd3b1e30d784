"""Which spans of time meet. Both functions answer with positions in the list that they were given."""

from collections.abc import Sequence

from rapid_tui.domain.times import Span


def moments(spans: Sequence[Span], gap: int = 0) -> list[list[int]]:
    """The largest sets that are under way together, each lasting `gap` minutes past its end."""
    found: list[list[int]] = []
    running: list[int] = []
    for index in sorted(range(len(spans)), key=spans.__getitem__):
        if running and spans[running[-1]] != spans[index]:
            staying = [other for other in running if spans[other].clashes(spans[index], gap)]
            if len(staying) < len(running):
                found.append(running)
                running = staying
        running.append(index)
    return [*found, running] if running else found


def runs(spans: Sequence[Span], gap: int = 0) -> list[list[int]]:
    """The sets that are linked by overlaps. Nothing in one set bears on another."""
    found: list[dict[int, None]] = []
    for moment in moments(spans, gap):
        if not found or moment[0] not in found[-1]:
            found.append({})
        found[-1].update(dict.fromkeys(moment))
    return [list(run) for run in found]
