import pytest

from db.examples import CLOCK_EXAMPLES, EXAMPLES, load_example
from solver import Plant
from solver.plant.advice import advice
from solver.plant.format import version_needed


@pytest.mark.parametrize("example", CLOCK_EXAMPLES, ids=lambda example: example.name)
def test_an_example_on_the_clock_has_orders_on_several_weekdays_and_no_problems(example):
    plant = Plant(load_example(example.name))
    assert (plant.on_clock, advice(plant)) == (True, [])
    assert len({order.due.weekday() for order in plant.orders}) >= 3


def test_the_released_examples_are_still_of_the_first_version():
    assert {version_needed(load_example(example.name)) for example in EXAMPLES} == {1}
