"""Finds the texts that a user can see, and keeps each language's catalogue in step with them."""

import ast
import re
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from string import Formatter
from tempfile import TemporaryDirectory
from xml.etree import ElementTree

import PySide6
from PySide6.QtCore import QTranslator

from app.look.language import CONTEXT
from solver.plant.tables import SETTINGS, TABLES

FOLDER = Path(__file__).parent
ROOT = FOLDER.parents[1]
PACKAGES = ("app", "db", "installer", "solver")
_SHORTCUT = re.compile(r"&\w")
Texts = Mapping[str, str]  # Each English text, and the first file that uses it.


def catalogues() -> list[Path]:
    return sorted(FOLDER.glob("lotwright_*.ts"))


def project_texts() -> dict[str, str]:
    sources = sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py"))
    return dict.fromkeys(_declared_texts(), "solver/plant/tables.py") | marked_texts(sources, ROOT)


def _declared_texts() -> Iterator[str]:
    for table in (SETTINGS, *TABLES.values()):
        yield from (table.label, table.help)
        for column in table.columns.values():
            yield from filter(None, (column.label, column.help, column.unit))


def marked_texts(sources: Iterable[Path], root: Path) -> dict[str, str]:
    """The literals given to `tr` and `phrase`. Python's parser sees those inside f-strings, which lupdate misses."""
    texts: dict[str, str] = {}
    for source in sources:
        for node in ast.walk(ast.parse(source.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(ast.Name("tr" | "phrase") | ast.Attribute(attr="tr" | "phrase"), [argument]):
                    for text in _literals(argument):
                        texts.setdefault(text, source.relative_to(root).as_posix())
    return texts


def _literals(argument: ast.expr) -> list[str]:
    match argument:
        case ast.Constant(str(text)) if text:
            return [text]
        case ast.IfExp(body=body, orelse=orelse):
            return _literals(body) + _literals(orelse)
    return []


def update(catalogue: Path, texts: Texts) -> None:
    """Has lupdate add the new texts to the catalogue and drop the unused, then has lrelease compile it."""
    with TemporaryDirectory() as folder:
        listing = Path(folder) / "texts.py"
        calls = [f"#: {texts[text]}\nQT_TRANSLATE_NOOP({CONTEXT!r}, {_quoted(text)})\n" for text in sorted(texts)]
        listing.write_text("".join(calls), encoding="utf-8")
        _run("lupdate", listing, "-locations", "none", "-no-obsolete", "-source-language", "en", "-ts", catalogue)
    _run("lrelease", "-nounfinished", catalogue, "-qm", catalogue.with_suffix(".qm"))


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _run(tool: str, *arguments: str | Path) -> None:
    program = Path(PySide6.__file__).parent / (f"{tool}.exe" if sys.platform == "win32" else tool)
    subprocess.run([program, *arguments], check=True)


def problems(catalogue: Path, texts: Texts) -> list[str]:
    """Texts with no finished translation, translations that would fill in wrongly, and a `.qm` that is behind."""
    translations = {
        message.findtext("source", ""): translation.text
        for message in ElementTree.parse(catalogue).iter("message")
        if (translation := message.find("translation")) is not None and translation.text and not translation.get("type")
    }
    compiled = QTranslator()
    compiled.load(str(catalogue.with_suffix(".qm")))
    found = []
    for text, source in texts.items():
        if text not in translations:
            found.append(f"{source}: no translation of {text!r}")
        elif _placeholders(translations[text]) != _placeholders(text):
            found.append(f"{source}: the placeholders of {translations[text]!r} are not those of {text!r}")
        elif len(_SHORTCUT.findall(translations[text])) != len(_SHORTCUT.findall(text)):
            found.append(f"{source}: {translations[text]!r} and {text!r} differ in having an & before a letter")
        elif compiled.translate(CONTEXT, text) != translations[text]:
            found.append(f"{source}: the .qm file is out of date for {text!r}")
    return found


def _placeholders(text: str) -> set[str] | None:
    """Both `{name}` and the `%(name)s` of argparse. `None` for a text with a stray brace."""
    try:
        fields = {f"{name}:{spec}" for _, name, spec, _ in Formatter().parse(text) if name is not None}
    except ValueError:
        return None
    return fields | set(re.findall(r"%\(\w+\)\w", text))
