from concurrent.futures import ThreadPoolExecutor

from desk.formats.lookups import addresses_of, bank_name, branch_name


def test_addresses():
    assert addresses_of("〒１００－００１３") == ["東京都千代田区霞が関"]
    assert addresses_of("4980000") == ["愛知県弥富市", "三重県桑名郡木曽岬町"]
    assert addresses_of("0000000") == addresses_of("100") == []


def test_banks():
    assert (bank_name("０００１"), branch_name("0005", "001")) == ("みずほ", "本店")
    assert bank_name("0000") == branch_name("../banks", "0001") == branch_name("0001", "x") == ""


def test_lookups_work_from_several_threads():
    with ThreadPoolExecutor(4) as pool:
        found = set(pool.map(lambda _: (*addresses_of("1000013"), bank_name("9900")), range(40)))
    assert found == {("東京都千代田区霞が関", "ゆうちょ")}
