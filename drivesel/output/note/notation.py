"""Formulas as they are printed: ``d_1 = m·z_1 / cos(β)``.

``_`` begins a subscript and ``^`` a power. A symbol in square brackets is an allowable. Every product has
its ``·`` and every function its brackets, so a formula still reads rightly with numbers in it.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

from drivesel.messages import has_text, text

DIGITS = 5
EXACT_DIGITS = 7  # a figure above 1 that ends within this many digits is not rounded
PLAIN_RANGE = (1e-4, 1e6)  # outside it, a power of ten is easier to read
RESERVED = frozenset(
    ("π", "Σ", "sin", "cos", "tan", "asin", "acos", "atan", "min", "max", "round", "mod", "gcd", "lg")
)
SYMBOL = re.compile(r"\[?[A-Za-zΑ-ω]+′?(?:_[A-Za-zΑ-ω0-9]+)?\]?")
SUBSCRIPT = re.compile(r"_([^\W_²³]+)")
POWER = re.compile(r"\^(?:\(([^()]*)\)|(−?\d+(?:[.,]\d+)?))")
_WORD = re.compile(r"(?<![A-Za-z])[a-z]{3,}")
# A subscript that would run into its symbol: a word or a shaft's Roman numeral.
_SET_APART = re.compile(r"[a-z]{3,}\d?|[а-я]+\d?|I+")


def numeral(value: float, decimals: int = 0) -> str:
    """Five significant digits, or so many decimals if that is more, without trailing zeros.

    >>> [numeral(value) for value in (487.133456, 112.375, -0.25, 188108000.0, 123456.78)]
    ['487.13', '112.375', '−0.25', '1.8811·10^8', '123457']
    """
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}"
    if not PLAIN_RANGE[0] <= abs(value) < PLAIN_RANGE[1]:
        mantissa, power = f"{value:.{DIGITS - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}·10^{int(power)}".replace("-", "−")
    exact = abs(value) > 1 and math.isclose(float(f"{value:.{EXACT_DIGITS}g}"), value, rel_tol=1e-13)
    places = max((EXACT_DIGITS if exact else DIGITS) - 1 - math.floor(math.log10(abs(value))), decimals)
    digits = f"{value:.{places}f}"
    return (digits.rstrip("0").rstrip(".") if places else digits).replace("-", "−")


def substitute(formula: str, numerals: Mapping[str, str]) -> str:
    """The formula with its symbols' numbers. A symbol that has none is a KeyError.

    >>> substitute("d − 2·m·(1.25 − x)", {"d": "75.5", "m": "3", "x": "−0.2"})
    '75.5 − 2·3·(1.25 − (−0.2))'
    """

    def put(symbol: re.Match[str]) -> str:
        if symbol[0] in RESERVED:
            return symbol[0]
        number = numerals[symbol[0]]
        before, after = formula[: symbol.start()].rstrip()[-1:], formula[symbol.end() :][:1]
        alone = before in ("", "(", ",", "|") and after in ("", ")", ",", "|")
        return f"({number})" if not alone and (number.startswith("−") or "^" in number) else number

    return SYMBOL.sub(put, formula)


def localised(math_text: str, lang: str) -> str:
    """With the language's decimal sign, argument separator, function names and word subscripts.

    >>> localised("min(1.25·tan(β), n_mot)", "ru")
    'min(1,25·tg(β); n_дв)'
    """

    def word(found: re.Match[str]) -> str:
        key = f"note.word_{found[0]}"
        return text(key, lang) if has_text(key) else found[0]

    signs = str.maketrans({",": text("note.argument_sign", lang), ".": text("note.decimal_sign", lang)})
    return _WORD.sub(word, math_text).translate(signs)


def plain(math_text: str) -> str:
    """For a medium that has no subscripts.

    >>> plain("σ_H1 + P_req + T_II")
    'σH1 + P_req + T_II'
    """
    return SUBSCRIPT.sub(lambda found: found[0] if _SET_APART.fullmatch(found[1]) else found[1], math_text)
