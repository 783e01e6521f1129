"""The YAML reader. Expected values are what the writer of each text plainly means."""

import codecs
import math

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from drivesel.errors import InputError
from drivesel.inputs.requirements.yaml_file import MAX_BYTES, load_yaml, parse_value
from drivesel.inputs.tables.text import decode

RUSSIAN = "# Привод конвейера\nmotor: АИР100S2\npower_kw: 4,2\n"


@pytest.fixture(autouse=True, params=["libyaml", "python"])
def parser(request, monkeypatch):
    """PyYAML is not built with its C parser everywhere, and the two word their errors differently."""
    if request.param == "python":
        monkeypatch.delattr(yaml, "CBaseLoader", raising=False)


@pytest.fixture
def load(tmp_path):
    def write_and_load(content):
        path = tmp_path / "req.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_yaml(path)

    return write_and_load


def refusal(function, *arguments):
    with pytest.raises(InputError) as caught:
        function(*arguments)
    assert caught.value.message.text("ru") != str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (b"", "cp1251"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
    ],
)
def test_encodings_and_line_ends(load, mark, encoding, line_end):
    content = mark + RUSSIAN.replace("\n", line_end).encode(encoding)
    assert load(content) == {"motor": "АИР100S2", "power_kw": 4.2}


@pytest.mark.parametrize("junk", [b"PK\x03\x04\x14\0\0\0\x08\0", bytes(range(256)), b"\0" * 64, b"\xff\xfea"])
def test_binary_is_refused(junk):
    assert refusal(decode, junk, "book.xlsx").startswith("book.xlsx: this is not a text file")


def test_a_stray_byte_does_not_garble_the_rest(load):
    assert "line 4: the file is in UTF-8, but" in refusal(load, RUSSIAN.encode() + b"# 20 \xb0C\n")


def test_missing_folder_and_large(tmp_path, load):
    assert "no such file" in refusal(load_yaml, tmp_path / "absent.yaml")
    assert "is a folder" in refusal(load_yaml, tmp_path)
    assert "larger than 1 MB" in refusal(load, b"#" * (MAX_BYTES + 1))


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("4,2", 4.2),
        ("0,975", 0.975),
        ("1413,125", 1413.125),
        ("1e4", 10000.0),
        ("2,5E+3", 2500.0),
        ("20 000", 20000),
        ("20\u00a0000,5", 20000.5),
        ("1,000,000", 1000000),
        ("1,604.3", 1604.3),
        ("1.604,3", 1604.3),
        ("20_000", 20000),
        ("\u221210", -10),
        ("010", 10),
        ("1:30", "1:30"),
        ("0x10", "0x10"),
        ("2024-01-02", "2024-01-02"),
        ("4 2", "4 2"),
        ("'45'", "45"),
        ("!!str 45", "45"),
        ("TRUE", True),
        ("no", "no"),
        ("~", None),
        (".inf", math.inf),
        ("[2,4]", [2, 4]),
        ("[2,4,6,8]", [2, 4, 6, 8]),
        ("[[1.0,15],[0.5,48]]", [[1.0, 15], [0.5, 48]]),
        ("[100,250]", [100, 250]),
        ("['4,2', 20 000]", ["4,2", 20000]),
        ("{a: 4,2, b: 25}", {"a": 4.2, "b": 25}),
        ("{a: 4,2,b: -0,5}", {"a": 4.2, "b": -0.5}),
        ("{я: 1 604,3, b: 1,5e3}", {"я": 1604.3, "b": 1500.0}),
        ("{a: 4,2: 5}", {"a": 4, "2": 5}),
    ],
)
def test_values_read_as_meant(load, text, meant):
    assert repr(load(f"key: {text}")["key"]) == repr(meant)
    assert repr(parse_value(text, "--set")) == repr(meant)


@pytest.mark.parametrize(
    "text",
    ["20,000", "1,250", "{b: 20,000}", "[[1,0, 15]]", "[4,2, 5,5]", "[20,000]", "[1,5; 2,2]", "[3, 5,5]"],
)
def test_ambiguous_commas_are_never_guessed(load, text):
    message = refusal(load, f"a: 1\nkey: {text}\n")
    assert "req.yaml, line 2" in message
    assert "ambiguous" in message


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "is empty"),
        ("# nothing\n---\n", "is empty"),
        ("- 1\n- 2\n", "'key: value' lines"),
        ("a:\n  b: 1\n  b: 2\n", "line 3: duplicate key b: it is already given on line 2"),
        ("a:\n\tb: 1\n", "line 2: the line is indented with a tab"),
        ("a:\n  b: 1\n\tc: 2\n", "line 3: the line is indented with a tab"),
        ("a: [1, 2\nb: 3\n", "line 1: 'a: [1, 2' is not valid YAML"),
        ("a:\n  b: 1\n c: 2\n", "line 3: 'c: 2' is not valid YAML"),
        ("a:\n  power_kw:4\n  speed_rpm: 2\n", "line 2: 'power_kw:4' has no space"),
        ('a: "C:\\Users\\motors.csv"\n', "line 1: the text has a control character or a backslash"),
        ('a: 1\nb: "open\nc: 2\n', "line 2: 'b: \"open' is not valid YAML"),
        ("a: 1\n---\na: 2\n", "line 3: a second YAML document"),
        ("a: !!python/name:math.pi\n", "the tag !!python/name:math.pi is not allowed"),
        ("a: &a [*a]\n", "no finished anchor"),
        ("[1]: 2\n", "a key must be a plain word"),
        ("a: " + "[" * 100_000, "deeper than 32"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_faults_are_named(load, text, expected):
    assert expected in refusal(load, text)


def test_aliases_cannot_blow_up(load):
    wide = "".join(f"k{n + 1}: &k{n + 1} [{', '.join([f'*k{n}'] * 9)}]\n" for n in range(12))
    assert "counting those that aliases repeat" in refusal(load, "k0: &k0 x\n" + wide)
    deep = "".join(f"k{n + 1}: &k{n + 1} [*k{n}]\n" for n in range(100))
    assert "deeper than 32" in refusal(load, "k0: &k0 x\n" + deep)


def test_modest_aliases_and_merges_work(load):
    data = load("a: &belt {ratio: 2, efficiency: 0.9}\nb: {<<: *belt, ratio: 3}\nc: *belt\n")
    assert data["b"] == {"ratio": 3, "efficiency": 0.9}
    assert data["c"] == data["a"]


def test_pasted_spaces_and_harmless_tabs(load):
    assert load("a:\n\u00a0\u00a0b:\t1\t# note\n\t\n\t# note\n  \u200bc: 2\n---\n") == {"a": {"b": 1, "c": 2}}


def test_any_text_gives_data_or_a_message():
    pieces = [
        *"[]{},:-?&*!|>'\"#%\\\t\n a40.",
        ": ",
        "<<",
        "---",
        "\n  ",
        "\\U7fffffff",
        "\udc80",
        "%YAML 1.1\n",
    ]

    @settings(derandomize=True, max_examples=300, deadline=None, database=None)
    @given(st.lists(st.sampled_from(pieces), max_size=14).map("".join))
    def check(text):
        try:
            assert isinstance(parse_value(text, "--set"), dict | list | str | int | float | None)
        except InputError as error:
            assert error.message.text("ru").startswith("--set: ")

    check()
