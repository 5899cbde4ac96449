"""Tells a bank's or agent's remittance, whose payments are on their accounts already, from a customer's transfer."""

import re
from datetime import date
from functools import cached_property

from msgspec.structs import replace

from desk.base.display import short_date, yen
from desk.base.language import in_japanese, tr
from desk.base.parsing import narrow
from desk.model.collection import DebitAgreement, Suspense
from desk.model.ids import COMPANY
from desk.model.names import CHANNELS, name_of
from desk.model.statements import Remittance, RemittingSender
from desk.operations.collecting.remittances import EARLIEST, could_remit, expected_remittances
from desk.operations.collecting.transfers import dismiss, name_key, suggestions, suspense_list
from desk.operations.core.operation import operation
from desk.operations.core.work import Work

_BY_NAME = "sender"
_WORDS = {
    "debit": "口座振替|口振|自動振替|自動払込|自振|コウザフリカエ|コウフリ|ジフリ|ジドウハライコミ",
    "card": "カード(売上|会社|決済)|クレジ[ッツ]ト|ペイメント",
    "store": "コンビニ|収納代行|シ[ュユ]ウノウダイコウ",
    "transfer": "収納|シ[ュユ]ウノウ",
}


class LumpSums:
    """Each remittance explains one line."""

    def __init__(self, work: Work) -> None:
        self._work, self._used = work, set[str]()

    @cached_property
    def _expected(self) -> list[Remittance]:
        return expected_remittances(self._work)

    def set_aside(self, held: Suspense) -> bool:
        """Takes it off the list if it is one."""
        work, key = self._work, name_key(held.payer)
        sender = work.record(RemittingSender, key) if key else None
        found = self._explanation(held)
        if found:
            self._used.add(found.source)
            reason = tr(
                "Remittance: {channel}, {day}, {amount}",
                channel=name_of(CHANNELS, found.channel),
                day=short_date(found.on),
                amount=yen(found.yen),
            )
            work.add(COMPANY, replace(held, dismissed=reason, remits=found.source))
        elif sender and sender.remits:
            work.add(COMPANY, replace(held, dismissed=tr("A bank's or agent's remittance"), remits=_BY_NAME))
        return bool(found or (sender and sender.remits))

    def _explanation(self, held: Suspense) -> Remittance | None:
        """The very sum of several payments will do. A single one, or a sum less a fee, must be worded as such."""
        fitting = [
            one
            for one in self._expected
            if could_remit(held, one) and (self._is_worded(held, one) or (one.yen == held.yen and one.count > 1))
        ]
        if not fitting or suggestions(self._work, held):
            return None
        free = (one for one in fitting if one.source not in self._used and not self._explained_before(one))
        return min(free, key=lambda one: (one.yen - held.yen, abs(held.on - one.on)), default=None)

    def _is_worded(self, held: Suspense, remittance: Remittance) -> bool:
        agreements = self._work.records(DebitAgreement).values() if remittance.channel == "debit" else ()
        names = (
            re.escape(narrow(name)) for one in agreements for name in (one.name, one.consignor_code) if name.strip()
        )
        return bool(re.search("|".join((_WORDS[remittance.channel], *names)), narrow(f"{held.payer} {held.memo}")))

    def _explained_before(self, remittance: Remittance) -> bool:
        written = self._work.log.posted_between(Suspense, remittance.on - EARLIEST, date.max)
        return any(posted.fact.remits == remittance.source for posted in written)


@operation
@in_japanese()
def set_aside_lump_sums(work: Work, *expected: Remittance) -> None:
    """After results or notices, since the statement may have been read first. What a person brought back stays."""
    work.add(COMPANY, *(one for one in expected if not work.record(Remittance, one.key)))
    lump_sums = LumpSums(work)
    for held in suspense_list(work):
        if held.channel == "transfer" and held.office == work.site.site and not (held.turns or held.remits):
            lump_sums.set_aside(held)


@operation
def dismiss_remittance(work: Work, source: str, reason: str) -> None:
    """Later lines under the same name are set aside by themselves."""
    dismiss(work, source, reason, remits=_BY_NAME)
    held = work.queries.record(Suspense, COMPANY, source)
    if held and (key := name_key(held.payer)):
        work.add(COMPANY, RemittingSender(key))
