"""A changeover's tasks and a run's orders in words, for the pack and the workbook alike. It needs no Qt."""

from solver.analysis.changeover_tasks import changeover_tasks, side_by_side
from solver.plan.cover import OrderCover
from solver.plan.timeline import TimedRun
from solver.plan.wishes import describe_due
from solver.plant.patterns import Setup, products_of
from solver.plant.plant import Plant
from solver.wording import number, tr


def length(hours: float) -> str:
    """As the floor says it: "1 h 20 min"."""
    whole, minutes = divmod(round(hours * 60), 60)
    text = tr("{hours} h {minutes} min") if whole and minutes else tr("{hours} h") if whole else tr("{minutes} min")
    return text.format(hours=number(whole), minutes=minutes)


def continuity(continued: bool, continues: bool) -> str:
    if continued:
        return tr("« continued, continues »") if continues else tr("« continued")
    return tr("continues »") if continues else ""


def describe_setup(plant: Plant, setup: Setup) -> str:
    """A product with its description. A pattern has those of its products on the rows below."""
    if isinstance(setup, str):
        return plant.title(setup)
    titles = (title for name in products_of(setup) if (title := plant.title(name)) != name)
    return "\n".join([plant.describe(setup), *titles])


def describe_tasks(plant: Plant, timed: TimedRun) -> list[str]:
    texts = [f"{text} ({length(hours)})" if hours else text for text, hours in changeover_tasks(plant, timed)]
    return [*texts, tr("The parts are changed at the same time.")] if side_by_side(plant, timed) else texts


def describe_share(covered: OrderCover, units: str) -> str:
    order = covered.order
    if name := " ".join(filter(None, (order.order, order.customer))):
        text = tr("{order}: {units}, due {due}, LATE") if covered.behind else tr("{order}: {units}, due {due}")
    else:
        text = tr("Quantity {units}, due {due}, LATE") if covered.behind else tr("Quantity {units}, due {due}")
    return text.format(order=name, units=units, due=describe_due(order))
