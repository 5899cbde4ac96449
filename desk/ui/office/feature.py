"""What the office area adds to the window."""

from desk.base.language import phrase
from desk.ui.office import wrong_clock
from desk.ui.shell.feature import Action, Command, Feature, Remedy, Screen, Tab
from desk.ui.shell.loading import when_first_called
from desk.ui.shell.settings_page import SettingsPage

with when_first_called("desk.ui.office"):
    from desk.ui.office import (
        account_facts,
        audit_trail,
        go_live,
        help,
        history_tab,
        settings,
        task_groups,
        today,
    )

FEATURE = Feature(
    screens=[
        Screen("audit", phrase("Audit trail"), audit_trail.AuditPage, 55, "file"),
        Screen("today", phrase("Today"), today.TodayPage, 0),
        Screen("settings", phrase("Settings"), SettingsPage, 99),
    ],
    commands=[
        Command("manual", phrase("Clerk's manual"), help.open_manual, "help", 0, "F1"),
        Command("about", phrase("About Gas Desk"), help.about, "help", 90),
        Command("company", phrase("Company details"), settings.edit_company, "settings", 0),
        Command(
            "practice_day",
            phrase("Move the practice date on"),
            settings.move_date,
            "file",
            5,
            "Ctrl+D",
            when=settings.practising,
        ),
        Command("verify", phrase("Check the ledger"), settings.check_ledger, "file", 60),
        *wrong_clock.COMMANDS,
        Command("quit", phrase("Quit"), lambda shell: shell.main.close(), "file", 99, "Ctrl+Q"),
    ],
    actions=[
        Action(
            "account_trail", phrase("Who did what here"), audit_trail.show_trail_of, "papers", lambda account: True, 95
        )
    ],
    tabs=[Tab(phrase("History"), history_tab.HistoryTab, 10)],
    panels=[go_live.GoLivePanel],
    remedies=[
        *wrong_clock.REMEDIES,
        Remedy("no_price", phrase("Enter a month's prices"), settings.enter_missing_prices),
        Remedy(
            "terms_unconfirmed", phrase("Confirm the terms and prices"), lambda shell, _: go_live.confirm_terms(shell)
        ),
    ],
    facts=[account_facts.account_facts],
    on_start=[task_groups.Recount],
    banners=[settings.banners, wrong_clock.banners],
)
