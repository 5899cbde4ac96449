"""The letters before, at and after a stop."""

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
from desk.operations.printing.letters import cited, debts_table, filled, issue_letter, where_to_pay
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.reconnection import reconnection_fee, reconnection_price

# Not strftime's, which follow the computer's language.
_ENGLISH_MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905


@in_japanese()
def issue_warning_letter(work: Work, account: Account, warning: WarningPrepared) -> Paper:
    fee = reconnection_fee(account, work.terms)
    first = account.arrears.sent[0].on if warning.level > 1 else None
    blocks = (
        Highlight(
            (
                ("未払いの金額", yen(warning.yen)),
                ("この日までにお支払いを", long_date(warning.stop_on - DAY)),
                ("供給停止予定日", long_date(warning.stop_on)),
            ),
            alarm=warning.level > 1,
        ),
        debts_table([debt for debt in account.book.debts if debt.id in warning.bills]),
        Pairs(
            filled(
                ("ご使用場所", account.premises.full_address),
                ("1回目の予告", long_date(first) if first else ""),
                ("お支払いの場所", where_to_pay(work)),
                (
                    "停止後の再開には",
                    "期限の来た料金の全額" + (f"と供給停止解除手数料 {yen(fee)}" if fee else "(手数料は不要)"),
                ),
                ("お困りのときは", _hardship_contact(work)),
                ("根拠", cited(work, "stop")),
            )
        ),
    )
    kind = "first_warning" if warning.level == 1 else "final_warning"
    enclosure = _enclosure(work, warning) if timetable(work).policy.enclosure else ()
    return issue_letter(work, account, kind, blocks, warning.id, enclosure=enclosure)


def _enclosure(work: Work, warning: WarningPrepared) -> tuple[Block, ...]:
    """The letter's three facts again, for a reader with little Japanese."""
    amount, last, stop = f"{warning.yen:,}", warning.stop_on - DAY, warning.stop_on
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
    blocks = (
        Highlight((("未払いの金額", yen(reminder.yen)),)),
        debts_table([debt for debt in account.book.debts if debt.id in reminder.bills]),
        Pairs(
            (
                ("ご使用場所", account.premises.full_address),
                ("お支払いの場所", where_to_pay(work)),
                ("お困りのときは", _hardship_contact(work)),
            )
        ),
    )
    return issue_letter(work, account, "reminder", blocks, reminder.id)


@in_japanese()
def issue_ground_letter(work: Work, account: Account, opened: ProceedingOpened, letter: WarningPrepared) -> Paper:
    """The demand, or either warning, on a ground other than the account's own arrears."""
    if not letter.level:
        kind, headline = "demand", [("解消の期限", long_date(letter.stop_on - DAY))]
    else:
        stop = opened.aim == "stop"
        kind = "ground_warning" if stop else "termination_warning"
        headline = [
            ("予告", "1回目" if letter.level == 1 else "最終"),
            ("供給停止予定日" if stop else "解除予定日", long_date(letter.stop_on)),
        ]
    headline += [("未払いの金額", yen(letter.yen))] if letter.yen else []
    blocks = (Highlight(tuple(headline), alarm=letter.level > 1), *_ground_blocks(work, account, opened))
    return issue_letter(work, account, kind, blocks, letter.id)


@in_japanese()
def issue_ground_notice(work: Work, account: Account, opened: ProceedingOpened, about: int, on: date) -> Paper:
    """That the stop or the termination has been carried out."""
    stop = opened.aim == "stop"
    headline = Highlight((("供給を停止した日" if stop else "契約を解除した日", long_date(on)),), alarm=True)
    kind = "ground_stop_notice" if stop else "termination_notice"
    return issue_letter(work, account, kind, (headline, *_ground_blocks(work, account, opened)), about)


def _ground_blocks(work: Work, account: Account, opened: ProceedingOpened) -> list[Block]:
    other = work.account(opened.other) if opened.other else None
    if other:
        debts = [debt for debt in other.book.debts if debt.id in opened.bills]
    else:
        debts = account.book.overdue(work.today) if opened.aim == "termination" else []
    details = filled(
        ("事由", name_of(GROUNDS, opened.ground)),
        ("内容", opened.note),
        ("未払いのあるご契約", f"{other.number} {other.premises.full_address}" if other else ""),
        ("ご使用場所", account.premises.full_address),
        ("お支払いの場所", where_to_pay(work) if debts else ""),
        ("お困りのときは", _hardship_contact(work) if debts else ""),
        ("根拠", cited(work, opened.aim)),
    )
    return [*([debts_table(debts)] if debts else []), Pairs(details)]


@in_japanese()
def issue_stop_notice(work: Work, account: Account, stop: Stopped) -> Paper:
    price = reconnection_price(account, work.terms, work.today)
    blocks = (
        Highlight(
            (("供給を停止した日", long_date(stop.on)), ("再開に必要な金額(本日現在)", yen(price.needed))), alarm=True
        ),
        debts_table(price.debts),
        Pairs(
            filled(
                ("供給停止解除手数料", yen(price.fee)),
                ("ご使用場所", account.premises.full_address),
                ("停止時の指針", _indexes(account)),
                ("お支払いの場所", where_to_pay(work)),
                ("再開の作業", work.terms.stop.reconnection_hours),
                ("お困りのときは", _hardship_contact(work)),
                ("根拠", cited(work, "stop")),
            )
        ),
    )
    return issue_letter(work, account, "stop_notice", blocks, stop.id)


@in_japanese()
def issue_reconnection_slip(
    work: Work, account: Account, stop: Stopped, cleared: ReconnectionCleared, on: date
) -> Paper:
    fee = (
        None
        if stop.in_error
        else next((made for made in work.facts(Charge, account.id) if made.id == cleared.fee), None)
    )
    blocks: tuple[Block, ...] = (
        Highlight((("供給を再開した日", long_date(on)), ("供給停止解除手数料", yen(fee.yen if fee else 0)))),
        Pairs(
            filled(
                ("うち消費税等", f"{yen(fee.tax)}({percent(work.terms.tax_rate)}対象 {yen(fee.yen)})" if fee else ""),
                ("ご使用場所", account.premises.full_address),
                ("供給を停止した日", long_date(stop.on)),
                ("再開時の指針", _indexes(account)),
                ("お詫び", "この停止は当社の誤りによるものでした。深くお詫び申し上げます。" if stop.in_error else ""),
                ("根拠", cited(work, "reconnection")),
            )
        ),
        *([debts_table(account.book.debts)] if account.book.debts else []),
    )
    return issue_letter(work, account, "reconnection_slip", blocks, stop.id)


def _indexes(account: Account) -> str:
    return "、".join(f"{counting.index}(メーター {counting.meter.number})" for counting in account.metering.meters)


def _hardship_contact(work: Work) -> str:
    phone = work.company.hardship_phone or work.company.phone
    return f"{'電話 ' + phone if phone else '当社窓口'} へご相談ください。分割でのお支払いや福祉の窓口もご案内します。"
