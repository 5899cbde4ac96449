"""The letters before, at and after a stop."""

from desk.model.arrears import ReconnectionCleared, Stopped, WarningPrepared
from desk.model.display import long_date, percent, yen
from desk.model.document import Block, Highlight, Pairs, Paper
from desk.model.language import in_japanese
from desk.model.money import Charge
from desk.operations.letters import cited, debts_table, filled, issue_letter, where_to_pay
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.reconnection import reconnection_fee, reconnection_price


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
    return issue_letter(work, account, "first_warning" if warning.level == 1 else "final_warning", blocks, warning.id)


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
def issue_reconnection_slip(work: Work, account: Account, stop: Stopped, cleared: ReconnectionCleared) -> Paper:
    fee = (
        None
        if stop.in_error
        else next((made for made in work.facts(Charge, account.id) if made.id == cleared.fee), None)
    )
    blocks: tuple[Block, ...] = (
        Highlight((("供給を再開した日", long_date(work.today)), ("供給停止解除手数料", yen(fee.yen if fee else 0)))),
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
