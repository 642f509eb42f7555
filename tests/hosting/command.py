"""What the installed `boiling-dashboard` script does, but on this checkout."""

import sys

from tests.servers import ROOT


def command_line(*options, prelude=""):
    start = f"import sys; sys.path.insert(0, {str(ROOT)!r}); "
    start += "from boiling.dashboard.command import main; main()"
    return [sys.executable, "-P", "-c", f"{prelude}\n{start}", *options]
