"""What the arrears area adds to the window."""

from functools import partial

from desk.base.language import phrase
from desk.model.contract import LIVE
from desk.operations.arrears.crew import withdrawn_orders
from desk.operations.arrears.refunds import refundable
from desk.ui.arrears import crews, deposits, doubts, grounds, old_debts, orders, protections, relief, stops
from desk.ui.arrears.crew import check_and_print
from desk.ui.arrears.deposits import REFUND, RETURN, SET_OFF, TAKE, give_back, held, refund, set_off, take
from desk.ui.arrears.grounds import GO_ON, begin, go_on
from desk.ui.arrears.orders import RESULT, TOLD, order, orderable, ordered, result, told, withdraw
from desk.ui.arrears.page import arrears_page, set_policy
from desk.ui.arrears.protections import REVIEW, flag, hold_all, promise, promised, review, unflag, unpromise
from desk.ui.arrears.reconnection import ARRANGE, RECONNECT, arrange, reconnect_supply
from desk.ui.arrears.simulation import WhatIf
from desk.ui.arrears.simulator import SimulatorPage
from desk.ui.arrears.stops import (
    ASK,
    DEMAND,
    REMIND,
    SENT,
    WARN,
    admit,
    ask_for_unasked,
    confirm_sent,
    cut_in_error,
    explain_use,
    owing,
    remind,
    returned,
    rightly_stopped,
    stop,
    stopped,
    warn,
    written_to,
)
from desk.ui.shell.feature import Action, Command, Feature, Screen, TaskKind, in_status, on_account

FEATURE = Feature(
    screens=[
        Screen("arrears", phrase("Arrears desk"), arrears_page, 10),
        Screen("simulator", phrase("Simulator"), SimulatorPage, 60),
    ],
    commands=[
        Command("arrears_policy", phrase("Arrears policy"), set_policy, "settings", 30),
        Command("crews", crews.CREWS, crews.edit_crews, "settings", 31),
        Command("disaster_relief", relief.RELIEF, relief.declare, "office", 60),
        Command(
            "end_relief", relief.END_RELIEF, relief.end, "office", 61, when=lambda work: bool(relief.running(work))
        ),
    ],
    actions=[
        Action("refund", REFUND, refund, "money", lambda account: bool(refundable(account)), 40),
        Action("deposit", TAKE, take, "money", in_status("accepted", *LIVE), 70),
        Action("set_off", SET_OFF, set_off, "money", lambda account: held(account) and bool(account.book.debts), 71),
        Action(
            "return_deposit",
            RETURN,
            give_back,
            "money",
            lambda account: held(account) or bool(account.arrears.deposit),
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
        Action("proceed", GO_ON, go_on, "arrears", lambda one: bool(one.arrears.proceedings) and not one.closed_on, 50),
        Action(
            "other_ground",
            phrase("Begin a stop on another ground"),
            partial(begin, aim="stop"),
            "arrears",
            in_status("active"),
            51,
        ),
        Action(
            "termination",
            phrase("Begin a termination"),
            partial(begin, aim="termination"),
            "arrears",
            in_status(*LIVE),
            52,
        ),
        Action("order_crew", phrase("Order the crew"), order, "arrears", orderable, 21),
        Action("crew_result", RESULT, result, "arrears", ordered, 21),
        Action("withdraw_order", phrase("Withdraw the order"), withdraw, "arrears", ordered, 21),
        Action("crew_told", TOLD, told, "arrears", lambda account: bool(withdrawn_orders(account)), 21),
        Action(
            "hold",
            phrase("Place a hold"),
            lambda shell, account: hold_all(shell, [account.id], account),
            "arrears",
            in_status(*LIVE, "closed"),
            30,
        ),
        Action("release", REVIEW, review, "arrears", lambda account: bool(account.arrears.holds), 31),
        Action(
            "promise",
            phrase("Promise to pay, or instalments"),
            promise,
            "arrears",
            lambda account: bool(account.book.owed),
            32,
        ),
        Action("unpromise", phrase("Cancel the promise"), unpromise, "arrears", promised, 33),
        Action("care", phrase("Set a care flag"), flag, "arrears", in_status("accepted", *LIVE), 34),
        Action(
            "uncare", phrase("Remove the care flag"), unflag, "arrears", lambda account: bool(account.arrears.care), 35
        ),
        Action("simulate", phrase("Simulate"), WhatIf, "arrears", in_status("active", "stopped", "closed"), 19, "F4"),
        Action("remind", REMIND, remind, "arrears", lambda account: owing(account) and not account.arrears.sent, 20),
        Action("warn", WARN, warn, "arrears", owing, 20),
        Action("sent", SENT, confirm_sent, "arrears", lambda account: bool(account.arrears.prepared), 21),
        Action("returned", phrase("A letter came back"), returned, "arrears", written_to, 21),
        Action("stop", phrase("Record the stop"), stop, "arrears", owing, 22),
        Action("demand", DEMAND, remind, "arrears", lambda one: bool(one.closed_on and one.book.debts), 20),
        Action("doubts", doubts.CHECK, doubts.check, "arrears", lambda account: bool(account.book.debts), 20),
        Action("bankruptcy", phrase("Bankruptcy"), relief.bankruptcy, "arrears", in_status(*LIVE, "closed"), 70),
        Action(
            "time_bars", phrase("Time bars"), old_debts.show_time_bars, "arrears", lambda one: bool(one.book.debts), 71
        ),
        Action("clear", ARRANGE, arrange, "arrears", stopped, 23, "F7"),
        Action("reconnect", RECONNECT, reconnect_supply, "arrears", stopped, 24, "F8"),
        Action("cut_in_error", phrase("Record a cut made in error"), cut_in_error, "arrears", in_status("active"), 60),
        Action("admit", phrase("Admit that the stop was wrong"), admit, "arrears", rightly_stopped, 61),
    ],
    tasks=[
        TaskKind("set_off", phrase("Deposit to set off"), 71, SET_OFF, on_account(set_off)),
        TaskKind("deposit_return", phrase("Deposit to return"), 75, RETURN, on_account(give_back)),
        TaskKind("deposit_top_up", phrase("Deposit to top up"), 75, TAKE, on_account(take)),
        TaskKind("refund", phrase("Credit to refund"), 76, REFUND, on_account(refund)),
        TaskKind("proceeding", phrase("Other grounds and terminations"), 72, GO_ON, on_account(go_on)),
        TaskKind("order_withdrawn", phrase("Withdrawn: tell the crew"), 1, TOLD, on_account(told), urgent=True),
        TaskKind("crew_result", phrase("Crew's result awaited"), 70, RESULT, on_account(result)),
        TaskKind(
            "morning_check",
            phrase("Morning check due"),
            70,
            phrase("Morning check"),
            lambda shell, task: check_and_print(shell),
        ),
        TaskKind("hold_review", phrase("Hold to review"), 74, REVIEW, on_account(review)),
        TaskKind(
            "urgent_reconnection",
            phrase("Stopped in error: reconnect"),
            1,
            RECONNECT,
            on_account(reconnect_supply),
            urgent=True,
        ),
        TaskKind(
            "reconnection", phrase("Reconnection waiting"), 2, RECONNECT, on_account(reconnect_supply), urgent=True
        ),
        TaskKind(
            "use_while_stopped",
            phrase("Meter moved while stopped"),
            12,
            phrase("Record what was found"),
            on_account(explain_use),
            urgent=True,
        ),
        TaskKind("send_warning", phrase("Letter not yet sent"), 30, SENT, on_account(confirm_sent)),
        TaskKind("stop", phrase("Stop allowed"), 70, phrase("Record the stop"), on_account(stop)),
        TaskKind("returned_letter", phrase("Letter returned: deliver again"), 70, WARN, on_account(warn)),
        TaskKind("second_warning", phrase("Final warning due"), 70, WARN, on_account(warn)),
        TaskKind("first_warning", phrase("First warning due"), 70, WARN, on_account(warn)),
        TaskKind("demand", phrase("Left owing: demand due"), 71, DEMAND, on_account(remind)),
        TaskKind("unasked", phrase("Charge on no paper yet"), 40, ASK, on_account(ask_for_unasked)),
        TaskKind("door_receipt", phrase("Door receipt to account for"), 70, crews.ACCOUNT_FOR, crews.account_for_task),
        TaskKind("disaster_relief", relief.RELIEF, 74, phrase("Go on"), relief.go_on),
        TaskKind("reminder", phrase("Gentle reminder"), 71, REMIND, on_account(remind)),
    ],
    banners=[orders.banners],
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
    remedies=doubts.REMEDIES,
    withholds=[
        lambda work, account, action: action.key == "deposit" and not work.terms.deposit.months,
        lambda work, account, action: action.key == "doubts" and not doubts.standing(work, account),
    ],
)
