"""Any input of any method against any result."""

from boiling.dashboard.case import tubes
from boiling.dashboard.case.method_inputs import METHOD_FIELDS
from boiling.dashboard.case.model import R134A, WATER, Study
from boiling.dashboard.studies.sweep import filters
from boiling.dashboard.studies.sweep.inputs import (
    ALL_FLUIDS,
    FIRST,
    METHOD,
    RESULT,
    SAME,
    SECOND,
    SORT,
    STEP,
    STUDY_KIND,
    TARGETS,
    calls,
    groups,
)

STUDY = Study(
    key="sweep",
    title="Which input matters?",
    sheet_title="Parameter study",
    start=R134A,
    fields=(
        METHOD,
        STUDY_KIND,
        RESULT,
        FIRST,
        SECOND,
        STEP,
        SAME,
        ALL_FLUIDS,
        SORT,
        *filters.FIELDS,
        tubes.TUBE,
        *TARGETS.values(),
        *METHOD_FIELDS.values(),
    ),
    groups=groups,
    calls=calls,
    pins=False,
    examples={
        "Narrower fin gap": {},
        "Shah's map": {"method": "shah", "view": "map", "x": "mass_flux", "y": "q"},
        "Which refrigerant?": {"method": "gorenflo", "view": "fluids", "most_gwp": 750.0},
        "A coolant for a chip": WATER
        | {"method": "cooper", "view": "fluids", "same": "p", "q": 187.5e3, "most_gwp": 150.0}
        | {"classes": ("A1",), "boiling_from": 303.15, "boiling_to": 338.15},
        "Gap for a target h": {"view": "solve"},
    },
)
