"""Packaging and the import rules."""

import ast
import shutil
import subprocess
import sys
import zipfile

from support.books import ROOT

FOLDERS = ("calc", "reports", "templates", "inputs")


def test_the_wheel_holds_every_source_template_and_example(tmp_path):
    source = tmp_path / "source"
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("__init__.py", "kit.py", "py.typed", "pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    files = {f"keisansho/{path.relative_to(source).as_posix()}" for path in source.rglob("*") if path.is_file()}
    command = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, source]
    subprocess.run(command, capture_output=True, check=True, cwd=tmp_path)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        packed = {name for name in wheel.namelist() if ".dist-info/" not in name}
    assert packed == files - {"keisansho/pyproject.toml", "keisansho/README.md"}


def test_the_calc_layer_imports_only_itself_the_standard_library_numpy_and_scipy():
    for path in (ROOT / "calc").rglob("*.py"):
        depth = len(path.relative_to(ROOT / "calc").parts)
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                assert node.level <= depth, path
            elif isinstance(node, ast.Import | ast.ImportFrom):
                names = [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]
                assert {name.partition(".")[0] for name in names} <= {*sys.stdlib_module_names, "numpy", "scipy"}, path


def test_calc_loads_no_heavy_library(tmp_path):
    script = f"import keisansho, sys; keisansho.calculate({str(ROOT / 'inputs/maizuru.yaml')!r}); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True, text=True, cwd=tmp_path)
    assert {"weasyprint", "jinja2", "matplotlib", "numpy", "pypdf", "openpyxl"}.isdisjoint(loaded.stdout.split())
