"""The manual in a window of its own, with its contents and a search."""

from itertools import groupby
from string import Template
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QKeySequence, QShortcut, QTextDocument
from PySide6.QtWidgets import QApplication, QGridLayout, QLineEdit, QListWidget, QTextBrowser, QToolButton, QWidget

from app.look import theme
from app.pages.help.pages import ManualPage, manual_pages
from app.shell.pages import add_heading
from app.widgets.dialogs import size_to_screen
from app.widgets.messages import tell
from solver.wording import tr

_PICTURE_WIDTH, _CONTENTS_WIDTH = 720, 250
_MARGINS = 70  # Around the page, with its scroll bar.
_STYLE = Template("""
    h1, h2, h3 { font-weight: bold; } h2, h3 { margin-top: 22px; } p, li { line-height: 125%; }
    a { color: $accent; } pre { background: $window; white-space: pre-wrap; }
    table { border-collapse: collapse; margin: 8px 0; } th { background: $stripe; text-align: left; }
    th, td { border: 1px solid $border; padding: 4px 8px; }
""")


class _Browser(QTextBrowser):
    def loadResource(self, type: int, name: QUrl | str) -> Any:
        """Fits a screenshot to the page, as sharply as this screen allows."""
        url = QUrl(name)
        if type != QTextDocument.ResourceType.ImageResource.value or not url.isLocalFile():
            return None
        picture, scale = QImage(url.toLocalFile()), self.devicePixelRatioF()
        width = min(_PICTURE_WIDTH, max(self.window().width() - _CONTENTS_WIDTH - _MARGINS, _CONTENTS_WIDTH))
        if picture.width() > width:
            picture = picture.scaledToWidth(round(width * scale), Qt.TransformationMode.SmoothTransformation)
            picture.setDevicePixelRatio(scale)
        return picture


class Manual(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Lotwright manual"))
        self._pages: dict[int, ManualPage] = {}  # By their rows in the contents, which has headings between them.
        self._trail: list[tuple[int, int]] = []  # The row and scroll position that each link was followed from.
        self.search = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.contents = QListWidget()
        self.contents.setObjectName("navigation")
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setWordWrap(True)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list_pages()
        self.back = QToolButton(autoRaise=True)
        self.back.setText(tr("Back"))
        self.back.setToolTip(self.back.text())
        self.back.setEnabled(False)
        self.back.setIcon(theme.icon("arrow-left"))
        self.back.setShortcut(QKeySequence(QKeySequence.StandardKey.Back))
        self.browser = _Browser(openLinks=False)
        self.browser.setObjectName("manual")
        self.browser.document().setDocumentMargin(22)
        layout = QGridLayout(self)
        layout.setContentsMargins(6, 6, 0, 0)
        layout.addWidget(self.back, 0, 0)
        layout.addWidget(self.search, 0, 1)
        layout.addWidget(self.contents, 1, 0, 1, 2)
        layout.addWidget(self.browser, 0, 2, 2, 1)
        layout.setColumnStretch(2, 1)
        self.contents.setFixedWidth(_CONTENTS_WIDTH)
        self.back.clicked.connect(self._go_back)
        self.contents.currentRowChanged.connect(self._show_page)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)
        self.browser.anchorClicked.connect(self.follow)
        theme.changed.connect(self._show_page)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search.setFocus)
        QShortcut(QKeySequence.StandardKey.Cancel, self).activated.connect(self.close)
        size_to_screen(self, 1040, 660)
        self.contents.setCurrentRow(min(self._pages))

    def _list_pages(self) -> None:
        for part, pages in groupby(manual_pages(), key=lambda page: page.part):
            if part:
                add_heading(self.contents, part)
            for page in pages:
                self._pages[self.contents.count()] = page
                self.contents.addItem(page.title)

    def follow(self, link: QUrl) -> None:
        target = self.browser.document().baseUrl().resolved(link)
        for row, page in self._pages.items():
            if QUrl.fromLocalFile(str(page.path)).toLocalFile() == target.toLocalFile():
                self._trail.append((self.contents.currentRow(), self.browser.verticalScrollBar().value()))
                self.back.setEnabled(True)
                self.contents.setCurrentRow(row)
                self.browser.scrollToAnchor(target.fragment())
                return
        QApplication.clipboard().setText(link.toString())
        tell(self, tr("This is not part of the manual. Its address has been copied."), link.toString())

    def _go_back(self) -> None:
        row, position = self._trail.pop()
        self.back.setEnabled(bool(self._trail))
        self.contents.setCurrentRow(row)
        self.browser.document().size()  # Lays the whole page out, or the scroll bar would stop short.
        self.browser.verticalScrollBar().setValue(position)

    def _show_page(self) -> None:
        page, document = self._pages[self.contents.currentRow()], self.browser.document()
        document.setDefaultStyleSheet(_STYLE.substitute(vars(theme.colors())))
        document.setBaseUrl(QUrl.fromLocalFile(str(page.path)))
        self.browser.setHtml(page.html())
        self._find_next()

    def _filter(self, words: str) -> None:
        found = [row for row, page in self._pages.items() if words.casefold() in page.text.casefold()]
        for row in range(self.contents.count()):
            self.contents.setRowHidden(row, bool(words) and row not in found)
        if found and self.contents.currentRow() not in found:
            self.contents.setCurrentRow(found[0])
        else:
            self._show_page()

    def _find_next(self) -> None:
        if (words := self.search.text()) and not self.browser.find(words):
            self.browser.moveCursor(self.browser.textCursor().MoveOperation.Start)
            self.browser.find(words)
