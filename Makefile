# Needs only Python 3.11 or later and make. The first target that you run sets up .venv.
PYTHON ?= python3
UV_VERSION := 0.13.15
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := .venv/.ready
MACHINES := $(basename $(notdir $(wildcard assemblies/*.toml)))

.PHONY: all $(MACHINES) setup test lint bench pins

all: $(MACHINES)

$(MACHINES): $(READY)
	@$(BIN)/rancang build $@ $(foreach setting,$(SET),--set '$(setting)')

setup: $(READY)

$(READY): pyproject.toml requirements.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet uv==$(UV_VERSION)
	$(BIN)/uv pip install --quiet --python .venv --compile-bytecode -r requirements.txt -e .
	@$(BIN)/python -c "open('$@', 'w').close()"

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

test: lint
	$(BIN)/pytest -n 2 --dist loadfile

bench: $(READY)
	$(BIN)/python benchmarks $(ONLY)

pins: $(READY)
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		--all-extras --group dev pyproject.toml -o requirements.txt
