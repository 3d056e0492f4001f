"""What PyInstaller puts into the application. `installer.build` runs it."""

import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_dynamic_libs, copy_metadata

from app.look.fonts import CJK_PACKAGE, cjk_file
from installer.dependencies import COMPILER_MODULES, other_modules
from installer.precompile import compiled_search
from installer.run import ROOT
from installer.windows import CONSOLE_PROGRAM, WINDOW_PROGRAM, write_icon
from solver.compiling.program import BUILT
from solver.cpp_runtime import CARRIER, carried_copies

# Features and pages are imported by name, which PyInstaller cannot follow.
own_modules = [
    ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in ("app", "db", "solver")
    for file in (ROOT / package).rglob("*.py")
    if file.stem != "__main__"
]
own_data = [
    (str(file), str(file.parent.relative_to(ROOT)))
    for folder in ("resources", "db/store/migrations")  # Alembic reads its scripts as files.
    for file in (ROOT / folder).rglob("*")
    if file.is_file() and file.suffix not in (".pyc", ".ts")
]
# Not written among the sources, where a wheel might take it along.
compiled_search().save(machine_code := Path(workpath) / BUILT)
manual = [(str(ROOT / "README.md"), "resources/manual"), (str(ROOT / "docs"), "resources/manual/docs")]
fonts = [(str(cjk_file()), cjk_file().parent.name), *copy_metadata(CJK_PACKAGE)]  # The rest are in resources.
# On Windows these are loaded by path. Elsewhere they are linked, and so found.
loaded_by_path = [*collect_dynamic_libs("ortools"), *((str(copy), CARRIER) for copy in carried_copies())]

analysis = Analysis(
    [str(ROOT / "installer" / "entry.py")],
    pathex=[str(ROOT)],
    hiddenimports=[
        *(module for module in own_modules if module not in COMPILER_MODULES),
        # Imported by OR-Tools' compiled modules.
        "ortools.util.python.pybind_solve_interrupter",
        "ortools.util.python.solve_interrupter",
    ],
    datas=[*own_data, (str(machine_code), "solver/search/compiled"), *manual, *fonts],
    binaries=loaded_by_path if sys.platform == "win32" else [],
    excludes=[
        *other_modules(),
        *COMPILER_MODULES,
        *(f"PySide6.Qt{name}" for name in ("DBus", "Network", "Qml", "Quick", "Test", "UiTools")),
        *("_ssl", "curses", "readline", "tkinter"),
    ],
)

UNUSED_QT = re.compile(
    r"""plugins/(egldeviceintegrations|generic|networkinformation|tls)/
    | q(eglfs|linuxfb|minimalegl|vkkhrdisplay|vnc|gtk3|tvirtualkeyboardplugin|icns|pdf|tga|tiff|wbmp|webp)\.(so|dll)
    | Qt6(EglF|Network|Pdf|Qml|Quick|VirtualKeyboard)
    | opengl32sw
    | Qt/translations/(?!qtbase_) | PySide6/translations/(?!qtbase_)""",
    re.VERBOSE,
)
for files in (analysis.binaries, analysis.datas):
    files[:] = [file for file in files if not UNUSED_QT.search(Path(file[0]).as_posix())]
if sys.platform == "linux":
    # The workstation's own match its screen and printers, and get its security updates.
    analysis.exclude_system_libraries()

modules = PYZ(analysis.pure)
# On Windows a program either always has a console or never has one.
windows = sys.platform == "win32"
consoles = {CONSOLE_PROGRAM: True, WINDOW_PROGRAM: False} if windows else {"lotwright": True}
icon = str(write_icon(Path(workpath) / "lotwright.ico")) if windows else None
programs = [
    EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in consoles.items()
]
COLLECT(*programs, analysis.binaries, analysis.datas, name="lotwright")
