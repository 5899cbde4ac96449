"""What a crew carries to the door, and the note that tells a customer when one will come."""

from desk.base.display import long_date, percent, yen
from desk.base.language import in_japanese
from desk.model.arrears import CrewOrdered
from desk.model.arrears_names import slot_name
from desk.model.document import Block, Boxes, Heading, Highlight, NewPage, Pairs, Paper, Text
from desk.model.parties import Addressee
from desk.operations.arrears.stop_letters import TO_WRITE_IN, ground_debts, ground_notice_parts, stop_notice_parts
from desk.operations.core.work import Work
from desk.operations.money.receipts import tax_in, tax_rows
from desk.operations.printing.letters import debts_table, filled, issue_letter, late_charge_row
from desk.operations.printing.reconnection_price import price_table
from desk.rules.account import Account
from desk.rules.reconnection import reconnection_price
from desk.rules.tax import stamp_duty, tax_contained

_YEN_TO_WRITE_IN = "＿＿＿＿＿＿＿円"


def _at_the_door(account: Account) -> Addressee:
    """Never the mailing address, which whoever opens this door need not learn."""
    customer, premises = account.customer, account.premises
    return Addressee(customer.print_name or customer.name, premises.postcode, premises.full_address, customer.business)


@in_japanese()
def issue_door_notice(work: Work, account: Account, order: CrewOrdered, crew: str = "") -> Paper:
    """It is printed before the stop, so the crew writes the day in. It asks for what reconnection needs that day."""
    if proceeding := account.arrears.proceeding(order.proceeding):
        kind, (blocks, ask) = "ground_stop_notice", ground_notice_parts(work, account, proceeding.opened, None)
    else:
        warned = account.arrears.sent[-1].bills if account.arrears.sent else ()
        kind, (blocks, ask) = "door_notice", stop_notice_parts(work, account, None, warned, as_of=order.day, crew=crew)
    return issue_letter(work, account, kind, blocks, order.id, to=_at_the_door(account), asks=[ask])


@in_japanese()
def issue_door_receipt(work: Work, account: Account, order: CrewOrdered, crew: str = "") -> Paper:
    """The sum is written in at the door. The second sheet, with the same number, comes back with the money."""
    proceeding = account.arrears.proceeding(order.proceeding)
    debts = ground_debts(work, account, proceeding.opened) if proceeding else account.book.overdue(order.day)
    debtor = (proceeding and proceeding.opened.other) or account.id
    shares, total = [(debt, debt.owed) for debt in debts], sum(debt.owed for debt in debts)
    owed, fee = [debts_table(debts)] if debts else [], 0
    if order.job == "reconnection":
        price = reconnection_price(account, work.terms, order.day)
        debts, total, fee, owed = price.debts, price.needed, price.fee, [price_table(price)]
        shares = [(debt, debt.owed) for debt in debts]
    rate = work.terms.tax_rate
    written = Highlight((("領収金額", _YEN_TO_WRITE_IN), ("お支払日", TO_WRITE_IN)))
    details = filled(
        *((f"全額のとき {taxed}", amounts) for taxed, amounts in tax_rows(work, [debtor], shares)),
        (f"手数料 {percent(rate)}対象", f"{yen(fee)}（うち消費税等 {yen(tax_contained(fee, rate))}）" if fee else ""),
        late_charge_row(work, debts, order.day),
        ("取扱者", crew),
    )
    stamp = ["収入印紙"] if stamp_duty(total, tax_in(shares)) else []
    blocks: list[Block] = [
        written,
        *owed,
        Pairs(details),
        Boxes(("取扱者署名", *stamp)),
    ]
    stub = (
        NewPage(),
        Heading("領収書の控え（会社に持ち帰るもの）"),
        written,
        Pairs(filled(("お名前", account.customer.name), ("未払いの金額", yen(total)), ("取扱者", crew))),
        Text("現金と一緒に事務所へ渡してください。使わなかったときは、1枚目も一緒に返してください。"),
        Boxes(("お客さまご署名", "取扱者署名")),
    )
    return issue_letter(work, account, "door_receipt", blocks, order.id, to=_at_the_door(account), enclosure=stub)


@in_japanese()
def issue_visit_slip(work: Work, account: Account, order: CrewOrdered, crew: str = "") -> Paper:
    when = filled(
        ("お伺いする日", long_date(order.day)),
        ("時間帯", slot_name(order)),
    )
    details = filled(
        ("ご使用場所", account.premises.full_address),
        ("担当", crew),
        ("再開の作業", "" if order.slot else work.terms.stop.reconnection_hours),
    )
    return issue_letter(work, account, "reconnection_visit", (Highlight(when), Pairs(details)), order.id)
