"""Run by the Makefile: installs Pango if it is missing and that needs no password, or else says how to."""

import os
import shlex
import shutil
import subprocess
import sys

PACKAGE_MANAGERS = {
    "apt-get": "apt-get update -qq && apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0",
    "dnf": "dnf install -y -q pango",
    "zypper": "zypper --non-interactive install libpango-1_0-0",
    "pacman": "pacman -S --noconfirm --needed pango",
    "apk": "apk add pango",
}
_LOAD = """
from keisansho import InputError
from keisansho.reports.output.pango import load_weasyprint
try:
    load_weasyprint()
except InputError as error:
    raise SystemExit(str(error))
"""


def loading_error() -> str:
    """In a new process, since one that has failed to load a library may not try again."""
    done = subprocess.run([sys.executable, "-c", _LOAD], capture_output=True, text=True, check=False)
    return done.stderr if done.returncode else ""


def install_command() -> list[str]:
    if sys.platform in ("win32", "darwin"):
        return [sys.executable, "-m", "pip", "install", "--quiet", "-c", "constraints.txt", "-e", ".[pango]"]
    line = next((line for manager, line in PACKAGE_MANAGERS.items() if shutil.which(manager)), None)
    if line is None:
        return []
    if os.geteuid() == 0:
        return ["sh", "-c", line]
    return ["sudo", "sh", "-c", line]


def needs_password(command: list[str]) -> bool:
    if command[0] != "sudo":
        return False
    if shutil.which("sudo") is None:
        return True
    return subprocess.run(["sudo", "-n", "true"], capture_output=True, check=False).returncode != 0


def main() -> str | None:
    """Returns what the user must do, if anything."""
    error = loading_error()
    if not error:
        return None
    command = install_command()
    if not command:
        return error
    if needs_password(command):
        return f"A PDF needs the Pango library. Run this line, and then make again:\n    {shlex.join(command)}"
    print(f"Installing Pango: {shlex.join(command)}", flush=True)
    subprocess.run(command, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"}, check=False)
    return loading_error() or None


if __name__ == "__main__":
    sys.exit(main())
