from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from app.look.language import LANGUAGES, voice_for
from db.examples import EXAMPLES
from db.files import load_plant
from db.sheets.plants import read_plant, write_plant
from db.sheets.text import format_cell, parse_text
from db.sheets.vocabulary import Vocabulary, is_called
from resources.translations.catalogue import catalogues, marked_texts, problems, project_texts, update
from solver.plant.columns import WEEKDAYS, Kind
from solver.plant.tables import SETTINGS, TABLES
from solver.wording import speaking

SOURCE = r"""
LABEL = phrase("Line “{name}”")
def say(many):
    return f"{tr('Inside')}" + tr("Two\nlines " 'in "two" parts') + tr("Many" if many else "One") + tr(LABEL)
"""


def translate(catalogue, translations):
    tree = ElementTree.parse(catalogue)
    for message in tree.iter("message"):
        if (source := message.findtext("source")) in translations:
            message.find("translation").attrib.clear()
            message.find("translation").text = translations[source]
    tree.write(catalogue, encoding="utf-8")


def test_the_check_catches_a_missing_text_a_stale_qm_and_wrong_placeholders(tmp_path):
    (tmp_path / "part.py").write_text(SOURCE, encoding="utf-8")
    texts, catalogue = marked_texts([tmp_path / "part.py"], tmp_path), tmp_path / "lotwright_pt_BR.ts"
    assert set(texts) == {"Line “{name}”", "Inside", 'Two\nlines in "two" parts', "Many", "One"}
    update(catalogue, texts)
    assert sum("no translation" in problem for problem in problems(catalogue, texts)) == 5
    translate(catalogue, {text: f"pt {text}" for text in texts})
    assert sum(".qm file is out of date" in problem for problem in problems(catalogue, texts)) == 5
    update(catalogue, texts)
    assert problems(catalogue, texts) == []
    assert problems(catalogue, texts | {"New": "other.py"}) == ["other.py: no translation of 'New'"]
    for wrong in ("Linha {nome}", "Linha", "Linha {name"):
        translate(catalogue, {"Line “{name}”": wrong})
        (problem,) = problems(catalogue, texts)
        assert "placeholders" in problem
    translate(catalogue, {"Line “{name}”": "&Linha {name}"})
    (problem,) = problems(catalogue, texts)
    assert "an & before a letter" in problem


def test_the_tables_labels_helps_and_units_are_among_the_texts():
    assert {"Approved structures", "Blank: the usual one.", "money per unit", "{hours} h"} <= project_texts().keys()


@pytest.mark.parametrize("catalogue", catalogues(), ids=lambda path: path.stem)
def test_every_text_is_translated(catalogue):
    assert problems(catalogue, project_texts()) == [], "Run: python -m resources.translations"


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_two_entries_of_a_menu_share_a_letter(language, new_window):
    with speaking(voice_for(language)):
        window = new_window()
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        texts = [action.text() for action in menu.actions() if "&" in action.text()]
        assert len({QKeySequence.mnemonic(text).toString() for text in texts}) == len(texts), texts


def test_portuguese_labels_are_understood_as_headings_in_an_english_window():
    portuguese = voice_for("pt_BR").translate
    for table in (SETTINGS, *TABLES.values()):
        assert is_called(table, portuguese(table.label))
        meanings = [Vocabulary(table).meaning(portuguese(column.label)) for column in table.columns.values()]
        assert [meaning and meaning[0] for meaning in meanings] == list(table.columns)


def test_weekdays_are_shown_in_portuguese_and_read_back():
    with speaking(voice_for("pt_BR")):
        text = format_cell(Kind.DAYS, WEEKDAYS)
    assert text == "seg, ter, qua, qui, sex, sáb, dom"
    assert parse_text(Kind.DAYS, text) == WEEKDAYS


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.source)
def test_a_workbook_written_in_portuguese_is_the_same_plant_in_english(example, tmp_path):
    draft = load_plant(example.source).draft
    with speaking(voice_for("pt_BR")):
        write_plant(draft, tmp_path / "plant.xlsx")
    assert read_plant(tmp_path / "plant.xlsx") == draft
