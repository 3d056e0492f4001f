"""The table of good pieces and scrap for each line and product, up to a moment."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from app.pages.progress.actuals import Actuals
from app.widgets.fields import named
from app.widgets.messages import confirm, tell
from app.widgets.picking import PickField
from db.sheets.actuals import read_progress
from db.sheets.options import Options
from solver import Evaluation
from solver.analysis.progress.pieces import added_up, planned_pieces, record
from solver.analysis.progress.records import LineProduct, ProgressRow, query, record_start
from solver.wording import moment, number, tr


class MadeTable(Actuals[LineProduct]):
    def __init__(self, evaluation: Evaluation, progress: Sequence[ProgressRow]) -> None:
        headers = [tr("Line"), tr("Product"), tr("Planned pieces"), tr("Good pieces"), tr("Scrap")]
        super().__init__(headers, "", self._read_sheet, entries=2)
        self._evaluation, self._progress, plant = evaluation, progress, evaluation.plant
        self.since = self.until = plant.origin
        self._planned: dict[LineProduct, float] = {}
        self._unplanned: list[LineProduct] = []
        self._notes: list[str] = []
        self._correcting = False
        self._makeable = [(line, product) for line in plant.lines for product in plant.makes(line)]
        self._others = {f"{line}, {plant.title(product)}": (line, product) for line, product in self._makeable}
        self.other = named(PickField({text: text for text in self._others}), tr("Something else was made…"))
        self.other.setPlaceholderText(self.other.accessibleName())
        self.other.setFixedWidth(self.fontMetrics().averageCharWidth() * 32)
        self.other.add_arrow()
        self.other.picked.connect(self._add_other)
        self.head.insertWidget(1, self.other)

    def show_until(self, until: datetime) -> None:
        """A moment that already has a record shows its figures, to be corrected."""
        if until != self.until:
            self.since, self.until = record_start(self._progress, self._evaluation.plant.origin, until), until
            self._planned = planned_pieces(self._evaluation, self.since, until)
            old = [row for row in self._progress if (row.since, row.until) == (self.since, until)]
            if old or self._correcting:
                self.clear()
            self._correcting = bool(old)
            self.fill({(r.line, r.product): (r.good, r.scrap) for r in old if r.scrap or r.good != r.planned})
        text = tr("Pieces made from {since} until {until}. Leave blank what went as planned.")
        self.advice.setText(text.format(since=moment(self.since), until=moment(until)))

    def fill(self, figures: Mapping[LineProduct, Sequence[float]]) -> None:
        self._unplanned += [key for key in figures if key not in self._planned]
        super().fill(figures)
        self._list()

    def rows(self) -> tuple[ProgressRow, ...]:
        """Raises `InputError`. Where only scrap is given, it came out of the planned pieces."""
        good, scrap = self.figures(0), self.figures(1)
        figures = {
            key: (good.get(key, max(self._planned.get(key, 0.0) - scrap.get(key, 0.0), 0.0)), scrap.get(key, 0.0))
            for key in {**good, **scrap}
        }
        return record(self._evaluation, self.since, self.until, figures)

    def confirmed(self) -> bool:
        """Asks about figures that are far from the plan."""
        title = self._evaluation.plant.title
        doubts = "\n".join(filter(None, (query(replace(row, product=title(row.product))) for row in self.rows())))
        headline = tr("These figures are far from the plan. Are they right, and in pieces?")
        return not doubts or confirm(self, headline, doubts, tr("They are right"))

    def _list(self) -> None:
        order = {key: place for place, key in enumerate(self._makeable)}  # The plant's, whatever the lanes are.
        keys = dict.fromkeys([*sorted(self._planned, key=lambda key: order.get(key, len(order))), *self._unplanned])
        title = self._evaluation.plant.title
        self.show_rows({key: [key[0], title(key[1]), number(self._planned.get(key, 0.0), 0)] for key in keys})

    def _add_other(self) -> None:
        self._unplanned.append(key := self._others[self.other.text()])
        self._list()
        self.other.clear()
        self.type_into(key)

    def _read_sheet(self, path: Path, options: Options) -> Mapping[LineProduct, Sequence[float]]:
        rows, self._notes = read_progress(path, self._evaluation, self.since, self.until, options)
        return added_up(self._evaluation, self.since, self.until, rows)

    def import_sheet(self) -> None:
        self._notes = []
        super().import_sheet()
        if self._notes:
            tell(self, self._notes[0])
