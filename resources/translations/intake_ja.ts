<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source> (required)</source>
      <translation>（必須）</translation>
    </message>
    <message>
      <source>(no route)</source>
      <translation>（順路なし）</translation>
    </message>
    <message>
      <source>A route sheet holds at most {limit:,} customers. Divide the route.</source>
      <translation>検針順路表に載せられるのは {limit:,} 件までです。順路を分けてください。</translation>
    </message>
    <message>
      <source>Accept for billing</source>
      <translation>承認して請求対象にする</translation>
    </message>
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
      <source>Another name makes a new route. Customers are put on it from their page, or by a file.</source>
      <translation>別の名前にすると新しい順路になります。お客さまの順路は、お客さまの画面かファイルで設定します。</translation>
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
      <source>Billed by the old system (yen)</source>
      <translation>旧システムの請求額（円）</translation>
    </message>
    <message>
      <source>Billed by this program (yen)</source>
      <translation>本システムの請求額（円）</translation>
    </message>
    <message>
      <source>Bills that differ</source>
      <translation>一致しない請求</translation>
    </message>
    <message>
      <source>Bills that do not agree: {count:,}.</source>
      <translation>一致しない請求が {count:,} 件あります。</translation>
    </message>
    <message>
      <source>Bills that will bear no late charge</source>
      <translation>遅収加算・延滞利息の対象にしない請求</translation>
    </message>
    <message>
      <source>Bring it in</source>
      <translation>取り込む</translation>
    </message>
    <message>
      <source>Care flags brought in</source>
      <translation>引き継いだ要配慮の件数</translation>
    </message>
    <message>
      <source>Check the file</source>
      <translation>ファイルを点検</translation>
    </message>
    <message>
      <source>Choose an Excel or CSV file and check it. Nothing is saved until you bring it in.</source>
      <translation>Excel か CSV のファイルを選んで点検してください。「取り込む」を押すまで保存しません。</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>列</translation>
    </message>
    <message>
      <source>Column matching</source>
      <translation>列の対応づけ</translation>
    </message>
    <message>
      <source>Columns not read: {headings}</source>
      <translation>読み込まない列: {headings}</translation>
    </message>
    <message>
      <source>Control totals</source>
      <translation>件数と合計</translation>
    </message>
    <message>
      <source>Could not be billed</source>
      <translation>料金を計算できなかった件数</translation>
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
      <source>Customers placed or moved</source>
      <translation>設定・変更したお客さま</translation>
    </message>
    <message>
      <source>Day of the month</source>
      <translation>毎月の基準日</translation>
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
      <source>Differences from the old system</source>
      <translation>旧システムとの差</translation>
    </message>
    <message>
      <source>Differences, net (yen)</source>
      <translation>差額の合計（円）</translation>
    </message>
    <message>
      <source>Differences, without signs (yen)</source>
      <translation>差額の絶対値の合計（円）</translation>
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
      <source>Discard a reading</source>
      <translation>検針を破棄</translation>
    </message>
    <message>
      <source>Discard…</source>
      <translation>破棄…</translation>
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
      <source>Equal to the yen</source>
      <translation>1円まで一致</translation>
    </message>
    <message>
      <source>Estimated</source>
      <translation>推定</translation>
    </message>
    <message>
      <source>Estimated, as not read</source>
      <translation>検針不能のため推定</translation>
    </message>
    <message>
      <source>Every bill agrees to the yen.</source>
      <translation>すべての請求が1円まで一致しました。</translation>
    </message>
    <message>
      <source>Expected rows</source>
      <translation>照合する件数</translation>
    </message>
    <message>
      <source>Expected total</source>
      <translation>照合する合計</translation>
    </message>
    <message>
      <source>Far from the usual usage</source>
      <translation>普段の使用量と大きく違う</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>件数・合計</translation>
    </message>
    <message>
      <source>File and row</source>
      <translation>ファイルと行</translation>
    </message>
    <message>
      <source>File for a handheld…</source>
      <translation>ハンディ用ファイル…</translation>
    </message>
    <message>
      <source>File of all routes…</source>
      <translation>全順路のファイル…</translation>
    </message>
    <message>
      <source>File to read</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <source>First rows as read</source>
      <translation>読み取り結果（先頭）</translation>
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
      <source>Item counted</source>
      <translation>項目</translation>
    </message>
    <message>
      <source>Last index</source>
      <translation>前回指針</translation>
    </message>
    <message>
      <source>Last reading: {index} on {day}.</source>
      <translation>前回の検針：{day}　指針 {index}</translation>
    </message>
    <message>
      <source>Leave this column out</source>
      <translation>この列は読まない</translation>
    </message>
    <message>
      <source>Left blank: not read yet</source>
      <translation>空欄(未検針)</translation>
    </message>
    <message>
      <source>Meter reader</source>
      <translation>検針員</translation>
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
      <source>Meters of the route</source>
      <translation>順路のメーター</translation>
    </message>
    <message>
      <source>Move in from another system</source>
      <translation>旧システムからの移行</translation>
    </message>
    <message>
      <source>New</source>
      <translation>新規</translation>
    </message>
    <message>
      <source>Next {count}</source>
      <translation>次の{count}件</translation>
    </message>
    <message>
      <source>No address</source>
      <translation>住所なし</translation>
    </message>
    <message>
      <source>No difference is listed.</source>
      <translation>差のある請求はありません。</translation>
    </message>
    <message>
      <source>No meter to read. Customers appear here once their tap is opened or they are brought in.</source>
      <translation>検針するメーターがありません。開栓または移行したお客さまがここに並びます。</translation>
    </message>
    <message>
      <source>No payment method: the usual one is taken</source>
      <translation>支払方法なし(標準の方法にします)</translation>
    </message>
    <message>
      <source>No reading is waiting. Doubtful ones come here, and are not billed until you accept them.</source>
      <translation>確認待ちの検針はありません。疑わしい検針はここに入り、承認するまで請求されません。</translation>
    </message>
    <message>
      <source>No routes yet.</source>
      <translation>順路はまだありません。</translation>
    </message>
    <message>
      <source>No row could be read.</source>
      <translation>読み取れた行はありません。</translation>
    </message>
    <message>
      <source>No row has a problem.</source>
      <translation>問題のある行はありません。</translation>
    </message>
    <message>
      <source>No start date: taken as long-standing</source>
      <translation>開始日なし(以前からのお客さまとして扱います)</translation>
    </message>
    <message>
      <source>Not saved: type its other meters</source>
      <translation>未保存（残りのメーターも入力）</translation>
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
      <source>Of the {count} supplied meters shown: {read} read, {held} waiting for review</source>
      <translation>表示中の供給中メーター {count} 件：検針済 {read} 件、確認待ち {held} 件</translation>
    </message>
    <message>
      <source>Of which overdue (yen)</source>
      <translation>うち支払期限を過ぎたもの(円)</translation>
    </message>
    <message>
      <source>Old system</source>
      <translation>旧システム</translation>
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
      <source>Only days after the last reading</source>
      <translation>前回の検針から日が浅い</translation>
    </message>
    <message>
      <source>Previous {count}</source>
      <translation>前の{count}件</translation>
    </message>
    <message>
      <source>Print the route sheet</source>
      <translation>検針順路表を印刷</translation>
    </message>
    <message>
      <source>Problems found: {count:,}. Correct the file or the column matching, then check again.</source>
      <translation>問題が {count:,} 件あります。ファイルか列の対応づけを直して、もう一度点検してください。</translation>
    </message>
    <message>
      <source>Puts customers on routes, or changes their order. An edited route file will do.</source>
      <translation>お客さまの順路や巡回順をまとめて設定します。検針用ファイルを編集したものも使えます。</translation>
    </message>
    <message>
      <source>Read</source>
      <translation>検針済</translation>
    </message>
    <message>
      <source>Read a file</source>
      <translation>ファイルから取込</translation>
    </message>
    <message>
      <source>Read in {file}.</source>
      <translation>{file} を取り込みました。</translation>
    </message>
    <message>
      <source>Read on that day even if the office is closed</source>
      <translation>休業日でもその日に検針する</translation>
    </message>
    <message>
      <source>Reading day of the route</source>
      <translation>順路の検針日</translation>
    </message>
    <message>
      <source>Reading day of the route…</source>
      <translation>順路の検針日…</translation>
    </message>
    <message>
      <source>Reading round</source>
      <translation>検針</translation>
    </message>
    <message>
      <source>Readings waiting for review</source>
      <translation>確認待ちの検針</translation>
    </message>
    <message>
      <source>Repeated rows, taken once</source>
      <translation>重複行(1回だけ取込)</translation>
    </message>
    <message>
      <source>Review a reading</source>
      <translation>検針を確認</translation>
    </message>
    <message>
      <source>Route and walking order</source>
      <translation>順路と巡回順</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>順路の一覧</translation>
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
      <source>Row</source>
      <translation>行</translation>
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
      <source>Rows to look at</source>
      <translation>確認が必要な行</translation>
    </message>
    <message>
      <source>Save a template…</source>
      <translation>ひな形を保存…</translation>
    </message>
    <message>
      <source>Save the list…</source>
      <translation>一覧を保存…</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>シート</translation>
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
      <source>Sum of the walking orders</source>
      <translation>巡回順の合計</translation>
    </message>
    <message>
      <source>Supplied, but not in the file</source>
      <translation>供給中でファイルにないお客さま</translation>
    </message>
    <message>
      <source>That was the last house of the route.</source>
      <translation>この順路はここまでです。</translation>
    </message>
    <message>
      <source>The difference equals “{line}”.</source>
      <translation>差額は「{line}」と同額です。</translation>
    </message>
    <message>
      <source>The file is sound. Compare the totals, then bring it in.</source>
      <translation>ファイルに誤りはありません。件数と合計を確かめてから取り込んでください。</translation>
    </message>
    <message>
      <source>The first {count} are shown. Save the list to see them all.</source>
      <translation>先頭の {count} 件を表示しています。すべて見るには一覧を保存してください。</translation>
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
      <source>The meter was read on {day}. Another reading so soon makes another bill, with its own basic charge.</source>
      <translation>{day}に検針済みです。続けて検針すると別の請求になり、基本料金もかかります。</translation>
    </message>
    <message>
      <source>The next reading is due on {day}.</source>
      <translation>次回の検針予定日は{day}です。</translation>
    </message>
    <message>
      <source>The old system counted {usage:,} m³.</source>
      <translation>旧システムの使用量は {usage:,} m³ です。</translation>
    </message>
    <message>
      <source>The old system's figure, if you have it</source>
      <translation>出力元の件数（任意）</translation>
    </message>
    <message>
      <source>The old system's readings and billed amounts for the month after the one brought in. Nothing is issued or saved; every difference is listed.</source>
      <translation>移行した月の翌月について、旧システムの指針と請求額を読み込み、差額をすべて一覧にします。請求の発行や保存は行いません。</translation>
    </message>
    <message>
      <source>The point in “{text}” may mark decimals or thousands. Write the number without it, or save the file as Excel.</source>
      <translation>「{text}」の「.」は小数点か桁区切りか分かりません。「.」を使わずに書くか、Excel形式で保存してください。</translation>
    </message>
    <message>
      <source>The reading of {day} ({index}) waits for review and is not billed.</source>
      <translation>{day}の検針（指針 {index}）は確認待ちのため、請求していません。</translation>
    </message>
    <message>
      <source>The walking order cannot be below zero.</source>
      <translation>巡回順は0以上にしてください。</translation>
    </message>
    <message>
      <source>The {count} that have waited longest are shown.</source>
      <translation>古いものから {count} 件を表示しています。</translation>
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
      <source>This month</source>
      <translation>今月</translation>
    </message>
    <message>
      <source>This month is after the reading that the customer moved in with.</source>
      <translation>移行時の前回検針日より後の月です。</translation>
    </message>
    <message>
      <source>This month it is read on {day}.</source>
      <translation>今月の検針日は{day}です。</translation>
    </message>
    <message>
      <source>This must be between 0 and the unpaid amount.</source>
      <translation>0以上、未収額以下にしてください。</translation>
    </message>
    <message>
      <source>This office has no meter to read on the route “{route}”.</source>
      <translation>順路「{route}」には、この営業所で検針するメーターがありません。</translation>
    </message>
    <message>
      <source>This program</source>
      <translation>本システム</translation>
    </message>
    <message>
      <source>This reading has already been dealt with.</source>
      <translation>この検針値はすでに処理されています。</translation>
    </message>
    <message>
      <source>This round's reading is already there. Nothing was changed.</source>
      <translation>今回の検針はすでに登録されています。変更はありません。</translation>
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
      <source>Trial month</source>
      <translation>試算照合（並行稼働）</translation>
    </message>
    <message>
      <source>Type by route</source>
      <translation>順路ごとに入力</translation>
    </message>
    <message>
      <source>Type the index and press Enter. Enter alone passes a house by; * estimates one that could not be read.</source>
      <translation>指針を入力して Enter で次のお宅へ。空欄で Enter は飛ばし、* は検針不能（推定）です。</translation>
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
      <source>Walking order</source>
      <translation>巡回順</translation>
    </message>
    <message>
      <source>What is the matter</source>
      <translation>内容</translation>
    </message>
    <message>
      <source>What the file holds</source>
      <translation>ファイルの内容</translation>
    </message>
    <message>
      <source>What to bring in</source>
      <translation>取り込む内容</translation>
    </message>
    <message>
      <source>Where to look</source>
      <translation>確認の手がかり</translation>
    </message>
    <message>
      <source>Whichever fits</source>
      <translation>自動で選ぶ</translation>
    </message>
    <message>
      <source>Write “{text}” as HEADING=COLUMN, where COLUMN is one of: {choices}.</source>
      <translation>「{text}」は「見出し=項目」の形で書いてください。項目は次のいずれかです: {choices}</translation>
    </message>
    <message>
      <source>{days} days, table {table}: {basic:,} + {unit:,} × {usage:,} m³ → {charge:,}</source>
      <translation>{days}日間・料金表{table}：{basic:,} ＋ {unit:,} × {usage:,} m³ → {charge:,}</translation>
    </message>
    <message>
      <source>{day} already has a reading or an estimate. Accepting this replaces it, and corrects any bill.</source>
      <translation>{day}にはすでに検針または推定があります。承認するとこの指針に置き換え、請求済みなら訂正します。</translation>
    </message>
    <message>
      <source>{day}, index {index}: {doubt}</source>
      <translation>{day}　指針 {index}：{doubt}</translation>
    </message>
    <message>
      <source>{name}: the file has {found:,}, not {expected:,}. Nothing was read in. Check that the file is complete.</source>
      <translation>{name}: ファイルは {found:,} で、{expected:,} と一致しません。何も取り込んでいません。ファイルに欠けがないか確かめてください。</translation>
    </message>
    <message>
      <source>{name}: {index} waits for review ({doubt}). If it was mistyped, go up and type it again.</source>
      <translation>{name}：指針 {index} は確認待ちにしました（{doubt}）。打ち間違いなら ↑ で戻って入力し直してください。</translation>
    </message>
    <message>
      <source>{number} could be {candidates}. Format the column as text and restore its leading zeros.</source>
      <translation>{number} は {candidates} のどれか分かりません。列を文字列の書式にして、先頭の0を補ってください。</translation>
    </message>
    <message>
      <source>{start} to {end}: {usage}</source>
      <translation>{start}～{end}：{usage}</translation>
    </message>
  </context>
</TS>
