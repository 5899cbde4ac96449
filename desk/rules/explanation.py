"""The 27 items that a retailer explains before a contract (ガス事業法施行規則 13(1)). The texts go on paper.

An item prints the company's wording, or the starting text where it has none, and then the facts of the customer's
plan. Those facts come from the terms' figures, so no wording can contradict a price.
"""

from typing import NamedTuple

from desk.base.display import long_date, percent, yen
from desk.base.language import in_japanese, phrase
from desk.model.company import Company
from desk.model.names import METHODS, name_of
from desk.rules.contract_terms import price_text
from desk.rules.plan_wording import ROUNDED, fuel_text, option_lines, price_lines, sentences
from desk.terms.schema import Optional, Terms
from desk.terms.words import early_deadline_name, early_price_name


class Item(NamedTuple):
    key: str  # in the terms' `explanation` table
    title: str
    required: bool = True


ITEMS = (
    Item("retailer", phrase("Retailer and registration number")),
    Item("intermediary", phrase("Intermediary"), False),
    Item("contact", phrase("Contacts and enquiry hours")),
    Item("intermediary_contact", phrase("Intermediary's contacts and hours"), False),
    Item("applying", phrase("How to apply")),
    Item("start", phrase("Planned start of supply")),
    Item("charges", phrase("Charges and their calculation")),
    Item("equipment", phrase("Who pays for pipes and equipment")),
    Item("other_costs", phrase("Other costs"), False),
    Item("discounts", phrase("Time-limited discounts"), False),
    Item("metering", phrase("How use is measured and billed")),
    Item("payment", phrase("How to pay")),
    Item("heat", phrase("Heat value and composition")),
    Item("pressure", phrase("Highest and lowest pressure")),
    Item("gas_group", phrase("Gas group")),
    Item("wheeling", phrase("Duties under the wheeling terms"), False),
    Item("term", phrase("Contract term"), False),
    Item("renewal", phrase("Renewal of the contract"), False),
    Item("cancelling", phrase("How to change or cancel")),
    Item("time_limits", phrase("Time limits on changing or cancelling"), False),
    Item("penalties", phrase("Costs of changing or cancelling"), False),
    Item("conditions", phrase("Other conditions on changing or cancelling"), False),
    Item("by_retailer", phrase("Change or termination by the retailer")),
    Item("emergencies", phrase("Restriction or suspension of supply")),
    Item("safety", phrase("Responsibility for safety")),
    Item("limits", phrase("Limits on use or appliances"), False),
    Item("other", phrase("Other important conditions"), False),
)
_TERMS = {
    "none": "",
    "year": "契約の成立日から、供給開始日以降1年目の日までです。",
    "twelve_readings": "料金の適用開始日から、その翌月を起算月として12か月目の月の定例検針日までです。",
    "next_fiscal_year": "契約の成立日から、料金の適用開始日が属する年度の翌年度の末日(3月31日)までです。",
    "two_years_reading": "料金の適用開始日から、2年後の応当日が属する月の検針日までです。",
}


@in_japanese()
def starting_texts(terms: Terms, company: Company) -> dict[str, str]:
    """Blank where only the company knows: its registration, its gas, its intermediaries."""
    fees, stop = terms.fees, terms.stop
    return dict.fromkeys((item.key for item in ITEMS), "") | {
        "retailer": company.retailer_number and f"{company.name}(登録番号 {company.retailer_number})",
        "contact": company.phone
        and company.hours
        and f"{company.address} 電話 {company.phone} 受付 {company.hours}".strip(),
        "applying": "約款をご承諾のうえ、当社所定の方法でお申し込みください。契約は当社が承諾したときに成立します。承諾できない場合は理由をお知らせします。",
        "start": "入居の場合はご希望の日、他社からの切替えの場合は原則として手続き完了後の定例検針日の翌日から供給します。",
        "charges": _charges(terms),
        "equipment": "敷地内の配管とガス栓はお客さまのご負担で設置します。導管の延長などが必要な場合は、約款に定める工事負担金をいただくことがあります。",
        "other_costs": sentences(
            _late(terms),
            fees.paper and f"請求書などの書面の発行は1通{yen(fees.paper)}です。",
            fees.certificate and f"支払証明書の発行は1通{yen(fees.certificate)}です。",
            terms.deposit.months
            and f"予想月額料金の{terms.deposit.months}か月分以内の保証金をお預かりすることがあります。",
            fees.theft_multiple
            and f"ガスを不正に使用した場合は、免れた金額の{fees.theft_multiple}倍の違約金をいただきます。",
        ),
        "metering": "毎月の検針でガスメーターを読み、前回の検針日の翌日から今回の検針日までの使用量により料金を算定します。検針できなかった月は推定し、次の検針で精算します。",
        "payment": _payment(terms),
        "cancelling": "契約の変更や解約は、ご希望の日より前に当社へお申し出ください。他社へ切り替える場合は、新しい小売事業者へお申し込みください。",
        "by_retailer": sentences(
            f"お支払期限を過ぎてもお支払いがない場合などは、{stop.first_gap}日以上前と{stop.second_gap}日以上前に予告して供給を停止し、または契約を解約することがあります。",
            stop.own_reasons_months
            and f"当社の都合で解約する場合は、{stop.own_reasons_months}か月前までにお知らせします。",
            "約款を変更する場合は、あらかじめお知らせします。",
        ),
        "emergencies": "災害、ガス工作物の故障や工事、ガス漏れのおそれなど保安上必要な場合は、供給を制限または中止することがあります。",
        "safety": sentences(
            "敷地内の配管、ガス栓とガス機器はお客さまが管理します。法令にもとづく検査と調査にご協力ください。ガス漏れを感じたら、ただちにガス栓を閉めてご連絡ください。",
            company.emergency_phone and f"緊急連絡先は {company.emergency_phone} です。",
        ),
        "other": f"詳しくは「{terms.name}」によります。",
    }


def wordings(terms: Terms, company: Company) -> dict[str, str]:
    return {key: terms.explanation.get(key, text) for key, text in starting_texts(terms, company).items()}


def blank_items(terms: Terms, company: Company) -> list[Item]:
    texts = wordings(terms, company)
    return [item for item in ITEMS if item.required and not texts[item.key].strip()]


@in_japanese()
def plan_facts(terms: Terms, plan_id: str) -> dict[str, str]:
    plan, fees, discounts = terms.plan(plan_id), terms.fees, terms.discounts

    def offered(rule: Optional, amount: object) -> bool:
        return bool(amount) and terms.offers(plan_id, rule)

    prices = [*price_lines(terms, plan_id), *option_lines(terms, plan_id)]
    prices.append(
        sentences(
            offered("debit_discount", discounts.debit) and f"口座振替では毎月{yen(discounts.debit)}を割り引きます。",
            offered("long_use", discounts.long_use)
            and f"{discounts.long_use_years}年以上続けてご使用の場合、1㎥につき{yen(discounts.long_use)}を割り引きます。",
            discounts.bundle and f"電気とのセット契約では料金の{percent(discounts.bundle)}を割り引きます。",
        )
    )
    return {
        "charges": "\n".join(filter(None, prices)),
        "other_costs": sentences(
            offered("slip_surcharge", fees.slip_surcharge)
            and f"払込書でのお支払いには毎月{yen(fees.slip_surcharge)}を加算します。",
            offered("reconnection", fees.reconnection)
            and f"供給停止の解除には{yen(fees.reconnection)}をいただきます。",
            offered("reopening", fees.reopening)
            and f"{fees.short_use_days}日以内のご使用の後の再開栓には{yen(fees.reopening)}をいただきます。",
        ),
        "term": _TERMS[plan.term],
        "renewal": sentences(
            plan.renewal_months and f"お申し出がなければ、{plan.renewal_months}か月ごとに同じ条件で更新します。"
        ),
        "penalties": sentences(
            fees.early_closing
            and f"供給開始から{fees.early_closing_months}か月以内に閉栓を伴う解約をする場合は{yen(fees.early_closing)}をいただきます(引き続き当社をご利用の場合を除きます)。",
            (plan.settlement_basic or plan.settlement_flow)
            and f"契約年度の途中で解約する場合は、({price_text(plan.settlement_basic)}+{price_text(plan.settlement_flow)}×契約最大使用量)×残りの月数を精算します。契約最大使用量を変える場合は、その差にもとづいて精算します。",
        ),
        "conditions": sentences(
            plan.waiting_months
            and f"期間の満了前に解約または変更すると、{plan.waiting_months}か月間は同じ場所での再申込みをお断りすることがあります。"
        ),
        "limits": sentences(
            {"any": "", "household": "家庭用のプランです。", "business": "業務用のプランです。"}[plan.use],
            plan.requires and f"{'、'.join(plan.requires)}のご使用が条件です。",
            plan.shop_house_capacity
            and f"併用住宅はメーターの能力の合計が{plan.shop_house_capacity}㎥/時以下に限ります。",
        ),
    }


@in_japanese()
def campaign_text(terms: Terms, name: str) -> str:
    return sentences(
        *(
            f"{campaign.name}: {long_date(campaign.started[1])}までに使用を開始すると、初回から{campaign.bills}回分の基本料金を{percent(1 - campaign.basic_share)}割り引きます。"
            for campaign in terms.campaigns
            if campaign.name == name
        )
    )


def changed_items(before: Terms, after: Terms, company: Company, plan_id: str) -> list[tuple[Item, str, str]]:
    """What a customer on that plan would read differently, with figures that the company's wording leaves out."""
    facts = [plan_facts(terms, plan_id) if plan_id in terms.plans else {} for terms in (before, after)]
    worded, starting = ([texts(terms, company) for terms in (before, after)] for texts in (wordings, starting_texts))
    changes = []
    for item in ITEMS:
        prose = worded if worded[0][item.key] != worded[1][item.key] else starting
        parts = [(old.get(item.key, ""), new.get(item.key, "")) for old, new in (prose, facts)]
        for old, new in parts:
            lines = old.split("\n"), new.split("\n")
            pairs = zip(*lines, strict=True) if len(lines[0]) == len(lines[1]) else [(old, new)]
            changes += [(item, was, now) for was, now in pairs if was != now]
    return changes


def _charges(terms: Terms) -> str:
    return sentences(
        f"料金は、1か月の使用量に応じた料金表の基本料金に、単位料金×使用量を加えた額です(1円未満{ROUNDED[terms.charge_rounding]}、消費税率{percent(terms.tax_rate)})。単位料金は原料価格に応じて毎月調整します。",
        fuel_text(terms),
        terms.districts and "供給地区を定めたプランは、その地区の調整によります。",
    )


def _late(terms: Terms) -> str:
    late = terms.late
    if late.scheme == "surcharge":
        return f"{early_deadline_name(early_price_name(terms))}を過ぎたお支払いには、料金の{percent(late.rate)}を加算します。"
    per = {1: "1日あたり", 365: "年"}.get(late.per_days, f"{late.per_days}日あたり")
    grace = f"(期限後{late.grace_days}日以内のお支払いを除きます)" if late.grace_days else ""
    return (
        f"お支払期限を過ぎると{per}{percent(late.rate)}の延滞利息をいただきます{grace}。"
        if late.scheme == "interest"
        else ""
    )


def _payment(terms: Terms) -> str:
    rules = terms.payment
    due = (
        f"ご請求後の{rules.due_day_of_month}日"
        if rules.due_day_of_month
        else f"支払義務発生日の翌日から{rules.due_days}日目"
    )
    early = f"{rules.early_months}か月" if rules.early_months else f"{rules.early_days}日"
    return sentences(
        f"{'、'.join(name_of(METHODS, method) for method in rules.methods)}でお支払いいただけます。お支払期限は{due}です。",
        rules.card_due_days and f"クレジットカードはご請求の{rules.card_due_days}日後です。",
        (rules.early_months or rules.early_days)
        and f"{early_deadline_name(early_price_name(terms))}は支払義務発生日の翌日から{early}です。",
    )
