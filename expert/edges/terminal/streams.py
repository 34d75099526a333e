"""Makes the standard streams safe for a legacy console, whose code page lacks signs such as κ and ≤."""

import codecs
import io
import os
import sys
import unicodedata

_PLAIN = {
    **{"κ": "kappa", "ν": "nu", "ω": "omega", "π": "pi", "η": "eta", "Σ": "sum", "√": "sqrt", "µ": "u"},
    **{"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "–": "-", "·": "*", "×": "x", "²": "2", "°": "deg"},
    **{"→": "->", "…": "...", "│": "|", "├": "|", "└": "`", "─": "-", "’": "'"},
    **{"—": "-", "‘": "'", "“": '"', "”": '"', "″": '"', "′": "'", "±": "+/-", "≈": "~", "•": "*", "Δ": "d"},
}
_VIRTUAL_TERMINAL = 4


def _plain(sign: str) -> str:
    """A letter that the code page lacks keeps its base: ř becomes r."""
    return _PLAIN.get(sign) or unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode() or "?"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_plain, error.object[error.start : error.end])), error.end


def _shows_colour() -> bool:
    """A Windows console does so only when asked, and an old one prints the codes instead."""
    if sys.platform == "win32" and sys.stdout and sys.stdout.isatty():
        import ctypes
        import msvcrt

        console, mode = ctypes.windll.kernel32, ctypes.c_ulong()
        handle = ctypes.c_void_p(msvcrt.get_osfhandle(sys.stdout.fileno()))
        if console.GetConsoleMode(handle, ctypes.byref(mode)):
            return bool(console.SetConsoleMode(handle, mode.value | _VIRTUAL_TERMINAL))
    return os.environ.get("TERM") != "dumb"


def prepare_streams() -> None:
    if not _shows_colour():
        os.environ["NO_COLOR"] = "1"
    codecs.register_error("spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")
