"""Message boxes in plain text."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from app.look import theme
from solver.wording import number, tr

_MOST_LINES = 10  # More would push the buttons off a small screen.
_SIGNS = {
    "information": ("information-outline", "accent"),
    "question": ("help-circle-outline", "accent"),
    "warning": ("alert-outline", "warning"),
}


def tell(parent: QWidget | None, headline: str, text: str = "") -> None:
    ask(parent, headline, text, {"ok": tr("OK")}, cancel=False, sign="information")


def warn(parent: QWidget | None, headline: str, text: str = "") -> None:
    ask(parent, headline, text, {"ok": tr("OK")}, cancel=False, sign="warning")


def confirm(parent: QWidget | None, headline: str, text: str, action: str) -> bool:
    """`action` is the button that goes ahead, named for what it does: "Delete"."""
    return ask(parent, headline, text, {"yes": action}) == "yes"


def ask(
    parent: QWidget | None,
    headline: str,
    text: str,
    choices: Mapping[str, str],
    *,
    cancel: bool = True,
    escape: str | None = None,
    sign: str = "question",
) -> str | None:
    """`choices` maps keys to buttons, the default first. Gives the chosen key, or `None` for Cancel.

    Where there is no Cancel, the Escape key chooses `escape`, or else the default.
    """
    box = QMessageBox(parent)
    box.setWindowTitle("Lotwright")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setIconPixmap(theme.icon(*_SIGNS[sign]).pixmap(36))
    lines = text.splitlines()
    if len(lines) > _MOST_LINES:
        box.setDetailedText(text)
        lines[_MOST_LINES:] = [tr("…and {count} more lines.").format(count=number(len(lines) - _MOST_LINES))]
    box.setText(headline)
    box.setInformativeText("\n".join(lines))
    buttons = {key: box.addButton(label, QMessageBox.ButtonRole.AcceptRole) for key, label in choices.items()}
    box.setDefaultButton(next(iter(buttons.values())))
    if cancel:
        box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    else:
        box.setEscapeButton(buttons[escape] if escape else box.defaultButton())
    box.exec()
    box.deleteLater()
    return next((key for key, button in buttons.items() if button is box.clickedButton()), None)
