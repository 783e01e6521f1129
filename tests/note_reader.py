"""Read a Markdown note back as a person would, and work its lines on a calculator."""

import math
import re
from functools import cache
from typing import NamedTuple

RUSSIAN = {"arctg": "atan", "arcsin": "asin", "arccos": "acos", "tg": "tan", "НОД": "gcd", "округл": "round"}
NUMBER = r"\d+(?:\.\d+)?"
RESULT = re.compile(rf"(−?{NUMBER})(?:·10\^(−?\d+))?")
ENTRY = re.compile(r"^- (.*?): `([^`]*)`(?: `([^`]*)` \*\*(.*?)\*\*)?", re.MULTILINE)
HALF_OF_FIFTH_DIGIT = 5e-5  # relative, at its largest
KEYS = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "lg": math.log10,
    "min": min,
    "max": max,
    "abs": abs,
    "round": lambda x: math.floor(x + 0.5 + 1e-9),
    "gcd": lambda a, b: math.gcd(round(a), round(b)),
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(min(x, 1))),
    "atan": lambda x: math.degrees(math.atan(x)),
}


class Entry(NamedTuple):
    section: str
    label: str
    terms: list[str]
    bound: str
    verdict: str

    @property
    def value(self):
        return amount(self.terms[-1])

    @property
    def numbers(self):
        """The formula with its numbers put in, if the line has one."""
        last = self.terms[-2] if len(self.terms) > 2 else ""
        words = set(re.findall(r"[^\W\d_²³]+", last))
        return last if words <= {*KEYS, "π", "mod"} else ""


@cache
def in_english(formula):
    formula = re.sub("|".join(RUSSIAN), lambda word: RUSSIAN[word[0]], formula)
    return re.sub(r"(?<=\d),(?=\d)", ".", formula).replace(";", ",")


@cache
def entries(markdown):
    return [
        Entry(section.partition("\n")[0], label, in_english(terms).split(" = "), in_english(bound), verdict)
        for section in markdown.split("\n## ")
        for label, terms, bound, verdict in ENTRY.findall(section)
    ]


def amount(text):
    digits, power = RESULT.match(text).groups("0")
    return float(f"{digits}e{power}".replace("−", "-"))


@cache
def calculate(numbers, with_doubt=True):
    """The value, and how far it could be off because each number in it was rounded to five digits."""
    code = re.sub(r"cos³(\([^()]*\))", r"cos\1³", numbers)
    code = re.sub(r"\|([^|]*)\|", r"abs(\1)", code)
    signs = {"·": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", "°": "", "mod": "%"}
    for sign, python in signs.items():
        code = code.replace(sign, python)
    printed = re.findall(NUMBER, code)
    places = iter(range(len(printed)))
    code = re.sub(NUMBER, lambda _: f"x[{next(places)}]", code).replace("²", "**2").replace("³", "**3")
    work, x = eval(f"lambda x: {code}", dict(KEYS)), [float(number) for number in printed]
    value, doubt = work(x), 0.0
    for place, number in enumerate(printed if with_doubt else ()):
        # Zeros are dropped from the end, so a short number is nearly always exact. Digits past five count.
        digits = len(number.replace(".", "").lstrip("0"))
        if digits >= 3:
            step = x[place] * HALF_OF_FIFTH_DIGIT / 10 ** max(digits - 5, 0)
            doubt += max(
                abs(work([*x[:place], x[place] + way, *x[place + 1 :]]) - value) for way in (step, -step)
            )
    return value, doubt


def slips(markdown):
    """The lines whose numbers do not give their result, or whose limit is not that of the line it names."""
    found, above = [], {}
    for entry in entries(markdown):
        if entry.numbers:
            value, doubt = calculate(entry.numbers, with_doubt=False)
            if abs(value - entry.value) > 2 * HALF_OF_FIFTH_DIGIT * abs(entry.value):
                value, doubt = calculate(entry.numbers)
            # Twice the result's own rounding, for a short number that was rounded after all.
            if abs(value - entry.value) > doubt + 2 * HALF_OF_FIFTH_DIGIT * abs(entry.value) + 1e-9:
                found.append(f"{entry.label}: {entry.numbers} is {value}, not {entry.terms[-1]}")
        above[entry.terms[0]] = entry.value
        if entry.bound:
            *symbol, limit = entry.bound[2:].split(" = ")
            if (
                symbol
                and symbol[0] in above
                and not math.isclose(above[symbol[0]], amount(limit), rel_tol=1e-4)
            ):
                found.append(f"{entry.label}: {entry.bound}, but {above[symbol[0]]} above")
    return found
