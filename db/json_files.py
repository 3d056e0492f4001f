"""JSON files: read with a message for everything that can be wrong, and written one row to a line."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar

from db.atomic import replacing
from db.errors import reading
from db.json_cells import check_plan_cells, check_plant_cells
from db.json_extent import check_plant, check_shape, check_tables, too_deep
from db.whole_file import bytes_of
from solver.plan.plan import Plan, plan_from_json
from solver.plant import limits
from solver.plant.draft import Draft
from solver.plant.format import draft_from_json
from solver.plant.problems import InputError, Problem
from solver.wording import tr

T = TypeVar("T")


class _Repeating(dict[str, Any]):
    """An object in which some keys were given twice."""

    repeated: list[str]


def read_plan(path: str | Path) -> Plan:
    with reading(path):
        text = _text_of(Path(path))
        check_shape(text)
        check_plan_cells(text)
        return _parsed(text, plan_from_json)


def read_draft(path: str | Path) -> Draft:
    with reading(path):
        text = _text_of(Path(path))
        check_shape(text)
        check_tables(text)
        check_plant_cells(text, to_solve=False)
        return _parsed(text, draft_from_json)


def check_json_plant(path: Path) -> None:
    """Refuses a large plant that is past the limits, without parsing it."""
    if path.stat().st_size >= limits.QUICKLY_READ_BYTES:
        check_shape(text := _text_of(path))
        check_plant(text)
        check_plant_cells(text, to_solve=True)


def _parsed(text: str, convert: Callable[[Any], T]) -> T:
    """`convert` turns the file's objects into a value; its problems are listed with the file's own."""
    repeating = False

    def build(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        nonlocal repeating
        cells = dict(pairs)
        if len(cells) < len(pairs):
            cells, repeating = _Repeating(cells), True
            cells.repeated = [key for key, count in Counter(key for key, _ in pairs).items() if count > 1]
        return cells

    try:
        data = json.loads(text, object_pairs_hook=build)
    except json.JSONDecodeError as error:
        raise InputError(_why_broken(error)) from None
    except RecursionError:
        raise too_deep() from None
    except ValueError:
        raise InputError(limits.too_many_digits()) from None
    problems = list(_repeats(data, ())) if repeating else []
    try:
        value = convert(data)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    if problems:
        raise InputError(problems)
    return value


def _text_of(path: Path) -> str:
    raw = bytes_of(path)
    if raw.startswith((b"PK\3\4", b"SQLite format", b"%PDF")):
        raise InputError(tr("This is not a JSON file. Has it been given the wrong ending?"))
    encoding = json.detect_encoding(raw)
    try:
        # Editors of the DOS era end a file with Ctrl+Z, and a file saved twice can carry two byte-order marks.
        return raw.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
    except UnicodeDecodeError as error:
        near = " ".join(error.object[max(error.start - 15, 0) : error.end + 15].decode("ascii", "replace").split())
        text = tr("Line {line} is not UTF-8 text, near “{text}”. Save the file as UTF-8.")
        raise InputError(text.format(line=raw.count(b"\n", 0, error.start) + 1, text=near)) from None


def _why_broken(error: json.JSONDecodeError) -> str:
    if not error.doc.strip():
        return tr("The file is empty.")
    rest = error.doc[error.pos : error.pos + 30]
    if error.pos >= len(error.doc.rstrip()) or error.msg.startswith("Unterminated"):
        text = tr("The JSON stops short at line {line}, character {character}. Was the file cut off?")
    elif "trailing comma" in error.msg or (re.match(r"[]}]", rest) and error.doc[: error.pos].rstrip().endswith(",")):
        text = tr("The JSON is broken at line {line}, character {character}: no comma may follow the last item.")
    elif rest.startswith(("/", "#")):
        text = tr("The JSON is broken at line {line}, character {character}: it cannot hold comments.")
    elif rest.startswith(("'", "“", "”", "‘")):
        text = tr('The JSON is broken at line {line}, character {character}: text needs straight double quotes (").')
    else:
        text = tr("The JSON is broken at line {line}, character {character}, near: {text}")
    return text.format(line=error.lineno, character=error.colno, text=ascii(rest.split("\n")[0])[1:-1])


def _repeats(value: object, place: tuple[Any, ...]) -> Iterator[Problem]:
    for key in value.repeated if isinstance(value, _Repeating) else ():
        row = next((step for step in place if isinstance(step, int)), None)
        text = tr("“{key}” is given twice, so it is unclear which is meant.").format(key=key)
        yield Problem(text, str(place[0]), row, key) if place else Problem(text)
    if isinstance(value, dict | list):
        for step, part in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _repeats(part, (*place, step))


def write_json(data: Mapping[str, Any], path: str | Path) -> None:
    """A row to a line reads well, and compares well between versions."""
    encode = json.JSONEncoder(ensure_ascii=False).encode

    def entry(key: str, value: object) -> str:
        if isinstance(value, list) and value:
            return f" {encode(key)}: [\n  " + ",\n  ".join(map(encode, value)) + "\n ]"
        return f" {encode(key)}: {encode(value)}"

    text = "{\n" + ",\n".join(entry(key, value) for key, value in data.items()) + "\n}\n"
    with replacing(path) as part:
        # The escape that Python writes for half a character is JSON's too.
        part.write_bytes(text.encode("utf-8", "backslashreplace"))
