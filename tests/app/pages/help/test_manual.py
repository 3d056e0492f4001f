import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QColor, QImage

import resources
from app.pages.help.manual import Manual
from app.version import VERSION
from tests.app.driving import choose


@pytest.fixture
def installed(tmp_path, monkeypatch, window):
    """The manual as a wheel lays it out."""
    monkeypatch.setattr(resources, "__file__", str(tmp_path / "__init__.py"))
    (docs := tmp_path / "manual" / "docs").mkdir(parents=True)
    readme = "# About\nSee [A](docs/a.md).\n\n| Page |\n| --- |\n| **Part** |\n| [Z](docs/z.md) |\n| [A](docs/a.md) |"
    (docs.parent / "README.md").write_text(readme, "utf-8")
    (docs / "z.md").write_text("# First\n![A window](shot.png)", "utf-8")
    (docs / "a.md").write_text("# Second\n" + "Filler\n\n" * 200 + "## Far down\nSyrup" + "\n\nFiller" * 99, "utf-8")
    picture = QImage(1366, 768, QImage.Format.Format_RGB32)
    picture.fill(QColor("magenta"))
    picture.save(str(docs / "shot.png"))
    choose(window, "help", "Manual")
    return window.findChild(Manual)


def test_pages_stand_in_the_readmes_order_with_their_pictures_fitted(installed):
    assert [installed.contents.item(row).text() for row in range(4)] == ["PART", "First", "Second", "About"]
    assert installed.browser.grab().toImage().pixelColor(300, 300) == QColor("magenta")
    assert installed.browser.horizontalScrollBar().maximum() == 0


def test_a_link_leads_to_its_heading_and_a_web_address_is_only_shown(installed, answers):
    installed.browser.anchorClicked.emit(QUrl("a.md#far-down"))
    assert installed.contents.currentItem().text() == "Second"
    assert installed.browser.verticalScrollBar().value() > 1000
    installed.browser.anchorClicked.emit(QUrl("https://example.invalid/study"))
    assert "example.invalid/study" in answers.seen[0]


def test_back_returns_to_where_the_link_was(installed):
    installed.browser.anchorClicked.emit(QUrl("a.md#far-down"))
    position = installed.browser.verticalScrollBar().value()
    installed.browser.anchorClicked.emit(QUrl("z.md"))
    installed.back.click()
    assert installed.contents.currentItem().text() == "Second"
    assert installed.browser.verticalScrollBar().value() == position
    installed.back.click()
    assert installed.contents.currentItem().text() == "First"
    assert not installed.back.isEnabled()


def test_search_finds_the_page_and_the_word(installed):
    installed.search.setText("syrup")
    assert installed.contents.isRowHidden(1)
    assert installed.browser.textCursor().selectedText() == "Syrup"


def test_a_checkout_shows_its_own_docs_and_version(window, answers):
    choose(window, "help", "Manual")
    manual = window.findChild(Manual)
    manual.search.setText("LOTWRIGHT_HOME")
    assert manual.browser.textCursor().selectedText() == "LOTWRIGHT_HOME"
    choose(window, "help", "About Lotwright")
    assert VERSION in answers.seen[0]
