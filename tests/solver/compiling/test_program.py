"""A tiny program of its own. Each test has a copy, which starts compiled."""

import importlib
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from solver.compiling import cache
from solver.compiling.program import BUILT, CompileError, Program
from solver.compiling.records import Memory

SOURCES = {
    "__init__.py": """
from pathlib import Path
from solver.compiling.program import Program
program = Program(__name__, Path(__file__).parent)
""",
    "callee.py": """
from solver.compiling.records import Array
from tiny import program

@program.function
def weight(weights: Array[float], index: int) -> float:
    return 2 * weights[index]
""",
    "caller.py": """
import math
from solver.compiling.records import Array, Record
from tiny import program
from tiny.callee import weight

class Item(Record):
    size: int
    seen: bool

class Box(Record):
    items: Array[Item]
    weights: Array[float]
    last: Item

@program.entry
def total(box: Box, index: int) -> float:
    result = weight(box.weights, index)
    for item in box.items:
        item.seen, box.last = True, item
        result += item.size
    box.weights[0] = result
    return result

@program.entry
def mathematics(x: float) -> float:
    return math.floor(x) + math.ceil(x) + math.sqrt(x) + math.log(x) + math.exp(x) + x**1.3
""",
}


def start():
    """The program as a new process would find it."""
    forget()
    return importlib.import_module("tiny.caller")


def forget():
    for name in ("tiny", "tiny.callee", "tiny.caller"):
        sys.modules.pop(name, None)


def total(tiny, index=1):
    memory = Memory()
    return tiny.total(memory.record(tiny.Box, weights=memory.numbers(float, [1, 10])), index)


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    (folder := tmp_path_factory.mktemp("compiled") / "tiny").mkdir()
    for name, source in SOURCES.items():
        (folder / name).write_text(source, "utf-8")
    Program("tiny", folder).compile()
    return folder


@pytest.fixture
def package(compiled, tmp_path, monkeypatch):
    folder = shutil.copytree(compiled, tmp_path / "my code é" / "tiny")
    monkeypatch.syspath_prepend(folder.parent)
    monkeypatch.setattr("platformdirs.user_cache_path", lambda *names, **options: tmp_path / "user")
    yield folder
    forget()


def block(folder):
    """A file in its place stops even an administrator from writing there, on any system."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.touch()


def test_python_and_compiled_code_share_fields_and_arrays(package):
    tiny, memory = start(), Memory()
    items = memory.array(tiny.Item, 2, size=[3, 4])
    box = memory.record(tiny.Box, items=items, weights=memory.numbers(float, [1, 10]))
    assert tiny.total(box, 1) == box.weights[0] == 27
    assert [item.seen for item in items] == [True, True]
    assert box.last.size == 4


def test_the_c_library_is_found(package):
    tiny = start()
    assert tiny.mathematics(2.6) == pytest.approx(tiny.mathematics.__wrapped__(2.6))


@pytest.mark.parametrize("index", [2, -1])
def test_an_index_out_of_range_names_its_function(package, index):
    with pytest.raises(IndexError, match="in weight"):
        total(start(), index)


def test_a_later_start_neither_compiles_nor_needs_numba(package):
    script = "import sys; sys.modules['numba'] = None; from tiny.caller import *; print(mathematics(1.0) > 6)"
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("True\n", "")


def test_an_edit_to_a_callee_in_another_file_is_compiled_once_for_all_who_start_together(package, caplog):
    assert total(start()) == 20
    counting = "\nimport sys\nif 'numba' in sys.modules: open(__file__ + '.count', 'a').write('x')\n"
    (package / "callee.py").write_text(SOURCES["callee.py"].replace("2 *", "30 *") + counting, "utf-8")
    with ThreadPoolExecutor() as threads:
        list(threads.map(lambda _: Program("tiny", package).compile(), range(3)))
    assert (package / "callee.py.count").read_text() == "x"
    assert "is compiling" in caplog.text
    assert total(start()) == 300


def test_a_damaged_file_is_compiled_again(package):
    [file] = package.rglob("*.code")
    whole = file.read_bytes()
    for damaged in (b"", whole[:-100] + bytes([whole[-100] ^ 1]) + whole[-99:], whole[:-100]):
        file.write_bytes(damaged)
        assert not start().program.is_compiled
    assert total(start()) == 20


def test_a_read_only_package_is_compiled_into_the_users_cache(package, tmp_path):
    block(package / "__pycache__")
    assert total(start()) == 20
    assert list((tmp_path / "user").rglob("*.code"))
    assert start().program.is_compiled


def test_with_nowhere_to_write_it_says_where_it_tried(package, tmp_path):
    block(package / "__pycache__")
    block(tmp_path / "user")
    with pytest.raises(CompileError, match=r"may not write in .*__pycache__ or .*user"):
        total(start())


def test_a_failure_says_why(package):
    (package / "broken.py").write_text("raise ValueError('Not today.')", "utf-8")
    with pytest.raises(CompileError, match=r"(?s)could not compile.*Not today"):
        total(start())


def test_a_built_application_uses_the_code_that_it_carries_and_never_compiles(package, monkeypatch):
    code = start().program.compile()
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    with pytest.raises(CompileError, match="Install Lotwright again"):
        total(start())
    code.save(package / BUILT)
    assert total(start()) == 20


def test_only_old_programs_are_pruned(tmp_path):
    names = [f"{n:020x}{suffix}" for n in range(cache.KEPT + 2) for suffix in (".lock", ".code")]
    for age, name in enumerate(["module.pyc", *names]):
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (1e9 + age, 1e9 + age))
    cache.prune(tmp_path)
    assert {file.name for file in tmp_path.iterdir()} == {"module.pyc", *names[4:]}
