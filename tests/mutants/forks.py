"""Runs tests in forks, so that the slow libraries are loaded only once.

mutmut leaves module-level tables alone, and cosmic-ray starts Python anew for every fault.
"""

import os
import pickle
import signal
import sys
import threading
import time
from importlib.machinery import SourceFileLoader
from typing import NamedTuple

import pytest

_OPTIONS = (
    *("-x", "--assert=plain", "--tb=no", "-m", "not slow", "-p", "no:cacheprovider"),
    *("-p", "no:xdist", "--hypothesis-profile=mutants"),
)
_LONGEST_RUN = 240  # seconds, as a fault can make a loop endless


class Test(NamedTuple):
    """`entered` has the file and the first line of each function."""

    name: str
    seconds: float
    entered: set[tuple[str, int]]


class _Recorder:
    def __init__(self):
        self.tests, self.codes = [], set()

    def trace(self, frame, *_):
        self.codes.add(frame.f_code)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self):
        self.codes = set()
        self.began = time.process_time()  # which a busy machine does not stretch
        sys.settrace(self.trace)
        threading.settrace(self.trace)  # a page's script has a thread of its own
        try:
            return (yield)
        finally:
            sys.settrace(None)

    def pytest_runtest_logreport(self, report):
        if report.when == "call":
            ours = [each for each in list(self.codes) if "/boiling/" in each.co_filename]
            entered = {(each.co_filename, each.co_firstlineno) for each in ours}
            self.tests.append(Test(report.nodeid, time.process_time() - self.began, entered))


class _Selection:
    """Runs these tests in this order."""

    def __init__(self, names):
        self.order = {name: place for place, name in enumerate(names)}

    def pytest_collection_modifyitems(self, items):
        chosen = (item for item in items if item.nodeid in self.order)
        items[:] = sorted(chosen, key=lambda item: self.order[item.nodeid])


def _in_fork(function, *arguments):
    """What the function returns, or None if it never does."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            signal.alarm(_LONGEST_RUN)
            for stream in (1, 2):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            with open(writing, "wb") as pipe:
                pickle.dump(function(*arguments), pipe)
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading, "rb") as pipe:
        answer = pipe.read()
    os.waitpid(child, 0)
    return pickle.loads(answer) if answer else None


def load_libraries(tests):
    """Runs these tests here, and then forgets our own modules, which a fault may change."""
    sys.dont_write_bytecode = False
    if pytest.main([*tests, *_OPTIONS, "-qq", "--disable-warnings"]):
        sys.exit("The tests must pass first.")
    for name in list(sys.modules):
        if name.partition(".")[0] in ("boiling", "tests") and "mutants" not in name:
            del sys.modules[name]


def _record(file):
    recorder = _Recorder()
    status = pytest.main([file, *_OPTIONS], [recorder])
    is_sound = status in (pytest.ExitCode.OK, pytest.ExitCode.NO_TESTS_COLLECTED)
    return recorder.tests if is_sound else None


def recorded(file):
    tests = _in_fork(_record, file)
    if tests is None:
        sys.exit(f"The tests of {file} must pass first.")
    return tests


def _pass(path, source, stages):
    get_code = SourceFileLoader.get_code
    SourceFileLoader.get_code = lambda loader, name: (
        compile(source, path, "exec") if loader.path == str(path) else get_code(loader, name)
    )
    for names in filter(None, stages):
        files = sorted({name.partition("::")[0] for name in names})
        if pytest.main([*files, *_OPTIONS], [_Selection(names)]):
            return False
    return True


def all_pass(path, source, names):
    """With `source` in place of that file's. A few go first, as collecting them all is slow."""
    return bool(_in_fork(_pass, path, source, [names[:8], names[8:]]))
