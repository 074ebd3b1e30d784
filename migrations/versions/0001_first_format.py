"""The first format. Its tables and views are in the SQL file of the same name."""

from pathlib import Path

from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    script = Path(__file__).with_suffix(".sql").read_text(encoding="utf-8")
    # One statement at a time: the driver's `executescript` would commit the open transaction.
    for statement in script.removesuffix(";\n").split(";\n"):
        op.get_bind().exec_driver_sql(statement)
