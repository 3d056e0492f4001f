"""Compiles a program into one object file: `python -m solver.compiling.compiler PACKAGE FILE`.

It runs in a process of its own, since it sets Numba up in its own way and rebinds the package's functions.
"""

import dis
import importlib
import os
import pkgutil
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, get_type_hints

from solver.compiling import cache
from solver.compiling.machine_code import C_LIBRARY, MachineCode, target_machine
from solver.compiling.program import Program

_ONE_FUNCTION = {"error_model": "numpy", "no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}


def compile_program(package: str) -> MachineCode:
    # Numba would optimise each function again in every caller. The whole is optimised once, at the end.
    os.environ.update(NUMBA_OPT="0", NUMBA_CPU_NAME="generic", NUMBA_CPU_FEATURES="", NUMBA_DISABLE_JIT="0")
    from llvmlite import binding

    from solver.compiling.lowering import CHECKED, FIRST_FAULT

    root = importlib.import_module(package)
    for found in pkgutil.walk_packages(root.__path__, f"{package}."):
        importlib.import_module(found.name)
    program: Program = root.program
    done: dict[Callable[..., Any], Any] = {}
    results = {entry.__name__: _result(_compiled(program, entry, done)) for entry in program.entries}
    module = binding.parse_assembly("")
    module.triple = binding.get_process_triple()
    for result in results.values():
        module.link_in(binding.parse_assembly(result.library.get_llvm_str()))
    names = {result.fndesc.mangled_name: name for name, result in results.items()}
    _optimise(module, names)
    needs = {f.name for f in module.functions if f.is_declaration and not f.name.startswith("llvm.")} - {*C_LIBRARY}
    assert not needs, f"Compiled code may call only the C library's mathematics, not {needs}."
    checked = {_result(each).fndesc.mangled_name: function.__name__ for function, each in done.items()}
    faults = {FIRST_FAULT + number: checked.get(symbol, symbol) for number, symbol in enumerate(CHECKED)}
    return MachineCode(target_machine().emit_object(module), faults)


def _result(dispatcher: Any) -> Any:
    return next(iter(dispatcher.overloads.values()))


def _compiled(program: Program, function: Callable[..., Any], done: dict[Callable[..., Any], Any]) -> Any:
    """What it calls is compiled first, so that each function is compiled once, for the types that it states."""
    import numba

    from solver.compiling.lowering import numba_type

    if function not in done:
        scope = function.__globals__
        for name in [step.argval for step in dis.get_instructions(function) if step.opname == "LOAD_GLOBAL"]:
            callee: Any = getattr(scope.get(name), "__wrapped__", scope.get(name))
            if any(callee is known for known in program.functions):
                scope[name] = _compiled(program, callee, done)
        *arguments, result = map(numba_type, get_type_hints(function).values())
        done[function] = numba.njit(result(*arguments), **_ONE_FUNCTION)(function)
    return done[function]


def _optimise(module: Any, entries: dict[str, str]) -> None:
    from llvmlite import binding

    for value in (*module.functions, *module.global_variables):
        if value.name in entries:
            value.name, value.linkage = entries[value.name], "external"
        elif not value.is_declaration:
            value.linkage = "internal"
    builder = binding.create_pass_builder(target_machine(), binding.create_pipeline_tuning_options(speed_level=3))
    builder.getModulePassManager().run(module, builder)


def main(package: str, path: Path) -> None:
    """The lock is held here, so that the work still counts if whoever asked for it has gone."""
    with cache.turn_to_write(path):
        if MachineCode.read(path) is None:
            compile_program(package).save(path)
            cache.prune(path.parent)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
