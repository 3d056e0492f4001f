"""The choice of language in the View menu."""

from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu

from app.look.language import LANGUAGES, choose_language, chosen_language, voice_for
from app.shell.window import MainWindow
from app.widgets.messages import tell
from solver.wording import speaking, tr


def install(window: MainWindow) -> None:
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
