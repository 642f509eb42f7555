"""Read measured boiling points from the files that laboratories keep.

`load_table` finds the table, `understand` says what each column holds, and `extract` gives
the points in SI. `read_measurements` does all three.
"""

from boiling.evidence.reader.columns import Column, suggest_unit, understand
from boiling.evidence.reader.library_call import TEMPLATE, read_measurements
from boiling.evidence.reader.points import Measurements, extract
from boiling.evidence.reader.questions import AmbiguousNumber, InputNeeded, UnitsNeeded
from boiling.evidence.reader.readings import Rig
from boiling.evidence.reader.roles import ROLES, Role
from boiling.evidence.reader.table import RawTable, load_table
from boiling.evidence.reader.workbook import sheet_names
