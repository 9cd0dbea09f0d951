"""Which labels claim the sum of what stands above them."""

import pytest

from keisansho.calc.proofreading.totals import is_plain_total


@pytest.mark.parametrize(("label", "claims"), [("累計", True), ("モーメントの累計", False), ("鉛直力の合計", False)])
def test_a_total_of_something_may_be_a_value_from_elsewhere(label, claims):
    assert is_plain_total(label) == claims
