"""Opens the dialogs of the Plan menu, and types into their tables."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit

from tests.app.driving import choose


def opened(window, entry, kind):
    choose(window, "plan", entry)
    return window.findChildren(kind)[-1]


def type_in(qtbot, actuals, row, text, column=3):
    table = actuals.table
    table.setCurrentCell(row, column)
    table.editItem(table.currentItem())
    editor = table.findChildren(QLineEdit)[-1]
    editor.selectAll()
    qtbot.keyClicks(editor, text)
    with qtbot.waitSignal(actuals.changed):
        qtbot.keyClick(editor, Qt.Key.Key_Return)
