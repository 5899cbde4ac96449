"""Which offices still run an older program. Their bundles are taken here, but they refuse ours."""

from desk.base.language import tr
from desk.model.offices import OfficeEnrolled
from desk.operations.core.offices import latest_news, offices
from desk.operations.core.work import Work
from desk.store.migrations import VERSION


def offices_to_upgrade(work: Work) -> list[OfficeEnrolled]:
    others = (office for office in offices(work).values() if office.site != work.site.site and not office.closed)
    return [office for office in others if _known_format(work, office) < VERSION]


def _known_format(work: Work, office: OfficeEnrolled) -> int:
    news = latest_news(work, office.site)
    return max(office.schema, news.schema) if news else office.schema


def upgrade_notice(work: Work) -> str:
    """Blank when no office is known to be behind."""
    names = [office.name for office in offices_to_upgrade(work)]
    return must_upgrade("、".join(names)) if names else ""


def must_upgrade(names: str) -> str:
    return tr(
        "Gas Desk must be upgraded at {offices}. Their bundles are still taken here, but they cannot import ours.",
        offices=names,
    )
