"""What import-linter's contracts do not hold about the shape of the code."""

import ast
import re
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGES = ("app", "db", "solver")


def modules(package):
    for path in (ROOT / package).rglob("*.py"):
        name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        yield name, ast.parse(path.read_text(encoding="utf-8"))


def imported(tree, known):
    """Also inside functions, and under `TYPE_CHECKING`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "Imports are absolute."
            for alias in node.names:
                yield name if (name := f"{node.module}.{alias.name}") in known else node.module


@pytest.mark.parametrize("package", PACKAGES)
def test_no_files_import_each_other_in_a_circle(package):
    trees = dict(modules(package))
    graph = {name: set(imported(tree, trees)) for name, tree in trees.items()}
    TopologicalSorter(graph).prepare()  # Its CycleError names the files.


@pytest.mark.parametrize("package", PACKAGES)
def test_a_public_class_name_has_one_meaning(package):
    names = Counter(node.name for _, tree in modules(package) for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and not name.startswith("_")] == []


@pytest.mark.parametrize("package", PACKAGES)
def test_no_pattern_repeats_a_group_possessively(package):
    """Python before 3.11.5, as Debian 12 has it, matches those wrongly. An atomic group does the same work."""
    constants = (
        (name, node.value)
        for name, tree in modules(package)
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant)
    )
    assert [name for name, value in constants if re.search(r"(?<!\\)\)[*+?]\+", str(value))] == []
