"""A row for each kind of problem, which opens to its members. A kind of one is shown as that one."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QHeaderView, QTreeWidget, QTreeWidgetItem

from app.look import theme
from app.shell.status.findings import FindingGroup
from app.widgets.text import tooltip
from solver.wording import number, tr

Spot = tuple[str, int]  # A kind, and a place among its members or `_WHOLE`.
_WHOLE = -1
_AT_A_TIME = 100
_COLUMNS = _SEVERITY, _TEXT, _PLACE = range(3)


class ProblemTree(QTreeWidget):
    followed = Signal(str, int)  # With a `Spot`.

    def __init__(self) -> None:
        super().__init__(columnCount=len(_COLUMNS))
        self._groups: dict[str, FindingGroup] = {}
        self._open: dict[str, int] = {}  # How many members are listed, for each kind that is open.
        self._items: dict[Spot, QTreeWidgetItem] = {}
        self.setObjectName("choices")
        self.setAccessibleName(tr("Problems"))
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.setExpandsOnDoubleClick(False)
        self.setAllColumnsShowFocus(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(_TEXT, QHeaderView.ResizeMode.Stretch)
        self.itemExpanded.connect(self._list_members)
        self.itemCollapsed.connect(self._drop_members)
        self.itemClicked.connect(self._follow)

    def show_groups(self, groups: Sequence[FindingGroup]) -> None:
        """Keeps what is open, the current row and the place scrolled to."""
        current, scrolled = self.currentItem(), self.verticalScrollBar().value()
        spot = _spot(current) if current else ("", _WHOLE)
        self._groups, self._items = {group.kind: group for group in groups}, {}
        self.clear()
        for group in groups:
            self._add_group(group)
        if groups:
            self.setCurrentItem(self._nearest(spot) or next(iter(self._items.values())))
        self._fit_columns()
        self.verticalScrollBar().setValue(scrolled)

    def forget(self) -> None:
        self._open.clear()
        self.show_groups([])

    def texts(self) -> list[list[str]]:
        """What is on show, row by row."""
        rows, item = [], self.topLevelItem(0)
        while item:
            rows.append([item.text(column) for column in _COLUMNS])
            item = self.itemBelow(item)
        return rows

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and (item := self.currentItem()):
            self._follow(item)
        elif event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText("\n".join("\t".join(row) for row in self.texts()))
        else:
            super().keyPressEvent(event)

    def _nearest(self, spot: Spot) -> QTreeWidgetItem | None:
        return self._items.get(spot) or self._items.get((spot[0], _WHOLE)) or self._items.get((spot[0], 0))

    def _add_group(self, group: FindingGroup) -> None:
        name, icon, color = group.severity.value
        if group.count == 1:
            only = group.member(0)
            item = self._add(self, (group.kind, 0), only.text, only.place)
        else:
            self._items[group.kind, _WHOLE] = item = QTreeWidgetItem(self, ["", group.title, number(group.count)])
            item.setData(0, Qt.ItemDataRole.UserRole, (group.kind, _WHOLE))
            item.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)
            bold = self.font()
            bold.setBold(True)
            for column in (_TEXT, _PLACE):
                item.setFont(column, bold)
            item.setExpanded(group.kind in self._open)
        item.setText(_SEVERITY, tr(name))
        item.setIcon(_SEVERITY, theme.icon(icon, color))

    def _add(self, parent: QTreeWidget | QTreeWidgetItem, spot: Spot, text: str, place: str) -> QTreeWidgetItem:
        self._items[spot] = item = QTreeWidgetItem(parent, ["", text, place])
        item.setData(0, Qt.ItemDataRole.UserRole, spot)
        item.setToolTip(_TEXT, tooltip(text))
        item.setForeground(_PLACE, QColor(theme.colors().accent))
        return item

    def _list_members(self, parent: QTreeWidgetItem) -> None:
        if _spot(parent)[1] != _WHOLE or parent.childCount():
            return  # The * key opens members too, which would list their kind again without end.
        group = self._groups[_spot(parent)[0]]
        listed = min(self._open.setdefault(group.kind, _AT_A_TIME), group.count)
        for place in range(listed):
            member = group.member(place)
            self._add(parent, (group.kind, place), member.text, member.place)
        if listed < group.count:
            text = tr("…and {count} more").format(count=number(group.count - listed))
            self._add(parent, (group.kind, listed), text, tr("Show more"))
        self._fit_columns()

    def _drop_members(self, parent: QTreeWidgetItem) -> None:
        kind, place = _spot(parent)
        if place != _WHOLE:
            return
        del self._open[kind]
        self.setCurrentItem(parent)
        for child in parent.takeChildren():
            del self._items[_spot(child)]

    def _fit_columns(self) -> None:
        self.resizeColumnToContents(_SEVERITY)
        places = (self.fontMetrics().horizontalAdvance(item.text(_PLACE)) for item in self._items.values())
        self.setColumnWidth(_PLACE, min(max(places, default=0) + 24, 260))

    def _follow(self, item: QTreeWidgetItem) -> None:
        kind, place = _spot(item)
        if place == _WHOLE:
            item.setExpanded(not item.isExpanded())
        elif place == self._open.get(kind):
            self._open[kind] *= 2
            self.show_groups(list(self._groups.values()))
        else:
            self.followed.emit(kind, place)


def _spot(item: QTreeWidgetItem) -> Spot:
    kind, place = item.data(0, Qt.ItemDataRole.UserRole)
    return kind, place
