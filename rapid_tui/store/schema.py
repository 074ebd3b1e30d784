"""Brings a database to the current schema, or refuses it untouched."""

from pathlib import Path

from sqlalchemy import Connection, Engine

from rapid_tui.domain.errors import RapidError
from rapid_tui.store import files

APPLICATION_ID = 0x52415049  # "RAPI"
# Named here so that an up-to-date database opens without loading Alembic.
HEAD = "0001"


def migrations_folder() -> Path:
    """Inside the wheel, or else at the root of a checkout."""
    package = Path(__file__).resolve().parent.parent
    shipped = package / "_migrations"
    return shipped if shipped.is_dir() else package.parent / "migrations"


def prepare(engine: Engine, path: Path) -> None:
    with engine.connect() as db:
        db.exec_driver_sql("BEGIN")
        found = _revision(db, path)
        if db.exec_driver_sql("PRAGMA quick_check(1)").scalar() != "ok":
            raise damaged(path)
    if found != HEAD:
        _upgrade(engine, path)


def damaged(path: Path) -> RapidError:
    return RapidError(f"{path} is damaged, and was left as it is. Put a copy from `rapid backup` in its place.")


def foreign(path: Path) -> RapidError:
    return RapidError(f"{path} is not a rapid database, and was left as it is. Name another with --db.")


def _revision(db: Connection, path: Path) -> str | None:
    tables = db.exec_driver_sql("SELECT name FROM sqlite_master").scalars().all()
    stamp = db.exec_driver_sql("PRAGMA application_id").scalar()
    if not tables and not stamp:
        return None
    if stamp != APPLICATION_ID:
        raise foreign(path)
    found = "alembic_version" in tables and db.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if not isinstance(found, str):
        raise damaged(path)
    if not (found.isdigit() and found <= HEAD):
        raise RapidError(f"{path} was written by a newer release of rapid, and was left as it is. Upgrade rapid.")
    return found


def _upgrade(engine: Engine, path: Path) -> None:
    from alembic import command
    from alembic.config import Config

    with engine.connect() as db:
        # With foreign keys on, rebuilding a parent table would delete its cascading children.
        db.exec_driver_sql("PRAGMA foreign_keys = OFF")
        db.exec_driver_sql("BEGIN IMMEDIATE")
        found = _revision(db, path)
        if found == HEAD:
            return
        if found:
            files.copy(path, path.with_name(f"{path.name}.format-{found}.bak"))
        config = Config(attributes={"connection": db})
        config.set_main_option("script_location", str(migrations_folder()).replace("%", "%%"))
        command.upgrade(config, HEAD)
        if db.exec_driver_sql("PRAGMA foreign_key_check").first():
            raise RapidError(f"Upgrading {path} would break its links, so it was left as it is.")
        db.commit()
