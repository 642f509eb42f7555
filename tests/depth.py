"""How far the long sweeps go. `make test EVERY_CASE=1` takes them whole."""

import os

EVERY_CASE = bool(os.environ.get("EVERY_CASE"))
