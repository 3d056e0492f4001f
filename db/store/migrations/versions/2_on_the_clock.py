"""The clock, changeover rules, flexibility, safety stock, recorded progress, and what imports remember.

The tables are spelt out beside this, and never edited.
Keys of a plan file that version 1 kept in `more` stay there, even those that now have a meaning: they were not times.
"""

from pathlib import Path

from alembic import op

revision = "2"
down_revision = "1"


def upgrade() -> None:
    for statement in Path(__file__).with_suffix(".sql").read_text(encoding="utf-8").split(";")[:-1]:
        op.execute(statement.strip())
