"""Makes the standard streams safe for a legacy console, whose code page lacks signs such as κ and ≤."""

import codecs
import io
import sys

_PLAIN = {
    **{"κ": "kappa", "ν": "nu", "ω": "omega", "π": "pi", "η": "eta", "Σ": "sum", "√": "sqrt", "µ": "u"},
    **{"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "–": "-", "·": "*", "×": "x", "²": "2", "°": "deg"},
    **{"→": "->", "…": "...", "│": "|", "├": "|", "└": "`", "─": "-", "’": "'"},
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(_PLAIN.get(sign, "?") for sign in error.object[error.start : error.end]), error.end


def prepare_streams() -> None:
    codecs.register_error("spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")
