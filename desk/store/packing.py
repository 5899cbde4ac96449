"""The facts that every account adds every month are stored compressed. Hashes and bundles hold the plain JSON."""

from binascii import a2b_base64, b2a_base64
from functools import cache

from desk.base.compression import zstd
from desk.base.resources import RESOURCES
from desk.model.facts import Fact
from desk.model.registry import decode_fact

PACKED_KINDS = frozenset(("Bill", "Charge", "Reading"))


@cache
def _dictionary(kind: str) -> zstd.ZstdDict:
    """Trained on practice data, and part of the stored format: never change these files."""
    return zstd.ZstdDict((RESOURCES / "packing" / f"{kind}.zdict").read_bytes())


@cache
def _compressor(kind: str) -> zstd.ZstdCompressor:
    options: dict[int, int] = {zstd.CompressionParameter.dict_id_flag: 0}
    return zstd.ZstdCompressor(options=options, zstd_dict=_dictionary(kind).as_digested_dict)


def pack(kind: str, body: str) -> str:
    """Base64, because the column is text on every engine."""
    frame = _compressor(kind).compress(body.encode(), zstd.ZstdCompressor.FLUSH_FRAME)
    return b2a_base64(frame, newline=False).decode()


def unpack(kind: str, stored: str) -> str:
    """A damaged body is given back as it is, to fail its hash and its decoding as damaged JSON does."""
    if kind not in PACKED_KINDS or stored.startswith("{"):
        return stored
    try:
        return zstd.ZstdDecompressor(_dictionary(kind)).decompress(a2b_base64(stored)).decode()
    except (zstd.ZstdError, ValueError):
        return stored


def stored_fact(kind: str, stored: str) -> Fact:
    return decode_fact(kind, unpack(kind, stored))
