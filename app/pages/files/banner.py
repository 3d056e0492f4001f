"""Says that someone else has the file, for as long as they do."""

from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton

from app.look import theme
from app.pages.files.session import Session
from app.widgets.hint import Picture
from app.widgets.messages import confirm
from app.widgets.text import Label
from solver.wording import tr


class HolderBanner(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._session, self.text = session, Label(wrap=True)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 4, 12, 4)
        layout.setSpacing(8)
        layout.addWidget(Picture(theme.icon("lock-outline", "warning"), 18))
        layout.addWidget(self.text, 1)
        for text, action in ((tr("Save a copy…"), session.save_as), (tr("Take it over…"), self._take_over)):
            layout.addWidget(button := QPushButton(text))
            button.clicked.connect(action)
        session.changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        holder = self._session.holder
        self.text.setText(tr("Read only. {holder}").format(holder=holder) if holder else "")
        self.setVisible(holder is not None)

    def _take_over(self) -> None:
        if (file := self._session.file) and (holder := file.claim()):
            text = tr(
                "Take it over only if you know that they are not working on it. They could then save only a copy."
            )
            if confirm(self, str(holder), text, tr("Take it over")):
                file.claim(force=True)
        self._session.changed.emit()
