"""Where things are in the window, by their keys. What has no place here is still found by the search box."""

from typing import NamedTuple

from desk.base.language import phrase


class Place(NamedTuple):
    screen: str
    icon: str
    digit: str = ""  # with Ctrl


SIDEBAR = {
    phrase("Every day"): (
        Place("today", "tasks", "1"),
        Place("customers", "person"),
        Place("premises", "building"),
        Place("visits", "van", "3"),
        Place("arrears", "clock", "2"),
        Place("safety", "shield"),
    ),
    phrase("Every month"): (
        Place("prices", "flame", "0"),
        Place("readings", "meter", "4"),
        Place("bill_run", "bill", "5"),
        Place("collection", "yen", "6"),
        Place("closing", "book", "7"),
    ),
    phrase("Look up"): (
        Place("estimate", "calculator", "9"),
        Place("simulator", "fork", "8"),
        Place("statistics", "chart"),
    ),
    "": (Place("settings", "settings"),),
}
AT_THE_SIDE = {place.screen for places in SIDEBAR.values() for place in places}

# The kinds of task that are counted beside a screen.
COUNTED = {
    "premises": ("doubles",),
    "visits": ("opening", "closing_due", "look_due"),
    "arrears": (
        "reconnection",
        "urgent_reconnection",
        "send_warning",
        "first_warning",
        "second_warning",
        "stop",
        "morning_check",
        "crew_result",
        "order_withdrawn",
    ),
    "safety": ("leak_call", "leak_repair", "interruption"),
    "readings": ("held_reading",),
    "bill_run": ("unbilled",),
    "prices": ("prices_replaced",),
    "collection": ("collection_result", "suspense", "collection_unfinished"),
}

# The today screen's groups. Someone was promised a task that is for today, or it must be done before letters go out.
URGENCIES = {
    "now": phrase("At once"),
    "today": phrase("By the end of today"),
    "later": phrase("In turn"),
    "coming": phrase("In the next seven days"),
}
BACK_OFFICE = 50  # a task ordered from here on can wait its turn, but for these:
ALSO_TODAY = ("morning_check", "crew_result", "door_receipt", "inspection")
ANNOUNCED = (
    "opening",
    "closing_due",
    "look_due",
    "call_back",
    "interruption",
    "collection_result",
    "inspection",
    "work_finish",
)

# The account's menu: the first of these that fit its state. An action that applies only while something is under way
# comes first, since it is then what the clerk came for.
MOST_IN_MENU = 12
_UNDER_WAY = (
    "crew_told",
    "crew_result",
    "withdraw_order",
    "sent",
    "proceed",
    "answer_note",
    "bill",
    "release",
    "refund",
)
_WHILE_OWING = ("promise", "hold", "warn", "phone_check", "order_crew")
_ANY_DAY = ("correct_customer", "change_method", "copy", "request")
_MENUS = {
    "pending": ("accept", "open", "book_opening", "switch_in", "contract_document", "deposit", "withdraw", *_ANY_DAY),
    "active": (*_UNDER_WAY, "book_closing", *_ANY_DAY, "change_plan", "fix_reading", "reverse", "safety_visit"),
    "stopped": (*_UNDER_WAY, "reconnect", "promise", "book_closing", *_ANY_DAY, "reverse", "admit"),
    "closed": (
        *_UNDER_WAY,
        "return_deposit",
        "set_off",
        "promise",
        "demand",
        *_ANY_DAY,
        "fix_reading",
        "reverse",
        "write_off",
    ),
}


def menu_keys(status: str, *, overdue: bool) -> tuple[str, ...]:
    keys = _MENUS.get(status, _MENUS["pending"])
    return tuple(dict.fromkeys((*_UNDER_WAY, *_WHILE_OWING, *keys))) if overdue and status == "active" else keys


class Twins(NamedTuple):
    """Actions that answer one kind of call. The menu has one entry for them, and each form leads to the others."""

    title: str
    keys: tuple[str, ...]


TWINS = (
    Twins(phrase("Take a payment"), ("pay", "payer_payment", "reenter")),
    Twins(phrase("Record a reading"), ("read", "miss", "agree", "exchange", "look")),
    Twins(phrase("Moving out or closing"), ("book_closing", "close", "move", "hand_over", "switch_out", "building")),
    Twins(
        phrase("Change a name, phone or address"),
        (
            "correct_customer",
            "change_name",
            "after_death",
            "correct_premises",
            "payer",
            "particulars",
            "merge_customer",
        ),
    ),
    Twins(phrase("Change how bills are paid or sent"), ("change_method", "bill_delivery", "card_member")),
    Twins(phrase("Copies and certificates"), ("copy", "slip", "certificate", "statement", "payer_statement")),
    Twins(phrase("Change or compare plans"), ("change_plan", "discounts", "compare")),
    Twins(
        phrase("Correct a reading or a bill"),
        (
            "fix_reading",
            "fix_carried_day",
            "take_back",
            "leave_out",
            "reissue",
            "meter_error",
            "fix_meter",
            "uncross",
            "fix_plan",
            "recompute",
        ),
    ),
    Twins(
        phrase("Correct a payment or a fee"),
        ("reverse", "move_payment", "failed", "fee", "waive", "add_line", "end_line"),
    ),
    Twins(phrase("Promise to pay, or instalments"), ("promise", "unpromise")),
    Twins(
        phrase("Safety, tests and gas work"),
        ("safety_visit", "inspection", "gas_work", "safety_dates", "announce_exchange"),
    ),
)


def twins_of(key: str) -> Twins | None:
    return next((twins for twins in TWINS if key in twins.keys), None)


# The settings screen: what each one is for.
SETTINGS = {
    "company": phrase("Name, address, phones and registration numbers on every paper"),
    "terms": phrase("Plans, prices, fees and deadlines, and the day each edition takes effect"),
    "last_resort": phrase("Prices for gas used with no contract"),
    "statutory_items": phrase("What is explained before signing, and handed over after"),
    "reading_limits": phrase("Which readings wait for review"),
    "collection_settings": phrase("Agreements for direct debit, stores and cards"),
    "arrears_policy": phrase("When to remind, and when never to stop"),
    "crews": phrase("Who is sent to stop and reconnect, and their phones"),
    "account_titles": phrase("To match the accounting program"),
    "printers": phrase("This computer's printer and paper, and the address window"),
    "pictures": phrase("Printed on customers' papers"),
    "wording": phrase("The text around a letter's facts"),
    "staff": phrase("Who may sign in, and with which rights"),
    "own_name": phrase("On receipts and in the history, while nobody signs in"),
    "my_password": phrase("For signing in"),
    "recovery_code": phrase("For a manager's forgotten password"),
}
