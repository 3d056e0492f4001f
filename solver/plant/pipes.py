"""Which tank is piped to which line, as it is edited. A tank with no rows feeds every line of its site."""

from solver.plant.cells import CellError
from solver.plant.draft import Draft
from solver.wording import tr


def lines_beside(draft: Draft, tank: str) -> list[str]:
    """The lines of the tank's site."""
    site = next((row.get("site") for row in draft.rows("tanks") if row.get("tank") == tank), None)
    return [row["line"] for row in draft.rows("lines") if "line" in row and row.get("site") == site]


def lines_fed(draft: Draft, tank: str) -> list[str]:
    listed = {row.get("line") for row in draft.rows("tank_lines") if row.get("tank") == tank}
    return [line for line in lines_beside(draft, tank) if not listed or line in listed]


def with_pipe_toggled(draft: Draft, tank: str, line: str) -> Draft:
    """Raises `CellError`."""
    fed, beside = set(lines_fed(draft, tank)) ^ {line}, lines_beside(draft, tank)
    if not fed:
        raise CellError(tr("{tank} must feed at least one line. Open another pipe first.").format(tank=tank))
    own = [] if fed == set(beside) else [{"tank": tank, "line": name} for name in beside if name in fed]
    return draft.with_rows("tank_lines", [*(row for row in draft.rows("tank_lines") if row.get("tank") != tank), *own])
