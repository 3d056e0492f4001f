"""A package of compiled functions: which they are, where their machine code is kept, and how Python calls them."""

import ctypes
import hashlib
import os
import platform
import subprocess
import sys
import threading
from collections.abc import Callable
from functools import cached_property, wraps
from pathlib import Path
from typing import Any, TypeVar, cast, get_type_hints

from solver.compiling.machine_code import MachineCode

F = TypeVar("F", bound=Callable[..., Any])
_C_TYPES: dict[Any, Any] = {float: ctypes.c_double, int: ctypes.c_int64, bool: ctypes.c_bool}
_RETURNED = (0, -2)  # Numba's statuses for a value and for none.


class Program:
    def __init__(self, package: str, folder: Path) -> None:
        self._package, self._folder = package, folder
        self.functions: list[Callable[..., Any]] = []
        self.entries: list[Callable[..., Any]] = []
        self._lock, self._engine, self._faults = threading.Lock(), None, dict[int, str]()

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
                code = MachineCode.read(self.compile())
                self._engine, self._faults = code.loaded(), code.faults
            return self._engine

    def compile(self, tell: Callable[[], None] = lambda: None) -> Path:
        """Gives the file of machine code. Only where there is none yet does it `tell`, and take its time."""
        if found := next((path for path in self._places if path.exists()), None):
            return found
        tell()
        path = next(path for path in self._places if _can_write(path.parent))
        command = [sys.executable, "-m", "solver.compiling.compiler", self._package, str(path)]
        done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, errors="replace")
        if done.returncode:
            raise RuntimeError(f"{self._package} could not be compiled.\n{done.stderr}")
        return path

    @cached_property
    def _places(self) -> list[Path]:
        if getattr(sys, "frozen", False):  # A built application carries its code, and has no sources.
            return [self._folder / "built.code"]
        from platformdirs import user_cache_path

        name = f"{self._fingerprint()}.code"
        return [self._folder / "__pycache__" / name, user_cache_path("Lotwright", appauthor=False) / name]

    def _fingerprint(self) -> str:
        """Of all the sources, where Numba's own cache would miss an edit to a function in another file."""
        from llvmlite import __version__

        digest = hashlib.sha256(f"{sys.platform} {platform.machine()} {__version__}".encode())
        for folder in (self._folder, Path(__file__).parent):
            for source in sorted(folder.rglob("*.py")):
                digest.update(source.read_bytes())
        return digest.hexdigest()[:20]


def _can_write(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return False
    return os.access(folder, os.W_OK)
