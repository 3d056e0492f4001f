"""Alembic runs this for `db.store.versions.migrate`, on the copy of a file that is in memory."""

from alembic import context

context.configure(connection=context.config.attributes["connection"])
with context.begin_transaction():
    context.run_migrations()
