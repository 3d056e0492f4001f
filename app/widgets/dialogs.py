"""What dialogs share: the row of buttons at the foot, and a size that fits the screen."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

_FRAME = QSize(40, 60)  # Room for the title bar and the borders.

_Button = QDialogButtonBox.StandardButton


class DialogButtons(QDialogButtonBox):
    """Cancel, and `go`, which accepts the dialog. `action` names what that does; without one it reads OK."""

    def __init__(self, dialog: QDialog, action: str | None = None) -> None:
        super().__init__(_Button.Cancel)
        self.go = self.addButton(_Button.Ok) if action is None else self.addButton(action, self.ButtonRole.AcceptRole)
        self.accepted.connect(dialog.accept)
        self.rejected.connect(dialog.reject)


def size_to_screen(window: QWidget, width: int, height: int) -> None:
    """The size asked for, or as much of it as the screen has: a laptop's at 200% is only 960 by 540."""
    window.resize(QSize(width, height).boundedTo(window.screen().availableSize() - _FRAME))
