"""The `boiling-dashboard` command: `streamlit run` on the app that came with this package."""

import sys
from pathlib import Path

from streamlit.web.cli import main_run

_PACKAGE = Path(__file__).resolve().parents[1]


def _home_page() -> Path:
    """In the wheel, or else in the checkout. Streamlit finds the pages and the theme beside it."""
    # Streamlit puts the script's folder first on sys.path. Were that the package itself,
    # boiling/fluids would hide the library `fluids`, which ht and thermo import.
    packaged = _PACKAGE / "app" / "streamlit_app.py"
    return packaged if packaged.is_file() else _PACKAGE.parent / packaged.name


def main() -> None:
    main_run.help = "Run the pool-boiling dashboard. The options are those of `streamlit run`."
    main_run.collect_usage_pieces = lambda ctx: ["[OPTIONS]"]  # type: ignore[method-assign]
    main_run.main([str(_home_page()), *sys.argv[1:]], prog_name="boiling-dashboard")
