"""The checking report (照査報告書) as `check` and `proof` share it: what its opening and its scope are given."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from .paper import Paper

_STYLE_SHEET = "review.css"


@dataclass(frozen=True)
class Tally:
    """One line of the legend: a verdict, how it is marked, and how many have it."""

    verdict: str
    name: str
    sample: str
    count: int
    meaning: str


@dataclass(frozen=True)
class Item:
    """One finding, to which the designer must respond. Its texts may be markup."""

    tag: str
    place: str
    verdict: str
    # Short words that lead the finding, such as its verdict and 危険側.
    badges: Sequence[str]
    subject: str
    stated: str = ""
    recomputed: str = ""
    notes: str = ""


@dataclass(frozen=True)
class Review:
    """What the report says before and after its own tables. A particular that is not known is left to fill in."""

    subject: str
    conclusion: Sequence[str]
    tallies: Sequence[Tally]
    items: Sequence[Item]
    checked: Sequence[str]
    not_checked: Sequence[str]
    # What the recomputation was made from, as names and texts.
    sources: Sequence[tuple[str, str]]
    particulars: Mapping[str, str] = field(default_factory=dict)


def finish_review(paper: Paper, template: str, review: Review, **values: object) -> str:
    """The whole report as HTML, from its outermost template."""
    paper.style_sheets.append(_STYLE_SHEET)
    return paper.finish(template, review=review, review_words=paper.words.under("review"), **values)
