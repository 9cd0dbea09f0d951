"""Packaging."""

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
    for name in ("__init__.py", "__main__.py", "kit.py", "py.typed", "pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    files = {f"keisansho/{path.relative_to(source).as_posix()}" for path in source.rglob("*") if path.is_file()}
    command = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, source]
    subprocess.run(command, capture_output=True, check=True, cwd=tmp_path)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        packed = {name for name in wheel.namelist() if ".dist-info/" not in name}
    assert packed == files - {"keisansho/pyproject.toml", "keisansho/README.md"}
