"""Works out an equation from its LaTeX."""

import math
import re

from pytest import approx

_FUNCTIONS = {"lg": math.log10, "ln": math.log, "exp": math.exp, "sqrt": math.sqrt, "max": max}


def evaluated(latex):
    for old, new in {
        r"\left": "",
        r"\right": "",
        r"\,": " ",
        r"\;": " ",
        "[": "(",
        "]": ")",
        r"\times": "*",
        r"\cdot": "*",
        r"\log_{10}": " lg",
        r"\pi": f"({math.pi})",
    }.items():
        latex = latex.replace(old, new)
    latex = latex.replace("}{", ")/(").replace("^", "**")
    # A fraction needs brackets round the whole, which close after its second group.
    while (start := latex.find(r"\frac{")) >= 0:
        depth, end = 0, start + 5
        while depth or end == start + 5 or latex[end : end + 2] == "/(":
            end += latex[end] == "/" and not depth
            depth += (latex[end] in "({") - (latex[end] in ")}")
            end += 1
        latex = f"{latex[:start]}({latex[start + 5 : end]}){latex[end:]}"
    code = latex.replace("{", "(").replace("}", ")").replace("\\", " ")
    code = re.sub(r"(?<=[\d)])\s*(?=[(a-z])|(?<=\))\s*(?=\d)", "*", code)
    return eval(code, dict(_FUNCTIONS))


def check(lines):
    worked = 0
    for line in lines:
        parts = re.sub(r"\\(begin|end){aligned}|\\\\|&|\\;\\mathrm.*", "", line).split(" = ")
        if len(parts) > 2:
            assert evaluated(parts[-2]) == approx(evaluated(parts[-1]), rel=0.012), line
            worked += 1
    assert worked
