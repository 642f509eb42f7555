"""Every page's study."""

from importlib import import_module

from boiling.dashboard.ui.navigation import PAGES

STUDIES = {
    key: import_module(f"boiling.dashboard.studies.{key}{'.study' * (key != 'home')}").STUDY
    for key in ("home", *PAGES)
}
