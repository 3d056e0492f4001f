import pytest
from PySide6.QtWidgets import QDialog

from app.pages.scenarios.scenarios import Scenarios
from tests.app.driving import choose


class Asker:
    """Works the Scenario menu as a user would."""

    def __init__(self, window, qtbot):
        self.window, self.document, self.qtbot = window, window.document, qtbot
        self.queue = window.findChild(Scenarios).queue

    def dialog(self, entry=None):
        if entry:
            choose(self.window, "scenario", entry)
        (dialog,) = [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()]
        return dialog

    def name(self, entry, name, note=""):
        dialog = self.dialog(entry)
        dialog.name.setText(name)
        dialog.note.setPlainText(note)
        dialog.accept()
        return dialog

    def what_if(self, label, **typed):
        dialog = self.dialog("What if…")
        dialog.kinds.setCurrentRow([dialog.kinds.item(n).text() for n in range(dialog.kinds.count())].index(label))
        self.fill(dialog.form, **typed)
        return dialog

    def fill(self, form, **typed):
        for field, text in typed.items():
            form.editors[field].box.selectAll()
            self.qtbot.keyClicks(form.editors[field].box, text)

    def wait(self):
        self.qtbot.waitUntil(lambda: self.queue.solving is None, timeout=60_000)

    def answer(self, tab):
        self.qtbot.waitUntil(lambda: not tab.running, timeout=60_000)

    @property
    def names(self):
        return [scenario.name for scenario in self.document.project.scenarios]

    def figures(self):
        return {row[0].strip(): row[1:] for row in self.window.show_page("compare").figures.texts()}


@pytest.fixture
def user(window, qtbot):
    return Asker(window, qtbot)
