"""Loads a machine by hand: the stock on the left, the machine beside it, and the verdict beneath."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from PySide6.QtCore import QByteArray, QMimeData, QPoint, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QMenu, QVBoxLayout, QWidget

from app.drawing.molding.pattern_canvas import MOLD, PRODUCT, MachineSpot, PatternCanvas
from app.drawing.plant_drawing import ink, scrolling
from app.look import theme
from app.widgets.picking import ENTER
from app.widgets.text import Label, menu_text, tooltip
from solver.plant import loading
from solver.plant.draft import Draft
from solver.plant.machine import Machine, Misfit
from solver.plant.patterns import Pattern, mold_counts
from solver.wording import number, tr

_NAME = Qt.ItemDataRole.UserRole
_MOST_REASONS = 3


class Stock(QListWidget):
    """Products or molds, to be dragged onto the machine."""

    def __init__(self, kind: str, title: str) -> None:
        super().__init__()
        self.setDragEnabled(True)
        self.setAccessibleName(title)
        self.setIconSize(QSize(13, 13))
        self.setSpacing(1)
        self.kind = kind
        self.setFixedWidth(self.fontMetrics().averageCharWidth() * 32)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setCursor(Qt.CursorShape.OpenHandCursor)

    def fill(self, entries: Sequence[tuple[str, str, QColor]]) -> None:
        """Items are used again, because one of them may be in the middle of a drag."""
        while self.count() > len(entries):
            self.takeItem(self.count() - 1)
        for row, (name, text, color) in enumerate(entries):
            item = self.item(row) or QListWidgetItem(self)
            item.setText(text)
            item.setToolTip(tooltip(text))  # The list is narrow.
            item.setData(_NAME, name)
            item.setData(Qt.ItemDataRole.DecorationRole, color)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in ENTER:
            event.accept()  # It has put something on the machine, and must not close a dialog as well.

    def mimeData(self, items: Sequence[QListWidgetItem]) -> QMimeData:
        data = QMimeData()
        data.setData(self.kind, QByteArray(items[0].data(_NAME).encode()))
        return data


class PatternEditor(QWidget):
    """It keeps no pattern of its own: it says what the user wants, and its owner shows the result."""

    edited = Signal(object)  # With a `Pattern`.

    def __init__(self) -> None:
        super().__init__()
        self.canvas = PatternCanvas()
        self.products, self.molds = Stock(PRODUCT, tr("Products")), Stock(MOLD, tr("Molds in stock"))
        self.output, self.verdict = Label(role="heading", wrap=True), Label(wrap=True)
        self.menu = QMenu(self)
        self.faults: list[Misfit] = []
        self.canvas.dropped.connect(self.put)
        self.canvas.emptied.connect(lambda spot: self.put(spot, MOLD, "") if spot.place is not None else None)
        self.canvas.menu_wanted.connect(self._offer)
        left, right = QVBoxLayout(), QVBoxLayout()
        for stock, title in (
            (self.products, tr("Products: drag onto a lane")),
            (self.molds, tr("Molds: drag onto a face")),
        ):
            left.addWidget(Label(title, "muted"))
            left.addWidget(stock)
            stock.itemActivated.connect(
                lambda item, kind=stock.kind: self.put(self.canvas.current, kind, item.data(_NAME))
            )
        right.addWidget(scrolling(self.canvas), 1)
        right.addWidget(self.output)
        self.beneath = QHBoxLayout()
        self.beneath.addWidget(self.verdict, 1)
        right.addLayout(self.beneath)
        self.verdict.setMinimumHeight(self.fontMetrics().lineSpacing() * _MOST_REASONS)
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignTop)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.addLayout(left)
        layout.addLayout(right, 1)

    def show_pattern(self, draft: Draft, machine: Machine, pattern: Pattern, elsewhere: Counter[str]) -> None:
        """`elsewhere` are the molds that other lines hold."""
        used = mold_counts(pattern)
        free = {name: mold.count - elsewhere[name] - used[name] for name, mold in machine.molds.items()}
        self.faults = loading.misfits_so_far(machine, pattern) if pattern else []
        for name in (name for name in used if free.get(name, 0) < 0):
            text = tr("It takes {used} of mold {mold}, but only {count} are to be had.")
            self.faults.append(Misfit(text.format(used=used[name], mold=name, count=max(used[name] + free[name], 0))))
        self.canvas.show_pattern(draft, machine, pattern, {fault.conveyor for fault in self.faults})
        self._list_stock(draft, machine, free)
        known = all(product in machine.mold_of for each in pattern for product in each.lanes)
        rates = machine.output(pattern) if known else {}
        text = tr("{units} of {product}")
        parts = [text.format(units=number(units), product=machine.titles[name]) for name, units in rates.items()]
        self.output.setText(tr("Output per hour: {units}").format(units=" + ".join(parts)) if parts else "")
        if self.faults:
            self._judge((fault.text for fault in self.faults[:_MOST_REASONS]), "error")
        elif mixed := list(machine.mixed_lanes(pattern)):
            self._judge((misfit.text for misfit in mixed[:_MOST_REASONS]), "warning")
        elif pattern:
            self._judge([tr("This loading keeps every rule.")], "good")
        else:
            self._judge([tr("The machine is bare. Drag a product onto each conveyor, or click one.")], "muted")

    def _list_stock(self, draft: Draft, machine: Machine, free: dict[str, int]) -> None:
        colors = {product: theme.product_color(draft, product) for product in machine.products}
        text = tr("{product} (mold {mold})")
        titles = machine.titles
        self.products.fill([(p, text.format(product=titles[p], mold=machine.mold_of[p]), colors[p]) for p in colors])
        mold_colors = {machine.mold_of[product]: color for product, color in reversed(colors.items())}
        text = tr("{mold}: {width} wide, {free} free")
        self.molds.fill(
            [
                (
                    name,
                    text.format(mold=name, width=number(mold.width), free=max(free[name], 0)),
                    mold_colors.get(name, ink("grid")),
                )
                for name, mold in machine.molds.items()
                if name in machine.takes
            ]
        )

    def _judge(self, reasons: Iterable[str], role: str) -> None:
        self.verdict.setText("\n".join(reasons))
        self.verdict.set_role(role)

    def put(self, spot: MachineSpot | None, kind: str, name: str) -> None:
        """A product on a face stands for its mold, and a mold anywhere else for its product."""
        machine, pattern = self.canvas.machine, self.canvas.pattern
        if not spot or not machine or (name and name not in (machine.mold_of if kind == PRODUCT else machine.molds)):
            return
        if spot.face is not None:
            mold = machine.mold_of[name] if kind == PRODUCT else name
            self.edited.emit(loading.with_mold(machine, pattern, spot.conveyor, spot.face, spot.place, mold))
            return
        product = name if kind == PRODUCT else next((p for p, mold in machine.mold_of.items() if mold == name), None)
        if product is None:
            self._judge([tr("No product is made with mold {mold}.").format(mold=name)], "error")
        elif loaded := loading.with_product(machine, pattern, spot.conveyor, spot.lane, product):
            self.edited.emit(loaded)
        else:
            text = tr("No arrangement that fits {conveyor} has a lane as wide as the mold of {product}.")
            self._judge([text.format(conveyor=spot.conveyor, product=machine.titles[product])], "error")

    def _offer(self, spot: MachineSpot, where: QPoint) -> None:
        """Whatever a drag can do, for those who would rather click or use the keys."""
        machine, pattern = self.canvas.machine, self.canvas.pattern
        assert machine
        self.menu.clear()

        def offer(text: str, run: Callable[[], object]) -> None:
            self.menu.addAction(menu_text(text)).triggered.connect(lambda: run())

        if spot.face is not None:
            if spot.place is not None:
                offer(tr("Take this mold off"), partial(self.put, spot, MOLD, ""))
            for mold in (mold for mold in machine.molds if mold in machine.takes):
                offer(tr("Mold {mold}").format(mold=mold), partial(self.put, spot, MOLD, mold))
        else:
            for name in loading.arrangements_for(machine, spot.conveyor):
                arranged = loading.with_arrangement(machine, pattern, spot.conveyor, name)
                offer(tr("Arrange as {name}").format(name=name), partial(self.edited.emit, arranged))
            self.menu.addSeparator()
            for product in machine.products:
                offer(machine.titles[product], partial(self.put, spot, PRODUCT, product))
        self.menu.popup(where)
