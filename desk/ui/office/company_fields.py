"""The company's details, as set-up and the settings both ask for them."""

from desk.base.language import tr
from desk.model.company import Company
from desk.ui.widgets.fields import code_field, digits_field, text_field


class CompanyFields:
    def __init__(self, company: Company) -> None:
        self.parts = [
            text_field("name", tr("Company name"), company.name).required(),
            digits_field("postcode", tr("Postcode"), 7, company.postcode),
            text_field("address", tr("Address"), company.address),
            code_field("phone", tr("Phone"), company.phone),
            code_field("emergency_phone", tr("Gas leak phone"), company.emergency_phone),
            code_field("hardship_phone", tr("Phone for hardship"), company.hardship_phone, tr("If different")),
            text_field("hours", tr("Counter hours"), company.hours),
            code_field("retailer_number", tr("Retailer number"), company.retailer_number),
            code_field("invoice_number", tr("Invoice number"), company.invoice_number, tr("T and 13 digits")),
            text_field("bank_account", tr("Account for transfers"), company.bank_account),
        ]

    @property
    def value(self) -> Company:
        return Company(**{field.key: field.value for field in self.parts})
