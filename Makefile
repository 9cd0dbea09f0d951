# `make book` and `make test` set up all that they need in .venv.
PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: book docs test lint types

book: $(VENV)/installed
	$(BIN)/keisansho build inputs/maizuru.yaml

docs: $(VENV)/installed
	$(BIN)/python -m keisansho.reports.catalogue.reference docs/methods.md

test: lint types
	$(BIN)/pytest -n auto -rs

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# The package is this folder under another name, so mypy is shown it through a link.
types: $(VENV)/installed-dev
	@scratch=$$(mktemp -d) && trap 'rm "$$scratch/keisansho"; rmdir "$$scratch"' EXIT && \
	ln -s "$(CURDIR)" "$$scratch/keisansho" && cd "$$scratch" && \
	"$(abspath $(BIN))/mypy" --config-file "$(CURDIR)/pyproject.toml" --cache-dir "$(CURDIR)/.mypy_cache" \
		-m keisansho -m keisansho.kit -p keisansho.calc -p keisansho.reports

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml constraints.txt | $(VENV)/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	@touch $@

$(VENV)/installed-dev: pyproject.toml constraints.txt | $(VENV)/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[dev]"
	@touch $@ $(VENV)/installed
