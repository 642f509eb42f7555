"""Measures the chosen parts and prints a Markdown table. Exits with 1 if a target is missed."""

import argparse
import sys
import time
from functools import partial

from benchmarks import (
    bundle,
    hosting,
    library,
    load,
    memory,
    processor,
    reader,
    redraw,
    start,
    uploads,
)
from benchmarks.apps import PAGES
from benchmarks.figures import hardware, markdown

PARTS = ("redraw", "start", "library", "processor", "sidebar", "load", "crowds")
PARTS += ("memory", "uploads", "bundle", "reader", "visit", "hang")


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument(
        "--pages",
        nargs="+",
        choices=PAGES,
        default=list(PAGES),
        metavar="PAGE",
        help=f"for the parts that open pages: any of {', '.join(PAGES)}",
    )
    parser.add_argument(
        "--quick", action="store_true", help="too few samples to quote, for use while tuning"
    )
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    return options


def main() -> int:
    options = _options()
    pages, quick = options.pages, options.quick
    measures = {
        "redraw": partial(redraw.measure, pages, moves=5 if quick else 15),
        "start": partial(start.measure, starts=1 if quick else 9),
        "library": library.measure,
        "processor": partial(processor.measure, pages, rounds=2 if quick else 7),
        "sidebar": partial(processor.with_sidebar, pages, rounds=2 if quick else 5),
        "load": partial(load.measure, pages, seconds=15 if quick else 60),
        "crowds": partial(load.crowds, pages, seconds=15 if quick else 30),
        "memory": partial(memory.measure, pages, cases=1_000 if quick else 20_000),
        "uploads": partial(uploads.measure, uploads=5 if quick else 20),
        "bundle": bundle.measure,
        "reader": reader.measure,
        "visit": partial(hosting.first_visit, pages),
        "hang": hosting.hang,
    }
    figures = []
    try:
        for part in options.parts or PARTS:
            began = time.perf_counter()
            figures += measures[part]()
            print(f"{part} took {time.perf_counter() - began:.0f} s", file=sys.stderr)
    finally:  # a part that fails should not cost the minutes spent on those before it
        print(f"{markdown(figures)}\n\n{hardware()}")
    if quick:
        print("\nA quick run: too few samples to quote.")
    return 0 if all(figure.holds is not False for figure in figures) else 1


if __name__ == "__main__":
    sys.exit(main())
