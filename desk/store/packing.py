"""The facts that every account adds every month are stored compressed. Hashes and bundles hold the plain JSON."""

import threading
from binascii import a2b_base64, b2a_base64

from zstandard import ZstdCompressionDict, ZstdCompressor, ZstdDecompressor, ZstdError

from desk.base.resources import RESOURCES
from desk.model.facts import Fact
from desk.model.registry import decode_fact

PACKED_KINDS = frozenset(("Bill", "Charge", "Reading"))


def _dictionary(kind: str) -> ZstdCompressionDict:
    """Trained on practice data, and part of the stored format: never change these files."""
    return ZstdCompressionDict((RESOURCES / "packing" / f"{kind}.zdict").read_bytes())


class _Codecs(threading.local):
    """Making one costs more than using it, and no two threads may share one."""

    def __init__(self) -> None:
        known = {kind: _dictionary(kind) for kind in PACKED_KINDS}
        self.compress = {
            kind: ZstdCompressor(dict_data=known[kind], write_dict_id=False).compress for kind in PACKED_KINDS
        }
        self.decompress = {kind: ZstdDecompressor(known[kind]).decompress for kind in PACKED_KINDS}


_codecs = _Codecs()


def pack(kind: str, body: str) -> str:
    """Base64, because the column is text on every engine."""
    return b2a_base64(_codecs.compress[kind](body.encode()), newline=False).decode()


def unpack(kind: str, stored: str) -> str:
    """A damaged body is given back as it is, to fail its hash and its decoding as damaged JSON does."""
    if kind not in PACKED_KINDS or stored.startswith("{"):
        return stored
    try:
        return _codecs.decompress[kind](a2b_base64(stored)).decode()
    except (ZstdError, ValueError, MemoryError, OverflowError):  # a damaged frame may claim any length
        return stored


def stored_fact(kind: str, stored: str) -> Fact:
    return decode_fact(kind, unpack(kind, stored))
