"""The wheel's ranges. As a script, it prints their lower ends as pins."""

import re
import tomllib
from pathlib import Path

_PROJECT = (Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8")
RANGES = tomllib.loads(_PROJECT)["project"]["dependencies"]
LOWER_ENDS = [re.split("[,;]", each)[0].replace(">=", "==") for each in RANGES]

if __name__ == "__main__":
    print(*LOWER_ENDS)
