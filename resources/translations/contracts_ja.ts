<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A change of plan is already waiting for its reading. Withdraw that first.</source>
      <translation>検針待ちのプラン変更があります。先にそれを取り消してください。</translation>
    </message>
    <message>
      <source>A manager must first enter the last-resort tariff, under Settings.</source>
      <translation>先に責任者が「設定」で最終保障供給の料金表を入力してください。</translation>
    </message>
    <message>
      <source>A reading fee is due only for a switch to us off the regular day.</source>
      <translation>検針費用がかかるのは、定例検針日以外の日に当社へ切り替える場合だけです。</translation>
    </message>
    <message>
      <source>Account holder (kana)</source>
      <translation>口座名義(カナ)</translation>
    </message>
    <message>
      <source>Addressed to</source>
      <translation>宛名</translation>
    </message>
    <message>
      <source>Addressed to a business (御中)</source>
      <translation>法人宛て(御中)</translation>
    </message>
    <message>
      <source>Afternoon</source>
      <translation>午後</translation>
    </message>
    <message>
      <source>An item may have up to {most:,} characters.</source>
      <translation>1項目は{most:,}文字以内にしてください。</translation>
    </message>
    <message>
      <source>Another office must do the same for: {numbers}</source>
      <translation>次の契約は、担当の営業所で同じ手続きが必要です: {numbers}</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>回答</translation>
    </message>
    <message>
      <source>Applied on</source>
      <translation>申込日</translation>
    </message>
    <message>
      <source>Applies to</source>
      <translation>対象</translation>
    </message>
    <message>
      <source>At the new premises</source>
      <translation>転居先の使用場所</translation>
    </message>
    <message>
      <source>At the old premises</source>
      <translation>転居前の使用場所</translation>
    </message>
    <message>
      <source>Bank account number</source>
      <translation>口座番号</translation>
    </message>
    <message>
      <source>Began on, if known</source>
      <translation>開始日(分かる場合)</translation>
    </message>
    <message>
      <source>Bill gas used with no contract</source>
      <translation>無契約期間の料金を請求</translation>
    </message>
    <message>
      <source>Bills go by “{method}” until the bank account or card is registered and confirmed.</source>
      <translation>口座・カードの登録が完了するまでは「{method}」で請求します。</translation>
    </message>
    <message>
      <source>Book the closing visit</source>
      <translation>閉栓の予約</translation>
    </message>
    <message>
      <source>Book the opening visit</source>
      <translation>開栓の予約</translation>
    </message>
    <message>
      <source>Book the opening visit now</source>
      <translation>開栓の訪問もあわせて予約する</translation>
    </message>
    <message>
      <source>Booked: {visit}</source>
      <translation>予約: {visit}</translation>
    </message>
    <message>
      <source>Cancel the booking</source>
      <translation>予約の取消し</translation>
    </message>
    <message>
      <source>Change or termination by the retailer</source>
      <translation>当社からの変更・解約</translation>
    </message>
    <message>
      <source>Change the holder's name</source>
      <translation>名義変更</translation>
    </message>
    <message>
      <source>Change the payment method</source>
      <translation>支払方法の変更</translation>
    </message>
    <message>
      <source>Change the plan</source>
      <translation>料金プランの変更</translation>
    </message>
    <message>
      <source>Changes taking effect on</source>
      <translation>変更の適用日</translation>
    </message>
    <message>
      <source>Charge the theft penalty</source>
      <translation>不正使用の違約金</translation>
    </message>
    <message>
      <source>Charges and their calculation</source>
      <translation>料金とその算定方法</translation>
    </message>
    <message>
      <source>Check each against the company's terms. The plan's prices, term and fees are added by themselves.</source>
      <translation>自社の約款と照らして確認してください。プランの料金・契約期間・手数料は自動で書き添えられます。</translation>
    </message>
    <message>
      <source>Choose a day from today to a year ahead.</source>
      <translation>今日から1年以内の日を指定してください。</translation>
    </message>
    <message>
      <source>Close and open</source>
      <translation>閉栓して開栓</translation>
    </message>
    <message>
      <source>Closing or switch due</source>
      <translation>閉栓・切替えの予定</translation>
    </message>
    <message>
      <source>Closing visit</source>
      <translation>閉栓</translation>
    </message>
    <message>
      <source>Contacts and enquiry hours</source>
      <translation>連絡先と受付時間</translation>
    </message>
    <message>
      <source>Contract term</source>
      <translation>契約期間</translation>
    </message>
    <message>
      <source>Contract {number} already has this address or supply point. Check the room and the number.</source>
      <translation>この住所または供給地点特定番号は、契約{number}で使われています。部屋番号と番号を確認してください。</translation>
    </message>
    <message>
      <source>Contract {number} covers some of those days.</source>
      <translation>その期間の一部は、契約{number}の契約期間です。</translation>
    </message>
    <message>
      <source>Contracts that change: {numbers}</source>
      <translation>変更される契約: {numbers}</translation>
    </message>
    <message>
      <source>Correct the address</source>
      <translation>使用場所の訂正</translation>
    </message>
    <message>
      <source>Correct the customer's details</source>
      <translation>お客さま情報の訂正</translation>
    </message>
    <message>
      <source>Cost of the work (yen)</source>
      <translation>作業の実費(円)</translation>
    </message>
    <message>
      <source>Costs of changing or cancelling</source>
      <translation>変更・解約の費用</translation>
    </message>
    <message>
      <source>Could not be registered</source>
      <translation>登録できなかった</translation>
    </message>
    <message>
      <source>Current account</source>
      <translation>当座</translation>
    </message>
    <message>
      <source>Customers to be told of new terms</source>
      <translation>約款変更のお知らせが未発行</translation>
    </message>
    <message>
      <source>Discounts</source>
      <translation>割引</translation>
    </message>
    <message>
      <source>Document after signing</source>
      <translation>契約後の交付書面</translation>
    </message>
    <message>
      <source>Document after signing owed</source>
      <translation>契約後の書面が未交付</translation>
    </message>
    <message>
      <source>Duties under the wheeling terms</source>
      <translation>託送供給約款上のお客さまの責任</translation>
    </message>
    <message>
      <source>Each bill is priced again with the unmetered use. The penalty is {times} times the difference.</source>
      <translation>計量を免れた量を加えて各月の料金を計算し直し、差額の{times}倍を違約金とします。</translation>
    </message>
    <message>
      <source>Enter a usage above zero.</source>
      <translation>使用量は1以上を入力してください。</translation>
    </message>
    <message>
      <source>Enter from 0 to 999 visits.</source>
      <translation>件数は0～999で入力してください。</translation>
    </message>
    <message>
      <source>Enter the address that papers go to.</source>
      <translation>送付先の住所を入力してください。</translation>
    </message>
    <message>
      <source>Enter the bank account to be debited.</source>
      <translation>振替口座を入力してください。</translation>
    </message>
    <message>
      <source>Enter the bank's answer</source>
      <translation>口座・カードの回答を入力</translation>
    </message>
    <message>
      <source>Enter the name that papers are addressed to.</source>
      <translation>送付先の宛名を入力してください。</translation>
    </message>
    <message>
      <source>Enter the other retailer's name.</source>
      <translation>相手の小売事業者名を入力してください。</translation>
    </message>
    <message>
      <source>Enter the reading</source>
      <translation>指針を入力</translation>
    </message>
    <message>
      <source>Every business day</source>
      <translation>すべての営業日</translation>
    </message>
    <message>
      <source>Explanation before signing</source>
      <translation>契約前の説明書</translation>
    </message>
    <message>
      <source>Explanation owed</source>
      <translation>契約前の説明書が未交付</translation>
    </message>
    <message>
      <source>Facts established</source>
      <translation>確認した事実</translation>
    </message>
    <message>
      <source>Find the other entry</source>
      <translation>もう一方の登録を検索</translation>
    </message>
    <message>
      <source>First day of use</source>
      <translation>使用の初日</translation>
    </message>
    <message>
      <source>Folder for the PDFs</source>
      <translation>PDFの保存先フォルダー</translation>
    </message>
    <message>
      <source>For a term that was agreed otherwise, follows the electricity contract, or began in an older system.</source>
      <translation>個別に合意した期間、電気の契約に合わせる期間、以前のシステムで始まった期間を設定します。</translation>
    </message>
    <message>
      <source>For days before this contract began or after it ended, at the last-resort tariff.</source>
      <translation>この契約の開始前または終了後の使用分を、最終保障供給の料金で請求します。</translation>
    </message>
    <message>
      <source>For someone who stays on without taking over the debts. An heir who takes them over changes the name.</source>
      <translation>未払いを引き継がずに使用を続ける方の手続きです。相続人が引き継ぐ場合は「名義変更」を使ってください。</translation>
    </message>
    <message>
      <source>For the same person: a spelling, a new phone, a new surname. For another person, change the name.</source>
      <translation>同じ方の表記・電話番号・姓を直します。別の方に代わる場合は「名義変更」を使ってください。</translation>
    </message>
    <message>
      <source>For the same place, written wrongly or renumbered.</source>
      <translation>同じ場所の住所の誤りや、住居表示の変更を直します。</translation>
    </message>
    <message>
      <source>From the next bill: {method}</source>
      <translation>次の請求から: {method}</translation>
    </message>
    <message>
      <source>Gas group</source>
      <translation>ガスグループ</translation>
    </message>
    <message>
      <source>Go through it with the customer, and hand it over before the application is accepted.</source>
      <translation>申込みを承諾する前に、内容を説明してお渡しください。</translation>
    </message>
    <message>
      <source>Half of the day</source>
      <translation>時間帯</translation>
    </message>
    <message>
      <source>Hand it over or post it without delay. An explanation that is still owed is issued with it.</source>
      <translation>遅滞なく手渡しまたは郵送してください。契約前の説明書が未交付であれば、あわせて発行します。</translation>
    </message>
    <message>
      <source>Hand over to the next tenant</source>
      <translation>次の入居者へ同日引継ぎ</translation>
    </message>
    <message>
      <source>Heat value and composition</source>
      <translation>熱量とガスの成分</translation>
    </message>
    <message>
      <source>Highest and lowest pressure</source>
      <translation>最高圧力と最低圧力</translation>
    </message>
    <message>
      <source>How many doors this office can visit. A closed day has none, unless it is given its own.</source>
      <translation>この営業所が訪問できる件数です。休業日は、個別に設定しない限り0件です。</translation>
    </message>
    <message>
      <source>How to apply</source>
      <translation>申込みの方法</translation>
    </message>
    <message>
      <source>How to change or cancel</source>
      <translation>変更・解約の方法</translation>
    </message>
    <message>
      <source>How to pay</source>
      <translation>お支払いの方法</translation>
    </message>
    <message>
      <source>How use is measured and billed</source>
      <translation>使用量の計量と料金の調定</translation>
    </message>
    <message>
      <source>If the start is unknown, choose from 1 to {most} months.</source>
      <translation>開始日が不明な場合は、1～{most}か月で指定してください。</translation>
    </message>
    <message>
      <source>Intermediary</source>
      <translation>媒介・代理を行う者</translation>
    </message>
    <message>
      <source>Intermediary's contacts and hours</source>
      <translation>媒介・代理を行う者の連絡先と受付時間</translation>
    </message>
    <message>
      <source>Issue the document</source>
      <translation>書面を発行</translation>
    </message>
    <message>
      <source>Issue the letters</source>
      <translation>お知らせを発行</translation>
    </message>
    <message>
      <source>Issue the renewal notice</source>
      <translation>更新のお知らせを発行</translation>
    </message>
    <message>
      <source>Issue the statutory documents now</source>
      <translation>法定書面をあわせて発行する</translation>
    </message>
    <message>
      <source>Keep the bank account or card, the payer and the mailing address</source>
      <translation>口座・カード、支払者、送付先をそのまま引き継ぐ</translation>
    </message>
    <message>
      <source>Kind of visit</source>
      <translation>作業</translation>
    </message>
    <message>
      <source>Last day of the term</source>
      <translation>契約の満了日</translation>
    </message>
    <message>
      <source>Last day of use</source>
      <translation>使用の末日</translation>
    </message>
    <message>
      <source>Last-resort tariff</source>
      <translation>最終保障供給の料金表</translation>
    </message>
    <message>
      <source>Limits on use or appliances</source>
      <translation>使用方法・機器の制限</translation>
    </message>
    <message>
      <source>Mailing address</source>
      <translation>送付先</translation>
    </message>
    <message>
      <source>Mailing address, if not the premises</source>
      <translation>送付先(使用場所と異なる場合)</translation>
    </message>
    <message>
      <source>Merge a duplicate customer</source>
      <translation>重複したお客さまの統合</translation>
    </message>
    <message>
      <source>Morning</source>
      <translation>午前</translation>
    </message>
    <message>
      <source>Move the booking</source>
      <translation>予約の変更</translation>
    </message>
    <message>
      <source>Move within the area</source>
      <translation>区域内の引越し</translation>
    </message>
    <message>
      <source>New contract after a death</source>
      <translation>死亡に伴う新規契約</translation>
    </message>
    <message>
      <source>New holder</source>
      <translation>新しい契約者</translation>
    </message>
    <message>
      <source>New premises</source>
      <translation>転居先</translation>
    </message>
    <message>
      <source>No accepted application is waiting for these premises.</source>
      <translation>この使用場所には、承諾済みの次の申込みがありません。</translation>
    </message>
    <message>
      <source>No answer from the bank yet</source>
      <translation>口座・カードの回答が未着</translation>
    </message>
    <message>
      <source>No billed period falls in that time.</source>
      <translation>その期間には請求がありません。</translation>
    </message>
    <message>
      <source>No change of plan is waiting for its reading.</source>
      <translation>検針待ちのプラン変更はありません。</translation>
    </message>
    <message>
      <source>No debit or card application is waiting for an answer.</source>
      <translation>回答待ちの口座振替・カードの申込みはありません。</translation>
    </message>
    <message>
      <source>No notice is needed</source>
      <translation>お知らせは不要</translation>
    </message>
    <message>
      <source>No renewal notice is due on this contract yet.</source>
      <translation>この契約は、まだ更新のお知らせの時期ではありません。</translation>
    </message>
    <message>
      <source>No slot</source>
      <translation>時間未定</translation>
    </message>
    <message>
      <source>Nobody needs a letter.</source>
      <translation>お知らせが必要なお客さまはいません。</translation>
    </message>
    <message>
      <source>Not entered</source>
      <translation>未入力</translation>
    </message>
    <message>
      <source>Not in the directory</source>
      <translation>一覧にありません</translation>
    </message>
    <message>
      <source>Note for the crew</source>
      <translation>作業員への連絡</translation>
    </message>
    <message>
      <source>Nothing has been changed.</source>
      <translation>変更された内容がありません。</translation>
    </message>
    <message>
      <source>Nothing is booked for this contract.</source>
      <translation>この契約に予約はありません。</translation>
    </message>
    <message>
      <source>Nothing is booked for this day. Find a customer above to book an opening or closing.</source>
      <translation>この日の予約はありません。開栓・閉栓の予約は、上の欄でお客さまを検索して行います。</translation>
    </message>
    <message>
      <source>Notice of changed terms</source>
      <translation>約款変更のお知らせ</translation>
    </message>
    <message>
      <source>Now: {present}</source>
      <translation>現在: {present}</translation>
    </message>
    <message>
      <source>Only for a day that has passed</source>
      <translation>過去の日で解約する場合のみ</translation>
    </message>
    <message>
      <source>Only if any</source>
      <translation>該当する場合のみ</translation>
    </message>
    <message>
      <source>Only off the regular day</source>
      <translation>定例検針日以外の場合のみ</translation>
    </message>
    <message>
      <source>Only {day}</source>
      <translation>{day}のみ</translation>
    </message>
    <message>
      <source>Opening visit</source>
      <translation>開栓</translation>
    </message>
    <message>
      <source>Openings and closings</source>
      <translation>開栓・閉栓</translation>
    </message>
    <message>
      <source>Ordinary account</source>
      <translation>普通</translation>
    </message>
    <message>
      <source>Other conditions on changing or cancelling</source>
      <translation>変更・解約のその他の条件</translation>
    </message>
    <message>
      <source>Other costs</source>
      <translation>その他の費用</translation>
    </message>
    <message>
      <source>Other important conditions</source>
      <translation>その他の重要な供給条件</translation>
    </message>
    <message>
      <source>Otherwise, months back</source>
      <translation>不明な場合の月数</translation>
    </message>
    <message>
      <source>Papers go to: {address}</source>
      <translation>書類の送付先: {address}</translation>
    </message>
    <message>
      <source>Payer and mailing address</source>
      <translation>支払者・送付先の変更</translation>
    </message>
    <message>
      <source>Planned start of supply</source>
      <translation>供給開始の予定日</translation>
    </message>
    <message>
      <source>Reading fee (yen)</source>
      <translation>検針費用(円)</translation>
    </message>
    <message>
      <source>Registration confirmed</source>
      <translation>登録完了</translation>
    </message>
    <message>
      <source>Related contracts</source>
      <translation>関連する契約</translation>
    </message>
    <message>
      <source>Renewal notice due</source>
      <translation>契約更新のお知らせ</translation>
    </message>
    <message>
      <source>Renewal notices</source>
      <translation>契約更新のお知らせ(一括)</translation>
    </message>
    <message>
      <source>Renewal of the contract</source>
      <translation>契約の更新</translation>
    </message>
    <message>
      <source>Responsibility for safety</source>
      <translation>保安上の責任</translation>
    </message>
    <message>
      <source>Restriction or suspension of supply</source>
      <translation>供給の制限・中止</translation>
    </message>
    <message>
      <source>Retailer and registration number</source>
      <translation>小売事業者の名称と登録番号</translation>
    </message>
    <message>
      <source>Round sheet</source>
      <translation>作業表</translation>
    </message>
    <message>
      <source>See a sample</source>
      <translation>見本を表示</translation>
    </message>
    <message>
      <source>Send the last bill to</source>
      <translation>最終の請求書の送付先</translation>
    </message>
    <message>
      <source>Set the end of the term</source>
      <translation>契約満了日の設定</translation>
    </message>
    <message>
      <source>Show from</source>
      <translation>表示の開始日</translation>
    </message>
    <message>
      <source>Somebody else pays</source>
      <translation>契約者以外が支払う</translation>
    </message>
    <message>
      <source>Statutory items</source>
      <translation>法定の説明事項</translation>
    </message>
    <message>
      <source>Still blank</source>
      <translation>未記入</translation>
    </message>
    <message>
      <source>Switch to another retailer</source>
      <translation>他社への切替え</translation>
    </message>
    <message>
      <source>Switch to us</source>
      <translation>当社への切替え</translation>
    </message>
    <message>
      <source>The application stands, with no slot.</source>
      <translation>申込みは残り、訪問枠だけを解放します。</translation>
    </message>
    <message>
      <source>The bank or card company has already confirmed it</source>
      <translation>金融機関・カード会社の登録は完了している</translation>
    </message>
    <message>
      <source>The contract goes on.</source>
      <translation>契約はそのまま続きます。</translation>
    </message>
    <message>
      <source>The customer left such a plan early here, and must wait until {day} unless that was for building work.</source>
      <translation>この場所で同種のプランを期間途中で解約しています。改築などの場合を除き、{day}まで申し込めません。</translation>
    </message>
    <message>
      <source>The customer stays with us elsewhere: no early closing fee</source>
      <translation>転居先でも当社を利用する(解約違約金なし)</translation>
    </message>
    <message>
      <source>The customer withdrew it</source>
      <translation>お客さまが取り下げた</translation>
    </message>
    <message>
      <source>The discount needs gas to be paid with the electricity bill. Enter its day.</source>
      <translation>セット割引には電気料金とあわせたお支払いが必要です。その日を入力してください。</translation>
    </message>
    <message>
      <source>The entry to keep</source>
      <translation>残す登録</translation>
    </message>
    <message>
      <source>The estate's address, if not the premises</source>
      <translation>相続人の連絡先(使用場所と異なる場合)</translation>
    </message>
    <message>
      <source>The explanation before signing has not been handed over yet.</source>
      <translation>契約前の説明書は、まだお渡ししていません。</translation>
    </message>
    <message>
      <source>The law requires what is still blank: {items}. A manager words the items under Settings. If you go ahead, the paper says that it is incomplete.</source>
      <translation>法定の記載事項が未記入です: {items}。文面は責任者が「設定」で入力します。このまま発行すると、書面に未記入ありと表示されます。</translation>
    </message>
    <message>
      <source>The new holder takes over the contract with its debts and deposit. Any warnings start again.</source>
      <translation>新しい契約者が、未払いと保証金を含めて契約を引き継ぎます。停止予告は最初からやり直しになります。</translation>
    </message>
    <message>
      <source>The new retailer supplies from {day}. The tap stays open.</source>
      <translation>{day}から切替え先が供給します。閉栓はしません。</translation>
    </message>
    <message>
      <source>The notice came on {day}, so the contract cannot end before that.</source>
      <translation>お申し出は{day}のため、それより前の日では解約できません。</translation>
    </message>
    <message>
      <source>The other retailer</source>
      <translation>相手の小売事業者</translation>
    </message>
    <message>
      <source>The passbook's five-digit 記号</source>
      <translation>通帳の記号(5桁)</translation>
    </message>
    <message>
      <source>The plan and the way of paying go along. The last bill is sent to the new address.</source>
      <translation>料金プランと支払方法は引き継がれます。最終の請求書は転居先へ送ります。</translation>
    </message>
    <message>
      <source>The present plan's term is not up yet.</source>
      <translation>現在のプランの契約期間が満了していません。</translation>
    </message>
    <message>
      <source>The prices for gas used with no contract. Leave the last table's upper bound blank.</source>
      <translation>契約がない期間のガスに適用する料金です。最後の料金表の上限は空欄にしてください。</translation>
    </message>
    <message>
      <source>The reason is printed in the letter to the applicant.</source>
      <translation>理由は、申込者へのお知らせに印字されます。</translation>
    </message>
    <message>
      <source>The registered bank account or card will still be charged. Change the payment method if it is not the new payer's.</source>
      <translation>登録済みの口座・カードからの引落しは続きます。新しいお支払者のものでなければ、支払方法も変更してください。</translation>
    </message>
    <message>
      <source>The regular reading is on {day}. Another day costs a reading fee: enter it.</source>
      <translation>定例検針日は{day}です。ほかの日には検針費用がかかります。金額を入力してください。</translation>
    </message>
    <message>
      <source>The regular reading is on {day}. Switch on another day?</source>
      <translation>定例検針日は{day}です。ほかの日に切り替えますか。</translation>
    </message>
    <message>
      <source>The term must end today or later.</source>
      <translation>満了日は今日以降にしてください。</translation>
    </message>
    <message>
      <source>The terms have not changed. Save a new edition on the terms screen first.</source>
      <translation>約款は変更されていません。先に約款の画面で新しい版を保存してください。</translation>
    </message>
    <message>
      <source>These are already one customer.</source>
      <translation>すでに同じお客さまです。</translation>
    </message>
    <message>
      <source>These are the premises that the customer is leaving.</source>
      <translation>転居前と同じ使用場所です。</translation>
    </message>
    <message>
      <source>These terms have no theft penalty. Correct the usage of the bills instead.</source>
      <translation>この約款には不正使用の違約金がありません。請求の使用量を訂正してください。</translation>
    </message>
    <message>
      <source>This change does not show in the statutory items. Describe it for the letter.</source>
      <translation>この変更は法定の説明事項に現れません。お知らせに載せる説明を入力してください。</translation>
    </message>
    <message>
      <source>This contract has overdue bills.</source>
      <translation>この契約には期限を過ぎた未払いがあります。</translation>
    </message>
    <message>
      <source>This contract's plan has no fixed term.</source>
      <translation>この契約のプランには契約期間の定めがありません。</translation>
    </message>
    <message>
      <source>This customer and these premises have no other contract.</source>
      <translation>このお客さまと使用場所に、ほかの契約はありません。</translation>
    </message>
    <message>
      <source>This customer's contracts take the name and phone of the entry that is kept. No money moves.</source>
      <translation>このお客さまの契約は、残す登録の氏名と電話番号になります。残高は移動しません。</translation>
    </message>
    <message>
      <source>This is the present holder. To mend a spelling, correct the customer's details.</source>
      <translation>現在の契約者と同じ方です。表記を直す場合は「お客さま情報の訂正」を使ってください。</translation>
    </message>
    <message>
      <source>This takes the changes of {day} off the today list, with no letters.</source>
      <translation>{day}の変更を、お知らせを発行せずに本日の作業から外します。</translation>
    </message>
    <message>
      <source>Time limits on changing or cancelling</source>
      <translation>変更・解約の期間の制限</translation>
    </message>
    <message>
      <source>Time-limited discounts</source>
      <translation>期間限定の割引</translation>
    </message>
    <message>
      <source>Today, if left blank</source>
      <translation>空欄なら今日</translation>
    </message>
    <message>
      <source>Type of bank account</source>
      <translation>預金種目</translation>
    </message>
    <message>
      <source>Unmetered use a month (m³)</source>
      <translation>計量を免れた量(㎥/月)</translation>
    </message>
    <message>
      <source>Until the answer comes, bills go by: {method}</source>
      <translation>回答が届くまでの支払方法: {method}</translation>
    </message>
    <message>
      <source>Until {end}</source>
      <translation>{end}まで</translation>
    </message>
    <message>
      <source>Visit capacity</source>
      <translation>訪問枠の設定</translation>
    </message>
    <message>
      <source>Visit days</source>
      <translation>訪問日</translation>
    </message>
    <message>
      <source>Visits of the day</source>
      <translation>その日の訪問</translation>
    </message>
    <message>
      <source>Waiting for confirmation since {day}: {method}</source>
      <translation>登録の回答待ち({day}申込み): {method}</translation>
    </message>
    <message>
      <source>What was found</source>
      <translation>確認した事実</translation>
    </message>
    <message>
      <source>Who pays</source>
      <translation>支払者</translation>
    </message>
    <message>
      <source>Who pays for pipes and equipment</source>
      <translation>導管・設備の費用負担</translation>
    </message>
    <message>
      <source>Whoever pays, the holder still owes the bills.</source>
      <translation>支払者を分けても、支払義務は契約者に残ります。</translation>
    </message>
    <message>
      <source>Why the notice is late</source>
      <translation>連絡が遅れた理由</translation>
    </message>
    <message>
      <source>Why, and what else changes</source>
      <translation>変更の理由・補足</translation>
    </message>
    <message>
      <source>Withdraw the change of plan</source>
      <translation>プラン変更の取消し</translation>
    </message>
    <message>
      <source>Wording</source>
      <translation>文面</translation>
    </message>
    <message>
      <source>Wording of the statutory items</source>
      <translation>重要事項の文面</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>作業</translation>
    </message>
    <message>
      <source>the regular reading of {month}</source>
      <translation>{month}の定例検針日</translation>
    </message>
    <message>
      <source>{count:,} contracts of this office are affected.</source>
      <translation>この営業所で対象となる契約は{count:,}件です。</translation>
    </message>
    <message>
      <source>{count:,} contracts of this office are due a renewal notice.</source>
      <translation>この営業所で更新のお知らせが必要な契約は{count:,}件です。</translation>
    </message>
    <message>
      <source>{issued:,} letters were issued. These files hold all {letters:,}:</source>
      <translation>{issued:,}通を発行しました。次のファイルに全{letters:,}通が入っています。</translation>
    </message>
    <message>
      <source>{name} takes over {owed} owed and a deposit of {deposit}.</source>
      <translation>{name}様が、未払い{owed}と保証金{deposit}を引き継ぎます。</translation>
    </message>
    <message>
      <source>{name}'s contract opens on the same day, from the same index.</source>
      <translation>同じ日・同じ指針で、{name}様の契約を開栓します。</translation>
    </message>
    <message>
      <source>{owed} owed and a deposit of {deposit} stay with the estate, and no warnings are sent for them.</source>
      <translation>未払い{owed}と保証金{deposit}は相続財産に残り、停止予告は保留されます。</translation>
    </message>
    <message>
      <source>{plan} applies after the reading of {day}.</source>
      <translation>{day}の検針の翌日から{plan}になります。</translation>
    </message>
    <message>
      <source>{slot}: {booked} of {capacity} booked</source>
      <translation>{slot}(予約{booked}件/枠{capacity}件)</translation>
    </message>
    <message>
      <source>{start} to {end} has been charged already. Waive that charge first if it was wrong.</source>
      <translation>{start}～{end}は請求済みです。誤りであれば、先にその請求を免除してください。</translation>
    </message>
    <message>
      <source>{time} has no room: {booked} of {capacity} visits are booked. Choose another, or confirm an extra visit.</source>
      <translation>{time}は空きがありません(予約{booked}件/枠{capacity}件)。別の日時を選ぶか、枠外での訪問を確認してください。</translation>
    </message>
    <message>
      <source>“{folder}” is not a folder. Choose one that exists.</source>
      <translation>「{folder}」はフォルダーではありません。既存のフォルダーを選んでください。</translation>
    </message>
    <message>
      <source>“{one}” and “{other}” are written differently. Make sure that they are one person.</source>
      <translation>「{one}」と「{other}」は表記が異なります。同じ方であることを確認してください。</translation>
    </message>
  </context>
</TS>
