import random
import subprocess
import sys
from pathlib import Path

import pytest
import reportlab
from msgspec.structs import replace

from desk.model.document import Text
from desk.papers import fonts
from desk.papers.fonts import POINT, printable, text_width, unprintable
from desk.papers.letters import render_documents
from desk.papers.wrapping import wrap
from tests.papers.samples import PLAIN, squeezed, texts, warning

NOWHERE = "\U0010fffd"  # a private character that no font has


def on_paper(text):
    return texts(render_documents([(replace(warning(), blocks=(Text(text),)), PLAIN)]))[0]


@pytest.fixture
def fallback_font(monkeypatch):
    def forget():
        for cached in (fonts._fallback_fonts, printable, text_width, wrap):
            cached.cache_clear()

    def choose(path):
        monkeypatch.setenv("GAS_DESK_FALLBACK_FONT", str(path))
        forget()

    yield choose
    forget()


def test_rare_names_come_out_as_typed():
    text = "髙橋山﨑\ufa19田①㎥¥〜𠮟JoãoGonçalves"
    assert unprintable(text + " \u3000\n\t") == ""
    assert text in on_paper(text)


def test_the_font_has_every_character_of_cp932():
    pairs = (bytes((lead, trail)).decode("cp932", "ignore") for lead in range(256) for trail in range(256))
    trusted = "".join(sorted({character for pair in pairs for character in pair if fonts._in_cp932(character)}))
    assert len(trusted) > 7000
    assert [character for character in trusted if printable(character) == "〓"] == ["〓"]


def test_a_missing_character_is_reported_and_marked():
    assert unprintable(f"{NOWHERE}田{NOWHERE}〓") == NOWHERE
    assert "[〓田]" in on_paper(f"[{NOWHERE}田]")


def test_a_variant_prints_as_its_base_and_is_reported():
    assert unprintable("葛\U000e0100城") == "葛\U000e0100"
    assert "[葛城]" in on_paper("[葛\U000e0100城]")


def test_combining_marks_join_their_letter_and_invisible_characters_go():
    assert printable("か\u3099a\u0303\u200b\ufeff\tb") == "がã b"
    assert unprintable("か\u3099a\u0303\u200b") == ""


def test_the_office_font_supplies_what_the_main_font_lacks(fallback_font):
    other = Path(reportlab.__file__).parent / "fonts" / "Vera.ttf"
    extra = "\ufb01\u2206\u2122\u02c7"
    assert any(ord(character) not in fonts.main_font(False).face.charToGlyph for character in extra[1:])
    fallback_font(other)
    assert unprintable(extra) == ""
    assert f"甲{extra[1:]}乙" in on_paper(f"甲{extra[1:]}乙")


@pytest.mark.parametrize("content", [b"", b"not a font", fonts.REGULAR_FILE.read_bytes()[:5000]], ids=len)
def test_a_damaged_office_font_does_not_stop_printing(fallback_font, tmp_path, content):
    (tmp_path / "gaiji.ttf").write_bytes(content)
    fallback_font(tmp_path / "gaiji.ttf")
    assert "[〓]" in on_paper(f"[{NOWHERE}]")


def test_checking_an_ordinary_name_does_not_load_reportlab():
    code = "import sys, desk.papers.fonts as f; print(repr(f.unprintable('\\u9ad9')), 'reportlab' in sys.modules)"
    root = Path(fonts.__file__).parents[2]
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=root)
    assert result.stdout.split() == ["''", "False"]


@pytest.mark.parametrize(
    ("text", "kanji_wide", "lines"),
    [
        ("あいうえお。かき", 5, ("あいうえ", "お。かき")),
        ("あいうえ「お」", 5, ("あいうえ", "「お」")),
        ("料金は12,345円です", 5, ("料金は", "12,345円で", "す")),
        ("期限は2026年5月1日(金)", 9, ("期限は", "2026年5月1日(金)")),
        ("Não foi possível confirmar", 7, ("Não foi", "possível", "confirmar")),
        ("We haven’t received it.", 6, ("We haven't", "received it.")),
        ("山田太郎\xa0様", 5, ("山田太", "郎\xa0様")),
        ("一\r\n\n二", 5, ("一", "", "二")),
        ("abcdefghijkl", 5, ("abcdefghij", "kl")),
    ],
)
def test_line_breaking(text, kanji_wide, lines):
    assert wrap(text, kanji_wide * 10 * POINT, 10) == lines


def test_wrapping_loses_nothing_and_never_overruns():
    chance = random.Random(7)
    for _ in range(500):
        text = "".join(chance.choices("あ漢ー。、「」（）ab1,. \u3000\n\xa0é円", k=chance.randrange(80)))
        width = chance.uniform(4, 60)
        lines = wrap(text, width, 10)
        assert squeezed("".join(lines)) == squeezed(text)
        assert all(text_width(line) * 10 <= width + 0.001 for line in lines)
