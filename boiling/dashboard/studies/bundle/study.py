"""A whole bundle that is given its flow, rated row by row."""

from boiling.core import ATMOSPHERE
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import R134A, Study
from boiling.dashboard.studies.bundle import inputs

STUDY = Study(
    key="bundle",
    title="How does a bundle boil, row by row?",
    sheet_title="Tube bundle rating",
    start=R134A | {"q": 8e3, "quality": 0.02, "colour": "h"},
    fields=inputs.FIELDS,
    groups=inputs.groups,
    follow=inputs.method_for_the_tube,
    implied={
        "wall_temperature": ("heating", "wall"),
        "heating_temperature": ("heating", "fluid"),
        **surface_factor.IMPLIED,
    },
    needs=surface_factor.needs,
    main_inputs=("wall_temperature", "heating_temperature", "mass_flow"),
    examples={
        "Uniform heat flux": {},
        "Heating fluid": {"quality": 0.15, "rows": 20}
        | {"heating": "fluid", "heating_temperature": 283.15},
        "Pentane reboiler": {"fluid": "n-Pentane", "p": ATMOSPHERE, "mass_flow": 15.0}
        | {"heating": "wall", "wall_temperature": 321.15},
        "Starved of liquid": {"q": 30e3, "mass_flow": 2.0},
    },
)
