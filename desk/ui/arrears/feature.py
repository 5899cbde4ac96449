"""What the arrears area adds to the window."""

from functools import partial

from desk.base.language import phrase
from desk.model.contract import LIVE
from desk.model.relief import DisasterRelief
from desk.ui.shell.feature import Action, Command, Feature, Remedy, Screen, TaskKind, in_status, on_account
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.operations.arrears"):
    from desk.operations.arrears import crew as crew_work
    from desk.operations.arrears import refunds
with when_first_called("desk.ui.arrears"):
    from desk.ui.arrears import (
        crew,
        crew_roster,
        deposits,
        doubts,
        grounds,
        old_debts,
        orders,
        page,
        protections,
        reconnection,
        relief,
        simulation,
        simulator,
        stops,
    )

FEATURE = Feature(
    screens=[
        Screen("arrears", phrase("Arrears desk"), page.arrears_page, 10),
        Screen("simulator", phrase("Simulator"), simulator.SimulatorPage, 60),
    ],
    commands=[
        Command("arrears_policy", phrase("Arrears policy"), page.set_policy, "settings", 30),
        Command("crews", phrase("Crews"), crew_roster.edit_crews, "settings", 31),
        Command("disaster_relief", phrase("Disaster relief"), relief.declare, "office", 60),
        Command(
            "end_relief",
            phrase("End disaster relief"),
            relief.end,
            "office",
            61,
            when=lambda work: bool(work.records(DisasterRelief) and relief.running(work)),
        ),
    ],
    actions=[
        Action(
            "refund",
            phrase("Refund the credit"),
            deposits.refund,
            "money",
            lambda account: bool(refunds.refundable(account)),
            40,
        ),
        Action("deposit", phrase("Take a deposit"), deposits.take, "money", in_status("accepted", *LIVE), 70),
        Action(
            "set_off",
            phrase("Set off the deposit"),
            deposits.set_off,
            "money",
            lambda account: deposits.held(account) and bool(account.book.debts),
            71,
        ),
        Action(
            "return_deposit",
            phrase("Return the deposit"),
            deposits.give_back,
            "money",
            lambda account: deposits.held(account) or bool(account.arrears.deposit),
            72,
        ),
        Action(
            "write_off",
            phrase("Write off the debt"),
            old_debts.give_up,
            "money",
            lambda account: account.status in ("active", "closed") and bool(account.book.all_debts),
            80,
        ),
        Action(
            "proceed",
            phrase("Go on with a proceeding"),
            grounds.go_on,
            "arrears",
            lambda one: bool(one.arrears.proceedings) and not one.closed_on,
            50,
        ),
        Action(
            "other_ground",
            phrase("Begin a stop on another ground"),
            partial(grounds.begin, aim="stop"),
            "arrears",
            in_status("active"),
            51,
        ),
        Action(
            "termination",
            phrase("Begin a termination"),
            partial(grounds.begin, aim="termination"),
            "arrears",
            in_status(*LIVE),
            52,
        ),
        Action("order_crew", phrase("Order the crew"), orders.order, "arrears", orders.orderable, 21),
        Action("crew_result", phrase("Enter the crew's result"), orders.result, "arrears", orders.ordered, 21),
        Action("withdraw_order", phrase("Withdraw the order"), orders.withdraw, "arrears", orders.ordered, 21),
        Action(
            "crew_told",
            phrase("Confirm that the crew was told"),
            orders.told,
            "arrears",
            lambda account: bool(crew_work.withdrawn_orders(account)),
            21,
        ),
        Action(
            "hold",
            phrase("Place a hold"),
            lambda shell, account: protections.hold_all(shell, [account.id], account),
            "arrears",
            in_status(*LIVE, "closed"),
            30,
        ),
        Action(
            "release",
            phrase("Release or extend a hold"),
            protections.review,
            "arrears",
            lambda account: bool(account.arrears.holds),
            31,
        ),
        Action(
            "promise",
            phrase("Promise to pay, or instalments"),
            protections.promise,
            "arrears",
            lambda account: bool(account.book.owed),
            32,
        ),
        Action("unpromise", phrase("Cancel the promise"), protections.unpromise, "arrears", protections.promised, 33),
        Action("care", phrase("Set a care flag"), protections.flag, "arrears", in_status("accepted", *LIVE), 34),
        Action(
            "uncare",
            phrase("Remove the care flag"),
            protections.unflag,
            "arrears",
            lambda account: bool(account.arrears.care),
            35,
        ),
        Action(
            "simulate",
            phrase("Simulate"),
            simulation.WhatIf,
            "arrears",
            in_status("active", "stopped", "closed"),
            19,
            "F4",
        ),
        Action(
            "remind",
            phrase("Send a gentle reminder"),
            stops.remind,
            "arrears",
            lambda account: stops.owing(account) and not account.arrears.sent,
            20,
        ),
        Action("warn", phrase("Issue a warning"), stops.warn, "arrears", stops.owing, 20),
        Action(
            "sent",
            phrase("Confirm that the letter went out"),
            stops.confirm_sent,
            "arrears",
            lambda account: bool(account.arrears.prepared),
            21,
        ),
        Action("returned", phrase("A letter came back"), stops.returned, "arrears", stops.written_to, 21),
        Action("stop", phrase("Record the stop"), stops.stop, "arrears", stops.owing, 22),
        Action(
            "demand",
            phrase("Send a demand"),
            stops.remind,
            "arrears",
            lambda one: bool(one.closed_on and one.book.debts),
            20,
        ),
        Action(
            "doubts",
            phrase("Check for money elsewhere"),
            doubts.check,
            "arrears",
            lambda account: bool(account.book.debts),
            20,
        ),
        Action("bankruptcy", phrase("Bankruptcy"), relief.bankruptcy, "arrears", in_status(*LIVE, "closed"), 70),
        Action(
            "time_bars", phrase("Time bars"), old_debts.show_time_bars, "arrears", lambda one: bool(one.book.debts), 71
        ),
        Action(
            "clear", phrase("Reconnection: payment and visit"), reconnection.arrange, "arrears", stops.stopped, 23, "F7"
        ),
        Action("reconnect", phrase("Reconnect"), reconnection.reconnect_supply, "arrears", stops.stopped, 24, "F8"),
        Action(
            "cut_in_error", phrase("Record a cut made in error"), stops.cut_in_error, "arrears", in_status("active"), 60
        ),
        Action("admit", phrase("Admit that the stop was wrong"), stops.admit, "arrears", stops.rightly_stopped, 61),
    ],
    tasks=[
        TaskKind(
            "set_off", phrase("Deposit to set off"), 71, phrase("Set off the deposit"), on_account(deposits.set_off)
        ),
        TaskKind(
            "deposit_return",
            phrase("Deposit to return"),
            75,
            phrase("Return the deposit"),
            on_account(deposits.give_back),
        ),
        TaskKind(
            "deposit_top_up", phrase("Deposit to top up"), 75, phrase("Take a deposit"), on_account(deposits.take)
        ),
        TaskKind("refund", phrase("Credit to refund"), 76, phrase("Refund the credit"), on_account(deposits.refund)),
        TaskKind(
            "proceeding",
            phrase("Other grounds and terminations"),
            72,
            phrase("Go on with a proceeding"),
            on_account(grounds.go_on),
        ),
        TaskKind(
            "order_withdrawn",
            phrase("Withdrawn: tell the crew"),
            1,
            phrase("Confirm that the crew was told"),
            on_account(orders.told),
            urgent=True,
        ),
        TaskKind(
            "crew_result",
            phrase("Crew's result awaited"),
            70,
            phrase("Enter the crew's result"),
            on_account(orders.result),
        ),
        TaskKind(
            "morning_check",
            phrase("Morning check due"),
            70,
            phrase("Morning check"),
            lambda shell, task: crew.check_and_print(shell),
        ),
        TaskKind(
            "hold_review",
            phrase("Hold to review"),
            74,
            phrase("Release or extend a hold"),
            on_account(protections.review),
        ),
        TaskKind(
            "urgent_reconnection",
            phrase("Stopped in error: reconnect"),
            1,
            phrase("Reconnect"),
            on_account(reconnection.reconnect_supply),
            urgent=True,
        ),
        TaskKind(
            "reconnection",
            phrase("Reconnection waiting"),
            2,
            phrase("Reconnect"),
            on_account(reconnection.reconnect_supply),
            urgent=True,
        ),
        TaskKind(
            "use_while_stopped",
            phrase("Meter moved while stopped"),
            12,
            phrase("Record what was found"),
            on_account(stops.explain_use),
            urgent=True,
        ),
        TaskKind(
            "send_warning",
            phrase("Letter not yet sent"),
            30,
            phrase("Confirm that the letter went out"),
            on_account(stops.confirm_sent),
        ),
        TaskKind("stop", phrase("Stop allowed"), 70, phrase("Record the stop"), on_account(stops.stop)),
        TaskKind(
            "returned_letter",
            phrase("Letter returned: deliver again"),
            70,
            phrase("Issue a warning"),
            on_account(stops.warn),
        ),
        TaskKind("second_warning", phrase("Final warning due"), 70, phrase("Issue a warning"), on_account(stops.warn)),
        TaskKind("first_warning", phrase("First warning due"), 70, phrase("Issue a warning"), on_account(stops.warn)),
        TaskKind("demand", phrase("Left owing: demand due"), 71, phrase("Send a demand"), on_account(stops.remind)),
        TaskKind(
            "unasked",
            phrase("Charge on no paper yet"),
            40,
            phrase("Print a request to pay"),
            on_account(stops.ask_for_unasked),
        ),
        TaskKind(
            "door_receipt",
            phrase("Door receipt to account for"),
            70,
            phrase("Account for the receipt"),
            crew_roster.account_for_task,
        ),
        TaskKind("disaster_relief", phrase("Disaster relief"), 74, phrase("Go on"), relief.go_on),
        TaskKind("reminder", phrase("Gentle reminder"), 71, phrase("Send a gentle reminder"), on_account(stops.remind)),
    ],
    banners=[lambda work: orders.banners(work) if work.queries.tasks("order_withdrawn", limit=1) else []],
    remarks=[
        deposits.remarks,
        grounds.remarks,
        orders.remarks,
        protections.remarks,
        stops.remarks,
        doubts.remarks,
        relief.remarks,
    ],
    facts=[old_debts.facts],
    remedies=[
        Remedy(code, phrase("Check for money elsewhere"), doubts.check_refused)
        for code in (
            "unanswered_request",
            "unplaced_transfer",
            "unread_files",
            "restored",
            "receipt_out",
            "credit_elsewhere",
        )
    ],
    withholds=[
        lambda work, account, action: action.key == "deposit" and not work.terms.deposit.months,
        lambda work, account, action: action.key == "doubts" and not doubts.standing(work, account),
    ],
)
