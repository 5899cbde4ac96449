"""One statement, payment and receipt for a payer with many contracts."""

from collections import Counter
from collections.abc import Sequence
from datetime import date

from msgspec.structs import replace

from desk.base.display import long_date, short_date, yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.model.document import Block, Boxes, Highlight, Pairs, Paper, Table
from desk.model.money import Payment
from desk.model.names import CHANNELS, charge_name, name_of
from desk.model.parties import Addressee
from desk.operations.core.guards import require_yen
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment
from desk.operations.money.receipts import allocation, taken_by, tax_in, tax_row, tax_rows
from desk.operations.printing.asking_for_money import Ask
from desk.operations.printing.letters import filled, issue_letter, where_to_pay
from desk.rules.account import Account
from desk.rules.confidential import WITHHELD
from desk.rules.tax import stamp_duty
from desk.terms.words import early_deadline_name, early_price_name

PAYABLE = ("accepted", "active", "stopped", "closed")


def payer_ids(work: Work, account: Account) -> list[int]:
    return work.queries.ids_where(payer=(account.contract.payer or account.customer).id)


def contracts_of_payer(work: Work, account_id: int) -> list[Account]:
    """All that this account's payer pays for, this one included."""
    return [each for each in work.accounts(payer_ids(work, work.account(account_id))) if each.status in PAYABLE]


def shares_of(work: Work, account_id: int, amount: int) -> dict[int, int]:
    """Yen by account: what could lead to a stop first, then the oldest. Any excess is this account's credit."""
    debts = [(debt, each.id) for each in contracts_of_payer(work, account_id) for debt in each.book.debts]
    debts.sort(key=lambda pair: (not pair[0].charge.stoppable, pair[0].due, pair[1]))
    shares: Counter[int] = Counter()
    for debt, account in debts:
        share = min(amount, debt.owed)
        shares[account] += share
        amount -= share
    shares[account_id] += amount
    return dict(+shares)


def _addressee(work: Work, account: Account) -> Addressee:
    """The paper lists all the contracts, so it goes to a tenant's door only if the payer has no address here."""
    payer = account.contract.payer
    if payer is None or account.contract.mail_to:
        return account.addressee
    for other in contracts_of_payer(work, account.id):
        if other.status != "closed" and (other.contract.mail_to or not other.contract.payer):
            return other.addressee
    return replace(account.addressee, name=payer.print_name or payer.name, business=payer.business)


def _rows_of(account: Account, lines: Sequence[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """The contract is named on its first line only."""
    place = f"{account.number} {WITHHELD if account.contract.confidential else account.premises.full_address}"
    return [("" if at else place, *line) for at, line in enumerate(lines)]


@operation
@in_japanese()
def issue_payer_statement(work: Work, account_id: int) -> Paper:
    """It sums up the bills, which remain the invoices: their tax is not computed again."""
    contracts = contracts_of_payer(work, account_id)
    owing = [debt for each in contracts for debt in each.book.debts]
    if not owing:
        raise Refusal("nothing_owed", "Nothing is owed on this payer's contracts.")
    total, account = sum(debt.owed for debt in owing), work.account(account_id)
    rows = tuple(
        row
        for each in contracts
        for row in _rows_of(
            each, [(charge_name(debt.charge), short_date(debt.due), yen(debt.owed)) for debt in each.book.debts]
        )
    )
    early = [until for debt in owing if (until := debt.deadlines.early_until) and until >= work.today]
    deadlines = filled(
        (f"最も早い{early_deadline_name(early_price_name(work.terms))}", long_date(min(early)) if early else ""),
        ("最も早いお支払期限", long_date(min(debt.due for debt in owing))),
    )
    asks = [
        Ask(each.book.debts, account=each.id)
        for each in contracts
        if each.contract.method == "slip" and each.book.debts
    ]
    blocks = (
        Highlight((("ご請求額の合計", yen(total)), *deadlines)),
        Table(("お客さま番号・ご使用場所", "内容", "お支払期限", "未払額"), rows, (3,), ("合計", "", "", yen(total))),
        Pairs(
            filled(tax_row([(debt, debt.owed) for debt in owing]), ("お支払場所", "" if asks else where_to_pay(work)))
        ),
    )
    return issue_letter(work, account, "payer_statement", blocks, to=_addressee(work, account), asks=asks)


@operation
def take_payer_payment(
    work: Work, account_id: int, amount: int, on: date | None = None, channel: str = "cash"
) -> tuple[dict[int, Payment], Paper]:
    """A payment on each contract that it reaches, by account, and the one receipt."""
    require_yen(amount)
    payments = {
        account: record_payment(work, account, share, on, channel)
        for account, share in shares_of(work, account_id, amount).items()
    }
    return payments, _issue_receipt(work, work.account(account_id), list(payments.items()))


@in_japanese()
def _issue_receipt(work: Work, account: Account, payments: Sequence[tuple[int, Payment]]) -> Paper:
    rows, paid = [], []
    for account_id, payment in payments:
        shares = allocation(work, account_id, payment.id)
        lines = [(charge_name(debt.charge), yen(share)) for debt, share in shares]
        if kept := payment.yen - sum(share for _, share in shares):
            lines.append(("お預り金(次回以降の料金に充当)", yen(kept)))
        rows += _rows_of(work.account(account_id), lines)
        paid += shares
    first, total = payments[0][1], sum(payment.yen for _, payment in payments)
    left = sum(each.book.owed for each in contracts_of_payer(work, account.id))
    blocks: list[Block] = [
        Highlight((("領収金額", yen(total)), ("お支払日", long_date(first.on)))),
        Pairs(
            filled(
                *tax_rows(work, dict(payments), paid),
                ("取扱者", taken_by(work)),
                ("お支払方法", name_of(CHANNELS, first.channel)),
                ("お支払い後の未払額", yen(left)),
            )
        ),
    ]
    if first.channel != "card" and (duty := stamp_duty(total, tax_in(paid))):
        blocks.append(Boxes((f"収入印紙 {yen(duty)}",)))
    # Last, because it may run over several pages and the tax and the stamp belong with the sum.
    blocks.append(Table(("お客さま番号・ご使用場所", "内訳", "金額"), tuple(rows), (2,), ("合計", "", yen(total))))
    return issue_letter(work, account, "receipt", blocks, first.id, to=_addressee(work, account))
