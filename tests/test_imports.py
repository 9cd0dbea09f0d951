"""The import rules of docs/architecture.md."""

import ast
import re
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from typing import NamedTuple

import pytest

from support.books import ROOT

HEAVY = {"weasyprint", "jinja2", "markdown", "matplotlib", "numpy", "scipy", "pypdf", "openpyxl"}


class Import(NamedTuple):
    """Our own modules are named without `keisansho.`."""

    importer: str
    module: str
    name: str
    is_relative: bool
    at_load: bool


def module_name(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


def imports_in(path):
    importer, tree = module_name(path), ast.parse(path.read_text("utf-8"))
    package = ".".join(["keisansho", *path.parent.relative_to(ROOT).parts])
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (Import(importer, alias.name, "", False, node in tree.body) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            origin = resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                whole = f"{origin}.{alias.name}".removeprefix("keisansho.")
                module = whole if node.level and whole in MODULES else whole.rpartition(".")[0]
                yield Import(importer, module, alias.name, bool(node.level), node in tree.body)


SOURCES = [path for folder in ("calc", "reports") for path in sorted((ROOT / folder).rglob("*.py"))]
MODULES = {*map(module_name, SOURCES), "inputs", "templates"}
IMPORTS = [found for path in SOURCES for found in imports_in(path)]
OURS = [found for found in IMPORTS if found.is_relative]


def within(module, *packages):
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


def imported_by(package, imports=OURS):
    found = {each.module for each in imports if within(each.importer, package)}
    assert found, f"{package} imports nothing, so its rule holds nothing"
    return found


def stages_in_the_manual(layer):
    """The first column of that layer's table in docs/architecture.md."""
    rows = re.findall(rf"^\| `{layer}/(\w+)(?:/|\.py)` \|", (ROOT / "docs/architecture.md").read_text("utf-8"), re.M)
    return [f"{layer}.{name}" for name in rows]


STAGES = [*stages_in_the_manual("calc"), *stages_in_the_manual("reports")]


def stage_of(module):
    return ".".join(module.split(".")[:2])


def test_the_manual_lists_every_folder_and_loose_file():
    assert sorted(STAGES) == sorted({stage_of(module) for module in MODULES if "." in module})


@pytest.mark.parametrize("stage", STAGES)
def test_a_stage_imports_only_those_listed_above_it(stage):
    imported = {stage_of(each.module) for each in OURS if within(each.importer, stage)}
    assert imported & set(STAGES[STAGES.index(stage) + 1 :]) == set()


def test_the_calc_layer_uses_no_library_but_numpy_and_scipy():
    libraries = {module.partition(".")[0] for module in imported_by("calc", set(IMPORTS) - set(OURS))}
    assert libraries - sys.stdlib_module_names == {"numpy", "scipy"}


def test_no_family_of_methods_imports_another():
    def family(module):
        return module.split(".")[:3]

    between = [
        each for each in OURS if each.importer.startswith("calc.methods.") and within(each.module, "calc.methods")
    ]
    assert between
    assert [each for each in between if family(each.importer) != family(each.module)] == []


def test_no_central_file_imports_a_method():
    importers = {each.importer for each in OURS if each.module.startswith("calc.methods.")}
    assert {importer for importer in importers if not within(importer, "calc.methods", "reports.figures")} == set()


def test_a_stored_record_is_audited_without_the_code_that_runs_a_book():
    assert loaded("import keisansho.calc.auditing.compare, keisansho.calc.auditing.replay").isdisjoint(
        {"keisansho.calc.running.method", "keisansho.calc.running.context", "keisansho.reports"}
    )


def test_no_private_name_leaves_its_module():
    assert [each for each in OURS if each.name.startswith("_") and not each.module.endswith(each.name)] == []


def test_the_source_imports_itself_by_relative_names():
    """The command line alone imports the package whole, as any other user of the public functions does."""
    absolute = {(each.importer, each.module) for each in IMPORTS if not each.is_relative}
    assert {pair for pair in absolute if within(pair[1], "keisansho", "calc", "reports")} == {
        ("reports.commands.cli", "keisansho")
    }


def test_no_modules_load_each_other():
    graph = TopologicalSorter()
    for each in OURS:
        if each.at_load and each.module != each.importer:
            graph.add(each.importer, each.module)
    order = list(graph.static_order())
    assert order.index("calc.formulas.units") < order.index("reports.commands.api")


def loaded(script):
    command = [sys.executable, "-c", f"import sys\n{script}\nprint(*sys.modules, file=sys.stderr)"]
    done = subprocess.run(command, capture_output=True, check=True, text=True, cwd=ROOT / "inputs")
    return set(done.stderr.split())


@pytest.mark.parametrize("arguments", [["--help"], ["calc", "maizuru.yaml"], ["explain", "muroran.yaml", "beam.M"]])
def test_a_command_that_prints_no_page_loads_no_heavy_library(arguments):
    modules = loaded(f"from keisansho.reports.commands.cli import app; app({arguments}, standalone_mode=False)")
    assert "typer" in modules
    assert HEAVY.isdisjoint(modules)
