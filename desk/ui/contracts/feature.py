"""What the contracts area adds to the window."""

from desk.base.language import phrase
from desk.model.contract import LIVE, PENDING
from desk.ui.shell.feature import Action, Command, Feature, Screen, Tab, TaskKind, in_status, on_account
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.contracts"):
    from desk.ui.contracts import (
        applications,
        contract_tab,
        detail_forms,
        discounts,
        irregular_use,
        looks,
        papers,
        plan_forms,
        succession,
        tap_forms,
        visits,
    )

FEATURE = Feature(
    screens=[Screen("visits", phrase("Openings and closings"), visits.VisitsPage, 15)],
    commands=[
        Command("apply", phrase("New application"), applications.edit_application, "office", 0, "Ctrl+N", button=True),
        Command("last_resort", phrase("Last-resort tariff"), irregular_use.edit_last_resort, "settings", 33),
        Command("terms_notice", phrase("Notice of changed terms"), papers.notify_of_terms, "office", 62),
        Command("renewal_notices", phrase("Renewal notices"), papers.notify_of_renewals, "office", 63),
        Command("statutory_items", phrase("Wording of the statutory items"), papers.word_the_items, "settings", 32),
    ],
    actions=[
        Action(
            "edit_application",
            phrase("Edit the application"),
            applications.edit_application,
            "contract",
            in_status("draft", "applied"),
            1,
            "F5",
        ),
        Action("accept", phrase("Accept the application"), applications.accept, "contract", in_status("applied"), 2),
        Action(
            "refuse", phrase("Refuse the application"), applications.refuse, "contract", in_status("applied"), 3, "F6"
        ),
        Action("open", phrase("Open the tap"), tap_forms.open_the_tap, "contract", in_status("accepted"), 4),
        Action(
            "withdraw", phrase("Withdraw the application"), applications.withdraw, "contract", in_status(*PENDING), 5
        ),
        Action("change_plan", phrase("Change the plan"), plan_forms.change_the_plan, "contract", in_status(*LIVE), 41),
        Action(
            "discounts",
            phrase("Discounts and contracted quantities"),
            discounts.change_discounts,
            "contract",
            in_status("accepted", *LIVE, "closed"),
            41,
        ),
        Action(
            "change_method",
            phrase("Change the payment method"),
            detail_forms.change_the_method,
            "contract",
            contract_tab.standing,
            42,
        ),
        Action(
            "payer", phrase("Payer and mailing address"), detail_forms.change_payer, "contract", contract_tab.known, 43
        ),
        Action(
            "correct_customer",
            phrase("Correct the customer's details"),
            detail_forms.correct_the_customer,
            "contract",
            contract_tab.standing,
            44,
        ),
        Action(
            "correct_premises",
            phrase("Address and notes"),
            detail_forms.correct_the_premises,
            "contract",
            contract_tab.standing,
            45,
        ),
        Action(
            "particulars",
            phrase("Class of use and confidential address"),
            detail_forms.change_particulars,
            "contract",
            contract_tab.standing,
            45,
        ),
        Action("look", phrase("Order a look on site"), looks.order_look, "meter", contract_tab.standing, 17),
        Action(
            "merge_customer",
            phrase("Merge a duplicate customer"),
            detail_forms.merge_the_customer,
            "contract",
            contract_tab.known,
            46,
        ),
        Action(
            "theft",
            phrase("Charge the theft penalty"),
            irregular_use.charge_penalty,
            "money",
            lambda account: account.bills_made > 0,
            90,
        ),
        Action(
            "no_contract",
            phrase("Bill gas used with no contract"),
            irregular_use.bill_uncontracted,
            "money",
            in_status("accepted", *LIVE, "closed"),
            91,
        ),
        Action(
            "explanation", phrase("Explanation before signing"), papers.explain, "papers", in_status(*PENDING), 8, "F7"
        ),
        Action(
            "contract_document",
            phrase("Document after signing"),
            papers.confirm_contract,
            "papers",
            in_status("accepted", *LIVE),
            58,
        ),
        Action("move", phrase("Move within the area"), succession.move, "contract", succession.live, 31),
        Action(
            "hand_over",
            phrase("Hand over to the next tenant"),
            tap_forms.hand_the_tap_over,
            "contract",
            in_status("active"),
            32,
        ),
        Action("change_name", phrase("Change the holder's name"), succession.rename, "contract", succession.live, 33),
        Action(
            "after_death", phrase("New contract after a death"), succession.after_death, "contract", succession.live, 34
        ),
        Action(
            "book_opening", phrase("Book the opening visit"), tap_forms.book_the_opening, "contract", visits.coming, 6
        ),
        Action("switch_in", phrase("Switch to us"), tap_forms.book_the_switch, "contract", visits.coming, 7),
        Action(
            "book_closing", phrase("Book the closing visit"), tap_forms.book_the_closing, "contract", visits.live, 30
        ),
        Action(
            "switch_out", phrase("Switch to another retailer"), tap_forms.book_the_switch, "contract", visits.live, 59
        ),
    ],
    tasks=[
        TaskKind(
            "look_due",
            phrase("Look on site due"),
            39,
            phrase("Record what the look found"),
            on_account(looks.record_look),
        ),
        TaskKind("reader_remark", phrase("Reader's remark"), 41, phrase("Read it"), on_account(looks.read_remarks)),
        TaskKind("opening", phrase("Opening due"), 20, phrase("Open the tap"), on_account(tap_forms.open_the_tap)),
        TaskKind(
            "applied",
            phrase("Application to decide"),
            22,
            phrase("Accept the application"),
            on_account(applications.accept),
        ),
        TaskKind(
            "draft",
            phrase("Unfinished application"),
            60,
            phrase("Edit the application"),
            on_account(applications.edit_application),
        ),
        TaskKind(
            "method_answer",
            phrase("No answer from the bank yet"),
            78,
            phrase("Enter the bank's answer"),
            on_account(detail_forms.answer_for_method),
        ),
        TaskKind(
            "renewal",
            phrase("Renewal notice due"),
            79,
            phrase("Issue the renewal notice"),
            on_account(plan_forms.announce_the_renewal),
        ),
        TaskKind(
            "contract_document",
            phrase("Document after signing owed"),
            74,
            phrase("Issue the document"),
            on_account(papers.confirm_contract),
        ),
        TaskKind(
            "explanation", phrase("Explanation owed"), 75, phrase("Issue the document"), on_account(papers.explain)
        ),
        TaskKind(
            "terms_notice",
            phrase("Customers to be told of new terms"),
            76,
            phrase("Issue the letters"),
            papers.notify_of_terms,
        ),
        TaskKind(
            "closing_due",
            phrase("Closing or switch due"),
            19,
            phrase("Close the contract"),
            on_account(tap_forms.carry_out),
        ),
    ],
    tabs=[Tab(phrase("Contract"), contract_tab.ContractTab, 25)],
    remarks=[
        contract_tab.confidential_remarks,
        applications.application_remarks,
        contract_tab.waiting_remarks,
        looks.look_remarks,
    ],
    facts=[discounts.facts],
    withholds=[discounts.withholds],
)
