"""Lets a long solver say how far it has got, to whoever is listening."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[float], None] | None] = ContextVar("listener", default=None)


def report_progress(share_done: float) -> None:
    if listen := listener.get():
        listen(share_done)
