"""Doubts about what an author typed and the calculation did not use as it seems meant to. They need the whole run."""

from ..context import Context
from .adoptions import adoptions_that_pass
from .hidden_names import hidden_names
from .idle_checks import idle_checks
from .pairing import mispaired_cases
from .passed_rows import rows_passed_over
from .stray_keys import stray_keys
from .unread_inputs import unread_inputs
from .usage import Usage


def doubt_oversights(context: Context) -> None:
    usage = Usage(context)
    warnings = context.record.warnings
    warnings += hidden_names(usage)
    warnings += rows_passed_over(usage)
    warnings += stray_keys(usage)
    warnings += mispaired_cases(usage)
    warnings += idle_checks(usage)
    warnings[:] = unread_inputs(usage)
    warnings += adoptions_that_pass(usage)
