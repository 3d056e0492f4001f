"""Finds the manual's pages and turns them into the HTML that Qt can show."""

import re
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from markdown_it import MarkdownIt

import resources


@dataclass(frozen=True)
class ManualPage:
    path: Path
    text: str

    @property
    def title(self) -> str:
        heading = re.search(r"^# (.+)", self.text, re.MULTILINE)
        return heading[1].replace("`", "") if heading else self.path.stem

    def html(self) -> str:
        markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
        tokens = markdown.parse(self.text)
        for token, content in pairwise(tokens):
            if token.type == "heading_open":  # Named as GitHub names them, so that the same links work.
                token.attrSet("id", re.sub(r"[^\w\- ]", "", content.content.lower()).replace(" ", "-"))
        return str(markdown.renderer.render(tokens, markdown.options, {}))


def manual_pages() -> list[ManualPage]:
    """In the order in which the README links to them. An installed Lotwright has its own copy of both."""
    package = Path(resources.__file__).resolve().parent
    root = package / "manual" if (package / "manual").is_dir() else package.parent
    readme = ManualPage(root / "README.md", (root / "README.md").read_text("utf-8"))
    places = {link: place for place, link in enumerate(re.findall(r"\((docs/[^)#]+)", readme.text))}
    paths = sorted((root / "docs").rglob("*.md"))
    paths.sort(key=lambda path: places.get(path.relative_to(root).as_posix(), len(places)))
    return [*(ManualPage(path, path.read_text("utf-8")) for path in paths), readme]
