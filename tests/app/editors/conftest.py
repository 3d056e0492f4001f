import pytest

from tests.app.editors.scheduler import Scheduler


@pytest.fixture
def user(window, qtbot):
    return Scheduler(window, qtbot)
