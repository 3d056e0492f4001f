"""The manual's pages, taken apart as Help reads them."""

from itertools import pairwise
from pathlib import Path

import pytest

from app.pages.help.pages import manual_pages

ROOT = Path(__file__).resolve().parents[1]
PAGES = {page.path.stem: page for page in manual_pages()}
for_each_page = pytest.mark.parametrize("page", PAGES.values(), ids=PAGES)


def inline(page):
    return [child for token in page.tokens for child in token.children or ()]


def spans(page):
    """What stands between backticks."""
    return [token.content for token in inline(page) if token.type == "code_inline"]


def blocks(page):
    """Each fenced block as its language, the name that follows that if any, and its text."""
    return [(*token.info.partition(" ")[::2], token.content) for token in page.tokens if token.type == "fence"]


def tables(page):
    """Each table as the heading that it stands under, and its rows of cells."""
    found, heading, tokens = [], None, page.tokens
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            heading = following.content
        elif token.type == "table_open":
            found.append((heading, []))
        elif token.type == "tr_open":
            found[-1][1].append([])
        elif token.type in ("th_open", "td_open"):
            found[-1][1][-1].append(following.content)
    return found
