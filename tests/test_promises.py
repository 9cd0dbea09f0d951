"""What has been released keeps its name, and nothing becomes public by accident."""

import pytest
import yaml

from support.books import TESTS
from support.surface import surface


@pytest.fixture(scope="module")
def names():
    listed = yaml.load((TESTS / "promised.yaml").read_text("utf-8"), yaml.BaseLoader)
    promised = {(subject, name) for subject, line in listed.items() for name in line.split()}
    return promised, {(subject, name) for subject, found in surface().items() for name in found}


def test_every_promised_name_is_there(names):
    promised, present = names
    assert sorted(promised - present) == [], "users may have written these, so they must keep working"


def test_every_public_name_is_promised(names):
    promised, present = names
    assert sorted(present - promised) == [], "add these to tests/promised.yaml, if they are to be kept for good"
