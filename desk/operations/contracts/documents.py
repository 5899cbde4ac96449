"""The documents before and after a contract (ガス事業法 14, 15), and the company's wording of their items."""

from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from desk.base.display import long_date
from desk.base.language import in_japanese, tr
from desk.base.refusal import Refusal
from desk.model.agreements import DocumentDue, DocumentKind, TapVisit
from desk.model.contract import LIVE, PENDING
from desk.model.document import Block, Heading, Highlight, Paper, Table
from desk.model.moving_in import known_start
from desk.operations.billing.editions import add_edition
from desk.operations.contracts.letters import changes_table, contract_date, identifiers, method_text
from desk.operations.contracts.payment_methods import waiting_method
from desk.operations.contracts.term import term_of, term_text
from desk.operations.core.guards import account_in, require_own_terms
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.operations.printing.letters import issue_letter
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.conditions import campaign_for
from desk.rules.explanation import (
    ITEMS,
    blank_items,
    campaign_text,
    changed_items,
    plan_facts,
    starting_texts,
    wordings,
)

_MISSING = "【未記入】"
_LONGEST_WORDING = 2000


def owe_document(work: Work, account_id: int, kind: DocumentKind) -> None:
    if not is_owed(work, account_id, kind):
        work.add(account_id, DocumentDue(kind, work.today))


def is_owed(work: Work, account_id: int, kind: DocumentKind) -> bool:
    due = work.record(DocumentDue, kind, account_id)
    return bool(due and due.owed)


def drop_documents(work: Work, account_id: int, *kinds: DocumentKind) -> None:
    for kind in kinds:
        if is_owed(work, account_id, kind):
            work.add(account_id, DocumentDue(kind, work.today, owed=False))


@operation
def issue_explanation(work: Work, account_id: int, *, confirmed: bool = False) -> Paper:
    """`confirmed` issues it although a required item is blank; the paper then says so."""
    return _issue(work, account_in(work, account_id, *PENDING, *LIVE), "explanation", confirmed)


@operation
def issue_contract_document(work: Work, account_id: int, *, confirmed: bool = False) -> list[Paper]:
    """With the explanation, if that is still owed, as after an application by telephone."""
    account = account_in(work, account_id, "accepted", *LIVE)
    before = [_issue(work, account, "explanation", confirmed)] if is_owed(work, account_id, "explanation") else []
    return [*before, _issue(work, account, "contract_document", confirmed)]


@manager_operation
def save_explanation(work: Work, texts: Mapping[str, str]) -> None:
    """Saves an edition from today, and carries the change into editions that have not taken effect yet.

    Text left as it started is not stored, so that it goes on following the figures.
    """
    starting, present = starting_texts(work.terms, work.company), wordings(work.terms, work.company)
    changed = {key: text.strip() for key, text in texts.items() if text.strip() != present[key]}
    if not changed:
        raise Refusal("no_change", "Nothing has been changed.")
    if any(len(text) > _LONGEST_WORDING for text in changed.values()):
        raise Refusal("too_long", "An item may have up to {most:,} characters.", most=_LONGEST_WORDING)
    later = {edition.effective: edition for edition in work.editions_after(work.today)}
    for day, edition in ({work.today: work.edition_on(work.today)} | later).items():
        terms = work.terms_of(edition.id)
        own = {
            key: text
            for key, text in (terms.explanation | changed).items()
            if key not in changed or text != starting[key]
        }
        add_edition(
            work, replace(terms, explanation=own), day, edition.note if day in later else "重要事項の文面の変更"
        )


def _issue(work: Work, account: Account, kind: DocumentKind, confirmed: bool) -> Paper:
    require_own_terms(work)
    after = kind == "contract_document"
    blank = [item for item in blank_items(work.terms, work.company) if not (after and item.key == "applying")]

    def missing() -> str:
        no_point = [tr("Supply point")] if after and not account.premises.supply_point else []
        return "、".join([*(tr(item.title) for item in blank), *no_point])

    if missing() and not confirmed:
        raise Refusal(
            "items_blank",
            "The law requires what is still blank: {items}. A manager words the items under Settings. If you go ahead, the paper says that it is incomplete.",
            items=missing(),
            query=True,
        )
    if not missing():
        drop_documents(work, account.id, kind)
    with in_japanese():
        texts, facts = wordings(work.terms, work.company), plan_facts(work.terms, account.contract.plan)
        own = _own_facts(work, account)
        rows = []
        for number, item in enumerate(ITEMS, 1):
            text = _MISSING if item in blank else texts[item.key]
            text = "\n".join(filter(None, (own.get(item.key), text, facts.get(item.key))))
            if text and not (after and item.key == "applying"):
                rows.append((f"{number}. {tr(item.title)}", text))
        blocks: list[Block] = (
            [Highlight((("この書面には未記入の項目があります", "要補記"),), alarm=True)] if missing() else []
        )
        dated = (
            [("契約年月日", contract_date(work, account)[1] or "不明(当社の記録より前からのご契約)")] if after else []
        )
        if after and not account.premises.supply_point:
            dated.append(("供給地点特定番号", _MISSING))
        blocks += [identifiers(work, account, *dated), Table(("項目", "内容"), tuple(rows))]
        return issue_letter(work, account, kind, [*blocks, *_coming_changes(work, account.contract.plan)])


def _coming_changes(work: Work, plan: str) -> Iterator[Block]:
    """A new customer may come too late for the notice of an edition that is already saved."""
    before = work.terms
    for edition in work.editions_after(work.today):
        after = work.terms_of(edition.id)
        if changes := changed_items(before, after, work.company, plan):
            yield Heading(f"{long_date(edition.effective)}以降に終わる料金算定期間からの変更")
            yield changes_table((tr(item.title), old, new) for item, old, new in changes)
        before = after


def _own_facts(work: Work, account: Account) -> dict[str, str]:
    contract, waiting = account.contract, waiting_method(work, account.id)
    starts = known_start(account.opened_on or account.wanted_on)
    visit = work.record(TapVisit, "opening", account.id)
    if starts and visit and visit.retailer and visit.state == "booked":
        starts += DAY
    campaign = (
        None if account.opened_on else campaign_for(work.terms, contract.plan, account.applied_on, starts or work.today)
    )
    method = method_text(contract.method, contract.bank)
    return {
        "start": long_date(starts) if starts else "",
        "charges": f"契約最大使用量 {contract.contract_max}㎥/時" if contract.contract_max else "",
        "discounts": campaign_text(work.terms, campaign.name if campaign else contract.campaign),
        "payment": f"{method_text(waiting.method, waiting.bank)}(手続き完了までは{method})" if waiting else method,
        "term": term_text(term_of(work, account.id), work.today),
    }
