"""Opening a file that another program wrote: its size, and the encoding of its text."""

import codecs
from pathlib import Path

from hoopsmith.errors import InputError

_MARKS = (  # UTF-32's mark begins with UTF-16's, so it is tried first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(256 + byte) for byte in range(128, 256)}


def read_at_most(path: Path, size: int) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(size)
    except OSError as error:
        raise InputError(f"{path} cannot be read: {(error.strerror or str(error)).lower()}.") from error


def read_bytes(path: Path, megabytes: int) -> bytes:
    content = read_at_most(path, megabytes * 2**20 + 1)
    if len(content) > megabytes * 2**20:
        raise InputError(f"{path.name} is larger than {megabytes} MB. Export only the part that is needed.")
    return content


def decode(content: bytes) -> tuple[str, bool]:
    """The text, and whether its code page is a guess. Digits and signs are the same in all of them."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8")
    start = content[:400]
    if encoding == "utf-8" and start.count(0) > len(start) / 4:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text, guessed = content.decode(encoding), False
    except UnicodeDecodeError:
        # Byte by byte, since one character pasted into UTF-8 should not spoil the rest.
        text, guessed = content.decode("utf-8", "surrogateescape").translate(_WESTERN), True
    text = text.rstrip("\0\x1a")  # padding, and the end-of-file mark of DOS
    if "\0" in text:
        raise InputError("It is not a text file, or it is damaged.")
    return text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), guessed
