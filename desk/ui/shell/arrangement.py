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
