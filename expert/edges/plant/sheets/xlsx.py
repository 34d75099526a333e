"""Office Open XML workbooks.

The usual libraries either hold a whole sheet or hide what matters here: formats, errors, missing results.
"""

import posixpath
import re
import tempfile
import zipfile
from array import array
from collections.abc import Iterator
from contextlib import ExitStack
from functools import lru_cache, partial
from xml.etree.ElementTree import Element

from expert.edges.plant.sheets import cells
from expert.edges.plant.sheets.cells import Cell, Merge, Merges, Row, Sheet
from expert.edges.plant.sheets.number_formats import BUILT_IN, formatted
from expert.edges.plant.sheets.xml_parts import attributes, chunks, elements, local

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']""")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")
_STRINGS_IN_MEMORY = 1_000_000


def xlsx_sheets(archive: zipfile.ZipFile, stack: ExitStack) -> list[Sheet]:
    return _Workbook(archive, stack).sheets


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, stack: ExitStack) -> None:
        self.archive = archive
        main = dict(self._related("").values())["officeDocument"]
        related = self._related(main)
        parts = dict(related.values())
        self.strings = stack.enter_context(tempfile.SpooledTemporaryFile(_STRINGS_IN_MEMORY))  # noqa: SIM115
        self.string_ends = array("L", [0])
        if "sharedStrings" in parts:
            for item in elements(archive, parts["sharedStrings"], ("si",)):
                self.string_ends.append(self.string_ends[-1] + self.strings.write(_text(item).encode()))
        self.formats = self._formats(parts["styles"]) if "styles" in parts else []
        self.sheets: list[Sheet] = []
        flags: dict[str, str] = {}
        for element in elements(archive, main, ("sheet", "workbookPr", "calcPr")):
            about = attributes(element)
            if local(element.tag) != "sheet":
                flags |= about
            elif related[about["id"]][0] == "worksheet":
                rows = partial(self._rows, related[about["id"]][1])
                self.sheets.append(Sheet(about["name"], rows, about.get("state", "visible") != "visible"))
        self.from_1904 = flags.get("date1904") in _TRUE
        # Programs that write formulas without working them out store a 0, and set this.
        self.uncalculated = flags.get("fullCalcOnLoad") in _TRUE

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that this one refers to, by id."""
        folder, name = posixpath.split(part)
        links = elements(self.archive, posixpath.join(folder, "_rels", f"{name}.rels"), ("Relationship",))
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in links
        }

    def _formats(self, part: str) -> list[str]:
        codes, used = dict(BUILT_IN), []
        for element in elements(self.archive, part, ("numFmts", "cellXfs")):
            numbers = [int(item.get("numFmtId", 0)) for item in element]
            if local(element.tag) == "numFmts":
                codes.update(zip(numbers, (item.get("formatCode", "") for item in element), strict=True))
            else:
                used = numbers
        return [codes.get(number, "") for number in used]

    def _merges(self, part: str) -> set[Merge]:
        """They stand after the rows, so they take a quick pass of their own."""
        found, tail = set(), b""
        for chunk in chunks(self.archive, part, 262_144):
            for left, top, right, bottom in _MERGE.findall(tail + chunk):
                found.add(Merge(int(top), _column(left.decode()), int(bottom), _column(right.decode())))
            cells.check_merges(len(found))
            tail = chunk[-60:]
        return found

    def _rows(self, part: str) -> Iterator[Row]:
        merges, number = Merges(self._merges(part)), 0
        for element in elements(self.archive, part, ("row",)):
            number = int(element.get("r") or number + 1)
            content: dict[int, Cell] = {}
            column = -1
            for item in element:
                name = item.get("r")
                column = _column(name.rstrip("0123456789")) if name else column + 1
                if len(item) and (not isinstance(cell := self._cell(item), str) or cell.strip()):
                    cells.check_extent(number, column)
                    content[column] = cell
            if content:
                yield merges.fill(Row(number, content, element.get("hidden") in _TRUE))

    def _cell(self, cell: Element) -> Cell:
        kind, parts = cell.get("t", "n"), {local(part.tag): part for part in cell}
        if "is" in parts:
            return _text(parts["is"])
        value = (parts["v"].text or "") if "v" in parts else ""
        is_empty_text = kind == "str" and "v" in parts
        if "f" in parts and ((not value and not is_empty_text) or (value == "0" and self.uncalculated)):
            return cells.UNCALCULATED
        if not value or kind in ("str", "inlineStr"):
            return value
        if kind == "s":
            start, end = self.string_ends[int(value)], self.string_ends[int(value) + 1]
            self.strings.seek(start)
            return self.strings.read(end - start).decode()
        if kind == "n":
            style = int(cell.get("s", 0))
            return formatted(float(value), self.formats[style] if self.formats else "", self.from_1904)
        if kind == "b":
            return value in _TRUE
        return cells.date_cell(value.removesuffix("T00:00:00")) if kind == "d" else cells.error_cell(value)


@lru_cache(1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def _text(item: Element) -> str:
    """Plain or rich text, without the phonetic hints of East Asian editions."""
    runs = (run for part in item if local(part.tag) != "rPh" for run in part.iter())
    text = "".join(run.text or "" for run in runs if local(run.tag) == "t")
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
