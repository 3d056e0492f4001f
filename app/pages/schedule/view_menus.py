"""The menus that say what the chart is colored by, and which of its rows are folded away."""

from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton

from app.drawing.gantt.chart import GanttChart
from app.drawing.gantt.coloring import color_choices
from app.drawing.gantt.layout import SITE_FOLD, TANKS_FOLD
from app.look import theme
from app.widgets.text import menu_text
from solver.wording import tr

_TITLE_ROOM = 110  # Pixels for an attribute's name on the toolbar.


class ViewMenus(QObject):
    def __init__(self, chart: GanttChart, bar: QToolBar) -> None:
        super().__init__(chart)
        self._chart, self._bar = chart, bar
        self.colors = self._menu("palette-outline", tr("Color by (B)"), "B")
        self.rows = self._menu("arrow-collapse-vertical", tr("Fold sites and tanks (R)"), "R")
        self.colors.aboutToShow.connect(self._list_colors)
        self.rows.aboutToShow.connect(self._list_rows)
        self._tanks = self._key(tr("Fold or unfold all tanks"), "K")
        self._tanks.triggered.connect(self._toggle_tanks)
        if isinstance(button := bar.widgetForAction(self.colors.menuAction()), QToolButton):
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        chart.coloring_changed.connect(self.refresh)

    def refresh(self) -> None:
        if drawing := self._chart.drawing:
            title = color_choices(drawing.plant)[drawing.coloring.choice]
            title = self._bar.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, _TITLE_ROOM)
            self.colors.menuAction().setIconText(title)
            self.rows.menuAction().setEnabled(bool(self._folds()))

    def _menu(self, icon: str, tip: str, key: str) -> QMenu:
        menu = QMenu(tip, self._bar)
        menu.setIcon(theme.icon(icon))
        self._bar.addAction(menu.menuAction())
        if isinstance(button := self._bar.widgetForAction(menu.menuAction()), QToolButton):
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            # The menu takes the pointer, so the button never hears it leave, and would look switched on.
            menu.aboutToHide.connect(partial(button.setAttribute, Qt.WidgetAttribute.WA_UnderMouse, False))
        self._key(tip, key).triggered.connect(partial(self._pop_up, menu))
        return menu

    def _key(self, text: str, key: str) -> QAction:
        action = QAction(text, self)
        action.setShortcut(QKeySequence(key))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._chart.addAction(action)
        return action

    def _pop_up(self, menu: QMenu) -> None:
        if menu.menuAction().isEnabled():
            menu.popup(self._bar.mapToGlobal(self._bar.actionGeometry(menu.menuAction()).bottomLeft()))
            menu.setActiveAction(next((each for each in menu.actions() if each.isChecked()), menu.actions()[0]))

    def _list_colors(self) -> None:
        self.colors.clear()
        if drawing := self._chart.drawing:
            group = self.colors.findChild(QActionGroup) or QActionGroup(self.colors)
            for choice, title in color_choices(drawing.plant).items():
                action = self.colors.addAction(menu_text(title), partial(self._chart.color_by, choice))
                action.setCheckable(True)
                action.setChecked(choice == drawing.coloring.choice)
                group.addAction(action)

    def _folds(self) -> list[str]:
        return [row.fold for row in self._chart.drawing.rows if row.fold] if self._chart.drawing else []

    def _list_rows(self) -> None:
        """What is ticked is on show."""
        self.rows.clear()
        folds = self._folds()
        tanks = tr("Tanks at {site}") if any(fold.startswith(SITE_FOLD) for fold in folds) else tr("Tanks")
        for fold in folds:
            site = fold.partition(":")[2]
            text = site if fold.startswith(SITE_FOLD) else tanks.format(site=site)
            action = self.rows.addAction(menu_text(text), partial(self._toggle, fold))
            action.setCheckable(True)
            action.setChecked(fold not in self._chart.folds)
        self.rows.addSeparator()
        if any(fold.startswith(TANKS_FOLD) for fold in folds):
            self.rows.addAction(self._tanks)
        self.rows.addAction(tr("Unfold everything"), partial(self._chart.set_folds, ()))

    def _toggle(self, fold: str) -> None:
        self._chart.set_folds(self._chart.folds ^ {fold})

    def _toggle_tanks(self) -> None:
        tanks, folds = {fold for fold in self._folds() if fold.startswith(TANKS_FOLD)}, self._chart.folds
        self._chart.set_folds(folds - tanks if tanks <= folds else folds | tanks)
