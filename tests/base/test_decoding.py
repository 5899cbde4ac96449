import pytest

from desk.base.decoding import as_text

TEXTS = [
    "customer,index\n1234,56\n",
    "備考\t金額\r\n3\t9983\r\n",
    "指針,customer\r\n,ﾐｷ\r\n,ｶ)ﾐﾄﾞﾘ\r\n\x1a",
    "氏名\t金額\r\n(株)A&B\t<不在>\r\n㈱髙橋\t★☆→\r\n",
    "1234,56\n" * 50_000 + "4567,髙橋\n",
]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("text", TEXTS, ids=range(len(TEXTS)))
def test_short_untidy_and_long_tables_read_as_written(text, encoding):
    assert as_text(text.encode(encoding)) == text


def test_bytes_in_no_encoding_give_nothing():
    assert as_text(b"a,b\x81 ") is None
