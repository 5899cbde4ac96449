"""All that follows a payment or news of one, or a change of holder. Each list runs in order."""

from desk.operations.arrears.crew import recall_crews
from desk.operations.arrears.recoveries import follow_write_offs
from desk.operations.arrears.relief import follow_protection
from desk.operations.arrears.stop_consequences import (
    clear_if_covered,
    end_what_the_last_holder_was_told,
    follow_money,
    follow_money_to_other_contracts,
)
from desk.operations.arrears.warnings import hold_estate
from desk.operations.billing.corrections import restore_lost_discount
from desk.operations.collecting.bank_fees import take_back_fee
from desk.operations.collecting.coverage import note_files_read_before
from desk.operations.collecting.suspense_payments import return_to_suspense
from desk.operations.core.links import Links
from desk.operations.core.offices import note_old_restore_as_recovered
from desk.operations.money.late_charges import ask_when_no_bill_follows, settle_late_charges
from desk.operations.premises.doubles import begin_register, note_doubles

LINKS = Links(
    # By format. Every office runs them, so a step adds only what is missing, and only where `work.owns` the subject.
    after_upgrade_to={
        2: (
            note_old_restore_as_recovered,
            note_files_read_before,
            begin_register,
        )
    },
    after_payment_in_the_past=(restore_lost_discount,),
    after_reversal=(
        take_back_fee,
        return_to_suspense,
    ),
    # Each step compares what should be with what is and appends the difference, so a second run adds nothing.
    after_money_at_home=(
        settle_late_charges,
        follow_money,  # ends the case, withdraws the crew's order, and finds a stop that was wrong
        clear_if_covered,
        follow_write_offs,
        ask_when_no_bill_follows,
    ),
    after_money_at_any_office=(follow_money_to_other_contracts,),
    after_name_change=(end_what_the_last_holder_was_told,),
    after_death=(hold_estate,),
    after_news_of_money=(recall_crews,),
    after_protection_elsewhere=(follow_protection,),
    after_homes_from_outside=(note_doubles,),  # an import or an exchange has saved premises or meters
)
