"""The pack's letters, in a PDF and on a printer."""

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QMarginsF, QRectF, Qt
from PySide6.QtGui import QImage, QPageSize, QPaintEngine, QPainter, QPdfWriter, QTransform

from app.paper.choices import Choices
from app.paper.pack import Pack, make_pack
from app.paper.page import Page
from app.paper.steps import at_once
from app.paper.typesetting import BODY, BOLD
from tests.app.paper.packs import NOW, project_of, read

NAMES = ["Açaí fio 22:00", "Лимонад", "可乐 콜라", "عصير 12 Cola", "מיץ", "น้ำส้ม", "संतरा", "→ ✓"]
DOTS = 300


def pack_of(names, style):
    page, whole = Page(), make_pack(project_of(), Choices(sections=()), NOW)
    page.write(QRectF(10.4, 10.4, 200, 200), names, style)
    return Pack(whole.edition, "", QPageSize(QPageSize.PageSizeId.A7), [page])


def embedded(pack, path):
    pack.write_pdf(path)
    fonts = (font.get_object() for font in PdfReader(path).pages[0]["/Resources"]["/Font"].values())
    return [font["/DescendantFonts"][0].get_object()["/FontDescriptor"] for font in fonts]


@pytest.mark.parametrize("name", ["Cola", "Лимонад", "מיץ", "น้ำส้ม"])
def test_bold_is_a_font_of_its_own(name, tmp_path):
    (regular,), (bold,) = (embedded(pack_of([name], style), tmp_path / "p.pdf") for style in (BODY, BOLD))
    assert bold["/FontName"].endswith(("-Bold", "-700"))  # The second is how Qt names it on Windows.
    assert bold["/FontFile2"].get_data() != regular["/FontFile2"].get_data()


def test_bold_text_is_drawn_once_even_in_a_font_that_has_no_bold(tmp_path):
    pack_of(names := ["Final fill", "可乐"], BOLD).write_pdf(tmp_path / "p.pdf")
    assert read(tmp_path / "p.pdf")[0].texts == names
    assert PdfReader(tmp_path / "p.pdf").pages[0].get_contents().get_data().count(b" Tj") == len("".join(names))


def blank():
    image = QImage(DOTS * 2, DOTS * 2, QImage.Format.Format_Grayscale8)
    image.fill(Qt.GlobalColor.white)
    return image


class WindowsEngine(QPaintEngine):
    """Fills paths in the printer's dots. Text it would hand to whichever installed font has the same name."""

    def __init__(self):
        super().__init__(QPaintEngine.PaintEngineFeature.AllFeatures)
        self.sheet, self.asked_by_name, self._transform = blank(), [], QTransform()

    def type(self):
        return QPaintEngine.Type.Windows

    def begin(self, device):
        return True

    def end(self):
        return True

    def updateState(self, state):
        self._transform = state.transform()

    def drawTextItem(self, point, item):
        self.asked_by_name.append(item.text())

    def drawPath(self, path):
        with QPainter(self.sheet) as painter:
            painter.fillPath(self._transform.map(path), Qt.GlobalColor.black)


class WindowsPrinter(QPdfWriter):
    def __init__(self, path):
        super().__init__(str(path))
        self.engine = WindowsEngine()
        self.setResolution(DOTS)
        self.setPageMargins(QMarginsF())

    def paintEngine(self):
        return self.engine


def inked(image):
    return {divmod(at, image.bytesPerLine()) for at, level in enumerate(bytes(image.constBits())) if level < 128}


def near(dots):
    return {(y + down, x + across) for y, x in dots for down in range(-2, 3) for across in range(-2, 3)}


@pytest.mark.parametrize("style", [BODY, BOLD])
def test_a_windows_printer_is_asked_for_no_font_and_gets_every_letter_in_its_place(style, tmp_path):
    pack, printer, preview = pack_of(NAMES, style), WindowsPrinter(tmp_path / "unused"), blank()
    at_once(pack.paint_in_steps(printer, pack.pages))
    assert printer.engine.asked_by_name == []
    with QPainter(preview) as painter:
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        painter.scale(DOTS / 72, DOTS / 72)
        pack.pages[0].paint(painter)
    printed, shown = inked(printer.engine.sheet), inked(preview)
    assert len(printed - near(shown)) + len(shown - near(printed)) < len(shown) / 100
