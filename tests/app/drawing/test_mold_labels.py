import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from app.drawing.molding.lettering import write


class Scribe(QPainter):
    def drawText(self, rect, flags, text):
        self.written = text
        super().drawText(rect, flags, text)


def written(names, width, height):
    image, found = QImage(200, 200, QImage.Format.Format_RGB32), []
    with Scribe(image) as painter:
        for name in names:
            write(painter, QRectF(0, 0, width, height), name, QColor("black"), names)
            found.append(painter.written)
    return found


@pytest.mark.parametrize("names", [("Egg tray 30", "Egg tray 20"), ("MD-10001", "MD-10002"), ("Cups", "Trays")])
@pytest.mark.parametrize("width", [5, 10, 16, 24, 40])
def test_names_in_small_boxes_can_still_be_told_apart(qapp, names, width):
    first, second = (text.strip("…") for text in written(names, width, 9))
    assert "" != first != second != ""


def test_a_name_stands_whole_on_its_side_in_a_narrow_lane(qapp):
    assert written(["MD-10001"], 14, 90) == ["MD-10001"]
