"""A building with its landlord, a new one that waits for tenants, notes for the reader, and work on meters."""

from contextlib import suppress
from datetime import date
from itertools import pairwise
from random import Random

from msgspec.structs import replace

from desk.base.months import add_months, day_in, month_of
from desk.base.refusal import Refusal
from desk.model.parties import Addressee, Customer, Meter, Premises
from desk.model.register import Building
from desk.operations.contracts.details import correct_customer, correct_premises, set_particulars
from desk.operations.contracts.looks import book_look
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.operations.metering.readings import exchange_meter
from desk.operations.metering.remarks import note_remark
from desk.operations.premises.crossed_meters import uncross_meters
from desk.operations.premises.doubles import note_doubles
from desk.operations.premises.meters import change_meter_at
from desk.operations.premises.rooms import add_premises, room_names, rooms_of, set_building
from desk.rules.calendar import DAY, business_day_from
from desk.store.register import building_lines

_CROSSED_FOR = 60 * DAY
_OWNER = Customer(0, "大家 正一", "オオヤ ショウイチ", "090-0999-0002")
_OWNERS_HOME = Addressee(_OWNER.name, "9990001", "みずほ野市中央3丁目2番1号")


def enrich(desk: Desk, chance: Random) -> None:
    desk.do(_let_building)
    desk.do(_meter_work)
    desk.do(_new_building)
    desk.do(note_doubles)


def _month_end(work: Work, months: int) -> date:
    return day_in(month_of(add_months(work.today, months)), 31)


def _let_building(work: Work) -> None:
    for line in building_lines(work.queries.engine)[:1]:
        set_building(
            work, Building(line.key, _OWNER, _OWNERS_HOME, "みずほ野不動産", "0120-000-200", "メーターは北側の通路")
        )
        tenants = [
            room.tenant for room in rooms_of(work, line.key) if room.tenant and room.tenant.home == work.site.site
        ]
        for tenant in tenants[:1]:
            correct_premises(work, tenant.id, replace(tenant.premises, note="犬がいます"))
            more = replace(
                tenant.customer, second_phone="090-0999-0003", contact="長女 ゆかり 様", note="お電話は夕方以降に"
            )
            correct_customer(work, tenant.id, more, "お客さまのお申し出")
            note_remark(work, tenant.id, work.today, "メーターの前に物置が置かれ、読みにくい")
        for tenant in tenants[1:2]:
            day = business_day_from(work.today + DAY, work.terms.calendar)
            book_look(work, tenant.id, day, "afternoon", "メーターの表示ランプが点滅しているとのご連絡", confirmed=True)
        for tenant in tenants[2:3]:
            set_particulars(work, tenant.id, confidential=True)


def _meter_work(work: Work) -> None:
    """In the second building, so that the first stays plain."""
    for line in building_lines(work.queries.engine)[1:2]:
        tenants = (room.tenant for room in rooms_of(work, line.key) if room.tenant and room.tenant.status == "active")
        settled = [one for one in tenants if not one.book.overdue(work.today) and not one.unbilled]
        for one, other in pairwise(settled[:2]):
            with suppress(Refusal):  # a short history has nothing to correct
                uncross_meters(work, one.id, other.id, work.today - _CROSSED_FOR, "配管の接続違いが判明")
        for tenant in settled[2:3]:
            old = tenant.metering.meters[0]
            exchange_meter(
                work, tenant.id, (old.meter.number, old.index), (Meter("X260001", expires=_month_end(work, 119)), 0)
            )


def _new_building(work: Work) -> None:
    place = Premises(0, "みずほ野市若葉9丁目1番1号", "9990015", "グリーンコート若葉", route="05")
    for at, entry in enumerate(add_premises(work, place, room_names("101~103, 201~203"))):
        meter = Meter(f"G{at + 260001}", expires=_month_end(work, 119 if at > 1 else 3))
        change_meter_at(work, entry, None, (meter, 0))
    add_premises(work, replace(place, address="若葉9-1-1", building="グリーンコート", room="203"))
