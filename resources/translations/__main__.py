"""`python -m resources.translations` updates and compiles the catalogues; with `--check` it only reports."""

import argparse
import sys

from resources.translations.catalogue import catalogues, problems, project_texts, update


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m resources.translations", description=__doc__)
    parser.add_argument("--check", action="store_true", help="list what is missing or wrong, and change nothing")
    only_check, texts = parser.parse_args().check, project_texts()
    found = []
    for catalogue in catalogues():
        if not only_check:
            update(catalogue, texts)
        found += [f"{catalogue.name}: {problem}" for problem in problems(catalogue, texts)]
    print(*found, f"{len(texts)} texts, {len(found)} problems", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
