"""Every class that is stored as a fact, by the name that it is stored under."""

from collections.abc import Iterable
from functools import cache

import msgspec.json

from desk.model import (
    agreements,
    arrears,
    billing,
    books,
    collection,
    company,
    contacts,
    contract,
    crews,
    document,
    doubts,
    facts,
    gas_work,
    metering,
    money,
    moving_in,
    offices,
    register,
    relief,
    routes,
    safekeeping,
    safety,
    staff,
)

# After adding a class or a field, run `python -m tests.releases.snapshot`.
STORED: tuple[type[facts.Fact], ...] = (
    agreements.ContractTerm,
    agreements.DocumentDue,
    agreements.InMailing,
    agreements.IrregularUse,
    agreements.LastResortTariff,
    agreements.MethodApplication,
    agreements.PlanChange,
    agreements.PlanLeftEarly,
    agreements.TapVisit,
    agreements.TermsNotice,
    agreements.VisitCapacity,
    arrears.ArrearsPolicy,
    arrears.CareFlagSet,
    arrears.CaseEnded,
    arrears.ClearanceLapsed,
    arrears.CrewOrdered,
    arrears.CrewReturned,
    arrears.CrewTold,
    arrears.DepositAgreed,
    arrears.HoldPlaced,
    arrears.HoldReleased,
    arrears.HoldReviewed,
    arrears.OrderChecked,
    arrears.OrderWithdrawn,
    arrears.ProceedingEnded,
    arrears.ProceedingOpened,
    arrears.PromiseCancelled,
    arrears.PromiseMade,
    arrears.Reconnected,
    arrears.ReconnectionCleared,
    arrears.RefundPaid,
    arrears.StopFoundWrong,
    arrears.Stopped,
    arrears.UseWhileStopped,
    arrears.WarningDropped,
    arrears.WarningPrepared,
    arrears.WarningReturned,
    arrears.WarningSent,
    arrears.WrittenOff,
    billing.Bill,
    billing.BillCancelled,
    billing.BillsPrinted,
    books.AccountTitle,
    books.CashCount,
    books.LockedThrough,
    books.MonthLocked,
    collection.CardAgreement,
    collection.CardMember,
    collection.CollectionLine,
    collection.CollectionRun,
    collection.DebitAgreement,
    collection.DebitSchedule,
    collection.KnownPayer,
    collection.MoneyReview,
    collection.Printed,
    collection.ReadThrough,
    collection.StoreAgreement,
    collection.StoreNotice,
    collection.Suspense,
    company.Edition,
    company.GoingLive,
    company.Letterhead,
    company.MonthPrices,
    company.Picture,
    company.PracticeDay,
    company.PricesReplaced,
    company.Wording,
    contacts.Contact,
    contacts.ReprintRequested,
    contacts.TaskOwner,
    contract.Applied,
    contract.ContractSet,
    contract.HolderSet,
    contract.HomeSet,
    contract.PremisesSet,
    contract.StatusSet,
    document.Demand,
    crews.Crew,
    crews.DoorReceipt,
    document.Paper,
    doubts.ClockJump,
    doubts.DoubtCleared,
    facts.Fact,
    facts.Record,
    gas_work.GasWork,
    gas_work.Inspection,
    metering.Interruption,
    metering.MeterError,
    metering.PastUsage,
    metering.Reading,
    metering.ReadingCorrected,
    metering.ReadingLeftOut,
    money.Charge,
    money.CollectionFailed,
    money.DepositMoved,
    money.Payment,
    money.Reduction,
    money.Reversal,
    moving_in.FileMapping,
    moving_in.MovedIn,
    moving_in.OldBill,
    offices.ExchangeFolder,
    offices.ExchangeKey,
    offices.OfficeEnrolled,
    offices.OfficeNews,
    offices.OfficeNote,
    offices.OfficeRecovered,
    offices.OfficeRung,
    offices.ReadingSetAside,
    offices.TakenOver,
    register.Building,
    register.DoublesToReview,
    register.IdleMeter,
    register.KeptApart,
    relief.BankruptcyBegan,
    relief.BankruptcyLifted,
    relief.DeadlinesSet,
    relief.DisasterRelief,
    relief.ReliefGranted,
    routes.HeldReading,
    routes.ReaderRemark,
    routes.ReadingLimits,
    routes.Route,
    safekeeping.Restored,
    safekeeping.SecondPlace,
    safety.AreaInterruption,
    safety.LeakCall,
    safety.NoticeReport,
    safety.SafetyCheck,
    safety.SafetyDefect,
    safety.SafetyDuty,
    staff.IdleLimit,
    staff.StaffMember,
    staff.StaffSecret,
)


def by_name(kinds: Iterable[type[facts.Fact]]) -> dict[str, type[facts.Fact]]:
    named: dict[str, type[facts.Fact]] = {}
    for kind in kinds:
        if kind.__name__ in named:
            raise ValueError(f"Two stored classes are named {kind.__name__}.")
        named[kind.__name__] = kind
    return named


_KINDS = by_name(STORED)


def fact_kinds() -> frozenset[str]:
    return frozenset(_KINDS)


def decode_fact(kind: str, body: str) -> facts.Fact:
    fact: facts.Fact = _decoder(kind).decode(body)
    return fact


@cache
def _decoder(kind: str) -> msgspec.json.Decoder[facts.Fact]:
    return msgspec.json.Decoder(_KINDS[kind])
