<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>(none, or not known)</source>
      <translation>(なし・不明)</translation>
    </message>
    <message>
      <source>(not this time)</source>
      <translation>(今回は対象外)</translation>
    </message>
    <message>
      <source>1. No flames and no smoking.</source>
      <translation>1. 火を使わないでください。たばこも厳禁です。</translation>
    </message>
    <message>
      <source>2. Touch no switch: not the fan, not the lights.</source>
      <translation>2. 換気扇や照明のスイッチに触れないでください。</translation>
    </message>
    <message>
      <source>3. Open the windows and doors wide.</source>
      <translation>3. 窓と戸を大きく開けてください。</translation>
    </message>
    <message>
      <source>4. Close the gas taps and the tap at the meter.</source>
      <translation>4. ガス栓と、メーターのガス栓を閉めてください。</translation>
    </message>
    <message>
      <source>5. Wait outside. Our crew is coming.</source>
      <translation>5. 屋外でお待ちください。係員が向かいます。</translation>
    </message>
    <message>
      <source>A safety notice is recorded only when it has been given.</source>
      <translation>周知は、実施したときだけ記録します。</translation>
    </message>
    <message>
      <source>A test of this meter is already under way.</source>
      <translation>このメーターは、すでに検査の手続き中です。</translation>
    </message>
    <message>
      <source>Account there</source>
      <translation>該当するお客さま</translation>
    </message>
    <message>
      <source>Advance</source>
      <translation>着手金</translation>
    </message>
    <message>
      <source>After completion (small or safety work)</source>
      <translation>完成後(小規模工事・保安上の工事)</translation>
    </message>
    <message>
      <source>All before the start</source>
      <translation>着手前に全額</translation>
    </message>
    <message>
      <source>All by the day before completion</source>
      <translation>完成の前日までに全額</translation>
    </message>
    <message>
      <source>All meters to be fitted</source>
      <translation>設置するメーター</translation>
    </message>
    <message>
      <source>All routes</source>
      <translation>すべての検針順路</translation>
    </message>
    <message>
      <source>An advance before the start, the rest before completion</source>
      <translation>着手前に着手金、完成前に残額</translation>
    </message>
    <message>
      <source>Announce the meter exchange</source>
      <translation>メーター取替えのお知らせ</translation>
    </message>
    <message>
      <source>Appliance</source>
      <translation>機器</translation>
    </message>
    <message>
      <source>Appliance survey</source>
      <translation>消費機器調査</translation>
    </message>
    <message>
      <source>Appliances</source>
      <translation>消費機器</translation>
    </message>
    <message>
      <source>At the counter</source>
      <translation>窓口</translation>
    </message>
    <message>
      <source>Awaiting the test</source>
      <translation>検査待ち</translation>
    </message>
    <message>
      <source>Before tax</source>
      <translation>税抜</translation>
    </message>
    <message>
      <source>Blank until it is over</source>
      <translation>完了するまでは空欄</translation>
    </message>
    <message>
      <source>Borne by the company</source>
      <translation>当社負担額</translation>
    </message>
    <message>
      <source>Call back on</source>
      <translation>折り返しの予定日</translation>
    </message>
    <message>
      <source>Call the work off</source>
      <translation>工事を取りやめ</translation>
    </message>
    <message>
      <source>Call-back</source>
      <translation>折り返し</translation>
    </message>
    <message>
      <source>Call-back due</source>
      <translation>折り返し連絡</translation>
    </message>
    <message>
      <source>Change the lines only if the work as done differs markedly from the estimate.</source>
      <translation>明細は、実際の工事が見積りと著しく異なる場合だけ変更します。</translation>
    </message>
    <message>
      <source>Check the payment</source>
      <translation>入金を確認</translation>
    </message>
    <message>
      <source>Choose a result for at least one duty.</source>
      <translation>少なくとも一つの項目で結果を選んでください。</translation>
    </message>
    <message>
      <source>Complete and settle</source>
      <translation>完成・精算</translation>
    </message>
    <message>
      <source>Completed on</source>
      <translation>完成日</translation>
    </message>
    <message>
      <source>Confirm or change the dates</source>
      <translation>再開の確認・日付の変更</translation>
    </message>
    <message>
      <source>Contact log</source>
      <translation>応対履歴</translation>
    </message>
    <message>
      <source>Costs are asked for only once the work has begun.</source>
      <translation>費用を請求できるのは、工事に着手した後だけです。</translation>
    </message>
    <message>
      <source>Count meters for more than half of the {lots} lots (from 30% in special circumstances), and no more than all.</source>
      <translation>メーターの数は、{lots}区画の半数超(特別の事情があるときは30%以上)で、区画数以下にしてください。</translation>
    </message>
    <message>
      <source>Date unknown</source>
      <translation>日付不明</translation>
    </message>
    <message>
      <source>Dates given</source>
      <translation>日付の件数</translation>
    </message>
    <message>
      <source>Day of the test</source>
      <translation>検査日</translation>
    </message>
    <message>
      <source>Deadline or meter</source>
      <translation>期限・メーター</translation>
    </message>
    <message>
      <source>Debit day of each month</source>
      <translation>毎月の振替日</translation>
    </message>
    <message>
      <source>Defect</source>
      <translation>不適合</translation>
    </message>
    <message>
      <source>Defect found</source>
      <translation>不適合あり</translation>
    </message>
    <message>
      <source>Defect notice to repeat</source>
      <translation>不適合の再通知</translation>
    </message>
    <message>
      <source>Defect: {what}</source>
      <translation>未改善の不適合: {what}</translation>
    </message>
    <message>
      <source>Design and work done, with tax</source>
      <translation>設計・既施工分の費用(税込)</translation>
    </message>
    <message>
      <source>Done by</source>
      <translation>実施者</translation>
    </message>
    <message>
      <source>Done, nothing wrong</source>
      <translation>実施・異常なし</translation>
    </message>
    <message>
      <source>Due by</source>
      <translation>期限</translation>
    </message>
    <message>
      <source>Due now: {duties}</source>
      <translation>実施時期の項目: {duties}</translation>
    </message>
    <message>
      <source>Due soon</source>
      <translation>実施時期</translation>
    </message>
    <message>
      <source>Each counts as given today, so post them today.</source>
      <translation>本日の周知として記録します。本日中に発送してください。</translation>
    </message>
    <message>
      <source>Each line needs a name and a quantity above zero.</source>
      <translation>明細には、品名と0より大きい数量が必要です。</translation>
    </message>
    <message>
      <source>Each meter needs a capacity and a number above zero.</source>
      <translation>メーターの能力と個数は、0より大きくしてください。</translation>
    </message>
    <message>
      <source>Emergency line: {phone}</source>
      <translation>緊急連絡先: {phone}</translation>
    </message>
    <message>
      <source>Enter a route, a street or both.</source>
      <translation>検針順路か町名(または両方)を入力してください。</translation>
    </message>
    <message>
      <source>Enter at least one line of work, or the cost of the mains.</source>
      <translation>工事の明細を1行以上、または本支管の工事費を入力してください。</translation>
    </message>
    <message>
      <source>Enter the address of the work.</source>
      <translation>工事場所の住所を入力してください。</translation>
    </message>
    <message>
      <source>Enter the error that was measured.</source>
      <translation>測定した誤差を入力してください。</translation>
    </message>
    <message>
      <source>Enter the meters to be fitted; they decide what the company bears.</source>
      <translation>設置するメーターを入力してください。当社負担額の算定に使います。</translation>
    </message>
    <message>
      <source>Enter the number of lots.</source>
      <translation>区画数を入力してください。</translation>
    </message>
    <message>
      <source>Enter this applicant's share as a fraction below 1, like 1/3.</source>
      <translation>この申込者の負担割合を、1/3 のように1未満の分数で入力してください。</translation>
    </message>
    <message>
      <source>Enter where it is, or a number to ring back.</source>
      <translation>場所か、折り返し先の電話番号を入力してください。</translation>
    </message>
    <message>
      <source>Enter who did it.</source>
      <translation>実施した人を入力してください。</translation>
    </message>
    <message>
      <source>Enter who was sent, or whom the call was passed to.</source>
      <translation>出動した人か、引き継いだ先を入力してください。</translation>
    </message>
    <message>
      <source>Entry refused</source>
      <translation>立入りを断られた</translation>
    </message>
    <message>
      <source>Estimate given</source>
      <translation>見積済み</translation>
    </message>
    <message>
      <source>Estimate not answered</source>
      <translation>見積りの回答待ち</translation>
    </message>
    <message>
      <source>Every year</source>
      <translation>毎年</translation>
    </message>
    <message>
      <source>Every {count} years</source>
      <translation>{count}年ごと</translation>
    </message>
    <message>
      <source>Everyone's tasks</source>
      <translation>全員の作業</translation>
    </message>
    <message>
      <source>Exchange and correct</source>
      <translation>取替えと料金の訂正</translation>
    </message>
    <message>
      <source>Exchange meter {meter} first.</source>
      <translation>先にメーター {meter} を取り替えてください。</translation>
    </message>
    <message>
      <source>Exchanged on</source>
      <translation>取替日</translation>
    </message>
    <message>
      <source>Extending the mains</source>
      <translation>本支管の延長</translation>
    </message>
    <message>
      <source>Failed the test</source>
      <translation>基準に不適合</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>結果・所見</translation>
    </message>
    <message>
      <source>Fire, or anyone unwell: get out and ring 119.</source>
      <translation>火災や体調の悪い方がいるときは、避難して119番へ。</translation>
    </message>
    <message>
      <source>First day</source>
      <translation>開始日</translation>
    </message>
    <message>
      <source>Fiscal year {year}</source>
      <translation>{year}年度</translation>
    </message>
    <message>
      <source>Follow up the leak call</source>
      <translation>出動と結果を記録</translation>
    </message>
    <message>
      <source>Follow up, or view the slip</source>
      <translation>対応の記録・受付票</translation>
    </message>
    <message>
      <source>For someone with no gas contract at the site. For a customer, start from their account's page.</source>
      <translation>工事場所にガスの契約がない方のお申込みです。ご契約中の方は、お客さまの画面から受け付けます。</translation>
    </message>
    <message>
      <source>Gas comes back</source>
      <translation>再開日</translation>
    </message>
    <message>
      <source>Gas goes off</source>
      <translation>中止日</translation>
    </message>
    <message>
      <source>Gas is back</source>
      <translation>再開済み</translation>
    </message>
    <message>
      <source>Gas work for a builder or owner</source>
      <translation>ガス工事の申込み(建築事業者・家主)</translation>
    </message>
    <message>
      <source>Gas work payment due</source>
      <translation>工事費の入金確認</translation>
    </message>
    <message>
      <source>Gas work to complete</source>
      <translation>ガス工事の完成予定</translation>
    </message>
    <message>
      <source>Gas work to estimate</source>
      <translation>ガス工事の見積り</translation>
    </message>
    <message>
      <source>Give an estimate</source>
      <translation>見積書を作成</translation>
    </message>
    <message>
      <source>Give the tasks to someone</source>
      <translation>担当者を指定</translation>
    </message>
    <message>
      <source>Give to…</source>
      <translation>担当者を指定…</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>時間帯</translation>
    </message>
    <message>
      <source>Housing estate: users after three years</source>
      <translation>宅地分譲地(3年後の使用予定者で算定)</translation>
    </message>
    <message>
      <source>How</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>How it ended</source>
      <translation>処置の結果</translation>
    </message>
    <message>
      <source>How many</source>
      <translation>個数</translation>
    </message>
    <message>
      <source>I'll do it</source>
      <translation>自分が担当</translation>
    </message>
    <message>
      <source>If it was called off, enter the same day twice.</source>
      <translation>取りやめたときは、中止日と再開日を同じ日にします。</translation>
    </message>
    <message>
      <source>If not the customer</source>
      <translation>お客さま以外のとき</translation>
    </message>
    <message>
      <source>Interrupt a street or route</source>
      <translation>地域の供給中止を登録</translation>
    </message>
    <message>
      <source>Interruption to confirm</source>
      <translation>供給中止の再開確認</translation>
    </message>
    <message>
      <source>Interruptions</source>
      <translation>供給中止</translation>
    </message>
    <message>
      <source>Interval</source>
      <translation>周期</translation>
    </message>
    <message>
      <source>Issue</source>
      <translation>発行</translation>
    </message>
    <message>
      <source>Issue a payment certificate</source>
      <translation>支払証明書を発行</translation>
    </message>
    <message>
      <source>Issue a statement</source>
      <translation>利用明細書を発行</translation>
    </message>
    <message>
      <source>Issue letters to all listed</source>
      <translation>一覧の全員にお知らせを発行</translation>
    </message>
    <message>
      <source>It is over, and leaves the today list.</source>
      <translation>再開済みとなり、本日の作業から消えます。</translation>
    </message>
    <message>
      <source>Joint or builder's application: one contribution</source>
      <translation>共同申込み・建築事業者の申込み(負担金は一括)</translation>
    </message>
    <message>
      <source>Kind of safety work</source>
      <translation>保安業務の種類</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>終了日</translation>
    </message>
    <message>
      <source>Last done</source>
      <translation>前回実施日</translation>
    </message>
    <message>
      <source>Last safety dates</source>
      <translation>保安業務の前回実施日</translation>
    </message>
    <message>
      <source>Last year (for a tax return)</source>
      <translation>昨年1年間(確定申告用)</translation>
    </message>
    <message>
      <source>Leak call</source>
      <translation>ガス漏れ通報</translation>
    </message>
    <message>
      <source>Leak call at {time}, and nobody has been sent: {place}</source>
      <translation>{time}のガス漏れ通報は、出動が未手配です: {place}</translation>
    </message>
    <message>
      <source>Leak call under way</source>
      <translation>ガス漏れ対応中</translation>
    </message>
    <message>
      <source>Leak calls</source>
      <translation>ガス漏れ通報の記録</translation>
    </message>
    <message>
      <source>Leak found, not yet mended</source>
      <translation>漏えい箇所の修理待ち</translation>
    </message>
    <message>
      <source>Leak inspection</source>
      <translation>内管漏えい検査</translation>
    </message>
    <message>
      <source>Leave the second date blank if it is not known. Basic charges are reduced by themselves if gas is not back by the next day.</source>
      <translation>再開日が未定のときは空欄にします。翌日までに再開できなかったときは、基本料金が自動で日割りになります。</translation>
    </message>
    <message>
      <source>Letter or e-mail</source>
      <translation>手紙・メール</translation>
    </message>
    <message>
      <source>Line {line}, {cell}: {cause}</source>
      <translation>{line}行目の{cell}: {cause}</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>明細</translation>
    </message>
    <message>
      <source>List the premises</source>
      <translation>対象を一覧</translation>
    </message>
    <message>
      <source>Listed since</source>
      <translation>掲載開始日</translation>
    </message>
    <message>
      <source>Lots</source>
      <translation>区画数</translation>
    </message>
    <message>
      <source>Lots already built on</source>
      <translation>既築の区画数</translation>
    </message>
    <message>
      <source>Made on {day}</source>
      <translation>{day} 済</translation>
    </message>
    <message>
      <source>Mains</source>
      <translation>本支管</translation>
    </message>
    <message>
      <source>Mains contribution</source>
      <translation>本支管の工事負担金</translation>
    </message>
    <message>
      <source>Maker</source>
      <translation>製造者</translation>
    </message>
    <message>
      <source>Meter out of tolerance</source>
      <translation>公差を超えたメーター</translation>
    </message>
    <message>
      <source>Meter {meter} is past its legal life. Exchange it at once.</source>
      <translation>メーター {meter} は有効期限を過ぎています。至急取り替えてください。</translation>
    </message>
    <message>
      <source>Meter {meter} was off by {error}. Agree the correction with the customer: it reaches back {months} months from the exchange, or to a known start.</source>
      <translation>メーター {meter} の誤差は {error} でした。お客さまと協議のうえ、取替日の前{months}か月分(発生時期が明らかなときはその時期から)を訂正します。</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>型式</translation>
    </message>
    <message>
      <source>Month made</source>
      <translation>製造年月</translation>
    </message>
    <message>
      <source>Move the completion day</source>
      <translation>完成予定日を変更</translation>
    </message>
    <message>
      <source>Needs a manager</source>
      <translation>責任者の権限が必要です</translation>
    </message>
    <message>
      <source>New gas work</source>
      <translation>工事の申込み</translation>
    </message>
    <message>
      <source>New test</source>
      <translation>検査の申込み</translation>
    </message>
    <message>
      <source>No contact is on record. Note calls and visits here, so that the next clerk knows.</source>
      <translation>応対の記録はありません。電話や訪問の内容を残しておくと、次の担当者に伝わります。</translation>
    </message>
    <message>
      <source>No defect is open at these premises.</source>
      <translation>この使用場所に、未改善の不適合はありません。</translation>
    </message>
    <message>
      <source>No fee is charged.</source>
      <translation>手数料はかかりません。</translation>
    </message>
    <message>
      <source>No fee, because</source>
      <translation>手数料を免除する理由</translation>
    </message>
    <message>
      <source>No gas work or test has been asked for.</source>
      <translation>ガス工事や検査のお申込みはありません。</translation>
    </message>
    <message>
      <source>No interruption has been entered.</source>
      <translation>供給中止の登録はありません。</translation>
    </message>
    <message>
      <source>No leak call is on record. Press F12 to take one.</source>
      <translation>ガス漏れ通報の記録はありません。通報は F12 で受け付けます。</translation>
    </message>
    <message>
      <source>No visit to these premises is on record.</source>
      <translation>この使用場所の保安の記録はありません。</translation>
    </message>
    <message>
      <source>No work on the mains</source>
      <translation>本支管の工事なし</translation>
    </message>
    <message>
      <source>Nobody answered. Enter the day to try again.</source>
      <translation>つながらなかった場合は、かけ直す日を入力してください。</translation>
    </message>
    <message>
      <source>Nobody at home</source>
      <translation>不在</translation>
    </message>
    <message>
      <source>Nobody: back to everyone</source>
      <translation>担当者なし(全員に戻す)</translation>
    </message>
    <message>
      <source>Not yet on every account</source>
      <translation>一部のお客さまに未反映</translation>
    </message>
    <message>
      <source>Note a contact</source>
      <translation>応対メモ</translation>
    </message>
    <message>
      <source>Nothing of this kind is due. Work is listed from four months before its date, meters from six.</source>
      <translation>対象はありません。点検と周知は期限の4か月前から、メーターは6か月前から表示します。</translation>
    </message>
    <message>
      <source>Nothing was billed or paid in that period.</source>
      <translation>その期間のご請求もお支払いもありません。</translation>
    </message>
    <message>
      <source>Nothing was paid in that period.</source>
      <translation>その期間のお支払いはありません。</translation>
    </message>
    <message>
      <source>Notice given</source>
      <translation>周知した</translation>
    </message>
    <message>
      <source>Notices of corrected bills</source>
      <translation>料金訂正のお知らせ</translation>
    </message>
    <message>
      <source>Number to ring back</source>
      <translation>折り返し先の電話</translation>
    </message>
    <message>
      <source>One applicant</source>
      <translation>単独の申込み</translation>
    </message>
    <message>
      <source>One row for each customer, with the last appliance survey, leak inspection and safety notice.</source>
      <translation>お客さまごとに1行。消費機器調査・漏えい検査・周知の前回実施日を取り込みます。</translation>
    </message>
    <message>
      <source>Only work of up to {most:,} yen, or safety work, may be paid afterwards.</source>
      <translation>完成後払いにできるのは、{most:,}円以下の工事か保安上の工事だけです。</translation>
    </message>
    <message>
      <source>Or someone else</source>
      <translation>その他の担当者</translation>
    </message>
    <message>
      <source>Out of tolerance</source>
      <translation>使用公差を超えている</translation>
    </message>
    <message>
      <source>Owner</source>
      <translation>担当者</translation>
    </message>
    <message>
      <source>Passed the test</source>
      <translation>基準に適合</translation>
    </message>
    <message>
      <source>Past its date</source>
      <translation>期限超過</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>期間</translation>
    </message>
    <message>
      <source>Planned or done</source>
      <translation>予定日・実施日</translation>
    </message>
    <message>
      <source>Planned or under way</source>
      <translation>予定・中止中</translation>
    </message>
    <message>
      <source>Price before tax</source>
      <translation>単価(税抜)</translation>
    </message>
    <message>
      <source>Print the crew's list</source>
      <translation>訪問リストを印刷</translation>
    </message>
    <message>
      <source>Print the notice and list</source>
      <translation>お知らせと対象一覧を印刷</translation>
    </message>
    <message>
      <source>Print the result and the notice for the customer</source>
      <translation>お客さまに渡す結果と周知文書を印刷</translation>
    </message>
    <message>
      <source>Print the slip</source>
      <translation>受付票を印刷</translation>
    </message>
    <message>
      <source>Print the survey ledger</source>
      <translation>保安台帳を印刷</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Re-survey of a defect</source>
      <translation>不適合の再調査</translation>
    </message>
    <message>
      <source>Record a safety visit</source>
      <translation>点検・周知を記録</translation>
    </message>
    <message>
      <source>Record the call-back</source>
      <translation>折り返しを記録</translation>
    </message>
    <message>
      <source>Record the result</source>
      <translation>結果を記録</translation>
    </message>
    <message>
      <source>Record, and send the crew</source>
      <translation>記録して出動を手配</translation>
    </message>
    <message>
      <source>Recorded on {count:,} accounts.</source>
      <translation>{count:,}件のお客さまに記録しました。</translation>
    </message>
    <message>
      <source>Repeat the defect notice</source>
      <translation>改善のお願いを再通知</translation>
    </message>
    <message>
      <source>Replacing the mains</source>
      <translation>本支管の入取替え</translation>
    </message>
    <message>
      <source>Reprint at the customer's request</source>
      <translation>お客さまの依頼で再発行</translation>
    </message>
    <message>
      <source>Requested test due</source>
      <translation>依頼された検査</translation>
    </message>
    <message>
      <source>Restoring the site and other losses</source>
      <translation>原状回復費・その他の損害</translation>
    </message>
    <message>
      <source>Safety</source>
      <translation>保安</translation>
    </message>
    <message>
      <source>Safety and interruptions</source>
      <translation>保安・供給中止</translation>
    </message>
    <message>
      <source>Safety dates</source>
      <translation>保安の期限</translation>
    </message>
    <message>
      <source>Safety dates unknown</source>
      <translation>保安の実施日が不明</translation>
    </message>
    <message>
      <source>Safety history</source>
      <translation>保安の履歴</translation>
    </message>
    <message>
      <source>Safety notice</source>
      <translation>保安周知</translation>
    </message>
    <message>
      <source>Safety rounds</source>
      <translation>点検・取替えの対象</translation>
    </message>
    <message>
      <source>Say what is to be tested.</source>
      <translation>検査の対象を入力してください。</translation>
    </message>
    <message>
      <source>Say what is wrong; it is printed on the notice.</source>
      <translation>不適合の内容を入力してください。通知書に印字されます。</translation>
    </message>
    <message>
      <source>Say what the customer must do; it is printed on the notice.</source>
      <translation>お願いする措置を入力してください。通知書に印字されます。</translation>
    </message>
    <message>
      <source>Say what work is wanted.</source>
      <translation>工事の内容を入力してください。</translation>
    </message>
    <message>
      <source>Set safety dates and intervals</source>
      <translation>前回実施日と周期を設定</translation>
    </message>
    <message>
      <source>Several applications, one design: a share each</source>
      <translation>複数の申込みを一つの設計で(負担金はあん分)</translation>
    </message>
    <message>
      <source>Show the counts</source>
      <translation>集計を表示</translation>
    </message>
    <message>
      <source>Special circumstances: count from 30% of the lots</source>
      <translation>特別の事情あり(区画数の30%以上で算定)</translation>
    </message>
    <message>
      <source>Street</source>
      <translation>町名・番地</translation>
    </message>
    <message>
      <source>Street or route</source>
      <translation>地域</translation>
    </message>
    <message>
      <source>Take a request for a test</source>
      <translation>検査の申込みを受付</translation>
    </message>
    <message>
      <source>Take an application for gas work</source>
      <translation>ガス工事の申込みを受付</translation>
    </message>
    <message>
      <source>Take the order</source>
      <translation>受注する</translation>
    </message>
    <message>
      <source>Taken at</source>
      <translation>受付日時</translation>
    </message>
    <message>
      <source>Taken by</source>
      <translation>受付者</translation>
    </message>
    <message>
      <source>Tasks marked: {count:,}</source>
      <translation>選択中の作業: {count:,}件</translation>
    </message>
    <message>
      <source>Tell the caller first</source>
      <translation>まず、お伝えすること</translation>
    </message>
    <message>
      <source>Test fee, with tax</source>
      <translation>検査料(税込)</translation>
    </message>
    <message>
      <source>Test of meter {meter}</source>
      <translation>メーター {meter} の検査</translation>
    </message>
    <message>
      <source>Test of {what}</source>
      <translation>{what}の検査</translation>
    </message>
    <message>
      <source>That call-back has already been made.</source>
      <translation>その折り返しはすでに済んでいます。</translation>
    </message>
    <message>
      <source>That fiscal year is not over yet.</source>
      <translation>その年度は、まだ終わっていません。</translation>
    </message>
    <message>
      <source>That interruption was not entered at this office.</source>
      <translation>その供給中止は、この営業所で登録したものではありません。</translation>
    </message>
    <message>
      <source>That leak call has already been closed.</source>
      <translation>そのガス漏れ通報は、すでに完了しています。</translation>
    </message>
    <message>
      <source>That test has already been dealt with.</source>
      <translation>その検査は、すでに処理済みです。</translation>
    </message>
    <message>
      <source>The advance must be part of the price, {total:,} yen.</source>
      <translation>着手金は、工事費 {total:,}円の一部にしてください。</translation>
    </message>
    <message>
      <source>The company bears the fee. Next, exchange the meter and correct the bills.</source>
      <translation>検査料は当社の負担です。続いて、メーターを取り替えて料金を訂正してください。</translation>
    </message>
    <message>
      <source>The customer rang</source>
      <translation>お客さまから電話</translation>
    </message>
    <message>
      <source>The customer wants to attend</source>
      <translation>お客さまが立会いを希望</translation>
    </message>
    <message>
      <source>The customer's own pipes are replaced for safety</source>
      <translation>保安上の理由による既設内管の取替え</translation>
    </message>
    <message>
      <source>The customer's pipes or appliances</source>
      <translation>内管・ガス栓・ガス機器など</translation>
    </message>
    <message>
      <source>The deductions come to more than the work.</source>
      <translation>控除額が工事費を上回っています。</translation>
    </message>
    <message>
      <source>The fee is charged with the result. If the meter is out of tolerance, the company bears it.</source>
      <translation>検査料は、結果の記録時に請求します。メーターの誤差が使用公差を超えていたときは、当社の負担です。</translation>
    </message>
    <message>
      <source>The fee of {amount} goes on the next bill.</source>
      <translation>手数料 {amount} を次回の請求に加算します。</translation>
    </message>
    <message>
      <source>The file has no column of dates. Start from the template.</source>
      <translation>ファイルに日付の列がありません。ひな形を使ってください。</translation>
    </message>
    <message>
      <source>The first {count:,} are shown. Enter a route.</source>
      <translation>最初の{count:,}件を表示しています。検針順路で絞り込んでください。</translation>
    </message>
    <message>
      <source>The interval in years must be one of: {allowed}.</source>
      <translation>周期(年)は次のいずれかです: {allowed}</translation>
    </message>
    <message>
      <source>The last twelve months</source>
      <translation>過去12か月</translation>
    </message>
    <message>
      <source>The meter of {name} has no expiry date on record.</source>
      <translation>{name} さまのメーターは、有効期限が登録されていません。</translation>
    </message>
    <message>
      <source>The pipes are handed over only after they pass the tightness test.</source>
      <translation>内管は、気密試験に合格してから引き渡します。</translation>
    </message>
    <message>
      <source>The pipes passed the tightness test</source>
      <translation>内管の気密試験に合格</translation>
    </message>
    <message>
      <source>The report has been filed</source>
      <translation>報告書を提出済みにする</translation>
    </message>
    <message>
      <source>Their owner</source>
      <translation>機器の所有者</translation>
    </message>
    <message>
      <source>Then ask</source>
      <translation>次に、伺うこと</translation>
    </message>
    <message>
      <source>These accounts could not take it. Put them right, then confirm the dates again.</source>
      <translation>次のお客さまには記録できませんでした。原因を直してから、もう一度日付を確認してください。</translation>
    </message>
    <message>
      <source>This account has no such gas work.</source>
      <translation>このお客さまに、そのガス工事はありません。</translation>
    </message>
    <message>
      <source>This account has no such paper.</source>
      <translation>このお客さまに、その書類はありません。</translation>
    </message>
    <message>
      <source>This account is for gas work only. It is never read or billed for gas.</source>
      <translation>ガス工事専用のお客さまです。検針やガス料金の請求はありません。</translation>
    </message>
    <message>
      <source>This applicant's share</source>
      <translation>この申込者の負担割合</translation>
    </message>
    <message>
      <source>This cannot be below zero.</source>
      <translation>マイナスの値は入力できません。</translation>
    </message>
    <message>
      <source>This cannot be done while the work is “{stage}”.</source>
      <translation>工事が「{stage}」の間は、この操作はできません。</translation>
    </message>
    <message>
      <source>This line sums up many premises. It cannot be given to one person.</source>
      <translation>この行は多数の需要場所をまとめたものです。担当者は設定できません。</translation>
    </message>
    <message>
      <source>This office has no account there. Check the route and the street.</source>
      <translation>その地域に、この営業所のお客さまはいません。検針順路と町名を確認してください。</translation>
    </message>
    <message>
      <source>This year so far</source>
      <translation>今年の初めから今日まで</translation>
    </message>
    <message>
      <source>Those with no date on record</source>
      <translation>日付が未登録のもの</translation>
    </message>
    <message>
      <source>To be completed</source>
      <translation>完成予定日</translation>
    </message>
    <message>
      <source>To be estimated</source>
      <translation>見積待ち</translation>
    </message>
    <message>
      <source>To be tested</source>
      <translation>検査の対象</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>単位</translation>
    </message>
    <message>
      <source>Value of the old material</source>
      <translation>撤去材料の価額</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>We rang</source>
      <translation>当社から電話</translation>
    </message>
    <message>
      <source>We rang; no answer</source>
      <translation>当社から電話(不在)</translation>
    </message>
    <message>
      <source>We visited</source>
      <translation>訪問</translation>
    </message>
    <message>
      <source>What has fallen due is paid.</source>
      <translation>期限の来た分は入金済みです。</translation>
    </message>
    <message>
      <source>What have they noticed?</source>
      <translation>状況</translation>
    </message>
    <message>
      <source>What must be done</source>
      <translation>お願いする措置</translation>
    </message>
    <message>
      <source>What was said</source>
      <translation>応対の内容</translation>
    </message>
    <message>
      <source>When it is paid</source>
      <translation>お支払いの時期</translation>
    </message>
    <message>
      <source>When, as it is to be printed</source>
      <translation>取替えの時期(印字されます)</translation>
    </message>
    <message>
      <source>Where is it?</source>
      <translation>場所(住所・目印)</translation>
    </message>
    <message>
      <source>Which equipment</source>
      <translation>対象の設備</translation>
    </message>
    <message>
      <source>Who is calling?</source>
      <translation>通報者のお名前</translation>
    </message>
    <message>
      <source>Who was sent</source>
      <translation>出動者・引継ぎ先</translation>
    </message>
    <message>
      <source>Whose tasks</source>
      <translation>表示する担当者</translation>
    </message>
    <message>
      <source>With half the lots built on, it is not a housing estate. Choose a joint application.</source>
      <translation>区画の半数以上に建物がある場合は、宅地分譲地に当たりません。共同申込みを選んでください。</translation>
    </message>
    <message>
      <source>With tax: {amount}</source>
      <translation>税込 {amount}</translation>
    </message>
    <message>
      <source>Within tolerance</source>
      <translation>使用公差の範囲内</translation>
    </message>
    <message>
      <source>Work and tests</source>
      <translation>工事・検査</translation>
    </message>
    <message>
      <source>Work begins</source>
      <translation>着手予定日</translation>
    </message>
    <message>
      <source>Work called off</source>
      <translation>取りやめ</translation>
    </message>
    <message>
      <source>Work completed and settled</source>
      <translation>完成・精算済み</translation>
    </message>
    <message>
      <source>Work completed, payment awaited</source>
      <translation>完成・入金待ち</translation>
    </message>
    <message>
      <source>Work or material</source>
      <translation>工事・材料</translation>
    </message>
    <message>
      <source>Work ordered</source>
      <translation>受注済み</translation>
    </message>
    <message>
      <source>Work wanted</source>
      <translation>工事の内容</translation>
    </message>
    <message>
      <source>Write down what was said.</source>
      <translation>内容を入力してください。</translation>
    </message>
    <message>
      <source>Yearly report on safety notices</source>
      <translation>周知状況の年次報告</translation>
    </message>
    <message>
      <source>{amount} by {day}</source>
      <translation>{day}までに {amount}</translation>
    </message>
    <message>
      <source>{clerk} promised a call-back on {day}: {text}</source>
      <translation>{day}に折り返しの約束({clerk}): {text}</translation>
    </message>
    <message>
      <source>{cost} less {salvage} for the old material</source>
      <translation>{cost} − 撤去材料の価額 {salvage}</translation>
    </message>
    <message>
      <source>{count:,} letters will be issued and kept with the accounts.</source>
      <translation>{count:,}通を発行し、それぞれのお客さまの書類に保存します。</translation>
    </message>
    <message>
      <source>{count:,} more belong to other offices, which must enter it too.</source>
      <translation>ほかに他の営業所のお客さまが{count:,}件あります。その営業所でも登録してください。</translation>
    </message>
    <message>
      <source>{count:,} premises</source>
      <translation>{count:,}件</translation>
    </message>
    <message>
      <source>{count:,} premises, such as: {some}</source>
      <translation>対象は{count:,}件です。例: {some}</translation>
    </message>
    <message>
      <source>{count} accounts may match; choose one if you are sure.</source>
      <translation>候補が{count}件あります。確かな場合だけ選んでください。</translation>
    </message>
    <message>
      <source>{day} has already passed.</source>
      <translation>{day}はすでに過ぎています。</translation>
    </message>
    <message>
      <source>{day} is before the test was asked for.</source>
      <translation>{day}は、検査の申込日より前です。</translation>
    </message>
    <message>
      <source>{day} is before the work was ordered.</source>
      <translation>{day}は、受注した日より前です。</translation>
    </message>
    <message>
      <source>{duty}: next due by {day}</source>
      <translation>{duty}: 次回の期限は{day}</translation>
    </message>
    <message>
      <source>{duty}: {count:,} premises</source>
      <translation>{duty}: {count:,}件</translation>
    </message>
    <message>
      <source>{error}: bills corrected</source>
      <translation>誤差 {error}・訂正済み</translation>
    </message>
    <message>
      <source>{error}: to be corrected</source>
      <translation>誤差 {error}・訂正待ち</translation>
    </message>
    <message>
      <source>{name}'s tasks</source>
      <translation>{name} の担当分</translation>
    </message>
    <message>
      <source>{owed:,} yen for this work is still unpaid.</source>
      <translation>この工事の代金 {owed:,}円が未入金です。</translation>
    </message>
  </context>
</TS>
