import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import fields, replace
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy.exc import IntegrityError

from db.errors import SaveError
from db.examples import EXAMPLES
from db.files import load_project, save_project
from db.memory import SheetSource
from db.project import KeptPlan, Project, Scenario
from db.store import schema, versions
from db.store.file import database
from solver import InputError, Plan
from solver.plan.rows import Batch, Transfer
from solver.plant import limits
from tests.builders import draft_of
from tests.projects import big_draft, full_project

KEPT = Path(__file__).with_name("versions")


@pytest.fixture
def path(tmp_path):
    return Path(shutil.copy(KEPT / f"{versions.NEWEST}.lotwright", tmp_path / "plant.lotwright"))


def sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        if not script.startswith(("SELECT", "PRAGMA")):
            connection.executescript(script)
            return None
        return connection.execute(script).fetchall()


def refusal(path):
    """The message, having made sure that nothing was touched."""
    before = {file: file.read_bytes() for file in path.parent.iterdir()}
    with pytest.raises(InputError) as caught:
        load_project(path)
    assert {file: file.read_bytes() for file in path.parent.iterdir()} == before
    assert caught.value.source == str(path)
    return str(caught.value)


def test_half_finished_plants_and_stale_plans_come_back_unchanged(tmp_path):
    save_project(full_project(), tmp_path / "ação #1.lotwright")
    assert load_project(tmp_path / "ação #1.lotwright") == full_project()


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_each_example_comes_back_unchanged(example, path):
    save_project(load_project(example.source), path)
    assert load_project(path) == load_project(example.source)


def test_rows_keep_their_order_across_batches(path, monkeypatch):
    monkeypatch.setattr("db.store.rows._AT_ONCE", 7)
    project = Project.of(big_draft(100, products=9, lines=2, weeks=2))
    save_project(project, path)
    assert load_project(path) == project


def test_every_field_of_a_scenario_has_a_column():
    elsewhere = {"draft", "plan", "kept", "sources", "book", "progress"}
    assert {field.name for field in fields(SheetSource)} <= set(schema.sources.c.keys())
    assert {field.name for field in fields(Scenario)} - elsewhere <= set(schema.scenarios.c.keys())
    assert {field.name for field in fields(KeptPlan)} - elsewhere <= set(schema.kept_plans.c.keys())


def test_it_is_a_plain_database_and_stores_a_shared_plant_once(path):
    save_project(full_project(), path)
    assert sql(path, "SELECT product, quantity FROM demand WHERE position = 0") == [("Unknown", -3)]
    assert sql(path, "PRAGMA journal_mode") == [("delete",)]
    assert sql(path, "PRAGMA integrity_check") == [("ok",)]
    assert sql(path, "PRAGMA foreign_key_check") == []


def test_foreign_keys_are_enforced(path):
    with database(path.read_bytes()) as connection, pytest.raises(IntegrityError):
        connection.execute(schema.plant_tables["demand"].update().values(product="Never heard of"))


def test_what_could_not_be_opened_again_is_not_saved(path, monkeypatch):
    before = path.read_bytes()
    draft = draft_of().with_rows("stock", [{"opening": 1}, {"opening": float("nan")}])
    with pytest.raises(SaveError, match="stock, row 2, column opening"):
        save_project(Project.of(draft), path)
    with pytest.raises(SaveError, match="half of a character"):
        save_project(Project((replace(Project.of(draft_of()).scenario, note="\ud83d"),), "Base"), path)
    monkeypatch.setattr(limits, "MOST_STORED_ROWS", 5)
    with pytest.raises(SaveError, match="the limit is 5"):
        save_project(full_project(), path)
    assert path.read_bytes() == before
    assert "the limit is 5" in refusal(path)


@pytest.mark.parametrize("version", range(1, versions.NEWEST + 1))
def test_a_file_of_every_version_opens(version):
    assert load_project(KEPT / f"{version}.lotwright") == full_project(version)


def version_1_with(tmp_path, batch, transfer):
    """Its plan, where the first version has kept these keys of a plan file without knowing them."""
    path = Path(shutil.copy(KEPT / "1.lotwright", tmp_path))
    sql(path, f"UPDATE batches SET more = '{json.dumps(batch)}'; UPDATE transfers SET more = '{json.dumps(transfer)}'")
    project = load_project(path)
    assert project.find("Base").kept[0].plan == project.scenario.plan
    return project.scenario.plan


@pytest.mark.parametrize(
    ("batch", "transfer"),
    [
        ({"start": 2, "feeds": [{"line": "A", "start": 6, "end": 7.5}], "opening": True, "by": "Ana"}, {"hour": 0}),
        ({"start": "dawn", "feeds": ["A"], "opening": "lid"}, {"hour": "06:00"}),
    ],
)
def test_spare_keys_of_version_1_are_no_times_and_the_plan_can_still_be_exported(tmp_path, batch, transfer):
    plan = version_1_with(tmp_path, batch, transfer)
    assert plan.batches == (Batch("T", "P9", "Cola", 100.5, more=batch),)
    assert plan.transfers == (Transfer("Lost", "A", "B", "P1", 3, more=transfer),)
    assert Plan.from_dict(plan.to_dict()) == plan


def test_the_tanks_of_version_1_outlive_the_rebuilding_of_their_table(tmp_path):
    path = Path(shutil.copy(KEPT / "1.lotwright", tmp_path))
    sql(path, "INSERT INTO tank_names VALUES (1, 'T'); INSERT INTO tanks VALUES (1, 0, 'T', 'Plant', 900, 3)")
    tank = {"tank": "T", "site": "Plant", "capacity": 900, "max_batches": 3}
    assert load_project(path).scenario.draft.rows("tanks") == (tank,)


@pytest.mark.parametrize("script", ["DROP TABLE tanks", "UPDATE batches SET more = '[['", "CREATE TABLE feeds (a)"])
def test_a_damaged_file_of_version_1_is_refused_untouched(tmp_path, script):
    sql(path := Path(shutil.copy(KEPT / "1.lotwright", tmp_path)), script)
    assert "damaged" in refusal(path)


def test_the_migrations_arrive_at_the_declared_tables():
    assert ScriptDirectory(str(versions.MIGRATIONS)).get_current_head() == str(versions.NEWEST)
    with database() as connection:
        versions.migrate(connection)
        assert compare_metadata(MigrationContext.configure(connection), schema.metadata) == []


def test_an_older_file_is_migrated_and_backed_up_before_it_is_replaced(path, tmp_path, monkeypatch):
    old = versions.NEWEST
    migrations = shutil.copytree(versions.MIGRATIONS, tmp_path / "migrations")
    (migrations / "versions" / "next.py").write_text(
        f"from alembic import op\nrevision, down_revision = '{old + 1}', '{old}'\n"
        "def upgrade():\n    op.execute(\"UPDATE scenarios SET note = 'migrated'\")\n",
        encoding="utf-8",
    )
    monkeypatch.setattr(versions, "MIGRATIONS", migrations)
    monkeypatch.setattr(versions, "NEWEST", old + 1)
    before = path.read_bytes()
    project = load_project(path)
    assert (project.scenario.note, path.read_bytes()) == ("migrated", before)
    save_project(project, path)
    save_project(project, path)
    assert [(file.name, file.read_bytes()) for file in tmp_path.glob("*backup*")] == [
        (f"plant.v{old}-backup.lotwright", before)
    ]
    assert sql(path, "PRAGMA user_version") == [(old + 1,)]
    assert load_project(path) == project


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("PRAGMA user_version = 99", "version 99, from a newer Lotwright"),
        ("PRAGMA application_id = 0", "another program's database"),
        ("CREATE TRIGGER t AFTER UPDATE ON plants BEGIN DELETE FROM demand; END", "added “t”"),
        ("DROP TABLE tools; CREATE VIEW tools AS SELECT 1", "added “tools”"),
        ("ALTER TABLE tools ADD COLUMN computed AS (count + 1)", "added “tools”"),
        ("CREATE INDEX i ON demand (length(product))", "added “i”"),
        ("DROP TABLE receipts", "damaged"),
        ("DELETE FROM product_names", "damaged"),
        ("DELETE FROM scenarios", "damaged"),
        ("UPDATE scenarios SET is_current = 1", "damaged"),
        ("UPDATE demand SET quantity = 'many'", "damaged"),
        ("UPDATE demand SET quantity = 9e999", "damaged"),
        ("UPDATE shifts SET days = '[['", "damaged"),
        ("DELETE FROM batches", "damaged"),
        ("UPDATE feeds SET start = 'dawn'", "damaged"),
        ("UPDATE runs SET pin = 'nail'", "damaged"),
        ("UPDATE runs SET more = '[]'", "damaged"),
    ],
)
def test_newer_foreign_and_damaged_files_are_refused_untouched(path, script, words):
    sql(path, script)
    assert words in refusal(path)


@pytest.mark.parametrize(
    ("kept", "words"), [(0, "empty"), (10, "not a Lotwright"), (50, "damaged"), (-4096, "damaged")]
)
def test_a_file_that_is_cut_off_is_refused(path, kept, words):
    path.write_bytes(path.read_bytes()[:kept])
    assert words in refusal(path)


def test_changes_that_another_program_has_not_finished_are_not_ignored(path):
    with closing(sqlite3.connect(path)) as other:
        other.executescript("PRAGMA journal_mode = WAL; UPDATE scenarios SET note = 'browsed'")
        with pytest.raises(InputError, match="Another program is changing"):
            load_project(path)
    assert load_project(path).scenario.note == "browsed"
