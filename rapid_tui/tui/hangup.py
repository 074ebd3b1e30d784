"""Ends the process, solver and all, when it is told to or its terminal goes away."""

import os
import select
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from rapid_tui.tui.jobs import Jobs

GRACE_SECONDS = 2
WATCH_SECONDS = 0.25


@contextmanager
def ending_on_hangup(jobs: Jobs, leave: Callable[[], object]) -> Iterator[None]:
    """`leave` asks the interface to exit, from another thread."""
    told, over = threading.Event(), threading.Event()

    def watch() -> None:
        while not told.wait(WATCH_SECONDS) and not _terminal_is_gone():
            if over.is_set():
                return
        with suppress(RuntimeError):
            leave()
        jobs.stop()
        # Textual waits for ever to write to a terminal that is gone, so it gets only a moment to tidy up.
        time.sleep(GRACE_SECONDS)
        os._exit(1)

    numbers = [getattr(signal, name) for name in ("SIGHUP", "SIGTERM", "SIGINT") if hasattr(signal, name)]
    before = {number: signal.signal(number, lambda *_: told.set()) for number in numbers}
    threading.Thread(target=watch, name="rapid-hangup", daemon=True).start()
    try:
        yield
    finally:
        jobs.stop()
        over.set()
        for number, handler in before.items():
            signal.signal(number, handler)


def _terminal_is_gone() -> bool:
    """Under `nohup` or `su` no signal says so."""
    if not hasattr(select, "poll"):
        return False
    poller = select.poll()
    poller.register(sys.stdin, select.POLLHUP)
    return any(event & select.POLLHUP for _, event in poller.poll(0))
