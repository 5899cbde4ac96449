"""How a clause of the terms is cited on paper."""

import re
from functools import cache

_NUMBERED = re.compile(r"(?:^|(?<=[、,・]))\s*([0-9]+)(?:\.([0-9]+))?(?![0-9.]*[条項章])")


@cache
def clause_name(clause: str) -> str:
    """14(10) becomes 第14条(10), and 28.3 第28条3項, so that neither is read as a sum. 別表第1 stays as it is."""
    if re.fullmatch("[IVX]+", clause):
        return f"第{clause}章"
    return _NUMBERED.sub(lambda found: f"第{found[1]}条" + (f"{found[2]}項" if found[2] else ""), clause)
