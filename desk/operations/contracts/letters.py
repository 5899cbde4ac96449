"""What the letters about a contract share. Call these `in_japanese`."""

from collections.abc import Iterable, Sequence

from desk.base.display import long_date
from desk.formats.lookups import bank_name, branch_name
from desk.model.contract import Method, StatusSet
from desk.model.document import Block, Pairs, Paper, Table
from desk.model.moving_in import known_start
from desk.model.names import METHODS, name_of
from desk.model.parties import Addressee, BankAccount
from desk.operations.core.work import Work
from desk.operations.printing.letters import filled, issue_letter
from desk.rules.account import Account

Change = tuple[str, str, str]  # what, before, after


def identifiers(work: Work, account: Account, *more: tuple[str, str]) -> Pairs:
    """What every document after a change or renewal must repeat (ガス事業法施行規則 14)."""
    customer, company = account.customer, work.company
    return Pairs(
        filled(
            ("ご契約者", customer.print_name or customer.name),
            ("ご使用場所", account.premises.full_address),
            ("供給地点特定番号", account.premises.supply_point),
            ("ガス小売事業者", " ".join(filter(None, (company.name, company.address)))),
            ("小売登録番号", company.retailer_number),
            *more,
        )
    )


def contract_date(work: Work, account: Account) -> tuple[str, str]:
    """Blank for a contract that was brought in with no start."""
    accepted = [fact.on for fact in work.facts(StatusSet, account.id) if fact.status == "accepted"]
    day = min(filter(None, (*accepted[-1:], known_start(account.opened_on))), default=None)
    return "契約年月日", long_date(day) if day else ""


def changes_table(changes: Iterable[Change]) -> Table:
    rows = tuple((what, before or "なし", after or "なし") for what, before, after in changes if before != after)
    return Table(("項目", "変更前", "変更後"), rows)


def issue_change_letter(work: Work, account: Account, changes: Iterable[Change], more: Sequence[Block] = ()) -> Paper:
    heading = identifiers(work, account, ("契約変更日", long_date(work.today)))
    return issue_letter(work, account, "contract_change", [heading, changes_table(changes), *more])


def method_text(method: Method, bank: BankAccount | None) -> str:
    """Never with the whole account number."""
    name = name_of(METHODS, method)
    if method != "debit" or bank is None:
        return name
    return " ".join(filter(None, (name, bank_name(bank.bank), branch_name(bank.bank, bank.branch), bank.masked)))


def address_text(to: Addressee | None) -> str:
    return (
        " ".join(filter(None, (to.postcode and f"〒{to.postcode[:3]}-{to.postcode[3:]}", to.address, to.name)))
        if to
        else ""
    )
