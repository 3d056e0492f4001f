"""What is left of the limits per period, after what has been used and what the work under way still takes."""

from collections.abc import Sequence

from solver.analysis.rolling.cut import HorizonCut
from solver.analysis.rolling.handover import Handover
from solver.analysis.rows import tidy, with_row
from solver.plan.evaluation import Evaluation
from solver.plant.draft import Draft


def limits_left(evaluation: Evaluation, draft: Draft, cut: HorizonCut, lines: Sequence[Handover]) -> Draft:
    """Downtime counts toward no limit, and nor does the part of a period that is gone."""
    plant = evaluation.plant

    def less(table: str, name: str, period: int, column: str, most: float | None, taken: float) -> None:
        nonlocal draft
        if taken and most is not None:
            key = name, plant.periods[period].period
            draft = with_row(draft, table, key, **{column: tidy(max(most - taken, 0.0))})

    for period in range(cut.period, len(plant.periods)):
        for line in lines:
            most = plant.hours_limit(line.line, period)
            less("line_limits", line.line, period, "hours", most, line.line_hours.get(period, 0.0))
        for site in plant.sites:
            taken = sum(line.crew_hours.get(period, 0.0) for line in lines if plant.lines[line.line].site == site)
            less("limits", site, period, "crew_hours", plant.crew_limit(site, period), taken)
    if cut.within:
        period = cut.period
        for line in lines:
            most = plant.changeover_limit(line.line, period)
            less("line_limits", line.line, period, "max_changeovers", most, line.changeovers)
        mixed = [
            plant.tanks[batch.tank].site
            for batch in evaluation.plan.batches
            if batch.period == plant.periods[period].period and batch.tank in plant.tanks
            if cut.has_begun(plant, batch) and not batch.opening
        ]
        for site in plant.sites:
            less("limits", site, period, "syrup_batches", plant.batch_limit(site, period), mixed.count(site))
    return draft
