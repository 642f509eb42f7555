"""Puts a seeded sample of faults into the code, one at a time. Fails if too few are noticed."""

import argparse
import os
import random
import re
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from tests.mutants import forks
from tests.mutants.faults import faults, source_with
from tests.mutants.scopes import SCOPES
from tests.servers import ROOT

_WARMING_UP = (
    "tests/fluids/test_blends_and_fits.py",
    "tests/dashboard/worked/test_tools.py::test_data[SI]",
)
_PATIENCE = 30  # seconds of tests for a fault, after which it counts as missed
_INSTANT = 0.01  # seconds; such a test is always run
_CONTROLS = 4


def _options():
    parser = argparse.ArgumentParser("python -m tests.mutants", description=__doc__)
    parser.add_argument("paths", nargs="*", default=["boiling"], help="only faults under these")
    parser.add_argument("--seed", type=int, default=2)
    parser.add_argument("--sample", type=int, help="how many faults, in place of each scope's own")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    return parser.parse_args()


def sample_of(found, count, seed):
    """Each fault draws its own lot, so an edit elsewhere leaves the sample much as it was."""
    lots, seen = {}, Counter()
    for fault in found:
        name = f"{fault.path.relative_to(ROOT)} {fault.change}"
        seen[name] += 1
        lots[fault] = random.Random(f"{seed} {name} {seen[name]}").random()
    return sorted(sorted(found, key=lots.get)[:count])


def tests_for(fault, tests):
    """Those that enter its function, and then its file. What runs at import, any test may read."""
    path = str(fault.path)

    def distance(test):
        if (path, fault.function) in test.entered:
            return 0
        return 1 if any(file == path for file, _ in test.entered) else 2

    # First come the worked cases and tests named on its line, then one case of each test in turn.
    line = fault.path.read_text(encoding="utf-8").splitlines()[fault.line - 1]
    words = [f"[{word}" for word in re.findall(r'"([^"]+)"', line)]
    turns, ranked = Counter(), []
    for test in sorted(tests, key=lambda test: (distance(test), test.seconds)):
        if distance(test) < 2 or not fault.function:
            family = test.name.partition("[")[0]
            turns[family] += 1
            is_worked = "/worked/" in test.name and distance(test) == 0
            is_first = is_worked or any(word in test.name for word in words)
            ranked.append(((not is_first, distance(test), turns[family]), test))
    names, seconds = [], 0
    for _, test in sorted(ranked, key=lambda pair: pair[0]):
        may_read_it = distance(test) == 0 or not fault.function
        if seconds + test.seconds < _PATIENCE or (test.seconds < _INSTANT and may_read_it):
            names.append(test.name)
            seconds += test.seconds
    return names


def caught(name, found, options, pool):
    scope = SCOPES[name]
    tests = [test for file in pool.map(forks.recorded, scope.test_files()) for test in file]
    sample = sample_of(found, options.sample or scope.sample, options.seed)
    paths = [fault.path for fault in sample]
    chosen = [tests_for(fault, tests) for fault in sample]
    # If tests failed in a fork with no fault, every fault would seem to be caught.
    controls = slice(0, None, max(len(sample) // _CONTROLS, 1))
    sound = [path.read_text(encoding="utf-8") for path in paths[controls]]
    if not all(pool.map(forks.all_pass, paths[controls], sound, chosen[controls])):
        sys.exit("The tests fail with no fault in the code.")
    sources = [source_with(fault, scope.rules) for fault in sample]
    count = len(sample)
    for fault, passed in zip(sample, pool.map(forks.all_pass, paths, sources, chosen), strict=True):
        if passed:
            count -= 1
            print(f"{fault.path.relative_to(ROOT)}:{fault.line}: {fault.change}", flush=True)
    print(
        f"The {name}: caught {count} of {len(sample)}, {count / len(sample):.1%} "
        f"(target {scope.target:.0%}), in a sample of {len(found):,} faults",
        flush=True,
    )
    return count / len(sample)


def main():
    options = _options()
    roots = [Path(each).resolve() for each in options.paths]
    forks.load_libraries(_WARMING_UP)
    is_enough = True
    with ProcessPoolExecutor(options.jobs, get_context("fork")) as pool:
        for name, scope in SCOPES.items():
            paths = [path for path in scope.paths() if any(map(path.is_relative_to, roots))]
            if found := [fault for path in paths for fault in faults(path, scope.rules)]:
                is_enough &= caught(name, found, options, pool) >= scope.target
    return 0 if is_enough else 1


sys.exit(main())
