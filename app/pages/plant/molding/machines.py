"""The page for molding machines: their faces and conveyors, what is mounted now, and the approved structures."""

from collections import Counter

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QPushButton, QStackedLayout, QWidget

from app.document.document import Document
from app.drawing.molding.pattern_canvas import paint_machine
from app.drawing.molding.pattern_editor import PatternEditor
from app.drawing.plant_drawing import PlantDrawing, caption
from app.look import theme
from app.pages.plant.molding.approval import Approval
from app.pages.plant.page import LineOrSiteChooser, above, beside, tables, tabs
from app.widgets.grid.panel import TablePanel
from app.widgets.hint import Hint
from app.widgets.live import LiveView
from solver.plant.draft import Draft
from solver.plant.loading import sound_machines, with_mounted
from solver.plant.machine import Machine
from solver.plant.patterns import Pattern, mold_counts, products_of
from solver.wording import tr


def machines_page(document: Document) -> QWidget:
    chooser = LineOrSiteChooser(document, tr("Machine"), _molding_lines)
    figures = TablePanel(document, "lines", ("line", "face_width", "rotations_per_hour", "stop_hours", "stop_cost"))
    build = above(MachineDrawing(document, chooser), beside(figures, TablePanel(document, "conveyors"), 55), 50)
    parts = {
        tr("Faces and conveyors"): build,
        tr("Mounted now"): MountedEditor(document, chooser),
        tr("Approved structures"): beside(Approval(document, chooser), TablePanel(document, "structures"), 60),
        **tables(document, "line_molds"),
        tr("Mounted, as a table"): TablePanel(document, "mounted"),
    }
    body = tabs(parts)
    body.setCornerWidget(chooser)
    return body


def _molding_lines(draft: Draft) -> list[str]:
    return list(dict.fromkeys(row["line"] for row in draft.rows("lines") if {"line", "face_width"} <= row.keys()))


def _lacking(machine: Machine | None) -> str:
    if machine is None:
        return tr("Give a line a face width to make it a molding machine.")
    return "" if machine.conveyors else tr("Give the machine a conveyor, with its width and the faces that feed it.")


class MachineDrawing(PlantDrawing):
    def __init__(self, document: Document, chooser: LineOrSiteChooser) -> None:
        super().__init__(document, tr("The machine"), chooser.chosen)
        self._chooser = chooser
        self.machine: Machine | None = None
        self.setMinimumHeight(120)

    def read(self) -> str:
        self.machine = sound_machines(self.draft).get(self._chooser.name or "")
        return _lacking(self.machine)

    def draw(self, painter: QPainter) -> None:
        assert self.machine
        machine, frame = self.machine, QRectF(self.rect()).adjusted(0, 6, 0, -4)
        titles = [title for name in products_of(machine.mounted) if (title := machine.titles.get(name, name)) != name]
        if titles:  # A lane has room only for the code.
            frame.setBottom(frame.bottom() - self.fontMetrics().lineSpacing())
            key = QRectF(frame.left() + 8, frame.bottom(), frame.width() - 16, self.fontMetrics().lineSpacing())
            caption(painter, key, " · ".join(titles), "muted")
            self.tips.append((QRectF(self.rect()), "\n".join(titles)))
        paint_machine(painter, frame, self.draft, machine, machine.mounted)


class MountedEditor(LiveView):
    def __init__(self, document: Document, chooser: LineOrSiteChooser) -> None:
        super().__init__(document.draft_changed, chooser.chosen, theme.changed)
        self._document, self._chooser = document, chooser
        self.editor, self._hint = PatternEditor(), Hint("hexagon-multiple-outline")
        self.editor.edited.connect(self._mount)
        self.strip = QPushButton(tr("Take everything off"))
        self.strip.clicked.connect(lambda: self._mount(()))
        self.editor.beneath.addWidget(self.strip)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.editor)
        self._stack.addWidget(self._hint)

    def refresh(self) -> None:
        machines = sound_machines(self._document.draft)
        machine = machines.pop(self._chooser.name or "", None)
        if machine and machine.conveyors and machine.products and machine.arrangements:
            elsewhere = sum((mold_counts(other.mounted) for other in machines.values()), Counter[str]())
            self.editor.show_pattern(self._document.draft, machine, machine.mounted, elsewhere)
            self.strip.setEnabled(bool(machine.mounted))
            self._stack.setCurrentWidget(self.editor)
        else:
            first = tr("First add molds, products that use them, and an arrangement of lanes.")
            self._hint.say(tr("Nothing can be mounted yet"), _lacking(machine) or first)
            self._stack.setCurrentWidget(self._hint)

    def _mount(self, pattern: Pattern) -> None:
        if line := self._chooser.name:
            draft = with_mounted(self._document.draft, line, pattern)
            self._document.change_draft(draft, tr("Load {line}").format(line=line))
