"""The row of buttons at the foot of a dialog."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox

_Button = QDialogButtonBox.StandardButton


class DialogButtons(QDialogButtonBox):
    """Cancel, and `go`, which accepts the dialog. `action` names what that does; without one it reads OK."""

    def __init__(self, dialog: QDialog, action: str | None = None) -> None:
        super().__init__(_Button.Cancel)
        self.go = self.addButton(_Button.Ok) if action is None else self.addButton(action, self.ButtonRole.AcceptRole)
        self.accepted.connect(dialog.accept)
        self.rejected.connect(dialog.reject)
