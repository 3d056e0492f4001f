import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from PySide6.QtCore import QLocale

from app.look.language import LocalVoice, chosen_language, voice_for
from solver.wording import date, moment, number, speaking, tr

WHEN = datetime(2027, 2, 6, 14, 5)
STARTED = """
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QApplication, QDialogButtonBox
from app.look import language
from solver.wording import number, tr
language.install(QApplication([]))
box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
print(tr("Changeover"), number(1234.5, 1), QLocale().toString(0.5), box.buttons()[0].text().replace("&", ""))
"""


def started(system):
    environment = os.environ | {"LC_ALL": system, "LANGUAGE": "", "QT_QPA_PLATFORM": "offscreen"}
    return subprocess.check_output([sys.executable, "-c", STARTED], env=environment, text=True).strip()


@pytest.mark.parametrize(
    ("locale", "spelled"),
    [
        ("pt_BR", ["1.234.567", "0,25", "sáb 06 fev 14:05", "06 fev 2027"]),
        ("en_US", ["1,234,567", "0.25", "Sat Feb 06 14:05", "Feb 06, 2027"]),
        ("en_GB", ["1,234,567", "0.25", "Sat 06 Feb 14:05", "06 Feb 2027"]),
    ],
)
def test_numbers_and_dates_follow_the_locale(locale, spelled):
    with speaking(LocalVoice("en", QLocale(locale))):
        assert [number(1234567), number(0.25), moment(WHEN), date(WHEN)] == spelled


def test_a_borrowed_voice_stays_in_its_thread():
    with speaking(voice_for("pt_BR")), ThreadPoolExecutor() as threads:
        assert (tr("Changeover"), threads.submit(tr, "Changeover").result()) == ("Troca", "Changeover")
        assert tr("A text that no catalogue has") == "A text that no catalogue has"


@pytest.mark.skipif(sys.platform != "linux", reason="Only there does the environment set the system's locale")
def test_the_language_follows_the_system_until_the_user_chooses(window, answers):
    assert started("pt_BR.UTF-8") == "Troca 1.234,5 0,5 Cancelar"
    assert started("de_DE.UTF-8") == "Changeover 1.234,5 0,5 Cancel"
    (menu,) = [action.menu() for action in window.menu("view").actions() if action.text() == "Lan&guage"]
    next(action for action in menu.actions() if "Português" in action.text()).trigger()
    assert chosen_language() == "pt_BR"
    assert "O idioma mudará" in answers.seen[-1]
    assert started("en_US.UTF-8") == "Troca 1.234,5 0,5 Cancelar"
