"""The `boiling-dashboard` command: `streamlit run` on the app that came with this package."""

import sys
from pathlib import Path

from streamlit.web.cli import main_run
from streamlit.web.server.starlette import starlette_gzip_middleware

from boiling.fluids import saturation

_PACKAGE = Path(__file__).resolve().parents[1]


def _home_page() -> Path:
    """In the wheel, or else in the checkout. Streamlit finds the pages and the theme beside it."""
    # Streamlit puts the script's folder first on sys.path. Were that the package itself,
    # boiling/fluids would hide the library `fluids`, which ht and thermo import.
    packaged = _PACKAGE / "app" / "streamlit_app.py"
    return packaged if packaged.is_file() else _PACKAGE.parent / packaged.name


def _compress_static_files() -> None:
    """Streamlit exempts its own scripts from its compression, and has no setting for that."""
    starlette_gzip_middleware._should_bypass_gzip = lambda path, base_url="": False


def _load_properties() -> None:
    """CoolProp's import stops the server for seconds, which a proxy would take for a hang."""
    saturation("Water", p=101325)


def main() -> None:
    _compress_static_files()
    if "--help" not in sys.argv:
        _load_properties()
    main_run.help = "Run the pool-boiling dashboard. The options are those of `streamlit run`."
    main_run.collect_usage_pieces = lambda ctx: ["[OPTIONS]"]  # type: ignore[method-assign]
    main_run.main([str(_home_page()), *sys.argv[1:]], prog_name="boiling-dashboard")


if __name__ == "__main__":
    main()
