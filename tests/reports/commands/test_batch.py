import shutil
from pathlib import Path

import pytest

import keisansho
from keisansho.reports.commands.batch import Job, outputs_of, run_jobs
from support.books import ROOT
from support.commands import run
from support.workers import misbehave

FAILING = "chapters: [{id: c, given: {a: 2}, checks: [a < 1]}]"


def test_a_bad_book_does_not_stop_the_others(tmp_path):
    good, bad, failing = (tmp_path / name for name in ("室蘭.yaml", "bad.yaml", "failing.yaml"))
    shutil.copy(ROOT / "inputs/muroran.yaml", good)
    bad.write_text("chapters:\n  - {id: c, method: fender.w_type}")
    failing.write_text(FAILING)
    folder = tmp_path / "rev.2"
    result = run("build", good, bad, failing, "-o", folder, "--strict", "--language", "en")
    assert result.exit_code == 2 and f"{bad}:2:" in result.stderr and f"{bad}: not written" in result.stderr
    assert all(f"[{count}/3]" in result.stderr for count in (1, 2, 3))
    assert result.stdout.splitlines() == [str(folder / "室蘭.pdf"), f"{folder / 'failing.pdf'}  (N.G.: c.check[1])"]
    alone = keisansho.build(good, tmp_path / "alone.pdf", language="en").path
    assert sorted(path.name for path in folder.iterdir()) == ["failing.pdf", "室蘭.pdf"]
    assert (folder / "室蘭.pdf").read_bytes() == alone.read_bytes()


@pytest.mark.parametrize(("options", "status"), [([], 0), (["--strict"], 1)])
def test_the_status_is_the_worst_of_the_books(tmp_path, options, status):
    (tmp_path / "a.yaml").write_text(FAILING)
    (tmp_path / "b.yaml").write_text("chapters: [{id: c}]")
    assert run("build", tmp_path / "a.yaml", tmp_path / "b.yaml", "-o", tmp_path, *options).exit_code == status


def test_a_worker_that_dies_or_fails_loses_only_its_own_book():
    names = ["die", "a", "die", "die", "raise", "b", "c"]
    jobs = [Job(Path(name), Path(f"{number}.pdf")) for number, name in enumerate(names)]
    errors = {done.job: done.error for done in run_jobs(jobs, misbehave)}
    assert [bool(errors[job]) for job in jobs] == [name in ("die", "raise") for name in names]
    assert "die: error: the process that was building it ended" in errors[jobs[0]]
    assert "ZeroDivisionError" in errors[jobs[4]]


@pytest.mark.parametrize("books", [["a.yaml", "a.yaml"], ["x/a.yaml", "y/a.yml"], ["a.yaml", "b.yaml", "A.yaml"]])
def test_books_that_would_write_one_file_are_refused(books):
    with pytest.raises(keisansho.InputError, match="several books would be written") as raised:
        outputs_of(list(map(Path, books)), None)
    assert f"{Path(books[0])} and {Path(books[-1])}" in str(raised.value)


def test_several_books_need_a_folder(tmp_path):
    result = run("build", "a.yaml", "b.yaml", "-o", tmp_path / "all.pdf")
    assert result.exit_code == 2 and "Give `-o` a folder" in result.stderr and not list(tmp_path.iterdir())
