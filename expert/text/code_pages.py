"""Tells which legacy code page a text is in, by which one turns its bytes into words of one language."""

import re
from collections import Counter
from functools import lru_cache
from itertools import pairwise

USUAL = "cp1252"
_WESTERN = ("äöüß", "àâçéèêëîïôùûœ", "áéíóúñü", "ãõáâàçéêíóôú", "àèéìòù", "åäöé", "æøåé", "áðéíóúýþæö")
# The letters beyond ASCII of each language. Of code pages that fit equally well, the first is taken.
_ALPHABETS = {
    USUAL: _WESTERN,
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
    "cp1254": ("çğıöşüâî",),
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґў", "абвгдђежзијклљмнњопрстћуфхцчџш"),
    "cp1253": ("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž"),
    # What Excel calls CSV (MS-DOS) and CSV (Macintosh).
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
}
_OTHER_SCRIPTS = ("cp1251", "cp1253")
_SIGNS = "°µ²·×±½¼¾Øøº€£§№®™«»„“”‘’–—…\xa0"
# Spellings that a language does not have, but that another code page's text takes on when misread.
_MISREAD = re.compile(r"õ(?!e)|\Bþ|ý.?ý|[бвгджзклмнпрстфхцчшщ]й|ς\B")
_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*")


def foreign_words(content: bytes) -> list[bytes]:
    """The words that hold a byte beyond ASCII."""
    return [] if content.isascii() else _WORD.findall(content)


def likeliest_code_page(words: list[bytes]) -> str:
    counts = Counter(word[:40] for word in words).most_common(300)

    def score(page: str) -> float:
        texts = [(word.decode(page, "replace"), count) for word, count in counts]
        latin = page not in _OTHER_SCRIPTS
        return max(sum(n * _fit(text, letters, latin) for text, n in texts) for letters in _ALPHABETS[page])

    return max(_ALPHABETS, key=score)


def _fit(word: str, letters: str, latin: bool) -> float:
    foreign = [sign for sign in word if not sign.isascii()]
    own, plain = sum([sign.lower() in letters for sign in foreign]), len(word) - len(foreign)
    # A Latin word is seldom all accents, another script does not mix with ASCII, and case seldom changes.
    odd = (own > 2 and not plain) if latin else bool(plain and own)
    odd = odd or (own > 0 and _looks_misread(word))
    signs = sum([sign in _SIGNS and sign.lower() not in letters for sign in foreign])
    # A sign between letters is more likely another code page's letter.
    inside = sum([sign in _SIGNS and sign not in letters and sign not in "·’\xa0" for sign in word[1:-1]])
    return own * (0.2 if odd else 1) + signs - inside / 2


@lru_cache(512)
def _looks_misread(word: str) -> bool:
    changes_case = any(a.islower() and b.isupper() for a, b in pairwise(word) if a != "µ")
    return changes_case or bool(_MISREAD.search(word))
