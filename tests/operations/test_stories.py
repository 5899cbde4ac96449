import json

import msgspec
import pytest

from desk.model.facts import encode
from desk.operations.core.ledgers import open_ledger
from desk.operations.office.stories import Story, play
from desk.operations.safekeeping.verifying import verify
from desk.terms.loading import load_terms
from tests.support.cases import cases


@pytest.mark.parametrize("case", cases("stories"), ids=lambda case: case["name"])
def test_a_story_gives_its_answers_and_leaves_a_sound_ledger(case, new_location):
    location = new_location()
    steps = play(load_terms(case["terms"]), msgspec.convert(case, Story), location=location)
    assert json.loads(encode(steps)) == [step["expect"] for step in case["steps"]]
    with open_ledger(location) as desk:
        assert verify(desk) == []
