"""A compiled program as a file, and as functions in this process. Loading it needs llvmlite, and not Numba."""

import ctypes
import hashlib
import json
import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

C_LIBRARY = (
    *("log", "log2", "exp", "exp2", "pow", "ldexp", "sqrt", "fmod", "floor", "ceil", "trunc", "rint", "round"),
    *("memcpy", "memmove", "memset"),
)


def target_machine() -> Any:
    """Any processor of this architecture, so that code which is built on one computer runs on another."""
    from llvmlite import binding

    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    return binding.Target.from_triple(binding.get_process_triple()).create_target_machine(opt=3, jit=True)


@dataclass
class MachineCode:
    object_file: bytes
    faults: dict[int, str]  # For each status that means an index out of range, the function in which it was.

    @staticmethod
    def read(path: Path) -> "MachineCode | None":
        """`None` unless the file is whole: damaged code would crash the process, or give wrong answers."""
        try:
            checksum, _, content = path.read_bytes().partition(b"\n")
        except OSError:
            return None
        if checksum != _checksum(content):
            return None
        faults, _, object_file = content.partition(b"\n")
        return MachineCode(object_file, {int(status): name for status, name in json.loads(faults).items()})

    def save(self, path: Path) -> None:
        """Whole or not at all, since other processes may be looking for it."""
        unfinished = path.with_suffix(f".{os.getpid()}")
        content = json.dumps(self.faults).encode() + b"\n" + self.object_file
        unfinished.write_bytes(_checksum(content) + b"\n" + content)
        unfinished.replace(path)

    def loaded(self) -> Any:
        """An engine that gives the functions' addresses, and keeps them alive."""
        from llvmlite import binding

        if sys.platform == "win32":  # Any symbol is looked for in the process, where several libraries have these.
            for name in C_LIBRARY:
                binding.add_symbol(name, ctypes.cast(getattr(ctypes.cdll.ucrtbase, name), ctypes.c_void_p).value)
        machine = target_machine()
        engine = binding.create_mcjit_compiler(binding.parse_assembly(""), machine)
        engine.add_object_file(binding.ObjectFileRef.from_data(self.object_file))
        engine.finalize_object()
        return engine


def _checksum(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()
