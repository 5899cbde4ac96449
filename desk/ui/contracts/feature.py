"""What the contracts area adds to the window."""

from desk.base.language import phrase
from desk.model.contract import LIVE, PENDING
from desk.ui.contracts import discounts, succession, visits
from desk.ui.contracts.applications import accept, application_remarks, edit_application, refuse, withdraw
from desk.ui.contracts.contract_tab import ContractTab, confidential_remarks, known, standing, waiting_remarks
from desk.ui.contracts.detail_forms import (
    answer_for_method,
    change_particulars,
    change_payer,
    change_the_method,
    correct_the_customer,
    correct_the_premises,
    merge_the_customer,
)
from desk.ui.contracts.irregular_use import bill_uncontracted, charge_penalty, edit_last_resort
from desk.ui.contracts.looks import look_remarks, order_look, read_remarks, record_look
from desk.ui.contracts.papers import confirm_contract, explain, notify_of_renewals, notify_of_terms, word_the_items
from desk.ui.contracts.plan_forms import announce_the_renewal, change_the_plan
from desk.ui.contracts.succession import after_death, move, rename
from desk.ui.contracts.tap_forms import (
    book_the_closing,
    book_the_opening,
    book_the_switch,
    carry_out,
    hand_the_tap_over,
    open_the_tap,
)
from desk.ui.contracts.visits import VisitsPage, coming
from desk.ui.shell.feature import Action, Command, Feature, Screen, Tab, TaskKind, in_status, on_account

FEATURE = Feature(
    screens=[Screen("visits", phrase("Openings and closings"), VisitsPage, 15)],
    commands=[
        Command("apply", phrase("New application"), edit_application, "office", 0, "Ctrl+N", button=True),
        Command("last_resort", phrase("Last-resort tariff"), edit_last_resort, "settings", 33),
        Command("terms_notice", phrase("Notice of changed terms"), notify_of_terms, "office", 62),
        Command("renewal_notices", phrase("Renewal notices"), notify_of_renewals, "office", 63),
        Command("statutory_items", phrase("Wording of the statutory items"), word_the_items, "settings", 32),
    ],
    actions=[
        Action(
            "edit_application",
            phrase("Edit the application"),
            edit_application,
            "contract",
            in_status("draft", "applied"),
            1,
            "F5",
        ),
        Action("accept", phrase("Accept the application"), accept, "contract", in_status("applied"), 2),
        Action("refuse", phrase("Refuse the application"), refuse, "contract", in_status("applied"), 3, "F6"),
        Action("open", phrase("Open the tap"), open_the_tap, "contract", in_status("accepted"), 4),
        Action("withdraw", phrase("Withdraw the application"), withdraw, "contract", in_status(*PENDING), 5),
        Action("change_plan", phrase("Change the plan"), change_the_plan, "contract", in_status(*LIVE), 41),
        Action(
            "discounts",
            phrase("Discounts and contracted quantities"),
            discounts.change_discounts,
            "contract",
            in_status("accepted", *LIVE, "closed"),
            41,
        ),
        Action("change_method", phrase("Change the payment method"), change_the_method, "contract", standing, 42),
        Action("payer", phrase("Payer and mailing address"), change_payer, "contract", known, 43),
        Action(
            "correct_customer", phrase("Correct the customer's details"), correct_the_customer, "contract", standing, 44
        ),
        Action("correct_premises", phrase("Address and notes"), correct_the_premises, "contract", standing, 45),
        Action(
            "particulars", phrase("Class of use and confidential address"), change_particulars, "contract", standing, 45
        ),
        Action("look", phrase("Order a look on site"), order_look, "meter", standing, 17),
        Action("merge_customer", phrase("Merge a duplicate customer"), merge_the_customer, "contract", known, 46),
        Action(
            "theft",
            phrase("Charge the theft penalty"),
            charge_penalty,
            "money",
            lambda account: account.bills_made > 0,
            90,
        ),
        Action(
            "no_contract",
            phrase("Bill gas used with no contract"),
            bill_uncontracted,
            "money",
            in_status("accepted", *LIVE, "closed"),
            91,
        ),
        Action("explanation", phrase("Explanation before signing"), explain, "papers", in_status(*PENDING), 8, "F7"),
        Action(
            "contract_document",
            phrase("Document after signing"),
            confirm_contract,
            "papers",
            in_status("accepted", *LIVE),
            58,
        ),
        Action("move", phrase("Move within the area"), move, "contract", succession.live, 31),
        Action(
            "hand_over", phrase("Hand over to the next tenant"), hand_the_tap_over, "contract", in_status("active"), 32
        ),
        Action("change_name", phrase("Change the holder's name"), rename, "contract", succession.live, 33),
        Action("after_death", phrase("New contract after a death"), after_death, "contract", succession.live, 34),
        Action("book_opening", phrase("Book the opening visit"), book_the_opening, "contract", coming, 6),
        Action("switch_in", phrase("Switch to us"), book_the_switch, "contract", coming, 7),
        Action("book_closing", phrase("Book the closing visit"), book_the_closing, "contract", visits.live, 30),
        Action("switch_out", phrase("Switch to another retailer"), book_the_switch, "contract", visits.live, 59),
    ],
    tasks=[
        TaskKind(
            "look_due", phrase("Look on site due"), 39, phrase("Record what the look found"), on_account(record_look)
        ),
        TaskKind("reader_remark", phrase("Reader's remark"), 41, phrase("Read it"), on_account(read_remarks)),
        TaskKind("opening", phrase("Opening due"), 20, phrase("Open the tap"), on_account(open_the_tap)),
        TaskKind("applied", phrase("Application to decide"), 22, phrase("Accept the application"), on_account(accept)),
        TaskKind(
            "draft", phrase("Unfinished application"), 60, phrase("Edit the application"), on_account(edit_application)
        ),
        TaskKind(
            "method_answer",
            phrase("No answer from the bank yet"),
            78,
            phrase("Enter the bank's answer"),
            on_account(answer_for_method),
        ),
        TaskKind(
            "renewal",
            phrase("Renewal notice due"),
            79,
            phrase("Issue the renewal notice"),
            on_account(announce_the_renewal),
        ),
        TaskKind(
            "contract_document",
            phrase("Document after signing owed"),
            74,
            phrase("Issue the document"),
            on_account(confirm_contract),
        ),
        TaskKind("explanation", phrase("Explanation owed"), 75, phrase("Issue the document"), on_account(explain)),
        TaskKind(
            "terms_notice",
            phrase("Customers to be told of new terms"),
            76,
            phrase("Issue the letters"),
            notify_of_terms,
        ),
        TaskKind(
            "closing_due", phrase("Closing or switch due"), 19, phrase("Close the contract"), on_account(carry_out)
        ),
    ],
    tabs=[Tab(phrase("Contract"), ContractTab, 25)],
    remarks=[confidential_remarks, application_remarks, waiting_remarks, look_remarks],
    facts=[discounts.facts],
    withholds=[discounts.withholds],
)
