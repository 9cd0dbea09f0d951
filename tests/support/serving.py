"""`keisansho serve`, as a user runs it."""

import json
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlsplit

# A suite that is started in the background ignores SIGINT, and its children would inherit that.
_AS_IN_A_TERMINAL = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler); "
KEISANSHO = [sys.executable, "-c", _AS_IN_A_TERMINAL + "from keisansho.reports.commands.cli import main; main()"]


class Served:
    def __init__(self, process):
        self.process = process
        self.url = process.stdout.readline().split()[0]
        self.port = urlsplit(self.url).port

    def get(self, path, method="GET", **headers):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=60)
        try:
            connection.request(method, path, headers=headers)
            response = connection.getresponse()
            return response.status, response.headers, response.read().decode()
        finally:
            connection.close()

    def settled(self, after=""):
        """The first state since the one with this stamp in which the book is not being worked."""
        while (state := json.loads(self.get(f"/state?{after}")[2]))["is_working"]:
            after = state["stamp"]
        return state


@contextmanager
def serving(book, *options, port=0):
    command = [*KEISANSHO, "serve", str(book), "--port", str(port), *map(str, options)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield Served(process)
        finally:
            process.kill()


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    draft = path.with_suffix(".draft")
    draft.write_text(text.replace(old, new), "utf-8")
    draft.replace(path)
