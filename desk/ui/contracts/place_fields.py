"""Where an application is for: a door from the register, or a new one."""

from msgspec.structs import replace

from desk.base.language import tr
from desk.model.contract import LIVE
from desk.model.parties import Meter, Premises
from desk.operations.contracts.applications import known_premises
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.search_keys import address_parts, search_key, search_words
from desk.ui.contracts.fields import Picker
from desk.ui.contracts.party_fields import PremisesFields
from desk.ui.shell.feature import Shell
from desk.ui.widgets.meter_fields import MeterFields

Place = tuple[Premises, tuple[Meter, ...]]


def places_like(work: Work, query: str) -> list[tuple[Place, str]]:
    """A word that is a room's number means that room, not every address with those digits in it."""
    known, words = known_premises(work, query), search_words(query)
    named = [one for one in known if search_key(address_parts(one.premises)[2]) in words[1:]]
    rooms: list[tuple[Place, str]] = [((one.premises, one.meters), _described(one)) for one in named or known]
    buildings = dict.fromkeys(
        replace(one.premises, id=0, room="", supply_point="", walk_order=0, note="")
        for one in ([] if named else known)
        if one.premises.building
    )
    return rooms + [((place, ()), tr("{building}, another room", building=place.full_address)) for place in buildings]


def _described(keeper: Account) -> str:
    return f"{keeper.premises.full_address}　({tr('Occupied') if keeper.status in LIVE else tr('Empty')})"


class AnyPlace:
    """Known premises bring their meters and route. Those of new premises can wait for the opening."""

    def __init__(self, shell: Shell, premises: Premises | None = None, meters: tuple[Meter, ...] = ()) -> None:
        self.premises, self.meter = PremisesFields(), MeterFields()
        self._picked: Premises | None = None
        self._more_meters: tuple[Meter, ...] = ()
        self._known = Picker(
            "known_place", tr("Building and room"), lambda query: shell.desk.read(places_like, query), self._pick
        )
        self._known.query.edit.setPlaceholderText(tr("Such as: Sakura 201"))
        self._known.query.on_enter_path = premises is None
        self._known.query.on_change(self._take_the_only_one)
        self.meter.number.edit.setPlaceholderText(tr("Can wait for the opening"))
        for field in (self.premises.supply_point, self.premises.route, self.meter.number):
            field.aside()
        self.meter.expires.rare()
        self.parts = [*self._known.parts, *self.premises.parts, *self.meter.parts]
        if premises:
            self._pick((premises, meters))
        self.premises.room.on_change(self._leave_the_room)

    def _take_the_only_one(self) -> None:
        doors = [place for place in self._known.choice.values if place and place[0].id]
        self._known.choice.on_enter_path = len(doors) > 1
        self._known.choice.set(doors[0] if len(doors) == 1 else None)

    def _pick(self, known: Place | None) -> None:
        if known is None and self._picked is None:
            return
        premises, meters = known or (Premises(0, ""), ())
        self._picked = premises if known else None
        self.premises.set(premises)
        self._set_meters(meters)
        for field in (self.premises.postcode, self.premises.address, self.premises.building):
            field.on_enter_path = not premises.address
        self.premises.room.on_enter_path = not (premises.id and premises.address)

    def _set_meters(self, meters: tuple[Meter, ...]) -> None:
        self.meter.set(meters[0] if meters else Meter(""))
        self._more_meters = meters[1:]

    def _leave_the_room(self) -> None:
        """Another room's number must not keep this one's supply point and meter."""
        picked, room = self._picked, self.premises.room.value
        if picked and picked.id and picked.room and room != picked.room:
            self._picked = replace(picked, id=0)
            self.premises.id = 0
            for field in (self.premises.supply_point, self.premises.walk_order, self.premises.note):
                field.set(None)
            self._set_meters(())

    @property
    def meters(self) -> tuple[Meter, ...]:
        return (self.meter.value, *self._more_meters) if self.meter.number.value else ()
