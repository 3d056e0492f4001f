"""The first version of the file. Its tables are spelt out beside this, and are never edited."""

from pathlib import Path

from alembic import op

revision = "1"
down_revision = None


def upgrade() -> None:
    for statement in Path(__file__).with_suffix(".sql").read_text(encoding="utf-8").split(";")[:-1]:
        op.execute(statement.strip())
