"""Does a little of every job, to show that an installed Lotwright lacks no module, library or file.

The built application runs it as `lotwright --self-check`. Any Python that has Lotwright can run it as a script.
"""

import io
import multiprocessing
import os
import pkgutil
import sys
import time
import traceback
from collections.abc import Callable
from contextlib import chdir, redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

_PATIENCE_SECONDS = 120


def check() -> int:
    """Gives the exit status. It needs no screen, and leaves the user's settings alone."""
    if sys.platform == "linux":
        os.environ.setdefault("QT_QPA_PLATFORM", "xcb" if os.environ.get("DISPLAY") else "offscreen")
    failed = False
    with TemporaryDirectory(prefix="lotwright é ", ignore_cleanup_errors=True) as folder, chdir(folder):
        os.environ["LOTWRIGHT_HOME"] = folder
        # The window comes before printing, which would otherwise start Qt without widgets.
        for step in (_modules, _machine_code, _examples, _files, _migrations, _workers, _window, _printing):
            try:
                step()
            except Exception:
                failed = True
                print(f"FAILED  {step.__doc__}\n{traceback.format_exc()}".encode("ascii", "replace").decode())
            else:
                print(f"ok      {step.__doc__}", flush=True)
    return int(failed)


def _modules() -> None:
    """Every module loads."""
    for name in ("app", "db", "solver"):
        for module in pkgutil.walk_packages(import_module(name).__path__, f"{name}."):
            if ".migrations." not in module.name:  # Only Alembic can run those.
                import_module(module.name)


def _machine_code() -> None:
    """The compiled search loads."""
    from solver.search.compiled import program

    engine = program.load()
    for entry in program.entries:
        _expect(bool(engine.get_function_address(entry.__name__)), f"It lacks {entry.__name__}.")


def _examples() -> None:
    """Every example is solved."""
    from db.examples import EXAMPLES

    for example in EXAMPLES:
        _lotwright("solve", example.source, "--workers=1", "--work-limit=30")


def _files() -> None:
    """A plant goes through every file format."""
    source = "example:molded-pulp"
    for target in ("plant.xlsx", "tables", "plant.json", "plant.lotwright"):
        _lotwright("convert", source, target)
        source = target


def _migrations() -> None:
    """The migrations run."""
    from db.store.file import database
    from db.store.versions import NEWEST, migrate

    with database() as connection:
        migrate(connection)
        version = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar_one()
    _expect(version == str(NEWEST), f"They end at version {version}.")


def _workers() -> None:
    """Worker processes and all the solvers search."""
    from solver.mip.engines import solve_model
    from solver.mip.model import Model

    _lotwright("solve", "plant.lotwright", "--workers=2", "--work-limit=100")
    _expect(len(multiprocessing.active_children()) == 2, "A worker has died.")
    _lotwright("check", "plant.lotwright")
    for engine in ("GLOP", "GSCIP", "HIGHS"):
        _expect(solve_model(Model(), engine=engine).values is not None, f"{engine} gives no answer.")


def _window() -> None:
    """The window shows every page, and the manual."""
    from PySide6.QtCore import QLibraryInfo, QTranslator
    from PySide6.QtWidgets import QApplication

    from app.document.background import end_all_tasks
    from app.pages.help.manual import Manual
    from app.window import start

    application = QApplication(["lotwright"])
    window = start(application, "plant.lotwright")
    errors: list[BaseException] = []
    sys.excepthook = lambda kind, error, trace: errors.append(error)  # The window's own would wait for a click.
    try:
        _wait_until(lambda: window.has_project or bool(errors))
        for page in window.pages.listed():
            window.show_page(page)
            application.processEvents()
            window.grab()
        _expect(not window.windowIcon().pixmap(32).isNull(), "The icon cannot be drawn.")
        _expect(Manual(window).contents.count() > 1, "The manual has no pages.")
        translations = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        _expect(QTranslator().load("qtbase_pt_BR", translations), "Qt's own dialogs have no translation.")
    finally:
        window.may_leave = lambda: True
        window.close()
        end_all_tasks()
    if errors:
        raise errors[0]


def _printing() -> None:
    """The week is printed in every language."""
    from app.look.fonts import families
    from app.look.language import LANGUAGES, voice_for

    for language in LANGUAGES:
        _lotwright("print", "plant.lotwright", f"--language={language}", f"--out={language}.pdf")
        pack = Path(f"{language}.pdf").read_bytes()
        _expect(b"LotwrightSans-" in pack, "The pack is not in Lotwright's own font.")
        # On Windows, Qt names a font by its weight.
        _expect(b"LotwrightSans-Bold" in pack or b"LotwrightSans-0-700" in pack, "The pack has no bold type.")
    _expect(any("CJK" in family for family in families()), "The font for Chinese, Japanese and Korean is missing.")
    words = {voice_for(language).translate("Changeover") for language in LANGUAGES}
    _expect(len(words) == len(LANGUAGES), "A translation is missing.")


def _lotwright(*arguments: str) -> None:
    from app.cli import main
    from app.commands.status import Status

    with redirect_stdout(said := io.StringIO()), redirect_stderr(said):
        status = main(arguments)
    # So short a search need not find a valid plan.
    _expect(status in (Status.OK, Status.BROKEN_RULE), f"lotwright {' '.join(arguments)}\n{said.getvalue()}")


def _wait_until(condition: Callable[[], bool]) -> None:
    from PySide6.QtCore import QCoreApplication

    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not condition():
        _expect(time.monotonic() < deadline, "The plant did not open.")
        QCoreApplication.processEvents()
        time.sleep(0.01)


def _expect(holds: bool, otherwise: str) -> None:
    if not holds:
        raise RuntimeError(otherwise)


if __name__ == "__main__":
    sys.exit(check())
