"""Finds the manual's pages and turns them into the HTML that Qt can show."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path

from markdown_it import MarkdownIt
from markdown_it.token import Token

import resources

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


@dataclass(frozen=True)
class ManualPage:
    path: Path
    text: str
    part: str = ""  # The bold row that it stands under in the README's table.

    @property
    def title(self) -> str:
        heading = re.search(r"^# (.+)", self.text, re.MULTILINE)
        return heading[1].replace("`", "") if heading else self.path.stem

    @cached_property
    def tokens(self) -> list[Token]:
        tokens = _MARKDOWN.parse(self.text)
        for token, content in pairwise(tokens):
            if token.type == "heading_open":  # Named as GitHub names them, so that the same links work.
                token.attrSet("id", re.sub(r"[^\w\- ]", "", content.content.lower()).replace(" ", "-"))
            elif token.type == "paragraph_open" and content.content.startswith("!["):
                token.attrSet("style", "line-height: 100%")  # Or the text's spacing would leave a gap in proportion.
        return tokens

    def html(self) -> str:
        return str(_MARKDOWN.renderer.render(self.tokens, _MARKDOWN.options, {}))


def manual_pages() -> list[ManualPage]:
    """In the order of the README's table. An installed Lotwright has its own copy of both."""
    package = Path(resources.__file__).resolve().parent
    root = package / "manual" if (package / "manual").is_dir() else package.parent
    readme = ManualPage(root / "README.md", (root / "README.md").read_text("utf-8"))
    parts, part = {}, ""
    for heading, link in re.findall(r"^\| (?:\*\*(.+?)\*\*|\[.+?\]\((docs/.+?)\))", readme.text, re.MULTILINE):
        part = heading or part
        if link and (root / link).is_file():
            parts[root / link] = part
    unlisted = {path: part for path in sorted((root / "docs").rglob("*.md")) if path not in parts}
    pages = [ManualPage(path, path.read_text("utf-8"), under) for path, under in (parts | unlisted).items()]
    return [*pages, replace(readme, part=part)]
