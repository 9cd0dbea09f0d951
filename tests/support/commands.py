from typer.testing import CliRunner

from keisansho.reports.commands.cli import app


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
