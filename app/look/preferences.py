"""What Lotwright remembers for this user, outside any plant's file."""

import os
from pathlib import Path

from platformdirs import user_data_path
from PySide6.QtCore import QSettings


def home() -> Path:
    """The folder for settings, the log and unsaved work. `LOTWRIGHT_HOME` moves it."""
    moved = os.environ.get("LOTWRIGHT_HOME")
    return Path(moved) if moved else user_data_path("Lotwright", appauthor=False)


def settings() -> QSettings:
    return QSettings(str(home() / "settings.ini"), QSettings.Format.IniFormat)
