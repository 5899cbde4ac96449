"""Ids carry the site and epoch that made them, so offices never need to agree on the next one.

Three digits of site, two of epoch and ten of serial: within the 16 digits a payment slip leaves free.
"""

COMPANY = 0  # the subject of facts that belong to no account
HEAD_OFFICE = 1

_EPOCH = 10**10
_SITE = 10**12


def make_id(site: int, epoch: int, serial: int) -> int:
    return site * _SITE + epoch * _EPOCH + serial


def split_id(number: int) -> tuple[int, int, int]:
    """Site, epoch and serial."""
    return number // _SITE, number % _SITE // _EPOCH, number % _EPOCH


def document_number(number: int) -> str:
    site, epoch, serial = split_id(number)
    return f"{site}-{epoch:02}-{serial:07}"
