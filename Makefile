# Needs only Python 3.11 or later and make. The first target that you run sets up .venv.
PYTHON ?= python3
UV_VERSION := 0.13.15
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := .venv/.ready
STRESS := .venv/.stress
TOOLS := .venv/.tools
INSTALL := $(BIN)/uv pip install --quiet --python .venv --compile-bytecode --constraint requirements.txt
DONE = @$(BIN)/python -c "open('$@', 'w').close()"
MACHINES := $(basename $(notdir $(wildcard assemblies/*.toml)))

.PHONY: all $(MACHINES) setup stress test test-install lint bench pins docs

all: $(MACHINES)

$(MACHINES): $(READY)
	@$(BIN)/rancang build $@ $(foreach setting,$(SET),--set '$(setting)')

setup: $(READY)

stress: $(STRESS)
	@echo "The solver is installed. Try: $(BIN)/rancang stress helicle"

$(READY): pyproject.toml requirements.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet uv==$(UV_VERSION)
	$(INSTALL) -e .
	$(DONE)

$(STRESS): $(READY)
	$(INSTALL) -e ".[stress]"
	$(DONE)

$(TOOLS): $(STRESS)
	$(INSTALL) -e ".[cluster]" --group dev
	$(DONE)

lint: $(TOOLS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

test: lint
	$(BIN)/pytest -n 2 --dist loadfile

test-install: $(TOOLS)
	$(BIN)/pytest -m install

bench: $(TOOLS)
	$(BIN)/python benchmarks $(ONLY)

docs: $(READY)
	$(BIN)/python docs/generate.py $(if $(PICTURE),--picture)

pins: $(READY)
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		--all-extras --group dev pyproject.toml -o requirements.txt
