"""Lets a long solver say how far it has got, to whoever is listening."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[float], None] | None] = ContextVar("listener", default=None)


def report_progress(share_done: float) -> None:
    """Tell the listener, if there is one, how much of the work is done, from 0 to 1."""
    if listen := listener.get():
        listen(share_done)
