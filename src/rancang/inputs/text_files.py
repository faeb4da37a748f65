"""Reading the text files that people save, and finding the ones that ship with the package."""

import codecs
from pathlib import Path

from rancang.inputs.errors import InputError

LARGEST_FILE = 1_000_000


def shipped(folder: str) -> Path:
    """`assemblies` or `parts`: inside the package when installed, beside `src` in a checkout."""
    package = Path(__file__).resolve().parent.parent
    installed = package / "data" / folder
    return installed if installed.is_dir() else package.parent.parent / folder


def read_text(path: Path) -> str:
    """UTF-8, or UTF-16 with its mark, or else Windows-1252; with plain newlines."""
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from error
    if len(data) > LARGEST_FILE:
        raise InputError(f"{path}: is larger than the limit of {LARGEST_FILE // 1000} kB")
    marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if marked else ("utf-8-sig", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"{path}: is not text in a known encoding; save it as UTF-8")
