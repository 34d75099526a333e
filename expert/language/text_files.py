"""Turns the bytes of a text file into text, however it was saved."""

import codecs
from pathlib import Path

from expert.language.errors import InputError, Place
from expert.language.limits import MAX_TEXT_FILE_BYTES

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_TEXT_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise InputError.at(Place(str(path)), f"cannot read the file: {error.strerror}") from None
    if len(content) > limit:
        raise InputError.at(Place(str(path)), f"the file is larger than the limit of {limit / 1e6:g} MB")
    return content


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content[:2]:
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def decode(content: bytes, file: str) -> str:
    try:
        text = content.decode(encoding_of(content))
    except UnicodeDecodeError as error:
        place = Place(file, content[: error.start].count(b"\n") + 1)
        raise InputError.at(place, "this is not text in a known encoding; save the file as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")
