"""Work for a spawned process, which must be able to import it."""

import os

from keisansho.reports.commands.batch import Done


def misbehave(job):
    if job.book.name == "die":
        os._exit(9)
    if job.book.name == "raise":
        raise ZeroDivisionError
    return Done(job)
