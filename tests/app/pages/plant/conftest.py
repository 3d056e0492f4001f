import pytest

from tests.app.pages.plant.scheduler import Scheduler


@pytest.fixture
def user(window, qtbot):
    return Scheduler(window, qtbot)
