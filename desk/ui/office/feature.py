"""What the office area adds to the window."""

from desk.base.language import phrase
from desk.ui.office import settings, wrong_clock
from desk.ui.office.account_facts import account_facts
from desk.ui.office.audit_trail import AuditPage, show_trail_of
from desk.ui.office.go_live import GoLivePanel, confirm_terms
from desk.ui.office.help import about, open_manual
from desk.ui.office.history_tab import HistoryTab
from desk.ui.office.settings import check_ledger, edit_company, move_date, practising
from desk.ui.office.task_groups import Recount
from desk.ui.office.today import TodayPage
from desk.ui.shell.feature import Action, Command, Feature, Remedy, Screen, Tab
from desk.ui.shell.settings_page import SettingsPage

FEATURE = Feature(
    screens=[
        Screen("audit", phrase("Audit trail"), AuditPage, 55, "file"),
        Screen("today", phrase("Today"), TodayPage, 0),
        Screen("settings", phrase("Settings"), SettingsPage, 99),
    ],
    commands=[
        Command("manual", phrase("Clerk's manual"), open_manual, "help", 0, "F1"),
        Command("about", phrase("About Gas Desk"), about, "help", 90),
        Command("company", phrase("Company details"), edit_company, "settings", 0),
        Command("practice_day", phrase("Move the practice date on"), move_date, "file", 5, "Ctrl+D", when=practising),
        Command("verify", phrase("Check the ledger"), check_ledger, "file", 60),
        *wrong_clock.COMMANDS,
        Command("quit", phrase("Quit"), lambda shell: shell.main.close(), "file", 99, "Ctrl+Q"),
    ],
    actions=[Action("account_trail", phrase("Who did what here"), show_trail_of, "papers", lambda account: True, 95)],
    tabs=[Tab(phrase("History"), HistoryTab, 10)],
    panels=[GoLivePanel],
    remedies=[
        *wrong_clock.REMEDIES,
        Remedy("no_price", phrase("Enter a month's prices"), settings.enter_missing_prices),
        Remedy("terms_unconfirmed", phrase("Confirm the terms and prices"), lambda shell, _: confirm_terms(shell)),
    ],
    facts=[account_facts],
    on_start=[Recount],
    banners=[settings.banners, wrong_clock.banners],
)
