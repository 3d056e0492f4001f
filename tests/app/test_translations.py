from xml.etree import ElementTree

import pytest

from resources.translations.catalogue import ROOT, catalogues, marked_texts, problems, project_texts, update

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


def test_the_tables_labels_helps_and_units_are_among_the_texts():
    assert {"Approved structures", "Blank: the usual one.", "money per unit", "{hours} h"} <= project_texts().keys()


@pytest.mark.parametrize("catalogue", catalogues(), ids=lambda path: path.stem)
def test_the_printed_pack_is_translated(catalogue):
    assert problems(catalogue, marked_texts((ROOT / "app" / "printing").rglob("*.py"), ROOT)) == []
