"""Reads a PDF back, and describes a plant small enough to check its pack by hand."""

import re
from collections import Counter
from dataclasses import replace
from datetime import datetime
from itertools import combinations, pairwise
from typing import NamedTuple

from pypdf import PdfReader
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPageSize

from app.paper.choices import Choices
from app.paper.pack import make_pack
from app.paper.page import Text
from db.project import Project
from solver import Plan, Run
from tests.builders import at, draft_of, order

NOW = datetime(2027, 1, 1, 15, 30)
EVERY_DAY = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
TABLES = {
    "products": [{"product": "Cola", "late_cost": 1}, {"product": "Lime", "late_cost": 1}],
    "lines": [{"line": "Filler", "site": "Plant", "starts_with": "Cola"}, {"line": "Spare", "site": "Plant"}],
    "shifts": [
        {"days": EVERY_DAY, "start": "06:00", "end": "14:00"},
        {"days": EVERY_DAY, "start": "22:00", "end": "06:00"},
    ],
    "downtime": [{"line": "Filler", "start": at(8), "end": at(9), "reason": "Greasing"}],
    "rates": [
        {"line": line, "product": product, "units_per_hour": 100, "setup_hours": 1.5}
        for line in ("Filler", "Spare")
        for product in ("Cola", "Lime")
    ],
    "demand": [order("Cola", 100, 1500, order="SO-7", customer="Bar Azul")],
}
# Cola makes 200 + 500 around the stop, and 200 at night. Lime makes 200 in week 1 and 300 in week 2.
COLA, LIME = Run("Filler", 6, 24, "Cola", note="New labels"), Run("Filler", 166, 171, "Lime")


def project_of(*runs, **tables):
    return Project.of(draft_of((168, 168, 168), {"name": "Drinks"}, **TABLES | tables), Plan(runs or (COLA, LIME)))


def replanned(project, *runs):
    return project.with_scenario(replace(project.scenario, plan=Plan(runs)))


class Sheet(NamedTuple):
    texts: list[str]  # In the order in which they were drawn.
    smallest: float  # Points.

    @property
    def text(self):
        return " ".join(self.texts)


def read(path):
    return [_sheet(page) for page in PdfReader(path).pages]


def _sheet(page):
    texts, sizes = [], []

    def take(text, matrix, text_matrix, font, size):
        if text.strip():
            texts.append(" ".join(text.split()))
            sizes.append(size * abs(matrix[0] * text_matrix[0]))

    page.extract_text(visitor_text=take)
    return Sheet(texts, round(min(sizes), 2))


def printed(project, folder, **choices):
    make_pack(project, Choices(**choices), NOW).write_pdf(folder / "pack.pdf")
    return read(folder / "pack.pdf")


def text_of(project, folder, *sections, **choices):
    return " ".join(sheet.text for sheet in printed(project, folder, sections=sections, **choices))


def quantities(sheets, plant):
    """What the lines' sheets tell the floor to make, by line and product: shift by shift, and in their totals."""
    by_shift, in_totals, table, line = Counter(), Counter(), None, None
    for text, following in pairwise(text for sheet in sheets for text in sheet.texts if " × mold " not in text):
        if text in plant.lines:
            table, line = by_shift, text
        elif text.startswith("Totals for the "):
            table = in_totals
        elif text in plant.products and re.fullmatch(r"[\d,.]+", following):
            table[line, text] += float(following.replace(",", ""))
    return by_shift, in_totals


def misprints(pack):
    """Texts that leave the printable area, or run into one another."""
    sheet = QRectF(pack.paper.rect(QPageSize.Unit.Point)).adjusted(30, 30, -30, -30)
    found = []
    for number, page in enumerate(pack.pages, start=1):
        boxes = [
            (QRectF(mark.left, mark.top + 1, mark.style.width(mark.text), mark.style.size), mark.text)
            for mark in page.marks
            if isinstance(mark, Text)
        ]
        found += [(number, text) for box, text in boxes if not sheet.contains(box)]
        found += [(number, a, b) for (one, a), (other, b) in combinations(boxes, 2) if one.intersects(other)]
    return found
