"""List the catalogue, or look up one designation."""

import math

from expert.language.errors import InputError, Invalid, Place, listed, quoted
from expert.language.model import FactSpec, Knowledge
from expert.language.values import read_value
from expert.tasks.bearing import Bearing, Shelf
from expert.tasks.designations import UnknownDesignation
from expert.tasks.knowledge import load_knowledge

# Sizes known only through the bearings that replace them; they are listed on request.
_UNLISTED_FAMILY = "standard"
_BORE = FactSpec("bore", "Bore", unit="mm", above=0)
# Inch bores are printed to a thousandth of a millimetre.
_BORE_TOLERANCE = 0.01


def catalogue(
    designation: str | None = None,
    *,
    maker: str | None = None,
    family: str | None = None,
    series: str | None = None,
    bore: str | float | None = None,
    knowledge: Knowledge | None = None,
) -> list[Bearing]:
    """The bearing that `designation` names, as a list of one, or all that pass the filters.

    Raises InputError for a designation that cannot be placed, or a filter value that no bearing has.
    """
    shelf = Shelf(knowledge or load_knowledge())
    if designation is not None:
        if (family, series, bore) != (None, None, None):
            raise InputError.at(Place(), "give a designation, or filter by family, series and bore; not both")
        return [look_up(shelf, designation, maker)]
    rows = [row.cells for row in shelf.rows.values()]
    if family is None:
        rows = [cells for cells in rows if cells.get("family") != _UNLISTED_FAMILY]
    for column, typed in {"maker": maker, "family": family, "series": series}.items():
        if typed is not None:
            value = _listed_value(shelf, column, typed)
            rows = [cells for cells in rows if cells.get(column) == value]
    if bore is not None:
        size = _bore(bore)
        rows = [c for c in rows if math.isclose(_number(c.get("bore")), size, abs_tol=_BORE_TOLERANCE)]
    return [shelf.bearing(str(cells["designation"])) for cells in rows]


def look_up(shelf: Shelf, designation: str, maker: str | None) -> Bearing:
    try:
        return shelf.bearing(str(designation), maker and _listed_value(shelf, "maker", maker))
    except UnknownDesignation as error:
        raise InputError.at(Place(), str(error)) from error


def _listed_value(shelf: Shelf, column: str, typed: str) -> str:
    values = sorted({str(row.cells[column]) for row in shelf.rows.values() if column in row.cells})
    spellings = {value.casefold(): value for value in values}
    if spec := shelf.knowledge.facts.get(column):
        spellings |= {synonym.casefold(): value for synonym, value in spec.synonyms.items()}
    if (value := spellings.get(str(typed).strip().casefold())) is None:
        raise InputError.at(Place(), f"{quoted(typed)} is not one of {listed(values, 'or')}", column)
    return value


def _bore(typed: str | float) -> float:
    try:
        return _number(read_value(_BORE, typed).value)
    except Invalid as error:
        raise InputError.at(Place(), str(error), "bore") from None


def _number(value: object) -> float:
    return value if isinstance(value, float) else math.nan
