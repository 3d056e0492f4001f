"""Every edit as an action, which the keyboard, the context menu and the page's toolbar share."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from app.document.document import Document
from app.drawing.gantt.layout import RowKind
from app.look import theme
from app.pages.schedule import dialogs
from app.pages.schedule.board import Board, MenuSpot
from app.pages.schedule.editor import PlanEditor
from app.widgets.text import menu_text
from solver import Evaluation, Plan, Plant
from solver.plan.edits import batches, moving, pinning, reshaping
from solver.plan.edits.edit import Edit, EditRefused
from solver.plan.rows import Pin
from solver.plan.tanks import batch_times
from solver.wording import moment, tr

_ANY, _ONE, _SOME = range(3)  # How many runs an action needs selected.


class RunActions(QObject):
    quantity_wanted = Signal()
    note_wanted = Signal()

    def __init__(self, document: Document, editor: PlanEditor, board: Board) -> None:
        super().__init__(board)
        self._document, self._editor, self._board = document, editor, board
        self._needs: dict[QAction, int] = {}
        self._spot: MenuSpot | None = None  # Set while a menu that the pointer opened is up.
        new = self._action
        self.moves = [
            new(tr("Move earlier"), "Ctrl+Left", "arrow-left", _SOME, lambda: self._step(later=False)),
            new(tr("Move later"), "Ctrl+Right", "arrow-right", _SOME, lambda: self._step(later=True)),
            new(tr("Move to the line above"), "Ctrl+Up", "arrow-up", _SOME, lambda: self._change_line(-1)),
            new(tr("Move to the line below"), "Ctrl+Down", "arrow-down", _SOME, lambda: self._change_line(1)),
            new(tr("Move to…"), "M", "", _SOME, self._move_to),
        ]
        self.quantity = new(tr("Type a quantity"), "Q", "", _ONE, self.quantity_wanted.emit)
        self.setup = new(tr("Change product or pattern…"), "C", "", _ONE, self._change_setup)
        self.note = new(tr("Write a note"), "N", "note-text-outline", _ONE, self.note_wanted.emit)
        self.split = new(tr("Split"), "S", "content-cut", _ONE, self._split)
        self.join = new(tr("Join"), "J", "call-merge", _SOME, lambda: self._edit(tr("Join"), reshaping.join))
        self.delete = new(
            tr("Delete"), "Del", "delete-outline", _SOME, lambda: self._edit(tr("Delete"), reshaping.delete)
        )
        self.add = new(tr("Add a run…"), "A", "plus", _ANY, lambda: self.add_run(self._spot))
        self.pins = [
            new(tr("Pin in sequence"), "P", "pin", _SOME, lambda: self._pin(tr("Pin in sequence"), "order")),
            new(tr("Pin by time"), "T", "lock-clock", _SOME, lambda: self._pin(tr("Pin by time"), "time")),
            new(tr("Unpin"), "U", "pin-off-outline", _SOME, lambda: self._pin(tr("Unpin"), None)),
        ]
        self.freeze = new(tr("Freeze everything before…"), "F", "snowflake", _ANY, self._ask_freeze)
        self.thaw = new(tr("Unfreeze"), "Shift+F", "snowflake-off", _ANY, lambda: self._freeze(tr("Unfreeze"), None))
        self.now = new(tr("Set “now”…"), "W", "clock-outline", _ANY, self._ask_now)
        self.real_now = new(tr("Let “now” follow the clock"), "Shift+W", "", _ANY, lambda: self._editor.now.set(None))
        self.everything = new(tr("Select all runs"), "Ctrl+A", "", _ANY, self._select_all)

    def for_a_list(self) -> list[QAction]:
        """All but the one that selects every run, since a list selects its own."""
        return [action for action in self._needs if action is not self.everything]

    def enable(self) -> None:
        shown, count = self._editor.shown, len(self._board.selected)
        for action, needs in self._needs.items():
            action.setEnabled(shown is not None and (needs == _ANY or count == 1 or (needs == _SOME and count > 0)))
        self.thaw.setEnabled(shown is not None and shown.plan.frozen_until is not None)
        self.real_now.setEnabled(self._document.scenario.now is not None)

    def menu(self, spot: MenuSpot | None) -> QMenu:
        """Opened with the pointer, its entries act at that spot."""
        menu, self._spot = QMenu(self._board), spot
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.destroyed.connect(self._forget_spot)
        self._offer_tanks(menu, spot)
        for group in (
            self.moves,
            [self.quantity, self.setup, self.split, self.join, self.delete, self.note],
            self.pins,
            [self.add, self.freeze, self.thaw, self.now, self.real_now, self.everything],
        ):
            menu.addActions([action for action in group if action.isEnabled()])
            menu.addSeparator()
        return menu

    def _offer_tanks(self, menu: QMenu, spot: MenuSpot | None) -> None:
        """For the batch under the pointer, or those that feed the one selected run."""
        shown, selected = self._editor.shown, self._board.selected
        if shown is None or not shown.plant.on_clock or len(shown.plant.tanks) < 2:
            return
        plant, pointed = shown.plant, spot.batch if spot else None
        for used in batch_times(shown):
            if used.index_in_plan == pointed or (len(selected) == 1 and selected[0] in used.runs):
                text = tr("Move the batch of {start} from {tank} to")
                tanks = menu.addMenu(
                    menu_text(text.format(start=moment(plant.moment(used.start)), tank=used.batch.tank))
                )
                for tank in (tank for tank in plant.tanks if tank != used.batch.tank):
                    action = tanks.addAction(
                        menu_text(tank), partial(self._move_batch, shown, used.index_in_plan, tank)
                    )
                    action.setEnabled(not batches.misfit(plant, used.batch, tank))
        menu.addSeparator()

    def _move_batch(self, shown: Evaluation, index: int, tank: str) -> None:
        if shown is self._editor.shown:  # A search may have brought other batches while the menu was open.
            self._editor.edit(tr("Move a batch"), lambda plant, plan: batches.move_batch(plant, plan, index, tank))

    def add_run(self, spot: MenuSpot | None = None) -> None:
        plant, plan = self._shown.plant, self._shown.plan
        if not plant.lines:
            return
        after = plan.runs[self._board.selected[-1]] if self._board.selected else None
        line = (spot and spot.line) or (after.line if after else next(iter(plant.lines)))
        first = max(self._board.span[0], plan.frozen_until or 0.0, self._editor.past(self._shown).until)
        start = spot.clock if spot else after.end if after else first
        if run := dialogs.NewRunDialog(self._board, plant, plan, line, start, self._document.selected_product).ask():
            new = run.line, run.setup, run.start, run.quantity or 0.0
            self._editor.edit(tr("Add a run"), lambda plant, plan: moving.add(plant, plan, *new))

    def _action(self, text: str, keys: str, icon: str, needs: int, run: Callable[[], object]) -> QAction:
        def trigger() -> None:
            if self._editor.shown and not self._board.held:
                with self._editor.holding():
                    run()
                if self._board.selected:
                    self._board.reveal(self._board.selected[0])

        action = QAction(text, self)
        action.setShortcut(QKeySequence(keys))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.setShortcutVisibleInContextMenu(True)
        action.setToolTip(f"{action.toolTip()} ({action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})")
        if icon:
            action.setIcon(theme.icon(icon))
        action.triggered.connect(trigger)
        self._board.addAction(action)
        self._needs[action] = needs
        return action

    @property
    def _shown(self) -> Evaluation:
        assert self._editor.shown
        return self._editor.shown

    def _forget_spot(self) -> None:
        self._spot = None

    def _edit(self, text: str, make: Callable[[Plant, Plan, tuple[int, ...]], Edit]) -> None:
        self._editor.edit(text, lambda plant, plan: make(plant, plan, self._board.selected))

    def _step(self, later: bool) -> None:
        self._edit(tr("Move"), lambda plant, plan, runs: moving.step(plant, plan, runs, later))

    def _change_line(self, direction: int) -> None:
        """Passes over the lines that cannot make them."""
        rows = self._board.drawing.rows if self._board.drawing else ()
        lines = [row.name for row in rows if row.kind is RowKind.LINE][::direction]

        def make(plant: Plant, plan: Plan, runs: tuple[int, ...]) -> Edit:
            able = moving.lines_for(plant, plan, runs)
            for line in lines[lines.index(plan.runs[runs[0]].line) + 1 :]:
                if line in able:
                    return moving.move(plant, plan, runs, 0.0, line)
            raise EditRefused(tr("No line below can make it.") if direction > 0 else tr("No line above can make it."))

        self._edit(tr("Move"), make)

    def _move_to(self) -> None:
        plant, plan, runs = self._shown.plant, self._shown.plan, self._board.selected
        first = min((plan.runs[index] for index in runs), key=lambda run: run.start)
        if place := dialogs.ask_place(self._board, plant, first, moving.lines_for(plant, plan, runs) or [first.line]):
            hours, line = place[1] - first.start, None if place[0] == first.line else place[0]
            self._edit(tr("Move"), lambda plant, plan, runs: moving.move(plant, plan, runs, hours, line))

    def _change_setup(self) -> None:
        run = self._shown.plan.runs[self._board.selected[0]]
        if (setup := dialogs.ask_setup(self._board, self._shown.plant, run.line, run.setup)) and setup != run.setup:
            text = tr("Change product") if isinstance(setup, str) else tr("Change pattern")
            self._edit(text, lambda plant, plan, runs: reshaping.set_setup(plant, plan, runs[0], setup))

    def _split(self) -> None:
        at = self._spot.clock if self._spot else None
        self._edit(tr("Split"), lambda plant, plan, runs: reshaping.split(plant, plan, runs[0], at))

    def _pin(self, text: str, pin: Pin | None) -> None:
        runs = self._board.selected
        self._editor.annotate(text, lambda plant, plan: pinning.set_pin(plant, plan, runs, pin), search=pin is None)

    def _ask_freeze(self) -> None:
        known = (
            self._spot and self._spot.clock,
            self._shown.plan.frozen_until,
            self._board.now,
            self._shown.plant.edges[1],
        )
        text = tr("Nothing before this moment will change, and no run will be added there.")
        suggested = next(clock for clock in known if clock)
        until = dialogs.ask_moment(self._board, self._shown.plant, tr("Freeze"), text, tr("Freeze"), suggested)
        if until is not None:
            self._freeze(tr("Freeze"), until)

    def _freeze(self, text: str, until: float | None) -> None:
        self._editor.annotate(text, lambda plant, plan: pinning.freeze(plant, plan, until), search=until is None)

    def _ask_now(self) -> None:
        plant, suggested = self._shown.plant, self._spot.clock if self._spot else self._board.now or 0.0
        text = tr(
            "Nothing is planned before this moment. A later one holds until the computer's clock reaches it, "
            "and an earlier one until the file is closed."
        )
        if (clock := dialogs.ask_moment(self._board, plant, tr("Set “now”"), text, tr("Set"), suggested)) is not None:
            self._editor.now.set(plant.moment(clock))

    def _select_all(self) -> None:
        self._document.select(tuple(self._board.drawing.run_bars if self._board.drawing else ()), None)
