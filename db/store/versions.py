"""Versions of the file format. Version N is Alembic's revision N, and stands in the file's header as well."""

from pathlib import Path

from sqlalchemy import Connection

NEWEST = 2
APPLICATION_ID = int.from_bytes(b"LotW")
MIGRATIONS = Path(__file__).with_name("migrations")


def migrate(connection: Connection) -> None:
    """Brings an older or an empty database up to the newest version."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, str(NEWEST))


def stamp(connection: Connection) -> None:
    """Marks a new database as the newest version, as Alembic would, without the half second that it takes to load."""
    connection.exec_driver_sql("CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL PRIMARY KEY)")
    connection.exec_driver_sql("INSERT INTO alembic_version VALUES (?)", (str(NEWEST),))
    connection.exec_driver_sql(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.exec_driver_sql(f"PRAGMA user_version = {NEWEST}")
