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
      <translation>先に管理者が「設定」で最終保障供給の料金表を入力してください。</translation>
    </message>
    <message>
      <source>A reading fee is due only for a switch to us off the regular day.</source>
      <translation>検針費用がかかるのは、定例検針日以外の日に当社へ切り替える場合だけです。</translation>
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
      <source>Change or termination by the retailer</source>
      <translation>当社からの変更・解約</translation>
    </message>
    <message>
      <source>Charges and their calculation</source>
      <translation>料金とその算定方法</translation>
    </message>
    <message>
      <source>Choose a day from today to a year ahead.</source>
      <translation>今日から1年以内の日を指定してください。</translation>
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
      <source>Costs of changing or cancelling</source>
      <translation>変更・解約の費用</translation>
    </message>
    <message>
      <source>Duties under the wheeling terms</source>
      <translation>託送供給約款上のお客さまの責任</translation>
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
      <source>Enter the name that papers are addressed to.</source>
      <translation>送付先の宛名を入力してください。</translation>
    </message>
    <message>
      <source>Enter the other retailer's name.</source>
      <translation>相手の小売事業者名を入力してください。</translation>
    </message>
    <message>
      <source>Gas group</source>
      <translation>ガスグループ</translation>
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
      <source>Last-resort tariff</source>
      <translation>最終保障供給の料金表</translation>
    </message>
    <message>
      <source>Limits on use or appliances</source>
      <translation>使用方法・機器の制限</translation>
    </message>
    <message>
      <source>Morning</source>
      <translation>午前</translation>
    </message>
    <message>
      <source>No accepted application is waiting for these premises.</source>
      <translation>この使用場所には、承諾済みの次の申込みがありません。</translation>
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
      <source>No renewal notice is due on this contract yet.</source>
      <translation>この契約は、まだ更新のお知らせの時期ではありません。</translation>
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
      <source>Opening visit</source>
      <translation>開栓</translation>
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
      <source>Planned start of supply</source>
      <translation>供給開始の予定日</translation>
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
      <source>Switch to another retailer</source>
      <translation>他社への切替え</translation>
    </message>
    <message>
      <source>Switch to us</source>
      <translation>当社への切替え</translation>
    </message>
    <message>
      <source>The customer left such a plan early here, and must wait until {day} unless that was for building work.</source>
      <translation>この場所で同種のプランを期間途中で解約しています。改築などの場合を除き、{day}まで申し込めません。</translation>
    </message>
    <message>
      <source>The discount needs gas to be paid with the electricity bill. Enter its day.</source>
      <translation>セット割引には電気料金とあわせたお支払いが必要です。その日を入力してください。</translation>
    </message>
    <message>
      <source>The law requires what is still blank: {items}. A manager words the items under Settings. If you go ahead, the paper says that it is incomplete.</source>
      <translation>法定の記載事項が未記入です: {items}。文面は管理者が「設定」で入力します。このまま発行すると、書面に未記入ありと表示されます。</translation>
    </message>
    <message>
      <source>The notice came on {day}, so the contract cannot end before that.</source>
      <translation>お申し出は{day}のため、それより前の日では解約できません。</translation>
    </message>
    <message>
      <source>The present plan's term is not up yet.</source>
      <translation>現在のプランの契約期間が満了していません。</translation>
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
      <source>This is the present holder. To mend a spelling, correct the customer's details.</source>
      <translation>現在の契約者と同じ方です。表記を直す場合は「お客さま情報の訂正」を使ってください。</translation>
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
      <source>Until {end}</source>
      <translation>{end}まで</translation>
    </message>
    <message>
      <source>Who pays for pipes and equipment</source>
      <translation>導管・設備の費用負担</translation>
    </message>
    <message>
      <source>the regular reading of {month}</source>
      <translation>{month}の定例検針日</translation>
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
