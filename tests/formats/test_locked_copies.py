import gzip
import zipfile
from random import Random

import pyrage

from desk.formats import encrypted_backups as locked_copies
from desk.formats.encrypted_backups import lock, unlock
from tests.support.office import refused


def test_a_copy_of_several_blocks_is_gzip_under_age_and_comes_back_whole(tmp_path, monkeypatch):
    identity, plain, copy, back = pyrage.x25519.Identity.generate(), *(tmp_path / name for name in "abc")
    monkeypatch.setattr(locked_copies, "_identity", lambda *given: identity)  # a passphrase takes seconds
    data = Random(1).randbytes(1_200_000) + bytes(3_000_000)
    plain.write_bytes(data)
    lock(plain, copy, str(identity.to_public()), b"key")
    assert copy.stat().st_size < 1_300_000
    with zipfile.ZipFile(copy) as archive:
        packed = pyrage.decrypt(archive.read("ledger.age"), [identity])
    assert gzip.decompress(packed) == data
    unlock(copy, back, "")
    assert back.read_bytes() == data

    for spoilt in (packed[:-20], b"not gzip"):
        with zipfile.ZipFile(copy, "w") as archive:
            archive.writestr("key.age", b"key")
            archive.writestr("ledger.age", pyrage.encrypt(spoilt, [identity.to_public()]))
        with refused("bad_backup"):
            unlock(copy, back, "")
