"""Starts the window."""

import sys


def open_window(path: str | None = None) -> int:
    """Runs until the window is closed, and gives the exit status."""
    from PySide6.QtWidgets import QApplication

    from app.features import build_window
    from db.files import load_project

    application = QApplication(sys.argv[:1])
    window = build_window()
    if path:
        window.show_project(load_project(path))
    window.show()
    return application.exec()
