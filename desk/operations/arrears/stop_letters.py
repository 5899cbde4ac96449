"""The letters before, at and after a stop."""

from collections.abc import Collection, Sequence
from datetime import date

from desk.base.display import long_date, percent, yen
from desk.base.language import in_japanese
from desk.model.arrears import ProceedingOpened, ReconnectionCleared, Stopped, WarningPrepared
from desk.model.arrears_names import GROUNDS
from desk.model.document import Block, Heading, Highlight, NewPage, Pairs, Paper, Text
from desk.model.money import Charge
from desk.model.names import name_of
from desk.operations.arrears.policy import timetable
from desk.operations.core.work import Work
from desk.operations.printing.asking_for_money import Ask, last_day_to_pay
from desk.operations.printing.letters import cited, debts_table, filled, issue_letter, late_charge_row
from desk.operations.printing.reconnection_price import FEE, beyond_the_price, cost_of_reconnection, price_table
from desk.rules.account import Account
from desk.rules.book import Debt
from desk.rules.calendar import DAY
from desk.rules.reconnection import reconnection_price

# Not strftime's, which follow the computer's language.
_ENGLISH_MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
_WRONG_STOP = "このたびの供給停止は、当社の誤りによるものでした。大変なご迷惑をおかけし、深くお詫び申し上げます。手数料はいただきません。"
TO_WRITE_IN = "　　年　　月　　日"


@in_japanese()
def issue_warning_letter(work: Work, account: Account, warning: WarningPrepared) -> Paper:
    debts, last_day = _debts(account, warning.bills), last_day_to_pay(work, warning.stop_on)
    headline = (
        ("未払いの金額", yen(warning.yen)),
        ("この日までにお支払いを", long_date(last_day)),
        ("供給停止予定日", long_date(warning.stop_on)),
    )
    first = account.arrears.sent[0].on if warning.level > 1 else None
    details = filled(
        ("ご使用場所", account.premises.full_address),
        ("1回目の予告", long_date(first) if first else ""),
        ("停止後の再開には", _what_reconnection_needs(work, account)),
        _hardship_row(work),
        ("根拠", cited(work, "stop_arrears", "stop")),
    )
    return issue_letter(
        work,
        account,
        "first_warning" if warning.level == 1 else "final_warning",
        (Highlight(headline, alarm=warning.level > 1), debts_table(debts), Pairs(details)),
        warning.id,
        enclosure=_enclosure(work, warning, last_day) if timetable(work).policy.enclosure else (),
        asks=[Ask(debts, stop_on=warning.stop_on)],
    )


def _debts(account: Account, ids: Collection[int]) -> list[Debt]:
    return [debt for debt in account.book.debts if debt.id in ids]


def _what_reconnection_needs(work: Work, account: Account) -> str:
    return "と、".join(filter(None, ("期限の来た料金の全額", cost_of_reconnection(work, account)))) + "が必要です"


def _enclosure(work: Work, warning: WarningPrepared, last: date) -> tuple[Block, ...]:
    """The letter's three facts again, for a reader with little Japanese."""
    amount, stop = f"{warning.yen:,}", warning.stop_on
    phone = work.company.hardship_phone or work.company.phone
    return (
        NewPage(),
        Heading("やさしい にほんご"),
        Text(
            f"ガスの おかね {amount}えんが まだ はらわれて いません。\n"
            f"{last.month}がつ {last.day}にち までに はらって ください。\n"
            f"はらわないと、{stop.month}がつ {stop.day}にち から ガスが とまります。\n"
            f"はらう ことが できない ときは、そうだん して ください。{'でんわ ' + phone if phone else ''}"
        ),
        Heading("English"),
        Text(
            f"Your gas bill of {amount} yen is overdue.\n"
            f"Please pay by {last.day} {_ENGLISH_MONTHS[last.month - 1]} {last.year}.\n"
            f"If it is not paid, your gas may be cut off from {stop.day} {_ENGLISH_MONTHS[stop.month - 1]}.\n"
            f"If you cannot pay, please talk to us. {'Phone: ' + phone if phone else ''}"
        ),
        Heading("Português"),
        Text(
            f"Sua conta de gás de {amount.replace(',', '.')} ienes está vencida.\n"
            f"Por favor, pague até {last:%d/%m/%Y}.\n"
            f"Sem o pagamento, o gás poderá ser cortado a partir de {stop:%d/%m/%Y}.\n"
            f"Se não puder pagar, fale conosco. {'Telefone: ' + phone if phone else ''}"
        ),
    )


@in_japanese()
def issue_reminder_letter(work: Work, account: Account, reminder: WarningPrepared) -> Paper:
    """To someone who has left it is a demand, and says nothing of supply."""
    debts, left = _debts(account, reminder.bills), account.status == "closed"
    details = filled(
        ("ご使用場所", account.premises.full_address),
        ("ご契約の終了日", long_date(account.closed_on) if account.closed_on else ""),
        late_charge_row(work, debts),
        _hardship_row(work),
    )
    blocks = Highlight((("未払いの金額", yen(reminder.yen)),)), debts_table(debts), Pairs(details)
    return issue_letter(work, account, "left_owing" if left else "reminder", blocks, reminder.id, asks=[Ask(debts)])


@in_japanese()
def issue_ground_letter(work: Work, account: Account, opened: ProceedingOpened, letter: WarningPrepared) -> Paper:
    """The demand, or either warning, on a ground other than the account's own arrears."""
    debts, stop = ground_debts(work, account, opened), opened.aim == "stop"
    headline = [("未払いの金額", yen(sum(debt.owed for debt in debts)))] if debts else []
    if letter.level:
        kind = "ground_warning" if stop else "termination_warning"
        averts = bool(debts) and _is_about_money(account, opened)
        ask = Ask(debts, stop_on=letter.stop_on if averts else None, account=opened.other)
        headline += [("この日までにお支払いを", long_date(last_day_to_pay(work, letter.stop_on)))] if averts else []
        headline.append(("供給停止予定日" if stop else "解除予定日", long_date(letter.stop_on)))
    else:
        kind, ask = "demand", Ask(debts, by=letter.stop_on - DAY, account=opened.other)
        headline.append(("お支払いの期限" if debts else "解消の期限", long_date(letter.stop_on - DAY)))
    which = ("予告", {1: "1回目（もう一度予告します）", 2: "最終（これが最後の予告です）"}.get(letter.level, ""))
    blocks = Highlight(tuple(headline), alarm=letter.level > 1), *_ground_blocks(work, account, opened, debts, which)
    return issue_letter(work, account, kind, blocks, letter.id, asks=[ask])


@in_japanese()
def issue_ground_notice(work: Work, account: Account, opened: ProceedingOpened, about: int, on: date) -> Paper:
    """That the stop or the termination has been carried out."""
    blocks, ask = ground_notice_parts(work, account, opened, on)
    kind = "ground_stop_notice" if opened.aim == "stop" else "termination_notice"
    return issue_letter(work, account, kind, blocks, about, asks=[ask])


def ground_notice_parts(
    work: Work, account: Account, opened: ProceedingOpened, on: date | None
) -> tuple[list[Block], Ask]:
    debts, stop = ground_debts(work, account, opened), opened.aim == "stop"
    headline = filled(
        ("供給を停止した日" if stop else "契約を解除した日", long_date(on) if on else TO_WRITE_IN),
        ("未払いの金額", yen(sum(debt.owed for debt in debts)) if debts else ""),
    )
    cost = ("再開の際の費用", cost_of_reconnection(work, account) if stop else "")
    blocks = [Highlight(headline, alarm=True), *_ground_blocks(work, account, opened, debts, cost)]
    return blocks, Ask(debts, account=opened.other)


def _is_about_money(account: Account, opened: ProceedingOpened) -> bool:
    """Otherwise a last day to pay would promise that paying keeps the contract."""
    stop = account.arrears.stop
    stopped_for_arrears = opened.ground == "unremedied" and stop is not None and not stop.proceeding
    return bool(opened.other) or opened.ground == "arrears" or stopped_for_arrears


def ground_debts(work: Work, account: Account, opened: ProceedingOpened) -> list[Debt]:
    if opened.other:
        return _debts(work.account(opened.other), opened.bills)
    return account.book.overdue(work.today) if opened.aim == "termination" else []


def _ground_blocks(
    work: Work, account: Account, opened: ProceedingOpened, debts: Sequence[Debt], more: tuple[str, str]
) -> list[Block]:
    """Another contract is named by its number alone: nothing sent to one home gives away the other."""
    other = work.account(opened.other) if opened.other not in (0, account.id) else None
    general = () if opened.ground == "antisocial" else (opened.aim,)  # that ground stands in a clause of its own
    details = filled(
        ("事由", name_of(GROUNDS, opened.ground)),
        ("内容", opened.note),
        ("未払いのあるご契約", f"お客さま番号 {other.number}" if other else ""),
        ("ご使用場所", account.premises.full_address),
        more,
        _hardship_row(work) if debts else ("", ""),
        ("根拠", cited(work, f"{opened.aim}_{opened.ground}", *general)),
    )
    return [*([debts_table(debts)] if debts else []), Pairs(details)]


@in_japanese()
def issue_stop_notice(work: Work, account: Account, stop: Stopped) -> Paper:
    blocks, ask = stop_notice_parts(work, account, stop.on, stop.bills)
    return issue_letter(work, account, "stop_notice" if ask.amount else "stop_notice_paid", blocks, stop.id, asks=[ask])


@in_japanese()
def stop_notice_parts(
    work: Work, account: Account, on: date | None, warned: Collection[int], *, as_of: date | None = None, crew: str = ""
) -> tuple[list[Block], Ask]:
    """With no day `on`, the crew writes it in at the door. The price is that of today, or of the day `as_of`."""
    as_of = as_of or work.today
    price = reconnection_price(account, work.terms, as_of)
    headline = (
        ("供給を停止した日", long_date(on) if on else TO_WRITE_IN),
        ("再開に必要な金額", yen(price.needed) if price.needed else "お支払い済み"),
    )
    details = filled(
        *(beyond_the_price(work, account, as_of) if price.needed else ()),
        ("ご使用場所", account.premises.full_address),
        ("停止時の指針", _indexes(account) if on else ""),
        ("作業の担当", crew),
        ("再開の作業", work.terms.stop.reconnection_hours),
        _hardship_row(work) if price.needed else ("", ""),
        ("根拠", cited(work, "stop_arrears", "stop")),
    )
    blocks: list[Block] = [Highlight(headline, alarm=True), Pairs(details)]
    if not price.needed:
        return blocks, Ask(())
    blocks.insert(1, price_table(price, warned))
    return blocks, Ask(price.debts, price.needed, reconnection=True)


@in_japanese()
def issue_reconnection_slip(
    work: Work, account: Account, stop: Stopped, cleared: ReconnectionCleared, on: date
) -> Paper:
    fees = () if stop.in_error else work.facts(Charge, account.id)
    fee = next((made for made in fees if made.id == cleared.fee), None)
    paid = "" if fee is None or account.book.owed_on([fee.id]) else "（領収済み）"
    details = filled(
        ("うち消費税等", f"{yen(fee.tax)}({percent(work.terms.tax_rate)}対象 {yen(fee.yen)})" if fee else ""),
        ("ご使用場所", account.premises.full_address),
        ("供給を停止した日", long_date(stop.on)),
        ("再開時の指針", _indexes(account)),
        ("根拠", "" if stop.in_error else cited(work, "reconnection")),
    )
    blocks: list[Block] = [
        Highlight(filled(("供給を再開した日", long_date(on)), (FEE, f"{yen(fee.yen)}{paid}" if fee else ""))),
        Pairs(details),
    ]
    if account.book.debts:
        blocks += [Heading("ご参考: 別の請求書でご案内している料金"), debts_table(account.book.debts)]
    return issue_letter(work, account, "reconnection_slip", blocks, stop.id, apology=_WRONG_STOP * stop.in_error)


def _indexes(account: Account) -> str:
    return "、".join(f"{counting.index}(メーター {counting.meter.number})" for counting in account.metering.meters)


def _hardship_row(work: Work) -> tuple[str, str]:
    phone = work.company.hardship_phone or work.company.phone
    return "お困りのときは", f"{'電話 ' + phone if phone else '当社窓口'} へ。分割払いや福祉の窓口をご案内します"
