"""Why one stop was lawful, or was not: a report from the ledger's own facts, followed by the papers themselves."""

from collections.abc import Iterable
from datetime import date

from desk.base.display import long_date, short_date, yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.model.arrears import (
    Checks,
    OrderChecked,
    ProceedingOpened,
    StopFoundWrong,
    Stopped,
    WarningPrepared,
    WarningReturned,
    WarningSent,
)
from desk.model.arrears_names import GROUNDS, LETTER_DELIVERIES, letter_name
from desk.model.audit import Posted
from desk.model.billing import Bill
from desk.model.contacts import WAYS
from desk.model.document import Block, Document, Heading, Highlight, Pairs, Paper, Table, Text
from desk.model.facts import Fact
from desk.model.ids import document_number, split_id
from desk.model.money import Payment, Reversal
from desk.model.names import CHANNELS, charge_name, name_of
from desk.operations.arrears.history import arrears_history
from desk.operations.core.work import Work
from desk.operations.printing.bill_sheets import bill_sheet
from desk.operations.printing.letters import filled
from desk.operations.printing.pdfs import stationery_for
from desk.operations.services.contacts import contacts_of
from desk.papers.clauses import clause_name
from desk.rules.account import rebuild
from desk.rules.book import Debt, replay
from desk.rules.calendar import is_closed
from desk.terms.schema import Terms
from desk.terms.words import clause_for


class Evidence:
    def __init__(self, work: Work, account_id: int, stop_id: int = 0) -> None:
        """Without `stop_id`, of the latest stop."""
        self.work, self.account = work, work.account(account_id)
        self.history = work.log.history(account_id)
        stops = [one for one in self.history if isinstance(one.fact, Stopped) and stop_id in (0, one.fact.id)]
        if not stops or not isinstance(stop := stops[-1].fact, Stopped):
            raise Refusal("no_stop", "This account has never been stopped.")
        self.stop, self.entry = stop, stops[-1]
        self.terms: Terms = work.terms_of(work.edition_on(stop.on).id)
        self.letters = [one for one in work.facts(WarningPrepared, account_id) if one.id in stop.letters]
        self.opened = next((one for one in work.facts(ProceedingOpened, account_id) if one.id == stop.proceeding), None)
        # The debt may be another contract's.
        self.debtor = (self.opened and self.opened.other) or account_id
        self.money = self.history if self.debtor == account_id else work.log.history(self.debtor)
        warned = {bill for letter in self.letters for bill in letter.bills}
        book, paid_off = replay(self._known_then())
        self.debts = [debt for debt in (*paid_off, *book.all_debts) if debt.id in warned]
        self.since = min((debt.charge.on for debt in self.debts), default=self.opened.on if self.opened else date.min)

    def _known_then(self) -> list[Fact]:
        if self.debtor == self.account.id:
            earlier = self.history[: self.history.index(self.entry)]
        else:
            earlier = [one for one in self.money if one.posted <= self.entry.posted]
        return [one.fact for one in earlier if not self._paid_since(one)]

    def _paid_since(self, one: Posted[Fact]) -> bool:
        """Before a crew's late report; or on the day itself at another office, of which no news can have come."""
        elsewhere = split_id(one.operation)[0] != split_id(self.entry.operation)[0]
        return isinstance(one.fact, Payment) and (
            one.fact.on > self.stop.on or (elsewhere and one.fact.on == self.stop.on)
        )

    @in_japanese()
    def report(self) -> Document:
        sections = (
            (
                "対象の料金(停止の時点)",
                ("内容", "請求日", "支払期限", "請求額", "未払額"),
                self._bills(),
                (3, 4),
            ),
            (
                "予告と日数",
                ("書面", "発送日", "方法", "記載の予定日", "停止までの中日数", "約款の日数"),
                self._letters(),
                (),
            ),
            ("入金", ("支払日", "入力日", "方法", "金額", "備考"), self._payments(), (3,)),
            ("未反映の入金の確認", ("確認先", "結果"), self._checks(), ()),
            ("応対の記録", ("日付", "方法", "内容", "担当"), self._contacts(), ()),
            ("保留・約束・指示・承認の経過", ("入力日", "できごと", "内容", "担当"), self._happenings(), ()),
        )
        blocks = self._summary()
        for title, headings, found, numeric in sections:
            rows = tuple(found)
            if not rows and headings[0] == "確認先":
                continue  # the company takes money in no way that it could not see
            blocks += [Heading(title), Table(headings, rows, numeric) if rows else Text("記録はありません。")]
        blocks.append(
            Text(
                "中日数は、発送日と停止日のどちらも含まず、休日を含む日数です。以下に、送付した書面と請求書の写しを添えます。",
                small=True,
            )
        )
        number = document_number(self.stop.id)
        return Document("evidence", "供給停止の記録", self.work.today, tuple(blocks), None, number, self.account.number)

    def _summary(self) -> list[Block]:
        stop, terms = self.stop, self.terms
        clause = clause_for(terms, f"stop_{stop.ground}", "stop") if stop.ground != "error" else ""
        account = rebuild(self.account.id, [one.fact for one in self.history[: self.history.index(self.entry)]])
        entered = self.work.log.operations([self.entry.operation])[self.entry.operation]
        wrong = next((one for one in self.work.facts(StopFoundWrong, account.id) if one.stop == stop.id), None)
        fault = stop.note if stop.in_error else ""
        if wrong:
            fault = f"{long_date(wrong.on)}に判明: {wrong.reason or self._paid_before()}"
        headline = filled(
            ("供給を停止した日", long_date(stop.on)),
            ("事由", name_of(GROUNDS, stop.ground)),
            ("停止時の未払額", yen(sum(debt.owed for debt in self.debts)) if self.debts else ""),
        )
        details = filled(
            ("誤停止", fault),
            ("お客さま", account.customer.print_name or account.customer.name),
            ("ご使用場所", account.premises.full_address),
            ("事由の内容", self.opened.note if self.opened else ""),
            ("根拠", clause and f"{terms.name} {clause_name(clause)}"),
            ("停止日の区分", "休業日" if is_closed(stop.on, terms.calendar) else "営業日"),
            ("承認者", stop.approved_by or "要配慮の登録による承認の対象外"),
            ("記録", f"{entered.clerk}　{short_date(self.entry.posted)}　操作番号 {document_number(entered.id)}"),
            ("操作のハッシュ値", entered.hash),
        )
        return [Highlight(headline, alarm=bool(fault)), Pairs(details)]

    def _paid_before(self) -> str:
        _, paid_off = replay([one.fact for one in self.money])
        paid = {debt.id for debt in paid_off if all(part.on < self.stop.on for part in debt.parts)}
        if all(debt.id in paid for debt in self.debts):
            return "対象の料金は停止日より前に支払われていた"
        return "停止日より前の入金が入力されたため誤停止として扱った(その入金は後に取り消された)"

    def _bills(self) -> Iterable[tuple[str, ...]]:
        def cells(debt: Debt) -> tuple[str, ...]:
            days = short_date(debt.charge.on), short_date(debt.due)
            return charge_name(debt.charge), *days, yen(debt.amount), yen(debt.owed)

        return map(cells, self.debts)

    def _letters(self) -> Iterable[tuple[str, ...]]:
        ways = {one.warning: one.delivery for one in self.work.facts(WarningSent, self.account.id)}
        returned = {one.warning: one.on for one in self.work.facts(WarningReturned, self.account.id)}
        for letter in self.letters:
            gap = (0, self.terms.stop.first_gap, self.terms.stop.second_gap)[letter.level]
            back = f"\n{short_date(returned[letter.id])} 返戻" if letter.id in returned else ""
            yield (
                letter_name(letter),
                long_date(letter.on),
                name_of(LETTER_DELIVERIES, ways.get(letter.id, "")) + back,
                short_date(letter.stop_on),
                f"{(self.stop.on - letter.on).days - 1}日",
                f"{gap}日以上" if gap else "―",
            )

    def _payments(self) -> Iterable[tuple[str, ...]]:
        reversals = {one.fact.payment: one.fact for one in self.money if isinstance(one.fact, Reversal)}
        late: list[Posted[Fact]] = [one for one in self.money if one.posted > self.entry.posted]
        for one in self.money:
            if isinstance(paid := one.fact, Payment) and paid.on >= self.since:
                note = "停止の後に判明" if paid.on < self.stop.on and one in late else ""
                if reversal := reversals.get(paid.id):
                    note = f"{short_date(reversal.on)} 取消: {reversal.reason}"
                yield short_date(paid.on), short_date(one.posted), name_of(CHANNELS, paid.channel), yen(paid.yen), note

    def _checks(self) -> Checks:
        """Those of the stop itself, or of the morning check that sent the crew."""
        earlier = (one.fact for one in reversed(self.history[: self.history.index(self.entry)]))
        mornings = (one.checks for one in earlier if isinstance(one, OrderChecked) and one.on == self.stop.on)
        return self.stop.checks or next(mornings, ())

    def _contacts(self) -> Iterable[tuple[str, ...]]:
        for contact in contacts_of(self.work, self.account.id):
            if contact.on >= self.since:
                yield short_date(contact.on), name_of(WAYS, contact.way), contact.text, contact.clerk

    def _happenings(self) -> Iterable[tuple[str, ...]]:
        """All of them: a care flag or a hold may be older than the bills."""
        for one in arrears_history(self.work, self.account.id):
            yield short_date(one.on), one.what, one.detail, one.clerk

    def pdf(self) -> bytes:
        from desk.papers.bills import bill_pages
        from desk.papers.letters import document_pages
        from desk.papers.pdf import render_pages

        work, report = self.work, self.report()
        pages = document_pages(report, stationery_for(work, report))
        for paper in work.facts(Paper, self.account.id):
            if paper.about in (*self.stop.letters, self.stop.id):
                pages += document_pages(paper.document, stationery_for(work, paper, reprint=True))
        debts, number = {debt.id for debt in self.debts}, work.account(self.debtor).number
        for bill in work.facts(Bill, self.debtor):
            if debts & {bill.id, bill.root}:
                pages += bill_pages(bill_sheet(work, number, bill), stationery_for(work, bill, reprint=True))
        return render_pages(pages, report.title)


def evidence_pdf(work: Work, account_id: int, stop_id: int = 0) -> bytes:
    return Evidence(work, account_id, stop_id).pdf()
