"""How large a plant may be. Each limit lies well above real use, and keeps a wrong file from hanging the program."""

from collections.abc import Mapping

from solver.plant.problems import InputError, Problem
from solver.wording import number, tr

MOST_BYTES = 200_000_000  # Of a file, unpacked.
QUICKLY_READ_BYTES = 1_000_000  # A larger file is held to the limits before it is read.
MOST_CELLS_NAMED = 20  # By a refusal that comes before the file is read.
MOST_ROWS = 1_000_000  # Of all tables together.
MOST_STORED_ROWS = 5_000_000  # Of all the plants in a .lotwright file.
MOST_CELLS = 10_000_000
MOST_NESTING = 20
MOST_CHARACTERS = 10_000  # In one cell.
MOST_LISTED = 1_000  # Values in one cell.
SHORTEST_EXCESS = 2 * MOST_LISTED  # Characters: no cell that is too long has fewer than a list of single letters.
MOST_ROWS_OF = {
    "products": 2_000,
    "lines": 200,
    "periods": 400,
    "sites": 100,
    "molds": 2_000,
    "tools": 2_000,
    "syrups": 2_000,
    "tanks": 500,
    "arrangements": 200,
    "conveyors": 1_600,
    "mounted": 1_600,
    "shifts": 5_000,
    "crew_shifts": 5_000,
    "changeover_rules": 100_000,
}
YEARS = range(1900, 3000)
MOST_HORIZON_DAYS = 3_660
MOST_CONVEYORS = 8  # Of one machine.
MOST_FACES = 24  # Of one machine.
MOST_LANES = 12  # Of one arrangement.
MOST_MOLDS_ON_A_FACE = 40
MOST_FILLING_STEPS = 2_000_000  # Tried in loading the faces, over all kinds of conveyor and all arrangements.
MOST_SPANS = 2_000_000  # Shifts, overtime and downtime, counted for each line and each time that they occur.
MOST_STOCK_LEVELS = 2_000_000  # Products at sites, times periods.
LARGEST_NUMBER = 1e15
SMALLEST_DIVISOR = 1e-9  # Of a rate, a width or a lot.


def check_size(size: int, source: str | None = None) -> None:
    if size > MOST_BYTES:
        text = tr("The file is too large: the limit is {limit} MB.")
        raise InputError(text.format(limit=number(MOST_BYTES / 1e6)), source)


def too_many_rows(most: int, table: str | None = None) -> Problem:
    return Problem(tr("There are too many rows: the limit is {limit}.").format(limit=number(most)), table)


def too_many_digits() -> str:
    return tr("The number is too large: the limit is 15 digits.")


def too_many_values() -> str:
    return tr("The list is too long: the limit is {limit} values.").format(limit=number(MOST_LISTED))


def row_problems(counts: Mapping[str, int]) -> list[Problem]:
    """`counts` are the rows of each table, which a reader knows before it has read them."""
    text = tr("There are {count} rows: the limit is {limit}.")
    problems = [
        Problem(text.format(count=number(counts[table]), limit=number(most)), table)
        for table, most in MOST_ROWS_OF.items()
        if counts.get(table, 0) > most
    ]
    return [*problems, too_many_rows(MOST_ROWS)] if sum(counts.values()) > MOST_ROWS else problems
