PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: schema demo test benchmark setup

demo: setup
	$(BIN)/clausewise check examples/barracks.yaml
	@mkdir -p build
	$(BIN)/clausewise check examples/barracks.yaml -o build/barracks.html

test: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -q -n auto

benchmark: setup
	$(BIN)/python benchmarks/startup.py
	$(BIN)/python benchmarks/reports.py
	$(BIN)/python benchmarks/member_actions.py

schema: setup
	$(BIN)/python -m clausewise.forms.schema

setup: $(READY)
	@$(BIN)/python -m compileall -q engine

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable '.[all,dev]'
	@touch $@
