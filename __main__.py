"""`python -m keisansho`, for a machine whose PATH does not have the command, as is usual on Windows."""

from .reports.commands.cli import main

if __name__ == "__main__":
    main()
