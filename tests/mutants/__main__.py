"""Runs the tests on each fault in a fork, so that the slow libraries are loaded only once.

mutmut leaves module-level tables alone, and cosmic-ray starts Python anew for every fault.
"""

import argparse
import os
import pickle
import signal
import sys
from concurrent.futures import ProcessPoolExecutor
from importlib.machinery import SourceFileLoader
from multiprocessing import get_context
from pathlib import Path

import pytest

from tests.mutants.faults import faults

TARGET = 0.95
TESTS = (
    *("tests/correlations", "tests/equipment", "tests/evidence/test_calibration.py"),
    "tests/dashboard/results/test_worked_equations.py",
)
_OPTIONS = (
    *("-x", "--assert=plain", "--tb=no", "-m", "not every_fluid", "-p", "no:cacheprovider"),
    *("-p", "no:xdist", "--hypothesis-profile=mutants"),
)
_KEPT_LOADED = ("boiling.core", "boiling.fluids", "tests.mutants")


class Recorder:
    """Which functions each test enters, and how long it takes."""

    def __init__(self):
        self.entered, self.seconds = {}, {}

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item):
        codes = set()
        sys.settrace(lambda frame, *_: codes.add(frame.f_code))
        try:
            return (yield)
        finally:
            sys.settrace(None)
            self.entered[item.nodeid] = {(each.co_filename, each.co_firstlineno) for each in codes}

    def pytest_runtest_logreport(self, report):
        if report.when == "call":
            self.seconds[report.nodeid] = report.duration

    def tests_of(self, path, function):
        """Quickest first. What runs at import is read by the module's code or by a quick test."""
        tests = sorted(self.seconds, key=self.seconds.get)
        return [test for test in tests if (str(path), function) in self.entered[test]] or [
            test
            for test in tests
            if self.seconds[test] < 0.05 or any(file == str(path) for file, _ in self.entered[test])
        ]


class Selection:
    """Runs these tests in this order, and keeps the one that fails."""

    def __init__(self, tests):
        self.order, self.failed = {test: place for place, test in enumerate(tests)}, ""

    def pytest_collection_modifyitems(self, items):
        chosen = (item for item in items if item.nodeid in self.order)
        items[:] = sorted(chosen, key=lambda item: self.order[item.nodeid])

    def pytest_runtest_logreport(self, report):
        self.failed = report.nodeid if report.failed else self.failed


def _run(path, source, stages):
    """The test that fails, "" if the fault stops them all, or None if every one passes."""
    get_code = SourceFileLoader.get_code
    SourceFileLoader.get_code = lambda loader, name: (
        compile(source, path, "exec") if loader.path == str(path) else get_code(loader, name)
    )
    for tests in filter(None, stages):
        selection, files = Selection(tests), {test.partition("::")[0] for test in tests}
        if pytest.main([*sorted(files), *_OPTIONS], [selection]):
            return selection.failed
    return None


def _in_fork(*arguments):
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            signal.alarm(120)  # a fault can make a loop endless
            for stream in (1, 2):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            os.write(writing, pickle.dumps(_run(*arguments)))
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading, "rb") as pipe:
        answer = pipe.read()
    os.waitpid(child, 0)
    return pickle.loads(answer) if answer else ""


def _missed(path):
    source, killers, missed = path.read_text(encoding="utf-8"), [], []
    found = [fault for fault in faults(source) if not LINES or fault.line in LINES]
    if found and _in_fork(path, source, [list(RECORDER.seconds)[:3]]) is not None:
        raise SystemExit(f"The tests fail on {path} with no fault in it.")
    for fault in found:
        # The tests that caught the faults just before are the likeliest to catch this one.
        tests = RECORDER.tests_of(path, fault.function)
        killer = _in_fork(path, fault.source, [killers[:6], list(dict.fromkeys(killers + tests))])
        if killer is None:
            missed.append(f"{path.relative_to(Path.cwd())}:{fault.line}: {fault.change}")
            print(missed[-1], flush=True)
        elif killer:
            killers = list(dict.fromkeys([killer, *killers]))
    return len(found), len(missed)


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("paths", nargs="*", default=["boiling/correlations", "boiling/equipment"])
parser.add_argument("--lines", nargs="+", type=int, help="only the faults on these lines")
parser.add_argument("--tests", nargs="+", default=TESTS)
parser.add_argument("--jobs", type=int, default=os.cpu_count())
options = parser.parse_args()
LINES, RECORDER = options.lines, Recorder()
roots = [Path(each).resolve() for each in options.paths]
paths = [path for root in roots for path in ([root] if root.is_file() else root.rglob("*.py"))]
sys.dont_write_bytecode = False
if pytest.main([*options.tests, *_OPTIONS, "-qq", "--disable-warnings"], [RECORDER]):
    sys.exit("The tests must pass first.")
for name in list(sys.modules):
    if name.partition(".")[0] in ("boiling", "tests") and not name.startswith(_KEPT_LOADED):
        del sys.modules[name]
with ProcessPoolExecutor(options.jobs, get_context("fork")) as pool:
    counts = list(pool.map(_missed, sorted(paths, key=lambda path: -path.stat().st_size)))
total, missed = map(sum, zip(*counts, strict=True))
print(f"Caught {total - missed:,} of {total:,}: {1 - missed / total:.1%} (target {TARGET:.0%})")
sys.exit(1 - missed / total < TARGET)
