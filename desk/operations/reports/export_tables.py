"""The exported tables, column by column. The export carries this as its table `dictionary`.

Scripts rely on these names: only add.
"""

from desk.store.plain_tables import Column, PlainTable

_CUSTOMER = Column("customer", str, "The account", "accounts")
_BOOKED = Column("booked", str, "The month end that counts it")


def _texts(**meanings: str) -> list[Column]:
    return [Column(name, str, meaning) for name, meaning in meanings.items()]


def _wholes(**meanings: str) -> list[Column]:
    return [Column(name, int, meaning) for name, meaning in meanings.items()]


def _numbers(**meanings: str) -> list[Column]:
    return [Column(name, float, meaning) for name, meaning in meanings.items()]


_PAYMENT = [
    *_wholes(id="Its key"),
    _CUSTOMER,
    *_texts(paid_on="The day on which the customer paid"),
    *_wholes(yen="The amount"),
    *_texts(channel="cash, door, transfer, debit, card or store; or, with no money, deposit, write_off or carried"),
    *_wholes(received="1 where money came in"),
    _BOOKED,
    *_texts(office="The office that entered it", note="The clerk's or the bank's note"),
]
TABLES = (
    PlainTable(
        "premises",
        "One row for each place of use. A confidential one has only its key and route, unless a manager asked for more",
        [
            *_wholes(id="Its key"),
            *_texts(postcode="Seven digits", address="Without the building", building="Its name", room="Its number"),
            *_texts(supply_point="17 digits", note="For the reader", route="The reading route"),
            *_wholes(walk_order="Its place on the route", confidential="1 where any of its accounts is confidential"),
        ],
        keyed=True,
        indexed=["route"],
    ),
    PlainTable(
        "accounts",
        "One row for each contract or application, as it is today",
        [
            *_texts(customer="The customer number, and its key", name="The holder", kana="The name's reading"),
            *_texts(phone="The holder's", email="The holder's"),
            *_wholes(holder="The same for each contract of one holder"),
            Column("premises", int, "The place of use", "premises"),
            *_texts(
                status="draft, applied, accepted, refused, withdrawn, active, stopped, closed; vacant for a home alone"
            ),
            *_texts(office="The home office", route="The reading route", district="Blank for the main area"),
            *_texts(plan="Its id in the terms", plan_name="Its name", discounts="Those held today, by their ids"),
            *_texts(use="household, commercial, industrial or other", method="slip, debit, card or invoice"),
            *_texts(delivery="hand, post or none", payer="Who pays, if not the holder"),
            *_texts(mail_name="Where papers go, if not to the premises", mail_postcode="Of that place"),
            *_texts(mail_address="Of that place"),
            *_texts(bank="Four digits", bank_branch="Three digits", bank_number="Masked, unless asked for"),
            *_texts(bank_holder="In kana", opened_on="Null if not known", closed_on="Null while in force"),
            *_wholes(balance="Its charges less its payments", overdue="Unpaid past the due date", deposit="Held"),
        ],
        keyed=True,
        indexed=["route"],
    ),
    PlainTable(
        "meters",
        "One row for each meter that an account has had",
        [
            _CUSTOMER,
            *_texts(
                meter="Its number", fitted_on="Or taken over", removed_on="If it was", expires="Its last legal day"
            ),
            *_wholes(digits="Of its dial", in_place="1 where it is there today; only a home's last account says so"),
            *_numbers(capacity="m³/h"),
        ],
        indexed=["meter"],
    ),
    PlainTable(
        "readings",
        "One row for each meter at each reading, as corrected. Those taken back are left out",
        [
            *_wholes(reading="The same for each meter of one reading"),
            _CUSTOMER,
            *_texts(read_on="The day", kind="opening, carried, regular, missed, exchange, stop, resume or closing"),
            *_texts(meter="Null for a missed reading"),
            *_numbers(meter_index="What the meter showed"),
        ],
        indexed=["read_on"],
    ),
    PlainTable(
        "bills",
        "One row for each standing bill: the latest correction, and none that was cancelled",
        [
            *_wholes(id="Its key"),
            _CUSTOMER,
            *_texts(month="In which the period ends", number="As printed", issued_on="Of this version"),
            *_texts(period_start="Its first day", period_end="Its last day", due="The due date"),
            *_texts(plan="Its id in the terms", district="Blank for the main area", method="As in accounts"),
            *_numbers(usage="m³", mj="At the standard heat value", subsidy="The state's, in yen for each m³"),
            *_wholes(charge="The gas charge, with tax", sales="With the discount or surcharge for the way of paying"),
            *_wholes(total="With the fees and late charges that it carries", tax="In the total", unpaid="Today"),
            *_wholes(estimated="1 where the meter was not read", corrected="1 where it restates an earlier bill"),
        ],
        keyed=True,
        indexed=["month"],
    ),
    PlainTable(
        "bill_lines",
        "The amounts on each bill, which add up to its total",
        [
            Column("bill", int, "The bill", "bills"),
            *_wholes(line="From 1"),
            *_texts(label="As printed", detail="As printed", clause="Of the terms"),
            *_numbers(yen="To the sen"),
        ],
    ),
    PlainTable(
        "charges",
        "One row for everything charged, and one below zero for each reduction",
        [
            *_wholes(charge="The same for a charge and its reductions"),
            _CUSTOMER,
            *_texts(charged_on="The day", kind="gas, supplement (a correction upwards), late_surcharge, a fee…"),
            *_texts(entry="charge, correction, cancellation or waiver", label="Its name, or the reason"),
            *_wholes(yen="With tax", tax="On the invoice that it is"),
            *_texts(month="Of the gas that it is for", due="Null where a later bill asks for it"),
            _BOOKED,
        ],
        indexed=["booked"],
    ),
    PlainTable("payments", "One row for each payment that was not reversed", _PAYMENT, True, ["paid_on", "booked"]),
    PlainTable(
        "reversed_payments",
        "One row for each payment that was taken back",
        [*_PAYMENT, *_texts(reversed_on="The day", reversal_booked="The month end that counts that", reason="Why")],
        keyed=True,
    ),
    PlainTable(
        "deposits",
        "One row for each movement of a deposit",
        [
            _CUSTOMER,
            *_texts(moved_on="The day", kind="taken, carried, set_off or returned"),
            *_wholes(yen="Above zero when taken in"),
            _BOOKED,
        ],
    ),
    PlainTable(
        "letters",
        "One row for each letter or receipt that was issued",
        [
            *_wholes(id="Its key"),
            _CUSTOMER,
            *_texts(issued_on="The day", kind="Such as first_warning", title="As printed", addressee="The name"),
            *_texts(text="Null for a confidential account, unless asked for"),
        ],
        keyed=True,
        indexed=["issued_on"],
    ),
    PlainTable(
        "stops",
        "One row for each stop of supply",
        [
            _CUSTOMER,
            *_texts(stopped_on="The day", ground="Such as arrears", reconnected_on="Null if it has not been"),
            *_wholes(in_error="1 where it proved wrong"),
        ],
    ),
    PlainTable(
        "contacts",
        "One row for each call or visit that was noted",
        [
            _CUSTOMER,
            *_texts(day="The day", way="Such as call_in", clerk="Who wrote it"),
            *_texts(text="Null for a confidential account, unless asked for"),
        ],
    ),
    PlainTable(
        "dictionary",
        "One row for each table and for each of its columns",
        _texts(table_name="The table", column_name="Null for the table itself", meaning="What it holds"),
    ),
)
