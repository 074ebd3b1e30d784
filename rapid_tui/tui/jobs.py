"""Runs the actions off the interface's thread, and stops them when it ends."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from rapid_tui.domain.errors import Cancelled
from rapid_tui.domain.progress import Progress

T = TypeVar("T")


class Jobs:
    def __init__(self) -> None:
        self._threads = ThreadPoolExecutor(thread_name_prefix="rapid-job")
        self._running: set[Progress] = set()
        self._stopped = False

    @property
    def idle(self) -> bool:
        return not self._running

    async def run(self, job: Callable[[], T], progress: Progress | None = None) -> T:
        """`progress` is the one that the job watches. It is cancelled if nobody waits for the result any more."""
        progress = progress or Progress()
        self._running.add(progress)
        try:
            if self._stopped:
                raise Cancelled
            return await asyncio.wrap_future(self._threads.submit(job))
        finally:
            progress.cancel()
            self._running.discard(progress)

    def stop(self) -> None:
        """Cancel everything, and wait until the solver is gone and what was confirmed is stored. For any thread."""
        self._stopped = True
        for progress in self._running.copy():
            progress.cancel()
        self._threads.shutdown()
