"""Undo and redo, moving between pages, and the choice of theme and language."""

from functools import partial

from PySide6.QtGui import QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from app.look import preferences, theme
from app.look.language import LANGUAGES, choose_language, chosen_language, voice_for
from app.shell.window import MainWindow
from app.widgets.messages import tell
from app.widgets.text import menu_text, tooltip
from solver.wording import speaking, tr


def install(window: MainWindow) -> None:
    _add_themes(window)
    _add_languages(window)
    _add_undo(window)
    window.add_action("view", tr("&Next page"), partial(window.pages.step, 1), shortcut="Ctrl+PgDown", order=10)
    window.add_action("view", tr("&Previous page"), partial(window.pages.step, -1), shortcut="Ctrl+PgUp", order=11)
    window.add_action("view", tr("&List of pages"), window.pages.navigation.setFocus, shortcut="F6", order=12)


def _add_undo(window: MainWindow) -> None:
    stack = window.document.undo_stack
    undo = window.add_action("edit", "", stack.undo, icon="undo", shortcut="Ctrl+Z", order=0, enabled=None)
    redo = window.add_action("edit", "", stack.redo, icon="redo", order=1, enabled=None)
    redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
    window.add_tool(undo, 10)
    window.add_tool(redo, 11)

    def name_steps() -> None:
        for action, possible, step, bare, named in (
            (undo, stack.canUndo(), stack.undoText(), tr("Undo"), tr("Undo: {step}")),
            (redo, stack.canRedo(), stack.redoText(), tr("Redo"), tr("Redo: {step}")),
        ):
            text = named.format(step=step) if possible else bare
            action.setEnabled(possible)
            action.setText(menu_text(text))
            action.setToolTip(tooltip(text))

    stack.indexChanged.connect(name_steps)
    window.closed.connect(lambda: stack.blockSignals(True))  # It signals once more as it is destroyed.
    name_steps()


def _add_themes(window: MainWindow) -> None:
    chosen = str(preferences.settings().value("theme", "system"))

    def choose(choice: str) -> None:
        preferences.settings().setValue("theme", choice)
        theme.apply(choice)

    menu, group = QMenu(tr("&Theme"), window), QActionGroup(window)
    for choice, text in (("system", tr("As the &system")), ("light", tr("&Light")), ("dark", tr("&Dark"))):
        action = group.addAction(menu.addAction(text, partial(choose, choice)))
        action.setCheckable(True)
        action.setChecked(choice == chosen)
    window.place("view", menu.menuAction(), 90)
    theme.apply(chosen)


def _add_languages(window: MainWindow) -> None:
    def choose(language: str | None) -> None:
        choose_language(language)
        with speaking(voice_for(language)):
            tell(window, tr("The language will change when Lotwright is next started."))

    menu, group, chosen = QMenu(tr("Lan&guage"), window), QActionGroup(window), chosen_language()
    for language, name in ((None, tr("As the &system")), *LANGUAGES.items()):
        action = group.addAction(menu.addAction(name, partial(choose, language)))
        action.setCheckable(True)
        action.setChecked(language == chosen)
    window.place("view", menu.menuAction(), 91)
