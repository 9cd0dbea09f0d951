"""Book files, as YAML and as bytes."""

import pytest

from keisansho import InputError, calculate
from support.books import problems, steps

BOOK = "title: 岸壁の計算\nchapters:\n  - id: c\n    given: {杭径: 600 mm}\n    steps: [{id: r, formula: 杭径 / 2}]\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932", "euc_jp"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    path = tmp_path / "設計 書.yaml"
    path.write_bytes(BOOK.replace("\n", line_end).encode(encoding))
    calculation = calculate(path)
    assert calculation.value("c.r", "m") == 0.3 and calculation.record()["title"] == "岸壁の計算"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "no chapters"),
        ("- a", 1, "must be a set"),
        ("chapters:\n\t- id: c", 2, "tabs"),
        ("chapters:\n  - id: c\n    given：1\n    title: x", 3, "half-width colon"),
        ("chapters:\n  - id: c\n    given:\n    　a: 1", 4, "full-width space"),
        ("chapters:\n  - id: c\n    given: {P: 1,400 t}", 3, "comma splits"),
        ("chapters:\n  - id: c\n    given: {P: [1,400]}", 3, "comma splits"),
        ("chapters:\n  - id: c\n    steps: [{id: x, formula: max(1, 2)}]", 3, "in quotes"),
        ("chapters:\n  - id: c\n    adopt: {depth[2]: 3 m}", 3, "quotes"),
        ("chapters:\n  - id: c\n    text: {{ a }} m", 3, "quotes"),
        ("chapters:\n  - id: !!python/name:os.system", 2, "tags"),
        ("chapters:\n  - id: c\n---\nchapters: []", 3, "second document"),
        ('title: "a\\x1b[2J"\nchapters: [{id: c}]', 1, "control character"),
        ("chapters:\n  - id: 1st", 2, "starting with a letter"),
        ("chapters:\n  - id: given", 2, "own meaning"),
        ("chapters:\n  - method: fender.v_type", 2, "no `id`"),
        ("chapters: " + "[" * 99 + "]" * 99, 1, "nested"),
        (
            "a: &a [x, x, x, x, x, x, x, x, x]\n"
            + "".join(f"{b}: &{b} [{f'*{a}, ' * 9}]\n" for a, b in zip("abcdefgh", "bcdefghi", strict=True)),
            6,
            "unfolds",
        ),
        ("chapters: &a [*a]", 1, "no anchor"),
    ],
)
def test_a_faulty_file_gets_its_line_and_a_mend(text, line, words):
    assert any(problem.place.line == line and words in str(problem) for problem in problems(text))


def test_scalars_stay_as_typed_and_anchors_merge():
    found = steps("given: &common {no: 010, on: 2.750}\nchapters:\n  - id: c\n    given: {<<: *common, on: 3}")
    assert [found[name]["shown"]["result"] for name in ("given.on", "c.given.no", "c.given.on")] == ["2.750", "10", "3"]


@pytest.mark.parametrize("content", [b"%PDF-1.7\0\0", b"title: \x81\nchapters:", None])
def test_a_file_that_is_not_text_is_refused(tmp_path, content):
    path = tmp_path / "book.yaml"
    path.write_bytes(content) if content else path.mkdir()
    with pytest.raises(InputError, match=r"book\.yaml"):
        calculate(path)
