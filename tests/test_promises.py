"""What has been released keeps its name, and nothing becomes public by accident."""

import pytest
import yaml

from support.books import TESTS
from support.surface import surface


@pytest.fixture(scope="module")
def promised():
    listed = yaml.load((TESTS / "promised.yaml").read_text("utf-8"), yaml.BaseLoader)
    return {subject: line.split() for subject, line in listed.items()}


@pytest.fixture(scope="module")
def present():
    return surface()


def beyond(names, others):
    """As lines of promised.yaml."""
    left = {subject: [name for name in names[subject] if name not in others.get(subject, [])] for subject in names}
    return "\n".join(f"{subject}: {' '.join(rest)}" for subject, rest in left.items() if rest)


def test_every_promised_name_is_there(promised, present):
    gone = beyond(promised, present)
    assert not gone, f"users may have written these, so they must keep working:\n{gone}"


def test_every_public_name_is_promised(promised, present):
    new = beyond(present, promised)
    assert not new, f"add these to tests/promised.yaml, if they are to be kept for good:\n{new}"
