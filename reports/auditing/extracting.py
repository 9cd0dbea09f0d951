"""Gives back from an archive a folder that builds again."""

from pathlib import Path

from ...calc.errors import InputError, Place, Problem, Problems
from ..archive.manifest import MANIFEST
from ..archive.opening import Archive
from ..files.book_files import OWN_TEMPLATES, kept_path
from ..files.saving import save


def extract_archive(archive: Archive, folder: Path, *, overwrite: bool) -> list[Path]:
    """Nothing is written unless all can be."""
    manifest = archive.require_whole().manifest
    contents: dict[Path, bytes] = {}
    for entry in sorted(manifest.files, key=lambda entry: entry.role not in ("book", "file")):
        within = next((name for name in manifest.folders if entry.name.startswith(f"{name}/")), None)
        path = (
            kept_path(entry.name)
            if within is None
            else kept_path(within) / kept_path(entry.name.removeprefix(f"{within}/"))
        )
        _add(
            contents,
            path,
            archive.attachments[entry.attachment],
            is_movable=entry.role not in ("book", "file"),
            file=archive.file,
        )
    _add(contents, Path(MANIFEST), archive.attachments[MANIFEST], is_movable=True, file=archive.file)

    folders, problems = [kept_path(name) for name in manifest.folders], Problems()
    for path in [*contents, *folders]:
        target = folder / path
        is_blocked = any(parent in contents or (folder / parent).is_file() for parent in path.parents)
        if (
            is_blocked
            or target.is_symlink()
            or not target.resolve().is_relative_to(folder.resolve())
            or (path in contents and target.is_dir())
        ):
            problems.add(
                Place(str(target)), "a link, file or folder stands in the way", "Extract into an empty folder."
            )
        elif path in contents and target.exists() and not overwrite:
            problems.add(
                Place(str(target)), "the file already exists", "Extract into an empty folder, or add `--force`."
            )
    problems.raise_any()
    for path, content in contents.items():
        save(folder / path, content)
    for path in folders:
        if not (folder / path).exists():
            save(folder / path / ".keep", b"")
    return [folder / path for path in contents]


def _add(contents: dict[Path, bytes], path: Path, content: bytes, *, is_movable: bool, file: str) -> None:
    while is_movable and path in contents:
        path = path.with_name(f"_{path.name}")
    if contents.setdefault(path, content) != content:
        raise InputError(
            Problem(Place(file), f"two files of the archive are both `{path}`", "Get the PDF again from its source.")
        )


def rebuilding_command(archive: Archive, folder: Path) -> str:
    manifest = archive.manifest
    named = {entry.role: f'"{folder / kept_path(entry.name)}"' for entry in manifest.files}
    if "book" not in named:
        return ""
    words = [
        "keisansho",
        *(
            ("check", named["book"], named["submission"], "-o report.pdf")
            if "submission" in named
            else ("build", named["book"], f'-o "{folder / "rebuilt.pdf"}"')
        ),
    ]
    flags = {key: manifest.options.get(key) for key in ("language", "units", "decimal")}
    flags["tolerance"] = f"{manifest.options['tolerance'] * 100:.10g}%" if "tolerance" in manifest.options else None
    flags["templates"] = f'"{folder / OWN_TEMPLATES}"' if manifest.options.get("templates") else None
    return " ".join([*words, *(f"--{key} {value}" for key, value in flags.items() if value)])
