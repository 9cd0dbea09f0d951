import shutil
import signal
import socket
import sys

import pytest

import keisansho
from support.books import ROOT
from support.commands import run
from support.serving import edit, serving

EXAMPLE = ROOT / "inputs/muroran.yaml"


@pytest.fixture(scope="module")
def served():
    with serving(EXAMPLE, "--language", "en", "--units", "si") as served:
        served.settled()
        yield served


def test_the_page_is_the_one_that_build_writes(served, tmp_path):
    built = keisansho.build(EXAMPLE, tmp_path / "book.html", language="en", units="si").path.read_bytes().decode()
    status, headers, page = served.get("/")
    assert status == 200 and page.startswith(built) and served.url.startswith("http://127.0.0.1:")
    policy = headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'") and "script-src 'sha256-" in policy and "ancestors 'none'" in policy
    assert str(ROOT) not in built


@pytest.mark.parametrize("path", ["/muroran.yaml", "/../pyproject.toml", "/%2e%2e/README.md", "/state/x", "/trace.js"])
def test_nothing_but_the_book_is_served(served, path):
    assert served.get(path)[::2] == (404, "Only the book is served here.\n")


@pytest.mark.parametrize("host", ["books.invalid:{}", "127.0.0.1.books.invalid:{}", "127.0.0.1", "localhost:1", ""])
def test_another_host_header_is_refused(served, host):
    for path in ("/", "/state"):
        assert served.get(path, Host=host.format(served.port))[::2] == (403, f"Open {served.url}\n")


def test_localhost_is_a_name_of_the_server_and_nothing_can_be_sent_to_it(served):
    assert served.get("/", Host=f"localhost:{served.port}")[0] == 200
    assert served.get("/", "POST")[0] == 501


def test_a_busy_port_gets_a_plain_message():
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        result = run("serve", EXAMPLE, "--port", port)
    assert result.exit_code == 2 and f"port {port} is in use" in result.stderr and "--port" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["missing.yaml"], "does not exist"),
        ([ROOT / "tests/archives/format-1.pdf"], "keisansho extract"),
        ([EXAMPLE, "--port", "70000"], "there is no port 70000"),
    ],
)
def test_what_cannot_be_served_is_refused_at_once(arguments, cause):
    result = run("serve", *arguments)
    assert result.exit_code == 2 and cause in result.stderr


def test_a_book_that_is_removed_is_reported_and_may_come_back(tmp_path):
    book = tmp_path / "book.yaml"
    shutil.copy(EXAMPLE, book)
    with serving(book) as served:
        good = served.settled()
        book.rename(tmp_path / "away.yaml")
        gone = served.settled(good["stamp"])
        assert "does not exist" in gone["problems"][0]["cause"] and gone["page"] == good["page"]
        edit(tmp_path / "away.yaml", "受けばりの検討", "主桁の検討")
        (tmp_path / "away.yaml").rename(book)
        assert served.settled(gone["stamp"])["problems"] == [] and "主桁の検討" in served.get("/")[2]


@pytest.mark.skipif(sys.platform == "win32", reason="a signal cannot stand for Ctrl-C there")
def test_ctrl_c_ends_it_quietly():
    with serving(EXAMPLE) as served:
        served.settled()
        served.process.send_signal(signal.SIGINT)
        assert served.process.wait(60) == 0
