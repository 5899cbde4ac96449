"""Changing how a contract pays. A debit or card waits for its confirmation; until then bills go on as before."""

from msgspec.structs import replace

from desk.base.language import in_japanese
from desk.base.refusal import Refusal, require_reason
from desk.formats.bank_accounts import checked_account
from desk.model.agreements import MethodApplication
from desk.model.contract import LIVE, PENDING, ContractSet, Method
from desk.model.document import Pairs, Paper, Text
from desk.model.parties import BankAccount
from desk.operations.contracts.letters import identifiers, issue_change_letter, method_text
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.printing.letters import issue_letter
from desk.rules.account import Account
from desk.rules.eligibility import require_sound_contract
from desk.terms.schema import Terms

NEEDS_CONFIRMATION: tuple[Method, ...] = ("debit", "card")


def waiting_method(work: Work, account_id: int) -> MethodApplication | None:
    applied = work.record(MethodApplication, "", account_id)
    return applied if applied and applied.state == "waiting" else None


def method_meanwhile(terms: Terms) -> Method:
    """How someone pays who has no confirmed debit or card."""
    return next((method for method in ("slip", "invoice") if method in terms.payment.methods), terms.payment.methods[0])


@operation
def change_method(
    work: Work, account_id: int, method: Method, bank: BankAccount | None = None, *, registered: bool = False
) -> Paper:
    """`registered`: the bank or card company has confirmed already, as at a counter terminal."""
    account = account_in(work, account_id, *PENDING, *LIVE, "closed")
    applied = checked_method(work, account, method, bank)
    if (method, applied.bank) == (account.contract.method, account.contract.bank if method == "debit" else None) and (
        method != "card"
    ):
        raise Refusal("no_change", "Nothing has been changed.")
    drop_waiting_method(work, account_id)
    if registered or method not in NEEDS_CONFIRMATION:
        return _start(work, account, applied)
    work.add(account_id, applied)
    with in_japanese():
        rows = (("お申込みの方法", method_text(method, applied.bank)), ("手続き完了までの方法", _present(account)))
        return issue_letter(work, account, "method_applied", [identifiers(work, account), Pairs(rows)])


@operation
def confirm_method(work: Work, account_id: int) -> Paper:
    """Bills already issued keep the method that they name."""
    account, applied = work.account(account_id), _require_waiting(work, account_id)
    work.add(account_id, replace(applied, state="confirmed"))
    return _start(work, account, checked_method(work, account, applied.method, applied.bank))


@operation
def decline_method(work: Work, account_id: int, reason: str) -> Paper:
    account, applied = work.account(account_id), _require_waiting(work, account_id)
    work.add(account_id, replace(applied, state="declined", reason=require_reason(reason)))
    with in_japanese():
        rows = (
            ("お申込みの方法", method_text(applied.method, applied.bank)),
            ("理由", reason.strip()),
            ("今後のお支払方法", _present(account)),
        )
        return issue_letter(work, account, "method_declined", [identifiers(work, account), Pairs(rows)])


@operation
def withdraw_method(work: Work, account_id: int) -> None:
    _require_waiting(work, account_id)
    drop_waiting_method(work, account_id)


def drop_waiting_method(work: Work, account_id: int) -> None:
    if applied := waiting_method(work, account_id):
        work.add(account_id, replace(applied, state="withdrawn"))


def checked_method(work: Work, account: Account, method: Method, bank: BankAccount | None) -> MethodApplication:
    require_sound_contract(work.terms, replace(account.contract, method=method), account.customer, account.contract)
    if method != "debit":
        return MethodApplication(method, work.today)
    if bank is None:
        raise Refusal("blank", "Enter the bank account to be debited.", field="bank")
    return MethodApplication(method, work.today, checked_account(bank))


def _require_waiting(work: Work, account_id: int) -> MethodApplication:
    applied = waiting_method(work, account_id)
    if applied is None:
        raise Refusal("nothing_waiting", "No debit or card application is waiting for an answer.")
    return applied


def _present(account: Account) -> str:
    return method_text(account.contract.method, account.contract.bank)


@in_japanese()
def _start(work: Work, account: Account, applied: MethodApplication) -> Paper:
    before, contract = _present(account), account.contract
    # The old account is kept: a bill issued for debit is still collected from it.
    work.add(account.id, ContractSet(replace(contract, method=applied.method, bank=applied.bank or contract.bank)))
    after = _present(account) + ("(新しいご登録)" if before == _present(account) else "")
    note = Text("次に発行する請求書から適用します。発行済みの請求書は、記載の方法でお支払いください。")
    return issue_change_letter(work, account, [("お支払方法", before, after)], [note])
