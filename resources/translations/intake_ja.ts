<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>Already in the ledger</source>
      <translation>取込済み</translation>
    </message>
    <message>
      <source>An index cannot be below zero.</source>
      <translation>指針は0以上にしてください。</translation>
    </message>
    <message>
      <source>Another customer is supplied at this supply point.</source>
      <translation>この供給地点では別のお客さまに供給しています。</translation>
    </message>
    <message>
      <source>At the same address as another customer</source>
      <translation>ほかのお客さまと同じ住所</translation>
    </message>
    <message>
      <source>Bank accounts brought in</source>
      <translation>引き継ぐ振替口座</translation>
    </message>
    <message>
      <source>Below the last index</source>
      <translation>前回指針より小さい</translation>
    </message>
    <message>
      <source>Bills that will bear no late charge</source>
      <translation>遅収加算・延滞利息の対象にしない請求</translation>
    </message>
    <message>
      <source>Columns not read: {headings}</source>
      <translation>読み込まない列: {headings}</translation>
    </message>
    <message>
      <source>Credit brought in (yen)</source>
      <translation>引き継ぐ過入金(円)</translation>
    </message>
    <message>
      <source>Customer {number}, index {index}, waits for review and is not billed: {doubt}</source>
      <translation>お客さま番号 {number} の指針 {index} は確認待ちです(請求しません): {doubt}</translation>
    </message>
    <message>
      <source>Customers and meters</source>
      <translation>お客さま・メーター</translation>
    </message>
    <message>
      <source>Debt brought in (yen)</source>
      <translation>引き継ぐ未収金(円)</translation>
    </message>
    <message>
      <source>Deposits brought in (yen)</source>
      <translation>引き継ぐ保証金(円)</translation>
    </message>
    <message>
      <source>Differs from the reading of that day</source>
      <translation>同じ日の検針と指針が違う</translation>
    </message>
    <message>
      <source>Direct debit with no bank account</source>
      <translation>口座振替で口座の記入なし</translation>
    </message>
    <message>
      <source>Earlier than the last reading</source>
      <translation>最新の検針より前の日付</translation>
    </message>
    <message>
      <source>Enter the address that papers are sent to.</source>
      <translation>送付先の住所を入力してください。</translation>
    </message>
    <message>
      <source>Enter the route's name.</source>
      <translation>順路名を入力してください。</translation>
    </message>
    <message>
      <source>Estimated, as not read</source>
      <translation>検針不能のため推定</translation>
    </message>
    <message>
      <source>Far from the usual usage</source>
      <translation>普段の使用量と大きく違う</translation>
    </message>
    <message>
      <source>Fuel prices are missing</source>
      <translation>原料価格が未入力</translation>
    </message>
    <message>
      <source>Give a plan (料金プラン), one of: {choices}.</source>
      <translation>料金プランを次のいずれかで記入してください: {choices}</translation>
    </message>
    <message>
      <source>Holds brought in</source>
      <translation>引き継ぐ督促保留</translation>
    </message>
    <message>
      <source>Left blank: not read yet</source>
      <translation>空欄(未検針)</translation>
    </message>
    <message>
      <source>Meter readings</source>
      <translation>検針値</translation>
    </message>
    <message>
      <source>Meters brought in</source>
      <translation>引き継ぐメーター</translation>
    </message>
    <message>
      <source>New</source>
      <translation>新規</translation>
    </message>
    <message>
      <source>No address</source>
      <translation>住所なし</translation>
    </message>
    <message>
      <source>No payment method: the usual one is taken</source>
      <translation>支払方法なし(標準の方法にします)</translation>
    </message>
    <message>
      <source>No start date: taken as long-standing</source>
      <translation>開始日なし(以前からのお客さまとして扱います)</translation>
    </message>
    <message>
      <source>Not supplied, and no use</source>
      <translation>供給しておらず使用なし</translation>
    </message>
    <message>
      <source>Not the meters in place</source>
      <translation>設置中のメーターと合わない</translation>
    </message>
    <message>
      <source>Nothing owed, passed over</source>
      <translation>金額0のため対象外</translation>
    </message>
    <message>
      <source>Nothing stands in its way any more.</source>
      <translation>現在は問題なく受け付けられます。</translation>
    </message>
    <message>
      <source>Of which overdue (yen)</source>
      <translation>うち支払期限を過ぎたもの(円)</translation>
    </message>
    <message>
      <source>One row for each customer and month, or one for each customer with the earlier months beside it.</source>
      <translation>お客さま・月ごとに1行、またはお客さまごとに1行で過去の月を横に並べます。</translation>
    </message>
    <message>
      <source>One row for each meter, with the last reading that the old system billed. Bring these in first.</source>
      <translation>メーター1台につき1行で、旧システムで請求済みの最後の検針を記入します。最初に取り込んでください。</translation>
    </message>
    <message>
      <source>One row for each meter. Doubtful readings wait in the review list; the rest are accepted.</source>
      <translation>メーター1台につき1行です。疑わしい検針値は確認待ちになり、それ以外は受け付けます。</translation>
    </message>
    <message>
      <source>One row for each route, with the day of the month on which it is read.</source>
      <translation>順路1つにつき1行で、毎月の検針の基準日を記入します。</translation>
    </message>
    <message>
      <source>One row for each unpaid bill; a minus amount is credit. Due dates are kept, and supply can be stopped only after two new warnings.</source>
      <translation>未払いの請求1件につき1行です。マイナスの金額は過入金になります。支払期限はそのまま引き継ぎ、供給停止にはあらためて2回の予告が必要です。</translation>
    </message>
    <message>
      <source>Read in {file}.</source>
      <translation>{file} を取り込みました。</translation>
    </message>
    <message>
      <source>Repeated rows, taken once</source>
      <translation>重複行(1回だけ取込)</translation>
    </message>
    <message>
      <source>Routes and reading days</source>
      <translation>順路と検針日</translation>
    </message>
    <message>
      <source>Routes set or changed</source>
      <translation>登録・変更する順路</translation>
    </message>
    <message>
      <source>Row {row} has the same bill. Remove one, or tell them apart by a bill number.</source>
      <translation>{row}行目に同じ請求があります。どちらかを削除するか、請求番号で区別してください。</translation>
    </message>
    <message>
      <source>Row {row} is about the same thing but says otherwise. Keep one.</source>
      <translation>{row}行目と重複していて、内容が違います。どちらか一方にしてください。</translation>
    </message>
    <message>
      <source>Rows of totals or headings passed over: {rows}</source>
      <translation>読み飛ばした合計行・見出し行: {rows}</translation>
    </message>
    <message>
      <source>Rows read</source>
      <translation>読み込んだ行数</translation>
    </message>
    <message>
      <source>Sum of the amounts (yen)</source>
      <translation>金額の合計(円)</translation>
    </message>
    <message>
      <source>Sum of the days</source>
      <translation>基準日の合計</translation>
    </message>
    <message>
      <source>Sum of the indexes</source>
      <translation>指針の合計</translation>
    </message>
    <message>
      <source>Sum of the usage column (m³)</source>
      <translation>使用量の列の合計(㎥)</translation>
    </message>
    <message>
      <source>The meter has moved although the account is “{status}”. Have it checked on site for a leak or for use without a contract, then discard this reading with what was found.</source>
      <translation>「{status}」のお客さまですが、メーターが進んでいます。漏えいや無契約の使用がないか現地で確認し、結果を理由に書いてこの検針値を破棄してください。</translation>
    </message>
    <message>
      <source>The meter is marked as not read, yet has an index.</source>
      <translation>検針不能となっていますが、指針が記入されています。</translation>
    </message>
    <message>
      <source>The walking order cannot be below zero.</source>
      <translation>巡回順は0以上にしてください。</translation>
    </message>
    <message>
      <source>There is no customer {number}.</source>
      <translation>お客さま番号 {number} は登録されていません。</translation>
    </message>
    <message>
      <source>This customer belongs to office {office}.</source>
      <translation>このお客さまは事業所 {office} の担当です。</translation>
    </message>
    <message>
      <source>This is after the due date.</source>
      <translation>支払期限より後の日付です。</translation>
    </message>
    <message>
      <source>This is after the last reading.</source>
      <translation>前回検針日より後の日付です。</translation>
    </message>
    <message>
      <source>This is already in the ledger with another value. An import changes nothing that is there: remove the row, and make any change on the account's page.</source>
      <translation>すでに別の内容で登録されています。取込では登録済みの内容を変更しません。この行を削除し、変更はお客さまの画面で行ってください。</translation>
    </message>
    <message>
      <source>This month is after the reading that the customer moved in with.</source>
      <translation>移行時の前回検針日より後の月です。</translation>
    </message>
    <message>
      <source>This must be between 0 and the unpaid amount.</source>
      <translation>0以上、未収額以下にしてください。</translation>
    </message>
    <message>
      <source>This reading has already been dealt with.</source>
      <translation>この検針値はすでに処理されています。</translation>
    </message>
    <message>
      <source>This was only a check. Nothing was saved.</source>
      <translation>確認のみです。何も保存していません。</translation>
    </message>
    <message>
      <source>Too many digits for the meter</source>
      <translation>メーターの桁数を超えている</translation>
    </message>
    <message>
      <source>Unpaid bills and credit</source>
      <translation>未収金・過入金</translation>
    </message>
    <message>
      <source>Usage history</source>
      <translation>使用量の履歴</translation>
    </message>
    <message>
      <source>Use while not supplied</source>
      <translation>供給していない間の使用</translation>
    </message>
    <message>
      <source>Waiting for review</source>
      <translation>確認待ち</translation>
    </message>
    <message>
      <source>Write “{text}” as HEADING=COLUMN, where COLUMN is one of: {choices}.</source>
      <translation>「{text}」は「見出し=項目」の形で書いてください。項目は次のいずれかです: {choices}</translation>
    </message>
    <message>
      <source>{name}: the file has {found:,}, not {expected:,}. Nothing was read in. Check that the file is complete.</source>
      <translation>{name}: ファイルは {found:,} で、{expected:,} と一致しません。何も取り込んでいません。ファイルに欠けがないか確かめてください。</translation>
    </message>
    <message>
      <source>{number} could be {candidates}. Format the column as text and restore its leading zeros.</source>
      <translation>{number} は {candidates} のどれか分かりません。列を文字列の書式にして、先頭の0を補ってください。</translation>
    </message>
  </context>
</TS>
