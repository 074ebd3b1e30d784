"""The database as a file: who may read it, and copies of it."""

import os
import sqlite3
import stat
import tempfile
from contextlib import closing
from pathlib import Path

SHARED_FOLDER = stat.S_ISGID | stat.S_IWGRP


def private_mode(folder: Path) -> int:
    """Its owner alone, unless the folder is set up for a group."""
    return 0o660 if folder.stat().st_mode & SHARED_FOLDER == SHARED_FOLDER else 0o600


def create(path: Path) -> None:
    """Make an empty file with the right mode, unless there is one already."""
    path.parent.mkdir(parents=True, exist_ok=True)
    mode = private_mode(path.parent)
    try:
        os.close(os.open(path, os.O_CREAT | os.O_EXCL | os.O_WRONLY, mode))
    except FileExistsError:
        return
    path.chmod(mode)


def copy(source: Path, target: Path) -> None:
    """A consistent copy, which appears whole or not at all."""
    handle, name = tempfile.mkstemp(dir=target.parent, prefix=".rapid-")
    os.close(handle)
    draft = Path(name)
    try:
        with (
            closing(sqlite3.connect(source, timeout=30)) as original,
            closing(sqlite3.connect(draft)) as duplicate,
        ):
            original.backup(duplicate)
        draft.chmod(private_mode(target.parent))
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
