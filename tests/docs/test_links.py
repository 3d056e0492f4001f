"""Whatever a page points to is there."""

import re

from tests.manual import PAGES, ROOT, for_each_page, inline, spans

MOST_PICTURE_BYTES = 80_000  # They are shipped with every copy.


def targets(page):
    named = [token.attrGet("href") or token.attrGet("src") for token in inline(page)]
    parts = [target.partition("#") for target in named if target and "://" not in target]
    return [((page.path.parent / path).resolve() if path else page.path, anchor) for path, _, anchor in parts]


@for_each_page
def test_links_lead_to_a_page_or_picture_that_help_can_show(page):
    places = {(picture, "") for picture in (ROOT / "docs" / "images").iterdir()}
    for other in PAGES.values():
        places |= {(other.path, token.attrGet("id") or "") for token in other.tokens}
    assert [f"{path.name}#{anchor}" for path, anchor in targets(page) if (path, anchor) not in places] == []


@for_each_page
def test_files_of_the_project_that_a_page_names_exist(page):
    paths = [span for span in spans(page) if re.fullmatch(r"(app|db|docs|installer|resources|solver|tests)/\S*", span)]
    real = [path for path in paths if not re.search(r"\bN\.|[A-Z]{3}|\*", path)]  # The others stand for many.
    modules = [name.replace(".", "/") for name in re.findall(r"python -m ((?:app|resources|tests)[\w.]*\w)", page.text)]
    modules = [module for module in modules if not (ROOT / module / "__main__.py").exists()]
    assert [path for path in [*real, *(f"{module}.py" for module in modules)] if not (ROOT / path).exists()] == []


def test_the_readme_lists_every_page_and_help_opens_on_the_first_plan():
    listed = {path for path, _ in targets(PAGES["README"])}
    assert [name for name, page in PAGES.items() if page.path not in listed] == ["README"]
    assert next(iter(PAGES)) == "first-plan"


def test_every_picture_is_shown_and_is_small():
    shown = {path for page in PAGES.values() for path, _ in targets(page)}
    for picture in (ROOT / "docs" / "images").iterdir():
        assert picture in shown
        assert picture.stat().st_size < MOST_PICTURE_BYTES, picture.name
