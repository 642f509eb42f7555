"""A user's readings in water, for the Data page."""

import numpy as np

FLUX, SUPERHEAT = np.array([100e3, 150e3, 220e3, 400e3]), np.array([8.2, 9.9, 10.8, 13.6])
WATER = {"fluid": "Water", "p": 101325, "method": "rohsenow", "cut": "false"}
COLUMNS = {"q (W/m2)": FLUX, "superheat (K)": SUPERHEAT}


def text_of(columns):
    rows = (",".join(map(str, row)) for row in zip(*columns.values(), strict=True))
    return "\n".join([",".join(columns), *rows])


def pasted(opened, columns):
    opened.test.text_area("pasted").set_value(text_of(columns))
    return opened.run()
