"""What the branches area says across the top of the window. Apart from the forms, since it is needed at the start."""

from desk.base.language import tr
from desk.model.ids import HEAD_OFFICE
from desk.operations.branches.versions import upgrade_notice
from desk.operations.core.offices import freshness, is_recovering, office_name
from desk.operations.core.work import Work
from desk.ui.branches import folder_watch
from desk.ui.shell.feature import Remark

_LONG_SILENCE = 7


def exchange(work: Work) -> list[Remark]:
    found = [(text, "danger") for text in folder_watch.troubles.get(work.queries.engine.location, ())]
    if work.site.mode == "practice" and work.site.site != HEAD_OFFICE:
        text = tr("This window is {office}. The date follows head office's.", office=office_name(work, work.site.site))
        found.append((text, "info"))
    if is_recovering(work):
        found.append((tr("This ledger is being recovered. See Office work → Offices and exchange."), "caution"))
    if notice := upgrade_notice(work):
        found.append((notice, "caution"))
    silent = [
        news.office.name
        for news in freshness(work)
        if news.stale and news.heard_on and (work.today - news.heard_on).days > _LONG_SILENCE
    ]
    if silent:
        found.append((tr("No news for over a week from {offices}.", offices="、".join(silent)), "caution"))
    return found
