"""What people call the codes of the arrears desk."""

from desk.base.language import phrase, tr
from desk.model.agreements import SLOTS
from desk.model.arrears import CrewOrdered, WarningPrepared

CARE = {
    "elderly": phrase("Elderly and living alone"),
    "infant": phrase("An infant in the home"),
    "medical": phrase("Illness or nursing care at home"),
    "disability": phrase("Disability"),
    "hardship": phrase("Known hardship"),
    "other": phrase("Other"),
}
GROUNDS = {
    "arrears": phrase("Unpaid charges"),
    "other_contract": phrase("A debt on another contract"),
    "works": phrase("An unpaid works contribution"),
    "theft": phrase("Theft of gas"),
    "breach": phrase("Another breach of the terms"),
    "refused_entry": phrase("Entry refused"),
    "danger": phrase("Danger to safety"),
    "unremedied": phrase("The cause of the stop was not remedied"),
    "cannot_supply": phrase("The company cannot go on supplying"),
    "antisocial": phrase("Ties to organised crime"),
    "error": phrase("Cut in error"),
}
AIMS = {"stop": phrase("Stop of supply"), "termination": phrase("Termination by the company")}
STAGES = {
    "to_reconnect": phrase("To reconnect"),
    "stopped": phrase("Stopped now"),
    "stop_due": phrase("Stop due"),
    "second": phrase("Warned twice"),
    "first": phrase("Warned once"),
    "overdue": phrase("Not warned"),
    "closed": phrase("Left owing"),
}
STEPS = {
    "reminder": phrase("Gentle reminder"),
    "demand": phrase("Demand after leaving"),
    "first_warning": phrase("First warning"),
    "second_warning": phrase("Final warning"),
    "send_warning": phrase("Letter not yet sent"),
    "returned_letter": phrase("Letter returned"),
    "set_off": phrase("Set off the deposit"),
    "stop": phrase("Stop of supply"),
    "reconnection": phrase("Reconnection"),
}
SHIELDS = {
    "hold": phrase("Held"),
    "promise": phrase("Promise being kept"),
    "broken": phrase("Promise broken"),
    "care": phrase("Care flag"),
    "small": phrase("Below the minimum"),
    "lapsed": phrase("Warnings lapsed"),
    "ordered": phrase("Crew ordered"),
    "wrong": phrase("Cut in error"),
    "bankrupt": phrase("Bankruptcy"),
    "doubt": phrase("Money may have come"),
    "unreached": phrase("No forwarding address"),
}
LETTER_DELIVERIES = {
    "post": phrase("By post"),
    "recorded": phrase("By recorded post"),
    "hand": phrase("In person"),
    "letterbox": phrase("Put in the letterbox"),
}
CREW_JOBS = {"stop": phrase("Stop of supply"), "reconnection": phrase("Reconnection")}
CREW_RESULTS = {"paid": phrase("Paid at the door"), "no_access": phrase("No access to the meter")}
MOVES = {
    "demand": phrase("Written demand"),
    "first_warning": phrase("First warning"),
    "second_warning": phrase("Final warning"),
    **AIMS,
}
SUPPOSED = {
    "payment": phrase("Payment"),
    "reading": phrase("Meter reading"),
    "hold": phrase("Hold begins"),
    "release": phrase("Hold released"),
}
EVENTS = {
    **SUPPOSED,
    "early_ends": phrase("Early price ends"),
    "due": phrase("Due date"),
    "late_charge": phrase("Late charge"),
    "reminder": phrase("Gentle reminder"),
    "first_warning": phrase("First warning"),
    "second_warning": phrase("Final warning"),
    "set_off": phrase("Set off from the deposit"),
    "stop": phrase("Stop day"),
    "bill": phrase("Bill"),
    "fee": phrase("Reconnection fee"),
    "reconnection": phrase("Reconnection"),
    "refused": phrase("Not possible"),
}


def letter_name(letter: WarningPrepared) -> str:
    if letter.level:
        return tr("First warning") if letter.level == 1 else tr("Final warning")
    if letter.left:
        return tr("Demand after leaving")
    return tr("Written demand") if letter.proceeding else tr("Gentle reminder")


def slot_name(order: CrewOrdered) -> str:
    return next((tr(name) for slot, name in SLOTS.items() if slot == order.slot), "")
