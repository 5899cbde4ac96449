"""What the services area adds to the window."""

from desk.base.language import phrase
from desk.model.contract import LIVE
from desk.model.safety import DUTIES
from desk.operations.office.today import UNDATED
from desk.ui.services import gas_work, leak_calls, safety
from desk.ui.services import inspection_forms as tests
from desk.ui.services import work_forms as works
from desk.ui.services.certificates import certify, copy_paper, past_application, state
from desk.ui.services.contacts import call_back, note_contact, promised_calls
from desk.ui.services.gas_work import WorkTab, can_apply, on_gas_work, test
from desk.ui.services.leak_calls import KeyInDialogs, follow_task, take_call
from desk.ui.services.safety import RECORD, SafetyTab, has_expiry, served, visit
from desk.ui.services.safety_forms import announce_exchange, enter_dates, record_safety_visit, repeat_notice
from desk.ui.services.safety_office import SafetyPage, confirm_interruption, list_undated, report
from desk.ui.shell.feature import Action, Command, Feature, Screen, Tab, TaskKind, in_status, on_account
from desk.ui.widgets.leak_advice import KEY

FEATURE = Feature(
    screens=[Screen("safety", phrase("Safety and interruptions"), SafetyPage, 60, "office")],
    commands=[
        Command("builder_work", phrase("Gas work for a builder or owner"), works.apply_without_supply, "office", 61),
        Command("leak_call", phrase("Leak call"), take_call, "office", 1, KEY, button=True),
    ],
    actions=[
        Action("certificate", phrase("Issue a payment certificate"), certify, "papers", past_application, 41),
        Action("statement", phrase("Issue a statement"), state, "papers", past_application, 42),
        Action("copy", phrase("Reprint at the customer's request"), copy_paper, "papers", past_application, 43),
        Action("contact", phrase("Note a contact"), note_contact, "papers", lambda account: True, 40, "F11"),
        Action("gas_work", phrase("Take an application for gas work"), works.apply, "safety", can_apply, 85),
        Action("inspection", phrase("Take a request for a test"), tests.request, "safety", in_status(*LIVE), 86),
        Action("safety_visit", RECORD, record_safety_visit, "safety", served, 80),
        Action("safety_dates", phrase("Set safety dates and intervals"), enter_dates, "safety", served, 81),
        Action("announce_exchange", phrase("Announce the meter exchange"), announce_exchange, "safety", has_expiry, 82),
    ],
    tasks=[
        TaskKind("call_back", phrase("Call-back due"), 30, phrase("Record the call-back"), call_back),
        TaskKind(
            "meter_faulty", phrase("Meter out of tolerance"), 45, phrase("Exchange and correct"), test(tests.correct)
        ),
        TaskKind("inspection", phrase("Requested test due"), 77, phrase("Record the result"), test(tests.record)),
        TaskKind(
            "work_estimate", phrase("Gas work to estimate"), 78, phrase("Give an estimate"), on_gas_work(works.estimate)
        ),
        TaskKind(
            "work_answer", phrase("Estimate not answered"), 78, phrase("Take the order"), on_gas_work(works.order)
        ),
        TaskKind(
            "work_payment",
            phrase("Gas work payment due"),
            78,
            phrase("Check the payment"),
            on_gas_work(works.check_payment),
        ),
        TaskKind(
            "work_finish",
            phrase("Gas work to complete"),
            78,
            phrase("Complete and settle"),
            on_gas_work(works.complete),
        ),
        TaskKind(
            "leak_call", phrase("Leak call under way"), 0, phrase("Follow up the leak call"), follow_task, urgent=True
        ),
        TaskKind("leak_repair", phrase("Leak found, not yet mended"), 1, RECORD, visit, urgent=True),
        TaskKind("resurvey", phrase("Re-survey of a defect"), 81, RECORD, visit),
        TaskKind(
            "defect_notice",
            phrase("Defect notice to repeat"),
            82,
            phrase("Repeat the defect notice"),
            on_account(repeat_notice),
        ),
        *(TaskKind(duty, name, 83, RECORD, visit) for duty, name in DUTIES.items()),
        TaskKind(
            "interruption",
            phrase("Interruption to confirm"),
            7,
            phrase("Confirm or change the dates"),
            confirm_interruption,
        ),
        TaskKind(
            "notice_report",
            phrase("Yearly report on safety notices"),
            86,
            phrase("Show the counts"),
            lambda shell, task: report(shell, int(task.key)),
        ),
        TaskKind(UNDATED, phrase("Safety dates unknown"), 95, phrase("List the premises"), list_undated),
    ],
    tabs=[
        Tab(phrase("Work and tests"), WorkTab, 70, gas_work.has_jobs),
        Tab(phrase("Safety"), SafetyTab, 60),
    ],
    banners=[leak_calls.banners],
    remarks=[promised_calls, gas_work.remarks, safety.remarks],
    on_start=[KeyInDialogs],
)
