"""The Schedule page. It puts the parts together, and keeps them all on the same evaluation."""

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from app.drawing.gantt.overview import OverviewStrip
from app.look import theme
from app.pages.schedule.actions import RunActions
from app.pages.schedule.board import Board, MenuSpot
from app.pages.schedule.by_hand import ByHand
from app.pages.schedule.details import Details
from app.pages.schedule.editor import PlanEditor
from app.pages.schedule.find_bar import FindBar
from app.pages.schedule.lower_tabs import LowerTabs
from app.pages.schedule.notices import EffectStrip, FaultStrip, OfferStrip
from app.pages.schedule.run_list import RunList
from app.pages.schedule.selection import select_runs
from app.pages.schedule.side_by_side import HandStrip
from app.pages.schedule.side_panel import SidePanel
from app.pages.schedule.view_memory import ViewMemory
from app.pages.schedule.view_menus import ViewMenus
from app.shell.plan_page import PlanPage
from app.shell.window import MainWindow
from solver import Evaluation
from solver.plan.difference import changed_runs
from solver.plant.patterns import products_of
from solver.wording import tr

_NARROW = 1000


class SchedulePage(PlanPage):
    def __init__(self, window: MainWindow) -> None:
        promise = tr("Solve, and watch the schedule improve. Then drag any run to change it.")
        super().__init__(window, "chart-gantt", promise)
        document, self._now = window.document, window.now
        self.editor = PlanEditor(window, self)
        self.by_hand = ByHand(window, self.editor)
        self.board = Board(document, self.editor)
        self.overview, self.finder = OverviewStrip(self.board), FindBar(document, self.board, self.content)
        self._memory = ViewMemory(window, self.board)
        self.run_actions = RunActions(document, self.editor, self.board)
        self.details, self.below = Details(self.editor), LowerTabs(document, self.board)
        self.effect, self.offer = EffectStrip(document, self.editor), OfferStrip(self.editor.offers)
        self.faults, self.hand = FaultStrip(document, self.editor), HandStrip(self.by_hand)
        self.side = SidePanel(RunList(window, self.editor, self.board, self.run_actions), self.details, self.board)
        self._lay_out()
        self._connect()
        window.now.changed.connect(self.invalidate)
        window.opened.connect(self.finder.forget)
        window.opened.connect(lambda: self.below.setCurrentIndex(0))

    def _lay_out(self) -> None:
        above = QWidget()
        column = QVBoxLayout(above)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.board, 1)
        column.addWidget(self.overview)
        charts = _splitter(Qt.Orientation.Vertical, above, self.below, [420, 170])  # Both give way to a strip.
        whole = QVBoxLayout(self.content)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.setSpacing(0)
        middle = _splitter(Qt.Orientation.Horizontal, charts, self.side, [900, 280])
        middle.setStretchFactor(0, 1)
        self.side.stand_in(middle)
        # The bars and strips have the page's whole width, or beside the list their words would crowd out the chart.
        for band in (self._toolbar(), self.finder, middle, self.effect, self.offer, self.faults, self.hand):
            whole.addWidget(band, int(band is middle))
        self._offer_other_ways()
        self.setFocusProxy(self.board)

    def _toolbar(self) -> QToolBar:
        bar, actions = QToolBar(iconSize=QSize(18, 18)), self.run_actions
        for group in (
            [actions.add, actions.split, actions.join, actions.delete],
            actions.pins,
            [actions.freeze, actions.now],
        ):
            bar.addActions(group)
            bar.addSeparator()
        bar.addAction(theme.icon("magnify-minus-outline"), tr("Zoom out (−)"), lambda: self.board.zoom(0.5))
        bar.addAction(theme.icon("magnify-plus-outline"), tr("Zoom in (+)"), self._zoom_in)
        bar.addAction(theme.icon("arrow-expand-horizontal"), tr("Whole horizon (Home)"), self.board.show_all)
        week = bar.addAction(theme.icon("calendar-today-outline"), tr("Current week (0)"), self._memory.show_this_week)
        week.setShortcut("0")
        week.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.board.addAction(week)
        bar.addSeparator()
        bar.addAction(self.finder.opener)
        self.view_menus = ViewMenus(self.board, bar)
        bar.addSeparator()
        bar.addAction(self.side.switch)
        self.hand_switch = bar.addAction(theme.icon("hand-back-right-outline"), tr("By hand"), self.by_hand.toggle)
        self.hand_switch.setCheckable(True)
        self.hand_switch.setToolTip(tr("Runs stay as you lay them, and the plan is priced beside the solver's."))
        for action in (actions.add, self.hand_switch):
            if isinstance(button := bar.widgetForAction(action), QToolButton):
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        return bar

    def _offer_other_ways(self) -> None:
        self._other_ways = QWidget()
        row = QHBoxLayout(self._other_ways)
        row.setAlignment(Qt.AlignmentFlag.AlignCenter)
        for text, run in (
            (tr("Lay out a plan by hand"), self.by_hand.start_empty),
            (tr("Bring in runs from a sheet…"), self.by_hand.bring_in),
        ):
            row.addWidget(button := QPushButton(text, flat=True))
            button.clicked.connect(run)
        layout = self.hint.layout()
        assert isinstance(layout, QVBoxLayout)
        layout.insertWidget(layout.count() - 1, self._other_ways)

    def _connect(self) -> None:
        details = self.details
        details.legend.follow(self.board)
        self.board.menu_requested.connect(self._open_menu)
        self.board.activated.connect(self._activate)
        self.board.released.connect(self.invalidate)
        self.editor.released.connect(self.invalidate)
        self.run_actions.quantity_wanted.connect(lambda: details.type_into(details.quantity))
        self.run_actions.note_wanted.connect(lambda: details.type_into(details.note))
        details.left.connect(self.side.give_keyboard_back)
        for button in (self.faults.repair, self.offer.accept, self.offer.always, self.offer.dismiss, self.hand.take):
            button.clicked.connect(lambda: self.board.setFocus())  # The button goes, and the keyboard must not.
        self.document.selection_changed.connect(self.invalidate)
        self.document.changed.connect(self.invalidate)

    def show_run(self, index: int) -> None:
        if (shown := self.editor.shown) and 0 <= index < len(shown.plan.runs):
            select_runs(self.document, shown.plan, [index])
            self.board.reveal(index)
            self.board.setFocus()

    def refresh(self) -> None:
        shown, held = None if self.document.catching_up else self.document.evaluation, self.editor.shown
        if shown is not held and (self.board.held or self.editor.held):
            if shown and held and shown.plant is held.plant:
                return  # A search must not pull the plan from under the pointer, or from behind a dialog.
            self.board.let_go()
        self.editor.shown = shown
        super().refresh()
        if shown is None:
            self.board.show_evaluation(None)
            self._other_ways.setVisible(not self.document.catching_up and self.document.plant is not None)
        self.run_actions.enable()

    def show_evaluation(self, shown: Evaluation) -> None:
        document, board, offers = self.document, self.board, self.editor.offers
        runs = document.selected_runs
        now = shown.plant.hours(self._now.moment)
        board.selected, board.now = runs, now if 0 <= now <= shown.plant.horizon else None
        board.progress = document.scenario.progress
        board.lit = {product for index in runs for product in products_of(shown.plan.runs[index].setup)}
        changes = changed_runs(offers.base, shown) if offers.base and offers.previewing else ()
        with self._memory.showing(shown.plant):
            board.show_evaluation(shown, [change.after for change in changes if change.after is not None])
        self.view_menus.refresh()
        self.finder.refresh()
        self.details.show_runs(shown, runs)
        self.side.runs.invalidate()
        self._fold_details()
        self.below.show_evaluation(shown)
        self.faults.show_faults(None if document.previewed else shown, runs)
        self.hand.show_evaluation(None if document.previewed else shown)
        self.hand_switch.setChecked(self.by_hand.active)
        if runs:
            self.editor.warm_up()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fold_details()

    def _fold_details(self) -> None:
        """On a narrow page the key gives way to the chart. The panel never opens under a pressed button."""
        if not self.board.held:
            self.details.setVisible(bool(self.board.selected) or self.width() >= _NARROW)

    def _open_menu(self, point: QPoint, spot: MenuSpot | None) -> None:
        self.run_actions.menu(spot).popup(point)

    def _activate(self, spot: MenuSpot | None) -> None:
        if spot is None:
            self.run_actions.quantity.trigger()
        elif spot.line:
            with self.editor.holding():
                self.run_actions.add_run(spot)

    def _zoom_in(self) -> None:
        self.board.zoom(2)
        if self.board.selected:
            self.board.reveal(self.board.selected[0])


def _splitter(orientation: Qt.Orientation, main: QWidget, other: QWidget, sizes: list[int]) -> QSplitter:
    splitter = QSplitter(orientation)
    splitter.addWidget(main)
    splitter.addWidget(other)
    splitter.setCollapsible(0, False)
    splitter.setSizes(sizes)
    return splitter
