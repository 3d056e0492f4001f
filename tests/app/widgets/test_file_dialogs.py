from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFileDialog, QToolButton, QWidget

from app.look import theme
from app.widgets.file_dialogs import choose_sheet


def test_the_arrows_of_qts_own_dialog_show_in_the_dark(qtbot):
    qtbot.addWidget(parent := QWidget())
    middles = []

    def look_and_cancel():
        dialog = parent.findChild(QFileDialog)
        middles.append(dialog.findChild(QToolButton, "toParentButton").icon().pixmap(48).toImage().pixelColor(24, 24))
        dialog.reject()

    theme.apply("dark")
    QTimer.singleShot(0, lambda: QTimer.singleShot(0, look_and_cancel))
    try:
        assert choose_sheet(parent) is None
    finally:
        theme.apply("light")
    assert middles[0].lightnessF() > 0.7
