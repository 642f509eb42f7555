PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed-requirements.txt

.PHONY: run test quick test-install test-lowest lint wheel bench validation mutants pictures

run: $(INSTALLED)
	$(BIN)/python -m boiling.dashboard.command $(ARGS)

# Each worker takes a run of neighbouring tests, which share a server and a browser.
test: $(INSTALLED)
	$(BIN)/python -m pytest -n 2 --dist worksteal $(ARGS)

# No server, no browser and no long sweep. Of the pages, only the worked case of each.
quick: $(INSTALLED)
	$(BIN)/python -m pytest -n 2 --dist worksteal -q -m "not slow" --hypothesis-profile=quick \
		tests/core tests/fluids tests/correlations tests/evidence tests/equipment \
		$(addprefix tests/dashboard/,case charts exports results studies) \
		$(addprefix tests/dashboard/worked/test_,papers.py tools.py curve.py equipment.py) $(ARGS)

# Installs the wheel, and the last commit by git+file, outside the checkout and opens both.
test-install: $(INSTALLED)
	$(BIN)/python -m pytest -n 2 -m install tests/hosting $(ARGS)

# The tests that need no server, with every dependency at the lower end of its range.
test-lowest: $(INSTALLED)
	$(PYTHON) -m venv --clear .venv/lowest
	.venv/lowest/bin/pip install --quiet --no-compile $$($(BIN)/python -m tests.hosting.ranges) \
		$$(grep -E '^(pytest|hypothesis)' requirements.txt)
	.venv/lowest/bin/python -m pytest -n 2 --ignore tests/browser --ignore tests/hosting $(ARGS)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel: $(INSTALLED)
	$(BIN)/python -m build --no-isolation

bench: $(INSTALLED)
	$(BIN)/python -m benchmarks $(ARGS)

mutants: $(INSTALLED)
	$(BIN)/python -m tests.mutants $(ARGS)

pictures: $(INSTALLED)
	$(BIN)/python -m benchmarks.pictures

validation: $(INSTALLED)
	$(BIN)/python -m benchmarks.validation $(ARGS)

$(INSTALLED): requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' \
		|| { echo "Python 3.11 or later is needed: make PYTHON=python3.11"; exit 1; }
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --requirement requirements.txt
	cp requirements.txt $@
