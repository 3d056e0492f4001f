"""The list of pages down the window's side, and the page on show."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtWidgets import (
    QAbstractItemView,
    QGraphicsView,
    QListWidget,
    QListWidgetItem,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from app.document.document import Document
from app.look import theme
from solver.wording import phrase, tr

GROUPS = {"plan": phrase("Plan"), "plant": phrase("Plant")}
_KEY = Qt.ItemDataRole.UserRole
_MORE = "…"


@dataclass
class PageListing:
    key: str
    title: str
    icon: str
    factory: Callable[[], QWidget]
    group: str
    order: int
    wanted: Callable[[Document], bool] | None
    widget: QWidget | None = None


def add_heading(navigation: QListWidget, text: str) -> None:
    heading, font = QListWidgetItem(text.upper(), navigation), navigation.font()
    font.setPointSizeF(font.pointSizeF() * 0.85)
    font.setBold(True)
    heading.setFont(font)
    heading.setFlags(Qt.ItemFlag.NoItemFlags)


class Pages(QStackedWidget):
    """A page is built when it is first shown. One that the plant does not use is listed only when asked for."""

    shown = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._pages: dict[str, PageListing] = {}
        self._listed: tuple[list[str], bool, bool] | None = None
        self._all = False
        self.current: str | None = None
        self.navigation = QListWidget()
        self.navigation.setObjectName("navigation")
        self.navigation.setAccessibleName(tr("Pages"))
        self.navigation.setIconSize(QSize(18, 18))
        self.navigation.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.navigation.currentItemChanged.connect(self._follow)
        self.navigation.itemClicked.connect(self._toggle_unused)
        self.navigation.itemActivated.connect(self._enter)
        document.changed.connect(self._list)

    def add(self, page: PageListing) -> None:
        pages = sorted([*self._pages.values(), page], key=lambda p: (list(GROUPS).index(p.group), p.order))
        self._pages = {each.key: each for each in pages}
        self._list()

    def __contains__(self, key: str) -> bool:
        return key in self._pages

    def listed(self, group: str | None = None) -> list[str]:
        pages = [page for page in self._pages.values() if group in (None, page.group)]
        return [page.key for page in pages if self._all or self._in_use(page)]

    def show_page(self, key: str) -> QWidget:
        page = self._pages[key]
        if page.widget is None:
            page.widget, frame = page.factory(), QWidget()
            frame.setObjectName("page")
            layout = QVBoxLayout(frame)
            layout.setContentsMargins(0, 0, 0, 0)
            layout.addWidget(page.widget)
            self.addWidget(frame)
        self.current = key
        self.setCurrentWidget(page.widget.parentWidget() or page.widget)
        self._list()
        self.shown.emit(key)
        return page.widget

    def start_afresh(self) -> None:
        self.current, self._all = None, False

    def step(self, by: int) -> None:
        if keys := self.listed():
            self.show_page(keys[(keys.index(self.current) + by) % len(keys) if self.current in keys else 0])

    def minimumSizeHint(self) -> QSize:
        """No page may push the window past a small screen's edge."""
        return QSize(400, 200)

    def _in_use(self, page: PageListing) -> bool:
        return page.wanted is None or page.key == self.current or page.wanted(self._document)

    def _list(self) -> None:
        unused = not all(map(self._in_use, self._pages.values()))
        self.navigation.blockSignals(True)
        if self._listed != (listed := (self.listed(), unused, self._all)):
            self._listed = listed
            self._fill(listed[0], unused)
        for row in range(self.navigation.count()):
            if self.current and self.navigation.item(row).data(_KEY) == self.current:
                self.navigation.setCurrentRow(row)
        self.navigation.blockSignals(False)

    def _fill(self, keys: list[str], unused: bool) -> None:
        self.navigation.clear()
        group = None
        for page in (self._pages[key] for key in keys):
            if page.group != group:
                group = page.group
                add_heading(self.navigation, tr(GROUPS[group]))
            QListWidgetItem(theme.icon(page.icon), page.title, self.navigation).setData(_KEY, page.key)
        if unused:
            icon, text = ("chevron-up", tr("Fewer pages")) if self._all else ("dots-horizontal", tr("More pages"))
            more = QListWidgetItem(theme.icon(icon), text, self.navigation)
            more.setData(_KEY, _MORE)
            more.setToolTip(tr("Pages for things that this plant does not use yet"))
        self.navigation.setFixedWidth(max(self.navigation.sizeHintForColumn(0) + 36, 150))

    def _follow(self, item: QListWidgetItem | None) -> None:
        if item and item.data(_KEY) in self._pages:
            self.show_page(item.data(_KEY))

    def _toggle_unused(self, item: QListWidgetItem | None) -> None:
        if item and item.data(_KEY) == _MORE:
            self._all = not self._all
            self._list()

    def _enter(self, item: QListWidgetItem | None) -> None:
        if item and item.data(_KEY) == _MORE:
            self._toggle_unused(item)
        elif page := self.currentWidget():
            _first_stop(page).setFocus(Qt.FocusReason.TabFocusReason)


def _first_stop(page: QWidget) -> QWidget:
    """A page's first table or chart, or else its first field or button."""
    stops = [
        widget
        for widget in page.findChildren(QWidget)
        if widget.isVisible() and widget.isEnabled() and widget.focusPolicy() & Qt.FocusPolicy.TabFocus
    ]

    def rank(widget: QWidget) -> tuple[bool, int, int]:
        corner = widget.mapTo(page, QPoint())
        return not isinstance(widget, QAbstractItemView | QGraphicsView), corner.x() // 100, corner.y()

    return min(stops, key=rank, default=page)
