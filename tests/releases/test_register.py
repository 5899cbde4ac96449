"""A first-release ledger gets its register by itself."""

from msgspec.structs import replace

from desk.model.contract import PremisesSet
from desk.model.parties import Meter, Premises
from desk.model.register import IdleMeter
from desk.operations.contracts.closing import close_contract
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.operation import operation
from desk.operations.metering.register import keeper_of
from desk.operations.premises.doubles import doubles
from desk.operations.premises.rooms import history_of
from desk.store.register import building_lines
from tests.releases.old_ledgers import EXPECTED, first_ledger
from tests.support.office import day


def test_every_door_of_the_first_ledger_is_in_the_register_and_no_balance_moves(new_location, tmp_path):
    with open_ledger(first_ledger(new_location(), tmp_path)) as desk:
        accounts = desk.read(lambda work: work.accounts(work.queries.ids_where()))
        doors = {one.premises.id for one in accounts if one.opened_on}
        assert {desk.read(keeper_of, door).premises.id for door in doors} == doors
        assert desk.read(lambda work: building_lines(desk.engine))
        left = next(one for one in accounts if one.opened_on and one.closed_on)
        assert left.closed_on in [event.on for event in desk.read(history_of, left.premises.id)]
    assert sorted(one.book.balance for one in accounts) == sorted(EXPECTED["balances"].values())


def test_the_upgrade_lists_doubles_and_idle_meters_and_merges_nothing(office):
    one = office.open(premises=Premises(0, "みなと市本町一丁目2番3号"))
    other, empty = office.open(), office.open(meters=(Meter("E1", expires=day("2026-03-31")),))
    office.do(close_contract, empty, 0)

    @operation
    def as_the_first_release_left_it(work):
        work.add(other, PremisesSet(replace(work.account(other).premises, address="みなと市本町1丁目2番3号")))
        work.add(empty, IdleMeter())

    office.do(as_the_first_release_left_it)
    with office.desk.engine.writing():
        office.desk.run_upgrade_steps(1)
    (double,) = office.ask(doubles)
    assert [account.id for account in double.accounts] == [one, other]
    assert office.account(one).premises.id != office.account(other).premises.id
    assert office.ask(lambda work: work.queries.tasks("doubles")) and "meter_life" in office.tasks(empty)
