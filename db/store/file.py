"""The database is worked on in memory, and read from or written to its file in one piece.

So opening never touches the file, SQLite's own locking is not asked to work on a network share, and a save is one
atomic replacement.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path

from sqlalchemy import Connection, StaticPool, create_engine
from sqlalchemy.exc import SQLAlchemyError

from db.atomic import replacing
from db.errors import SaveError, reading
from db.lane_order import ordered_project
from db.project import Project
from db.store import schema, versions
from db.store.extent import check_scenario, check_stored_rows
from db.store.rows import DamageError
from db.store.scenarios import read_project, write_project
from db.whole_file import bytes_of
from solver.plant import limits
from solver.plant.problems import InputError
from solver.wording import tr

_MAGIC = b"SQLite format 3\0"
_HEADER_BYTES = 100
_JOURNAL_MODE, _VERSION, _APPLICATION = slice(18, 20), slice(60, 64), slice(68, 72)
_ROLLBACK_JOURNAL = b"\1\1"


def load(path: Path) -> Project:
    with _opened(path) as connection:
        if connection.exec_driver_sql("PRAGMA quick_check(1)").scalar() != "ok":
            raise DamageError("pages")
        if connection.exec_driver_sql("PRAGMA foreign_key_check").first():
            raise DamageError("keys")
        return ordered_project(read_project(connection))


def check_stored_plant(path: Path, scenario: str | None) -> None:
    """Refuses a plant that is too large to be solved, without reading it."""
    with _opened(path) as connection:
        check_scenario(connection, scenario)


@contextmanager
def _opened(path: Path) -> Iterator[Connection]:
    with reading(path):
        image, version = _image_of(path)
        try:
            with database(image) as connection:
                image.clear()
                _check_inert(connection)
                check_stored_rows(connection)
                if version < versions.NEWEST:
                    _migrate(connection)
                _check_columns(connection)
                yield connection
        # SQLite reports some kinds of damage as a lack of memory, or in words that are themselves damaged.
        except (DamageError, SQLAlchemyError, sqlite3.Error, UnicodeError, MemoryError) as error:
            raise _damaged() from error


def save(project: Project, path: Path) -> None:
    try:
        with database() as connection:
            schema.metadata.create_all(connection, checkfirst=False)
            versions.stamp(connection)
            write_project(connection, project)
            check_stored_rows(connection)
            connection.commit()
            image = image_in(connection)
        limits.check_size(len(image))
    except InputError as error:  # Better no file than one that cannot be opened again.
        raise SaveError(error.problems, str(path)) from None
    with replacing(path) as part:
        part.write_bytes(image)
        _back_up_older(path)


@contextmanager
def database(image: bytes | bytearray = b"") -> Iterator[Connection]:
    with closing(sqlite3.connect(":memory:")) as driver:
        if image:
            driver.deserialize(image)
        for setting in (
            "foreign_keys = ON",
            "trusted_schema = OFF",
            "ignore_check_constraints = ON",
            "cell_size_check = ON",
        ):
            driver.execute(f"PRAGMA {setting}")
        with create_engine("sqlite://", creator=lambda: driver, poolclass=StaticPool).connect() as connection:
            yield connection


def image_in(connection: Connection) -> bytes:
    driver = connection.connection.driver_connection
    assert isinstance(driver, sqlite3.Connection)
    return driver.serialize()


def _image_of(path: Path) -> tuple[bytearray, int]:
    image = bytearray(bytes_of(path))
    version = _version_in(bytes(image[:_HEADER_BYTES]))
    for ending in ("-wal", "-journal"):
        if (beside := path.with_name(path.name + ending)).exists() and beside.stat().st_size:
            text = tr("Another program is changing this file, or was stopped while it did. It left {file} behind.")
            raise InputError(text.format(file=beside.name))
    image[_JOURNAL_MODE] = _ROLLBACK_JOURNAL  # A database browser may have left it in another mode.
    return image, version


def _version_in(header: bytes) -> int:
    if not header:
        raise InputError(tr("The file is empty."))
    if not header.startswith(_MAGIC):
        raise InputError(tr("This is not a Lotwright file, or its beginning is damaged."))
    if len(header) < _HEADER_BYTES:
        raise _damaged()
    if int.from_bytes(header[_APPLICATION]) != versions.APPLICATION_ID:
        raise InputError(tr("This is another program's database, not a Lotwright file."))
    if (version := int.from_bytes(header[_VERSION])) > versions.NEWEST:
        text = tr("The file is of format version {version}, from a newer Lotwright. This one reads up to {newest}.")
        raise InputError(text.format(version=version, newest=versions.NEWEST))
    if not version:
        raise _damaged()
    return version


def _damaged() -> InputError:
    return InputError(tr("The file is damaged. It has been left as it is: open a backup, or an earlier copy."))


def _check_inert(connection: Connection) -> None:
    """Triggers, views, virtual tables, computed columns and indexes of expressions all hold code."""
    entries = connection.exec_driver_sql("SELECT type, name, sql FROM sqlite_master").all()
    for kind, name, sql in entries:
        plain = sql is None or str(sql).startswith("CREATE TABLE ")  # A key's own index has no statement.
        hidden = "SELECT 1 FROM pragma_table_xinfo(?) WHERE hidden"
        if not plain or (kind == "table" and connection.exec_driver_sql(hidden, (name,)).first()):
            text = tr("Another program has added “{name}” to this file. It could run commands, so it is not opened.")
            raise InputError(text.format(name=str(name)[:60]))


def _migrate(connection: Connection) -> None:
    from alembic.util import CommandError

    # SQLite alters a table by making it anew, which its keys would forbid. They are checked afterwards.
    connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
    try:
        versions.migrate(connection)
    except CommandError as error:
        raise DamageError("alembic_version") from error


def _check_columns(connection: Connection) -> None:
    sql = connection.exec_driver_sql
    found = "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'"
    columns = {(table, column) for table, column in sql(found) if not table.startswith(("sqlite_", "alembic_"))}
    if columns != {(table.name, column.name) for table in schema.metadata.tables.values() for column in table.columns}:
        raise DamageError("columns")


def _back_up_older(path: Path) -> None:
    """A file is migrated on disk only when it is saved. The Lotwright that wrote it can still read this copy."""
    try:
        with path.open("rb") as file:
            version = _version_in(file.read(_HEADER_BYTES))
    except (FileNotFoundError, InputError):
        return
    if version < versions.NEWEST:
        endings = (f".v{version}-backup{f'-{n}' if n > 1 else ''}{path.suffix}" for n in count(1))
        backup = next(free for ending in endings if not (free := path.with_name(path.stem + ending)).exists())
        with replacing(backup) as part:
            part.write_bytes(path.read_bytes())
