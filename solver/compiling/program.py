"""A package of compiled functions: which they are, where their machine code is kept, and how Python calls them."""

import ctypes
import hashlib
import logging
import os
import subprocess
import sys
import sysconfig
import threading
from collections.abc import Callable
from functools import cached_property, wraps
from pathlib import Path
from typing import Any, TypeVar, cast, get_type_hints

from solver.compiling import cache
from solver.compiling.machine_code import MachineCode

BUILT = "built.code"  # In the package's folder, in a built application.
F = TypeVar("F", bound=Callable[..., Any])
_C_TYPES: dict[Any, Any] = {float: ctypes.c_double, int: ctypes.c_int64, bool: ctypes.c_bool}
_RETURNED = (0, -2)  # Numba's statuses for a value and for none.


class CompileError(RuntimeError):
    """There is no machine code, and none can be made. The message is for the user."""


def _log() -> None:
    """A warning, which Python shows on standard error even where logging is not set up."""
    text = "Lotwright is compiling its search. This happens once, and takes a minute or so."
    logging.getLogger(__name__).warning(text)


class Program:
    def __init__(self, package: str, folder: Path) -> None:
        self._package, self._folder = package, folder
        self.functions: list[Callable[..., Any]] = []
        self.entries: list[Callable[..., Any]] = []
        self._code: MachineCode | None = None
        self._engine: Any = None
        self._lock, self._faults = threading.Lock(), dict[int, str]()

    def function(self, function: F) -> F:
        """Marks a function that only compiled code calls."""
        self.functions.append(function)
        return function

    def entry(self, function: F) -> F:
        """Marks a function that Python calls too. Other threads go on meanwhile."""
        self.entries.append(self.function(function))
        native: list[Any] = []

        @wraps(function)
        def call(*arguments: Any) -> Any:
            if not native:
                native[:] = self._bound(function)
            result, raised = native[1](), ctypes.c_void_p()
            plain = (getattr(argument, "address", argument) for argument in arguments)
            if (status := native[0](ctypes.byref(result), ctypes.byref(raised), *plain)) not in _RETURNED:
                raise IndexError(f"Out of range in {self._faults.get(status, function.__name__)}.")
            return result.value if status == 0 else None

        return cast(F, call)

    def _bound(self, function: Callable[..., Any]) -> tuple[Any, Any]:
        *arguments, result = (_C_TYPES.get(hint, ctypes.c_void_p) for hint in get_type_hints(function).values())
        signature = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_void_p, *arguments)
        return signature(self.load().get_function_address(function.__name__)), result

    def load(self) -> Any:
        with self._lock:
            if self._engine is None:
                code = self.compile()
                self._engine, self._faults = code.loaded(), code.faults
            return self._engine

    @property
    def is_compiled(self) -> bool:
        return self._find() is not None

    def compile(self, tell: Callable[[], None] = _log) -> MachineCode:
        """Only where there is no machine code yet, or it is damaged, does this `tell`, and take its time."""
        if code := self._find():
            return code
        if getattr(sys, "frozen", False):
            raise CompileError(f"{self._places[0]} is missing or damaged. Install Lotwright again.")
        path = next((path for path in self._places if cache.can_write(path.parent)), None)
        if path is None:
            folders = " or ".join(str(path.parent) for path in self._places)
            raise CompileError(f"Lotwright cannot compile its search, since it may not write in {folders}.")
        tell()
        complaint = self._run_compiler(path)
        if code := self._find():
            return code
        raise CompileError(f"Lotwright could not compile its search.\n{complaint}")

    def _find(self) -> MachineCode | None:
        self._code = self._code or next(filter(None, map(MachineCode.read, self._places)), None)
        return self._code

    def _run_compiler(self, path: Path) -> str:
        """Gives what it has to say if it fails."""
        roots = [self._folder.parents[self._package.count(".")], Path(__file__).parents[2]]
        search_path = os.pathsep.join(filter(None, [*map(str, roots), os.environ.get("PYTHONPATH")]))
        try:
            done = subprocess.run(
                [sys.executable, "-P", "-m", "solver.compiling.compiler", self._package, str(path)],
                env=os.environ | {"PYTHONPATH": search_path, "PYTHONIOENCODING": "utf-8"},
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),  # Or Windows would open a console for it.
            )
        except OSError as error:
            return str(error)
        return done.stderr.strip() or f"The compiler ended with status {done.returncode}."

    @cached_property
    def _places(self) -> list[Path]:
        if getattr(sys, "frozen", False):  # A built application carries its code, and has no sources.
            return [self._folder / BUILT]
        name = f"{self._fingerprint()}.code"
        return [folder / name for folder in cache.folders(self._folder)]

    def _fingerprint(self) -> str:
        """Of all the sources, where Numba's own cache would miss an edit to a function in another file."""
        from llvmlite import __version__

        digest = hashlib.sha256(f"{sysconfig.get_platform()} {__version__}".encode())
        for folder in (self._folder, Path(__file__).parent):
            for source in sorted(folder.rglob("[!.]*.py")):  # An editor's lock may be a dead link named .#file.py.
                digest.update(source.name.encode() + source.read_bytes())
        return digest.hexdigest()[: cache.NAME_LENGTH]
