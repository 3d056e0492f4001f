"""Whatever a file holds, it gives a result or a message."""

import os
import random
import re
from contextlib import suppress
from zipfile import ZIP_DEFLATED, ZipFile

import pytest

from db import load_plant, save_plant
from db.sheets.actuals import read_progress
from db.sheets.importing import imported, remarks
from db.sheets.plants import read_plant, table_sheet
from db.sheets.runs import read_runs
from db.sheets.source import read_sheet
from db.sheets.writing import csv_bytes, write_sheets
from solver import Plant, evaluate
from solver.plant.problems import InputError
from solver.plant.tables import TABLES
from tests.builders import plant_of
from tests.molding import molding_tables
from tests.sheets import drinks, text_file, workbook

PAGE, STRINGS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"
SCRAPS = [*"\",;\t\n\r\0'=-#|", "Total", "1.200", "03/04/27", "1e400", "9" * 70, "9999-12-31 24:00", "P2", "00123", "é"]
SCRAPS += ["product", "from", "99:99", "1-99", "Mon-", "²", "٣", "sep=", "#N/A", "\ufeff", "<row>", 'r="ZZ9"', "0"]


def repacked(path, **changes):
    """The workbook with each named part's bytes passed through a function."""
    with ZipFile(path) as package:
        parts = {name: package.read(name) for name in package.namelist()}
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as package:
        for name, content in parts.items():
            package.writestr(name, changes.get(name, bytes)(content))
    return path


def with_rows(rows):
    return lambda page: page.replace(b"</sheetData>", rows + b"</sheetData>")


def refused(path, words):
    with pytest.raises(InputError, match=words):
        read_sheet(path, TABLES["demand"], drinks()).check(path)


@pytest.fixture
def book(tmp_path):
    write_sheets(tmp_path / "book.xlsx", [table_sheet(drinks(), TABLES["rates"])])
    return tmp_path / "book.xlsx"


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>', "too many cells.*10,000,000"),
        (b'<row r="1048576">' + b"<c/>" * 9000 + b"<c><v>1</v></c></row>", "too many cells"),
        (b"<row><c><v>1</v></c></row>" * 1_000_100, "too many rows.*1,000,000"),
    ],
    ids=["sparse", "sparse with no addresses", "long"],
)
def test_a_workbook_past_the_limits_is_refused_before_it_is_loaded(book, rows, words):
    refused(repacked(book, **{PAGE: with_rows(rows)}), words)


@pytest.mark.parametrize(("limit", "most", "words"), [("MOST_ROWS", 100, "rows"), ("MOST_CELLS", 350, "cells")])
def test_rows_and_cells_with_no_attributes_are_counted_once(tmp_path, monkeypatch, limit, most, words):
    def orders(count):
        row = b'<row><c t="inlineStr"><is><t>00123</t></is></c><c><v>46395</v></c><c><v>7</v></c></row>'
        path = workbook(tmp_path, demand=[["product", "due", "quantity"]])
        return repacked(path, **{PAGE: lambda page: with_rows(row * count)(re.sub(rb' r="\w+"', b"", page))})

    monkeypatch.setattr(f"db.sheets.grid.{limit}", most)
    assert len(read_sheet(path := orders(100), TABLES["demand"], drinks()).check(path)) == 100
    refused(orders(120), f"too many {words}")


def test_a_damaged_workbook_in_a_folder_is_named(tmp_path):
    (tmp_path / "demand.xlsx").write_bytes(b"PK\x03\x04 and no more")
    with pytest.raises(InputError, match=r"demand\.xlsx: The workbook is damaged"):
        load_plant(tmp_path)


def test_a_zip_bomb(book):
    with ZipFile(book, "a", ZIP_DEFLATED, compresslevel=1) as package, package.open("xl/filler.xml", "w") as part:
        for _ in range(201):
            part.write(bytes(1_000_000))
    refused(book, "200 MB")


def test_one_long_text_shown_in_many_cells(book):
    rows = b'<row><c t="s"><v>0</v></c></row>' * 1000
    changes = {PAGE: with_rows(rows), STRINGS: lambda text: text.replace(b">line<", b">" + b"x" * 300_000 + b"<")}
    refused(repacked(book, **changes), "200 MB")


def test_formatting_far_from_the_data_is_no_reason_to_refuse(tmp_path):
    def touch_up(page):
        page["XFD900000"].number_format = "0.0"

    assert read_sheet(
        workbook(tmp_path, touch_up, Tools=[["tool", "count"], ["Die", 1]]), TABLES["tools"], drinks()
    ).rows


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a\n" * 1_000_002, "1,000,000"),
        ("product,due,quantity" + "," * 3000 + "\na" * 5000, "10,000,000"),
        ("product,due,quantity\n" + "x" * 200_000, "too long"),
        ("x" * 3_000_000, "line is too long"),
    ],
    ids=["long", "wide", "long cell", "long line"],
)
def test_text_past_the_limits(tmp_path, text, words):
    refused(text_file(tmp_path, text), words)


def test_too_many_products(tmp_path):
    path = text_file(tmp_path, "product\n" + "\n".join(f"P{n}" for n in range(2001)), name="products.csv")
    with pytest.raises(InputError, match="the limit is 2,000"):
        read_plant(path.parent)


def test_a_matrix_is_held_to_the_limit_by_its_figures(tmp_path, monkeypatch):
    monkeypatch.setattr("db.sheets.gathering.MOST_ROWS", 4)
    matrix = "Product;P1;P2;P3\nGuaraná;1;0,0;-\n00123;2;0,5;4\n"
    assert len(read_sheet(path := text_file(tmp_path, matrix), TABLES["demand"], drinks()).check(path)) == 4
    refused(text_file(tmp_path, matrix + "Cola, zero;;;5"), "too many rows: the limit is 4")


def test_a_damaged_old_workbook(tmp_path):
    refused(text_file(tmp_path, "\xd0\xcf\x11\xe0" + "x" * 600, "latin-1", "old.xls"), "damaged")


def mutated(content, chance):
    content = bytearray(content)
    for _ in range(chance.randint(1, 5)):
        at = chance.randrange(len(content) + 1)
        scrap = chance.choice([chance.choice(SCRAPS).encode()] * 4 + [chance.randbytes(2), b""])
        content[at : at + chance.choice([0, 0, 1, 4, 30])] = scrap
    return bytes(content)


def survives(path, table, draft):
    with suppress(InputError):
        reading = read_sheet(path, table, draft)
        imported(draft, reading, add=True)
        remarks(draft, reading, add=True)
        assert all(str(problem) for problem in reading.problems)
        return bool(reading.check(path))
    return False


def test_mangled_text_gives_a_result_or_a_message(tmp_path):
    chance, path = random.Random(1), tmp_path / "sheet.csv"
    draft = drinks(shifts=[{"days": ["Mon"], "start": "06:00", "end": "14:00"}])
    samples = [(name, csv_bytes([table_sheet(draft, TABLES[name])])) for name in draft.tables]
    samples += [
        ("demand", b"Product;P1;08/01/2027\n00123;1,5;2\nTotal;1,5;2"),
        ("changeovers", b";00123\nclean;1\n00123;"),
    ]
    outcomes = set()
    for name, content in chance.choices(samples, k=300):
        path.write_bytes(mutated(content, chance))
        outcomes.add(survives(path, TABLES[name], draft))
    assert outcomes == {True, False}


def test_mangled_workbooks_give_a_result_or_a_message(book):
    chance, sound, outcomes = random.Random(2), book.read_bytes(), set()
    for part in chance.choices([PAGE, PAGE, STRINGS, "xl/workbook.xml", "xl/styles.xml", None], k=100):
        book.write_bytes(sound if part else mutated(sound, chance))
        if part:
            repacked(book, **{part: lambda content: mutated(content, chance)})
        outcomes.add(survives(book, TABLES["rates"], drinks()))
    assert outcomes == {True, False}


def outcomes_of(read, path, content, rounds):
    """Whether each mangled copy could be read. Any error but a message for the user fails the test."""
    chance, outcomes = random.Random(content), set()
    for _ in range(rounds * int(os.environ.get("LOTWRIGHT_FUZZ", "1"))):
        path.write_bytes(mutated(content, chance))
        try:
            read(path)
            outcomes.add(True)
        except InputError as error:
            assert str(error)
            outcomes.add(False)
    return outcomes


@pytest.mark.parametrize(
    ("tables", "runs"),
    [
        (None, "Filler;00123;2027-01-05 08:00;100\nFiller;Guaraná;2027-01-04;500"),
        (molding_tables(), "M;20 Tray A + 4 Tray B;2027-01-04;900\nM;Tray A;2027-01-06 06:00;2400"),
    ],
    ids=["product line", "molding line"],
)
def test_mangled_runs_and_output_give_a_result_or_a_message(tmp_path, tables, runs):
    plant = plant_of(**tables) if tables else Plant(drinks())
    planned, made = (f"line;product;start;{last}\n{runs}" for last in ("quantity", "made"))
    plan = read_runs(path := text_file(tmp_path, planned), plant)
    for read, text in (
        (lambda path: evaluate(plant, read_runs(path, plant)), planned),
        (lambda path: read_progress(path, evaluate(plant, plan), plant.origin, plant.periods[-1].end), made),
    ):
        assert outcomes_of(read, path, text.encode(), 60) == {True, False}


def test_a_folder_with_a_mangled_file_gives_a_plant_or_a_message(tmp_path):
    save_plant(Plant(drinks()), tmp_path)
    outcomes = set()
    for path in (tmp_path / f"{name}.csv" for name in ("settings", "periods", "products", "rates")):
        sound = path.read_bytes()
        outcomes |= outcomes_of(lambda _: load_plant(tmp_path), path, sound, 5)
        path.write_bytes(sound)
    assert outcomes == {True, False}
