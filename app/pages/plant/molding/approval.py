"""The structures that a machine can really run, from which to tick the approved ones."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QVBoxLayout

from app.document.document import Document
from app.look import theme
from app.pages.plant.page import LineOrSiteChooser
from app.widgets.fields import named
from app.widgets.live import LiveView
from app.widgets.text import Label
from solver.plant.loading import sound_machines
from solver.plant.structures import MoldStructure, TooManyStructures, counts_of, structures
from solver.wording import number, tr

_BAR = (200, 14)


class Approval(LiveView):
    def __init__(self, document: Document, chooser: LineOrSiteChooser) -> None:
        super().__init__(document.draft_changed, chooser.chosen)
        self._document, self._chooser = document, chooser
        self._listed: list[MoldStructure] = []
        self.summary = Label(role="muted", wrap=True)
        self.list = named(QTreeWidget(), tr("Structures"))
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        self.list.setHeaderLabels([tr("Molds of each kind"), tr("Share of the faces"), tr("Mold widths")])
        self.list.setIconSize(QSize(*_BAR))
        self.list.setColumnWidth(0, 190)
        self.list.setColumnWidth(1, _BAR[0] + 20)
        self.list.itemChanged.connect(self._tick)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 8, 8, 0)
        layout.addWidget(self.summary)
        layout.addWidget(self.list)

    def refresh(self) -> None:
        machine = sound_machines(self._document.draft).get(self._chooser.name or "")
        try:
            found = structures(machine) if machine else []
            summary = tr("The machine can run these {count}. Tick the approved ones; with none ticked, it may run any.")
            if not found:
                summary = tr(
                    "The machine can run nothing yet. It needs products with molds, and lanes as wide as those."
                )
        except TooManyStructures:
            found, summary = [], tr("The machine can run too many structures to list. Type the approved ones.")
        self.summary.setText(summary.format(count=number(len(found))))
        self.list.blockSignals(True)
        if found != self._listed:
            self._listed = found
            self.list.clear()
            for structure in found:
                counts, widths = "+".join(map(str, counts_of(structure))), dict.fromkeys(p.width for p in structure)
                item = QTreeWidgetItem(self.list, [counts, "", "; ".join(map(number, widths))])
                item.setSizeHint(0, QSize(0, self.fontMetrics().height() + 9))
                item.setIcon(1, _bar(structure))
        for row, structure in enumerate(found):
            approved = machine and tuple(sorted(counts_of(structure))) in machine.approved
            if listed := self.list.topLevelItem(row):
                listed.setCheckState(0, Qt.CheckState.Checked if approved else Qt.CheckState.Unchecked)
        self.list.blockSignals(False)

    def _tick(self, item: QTreeWidgetItem) -> None:
        draft, line = self._document.draft, self._chooser.name
        counts = counts_of(self._listed[self.list.indexOfTopLevelItem(item)])
        rows = [
            r
            for r in draft.rows("structures")
            if (r.get("line"), sorted(r.get("counts", ()))) != (line, sorted(counts))
        ]
        if item.checkState(0) == Qt.CheckState.Checked:
            rows.append({"line": line, "counts": counts})
        self._document.change_draft(draft.with_rows("structures", rows), tr("Approve structures"))


def _bar(structure: MoldStructure) -> QIcon:
    width, height = (2 * side for side in _BAR)  # Twice the size, to stay sharp at 200%.
    picture = QPixmap(width, height)
    picture.fill(Qt.GlobalColor.transparent)
    left, scale = 0, width / sum(part.width * part.molds for part in structure)
    with QPainter(picture) as painter:
        for index, part in enumerate(structure):
            length = round(part.width * part.molds * scale)
            painter.fillRect(left, 0, length - 3, height, theme.series_color(index))
            left += length
    return QIcon(picture)
