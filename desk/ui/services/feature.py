"""What the services area adds to the window."""

from functools import partial

from desk.base.language import phrase
from desk.model.contract import LIVE
from desk.model.safety import DUTIES
from desk.operations.office.today import UNDATED
from desk.ui.shell.feature import Action, Command, Feature, Screen, Tab, TaskKind, in_status, on_account
from desk.ui.shell.loading import when_first_called
from desk.ui.widgets.leak_advice import KEY

with when_first_called("desk.ui.services"):
    from desk.ui.services import (
        certificates,
        contacts,
        gas_work,
        inspection_forms,
        leak_calls,
        safety,
        safety_forms,
        safety_office,
        work_forms,
    )

FEATURE = Feature(
    screens=[Screen("safety", phrase("Safety and interruptions"), safety_office.SafetyPage, 60, "office")],
    commands=[
        Command(
            "builder_work", phrase("Gas work for a builder or owner"), work_forms.apply_without_supply, "office", 61
        ),
        Command("leak_call", phrase("Leak call"), leak_calls.take_call, "office", 1, KEY, button=True),
    ],
    actions=[
        Action(
            "certificate",
            phrase("Issue a payment certificate"),
            certificates.certify,
            "papers",
            certificates.past_application,
            41,
        ),
        Action(
            "statement", phrase("Issue a statement"), certificates.state, "papers", certificates.past_application, 42
        ),
        Action(
            "copy",
            phrase("Reprint at the customer's request"),
            certificates.copy_paper,
            "papers",
            certificates.past_application,
            43,
        ),
        Action("contact", phrase("Note a contact"), contacts.note_contact, "papers", lambda account: True, 40, "F11"),
        Action(
            "gas_work", phrase("Take an application for gas work"), work_forms.apply, "safety", gas_work.can_apply, 85
        ),
        Action(
            "inspection", phrase("Take a request for a test"), inspection_forms.request, "safety", in_status(*LIVE), 86
        ),
        Action(
            "safety_visit",
            phrase("Record a safety visit"),
            safety_forms.record_safety_visit,
            "safety",
            safety.served,
            80,
        ),
        Action(
            "safety_dates",
            phrase("Set safety dates and intervals"),
            safety_forms.enter_dates,
            "safety",
            safety.served,
            81,
        ),
        Action(
            "announce_exchange",
            phrase("Announce the meter exchange"),
            safety_forms.announce_exchange,
            "safety",
            safety.has_expiry,
            82,
        ),
    ],
    tasks=[
        TaskKind("call_back", phrase("Call-back due"), 30, phrase("Record the call-back"), contacts.call_back),
        TaskKind(
            "meter_faulty",
            phrase("Meter out of tolerance"),
            45,
            phrase("Exchange and correct"),
            partial(gas_work.on_test, inspection_forms.correct),
        ),
        TaskKind(
            "inspection",
            phrase("Requested test due"),
            77,
            phrase("Record the result"),
            partial(gas_work.on_test, inspection_forms.record),
        ),
        TaskKind(
            "work_estimate",
            phrase("Gas work to estimate"),
            78,
            phrase("Give an estimate"),
            partial(gas_work.on_gas_work, work_forms.estimate),
        ),
        TaskKind(
            "work_answer",
            phrase("Estimate not answered"),
            78,
            phrase("Take the order"),
            partial(gas_work.on_gas_work, work_forms.order),
        ),
        TaskKind(
            "work_payment",
            phrase("Gas work payment due"),
            78,
            phrase("Check the payment"),
            partial(gas_work.on_gas_work, work_forms.check_payment),
        ),
        TaskKind(
            "work_finish",
            phrase("Gas work to complete"),
            78,
            phrase("Complete and settle"),
            partial(gas_work.on_gas_work, work_forms.complete),
        ),
        TaskKind(
            "leak_call",
            phrase("Leak call under way"),
            0,
            phrase("Follow up the leak call"),
            leak_calls.follow_task,
            urgent=True,
        ),
        TaskKind(
            "leak_repair",
            phrase("Leak found, not yet mended"),
            1,
            phrase("Record a safety visit"),
            safety.visit,
            urgent=True,
        ),
        TaskKind("resurvey", phrase("Re-survey of a defect"), 81, phrase("Record a safety visit"), safety.visit),
        TaskKind(
            "defect_notice",
            phrase("Defect notice to repeat"),
            82,
            phrase("Repeat the defect notice"),
            on_account(safety_forms.repeat_notice),
        ),
        *(TaskKind(duty, name, 83, phrase("Record a safety visit"), safety.visit) for duty, name in DUTIES.items()),
        TaskKind(
            "interruption",
            phrase("Interruption to confirm"),
            7,
            phrase("Confirm or change the dates"),
            safety_office.confirm_interruption,
        ),
        TaskKind(
            "notice_report",
            phrase("Yearly report on safety notices"),
            86,
            phrase("Show the counts"),
            lambda shell, task: safety_office.report(shell, int(task.key)),
        ),
        TaskKind(UNDATED, phrase("Safety dates unknown"), 95, phrase("List the premises"), safety_office.list_undated),
    ],
    tabs=[
        Tab(phrase("Work and tests"), gas_work.WorkTab, 70, gas_work.has_jobs),
        Tab(phrase("Safety"), safety.SafetyTab, 60),
    ],
    banners=[leak_calls.banners],
    remarks=[contacts.promised_calls, gas_work.remarks, safety.remarks],
    on_start=[leak_calls.KeyInDialogs],
)
