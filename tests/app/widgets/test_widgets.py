import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QProgressDialog, QWidget

from app.widgets.figures import FiguresTable
from app.widgets.live import LiveView
from app.widgets.progress import run_with_progress


def test_figures_sort_by_value_and_keep_their_row_numbers(qtbot):
    qtbot.addWidget(table := FiguresTable())
    table.show_rows(["Name", "Units"], [["a", 1000], ["b", None], ["c", 9]])
    table.select_row(0)
    table.sortByColumn(1, Qt.SortOrder.AscendingOrder)
    assert table.texts() == [["c", "9"], ["a", "1,000"], ["b", ""]]
    assert table.current_row() == 0
    qtbot.keyClick(table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QApplication.clipboard().text() == "Name\tUnits\na\t1,000"


def test_a_hidden_view_catches_up_once_when_it_is_shown(window, qtbot):
    class View(LiveView):
        refreshed = 0

        def refresh(self):
            self.refreshed += 1

    qtbot.addWidget(view := View(window.document.changed))
    for _ in range(3):
        window.document.changed.emit()
    assert view.refreshed == 0
    view.show()
    assert view.refreshed == 1


def test_long_work_shows_its_progress_and_stops_on_escape(qtbot):
    qtbot.addWidget(parent := QWidget())

    def work(task):
        task.report("Halfway")
        return task.stop.wait(60)

    def escape():
        if (dialog := parent.findChild(QProgressDialog)).isVisible() and dialog.labelText() == "Halfway":
            qtbot.keyClick(dialog, Qt.Key.Key_Escape)

    user = QTimer(interval=20, timeout=escape)
    user.start()
    assert run_with_progress(parent, "Working", work) is True
    user.stop()


def test_an_error_in_the_background_reaches_the_caller(qtbot):
    qtbot.addWidget(parent := QWidget())
    with pytest.raises(ZeroDivisionError):
        run_with_progress(parent, "Working", lambda task: 1 / 0)
