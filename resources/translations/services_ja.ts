<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A safety notice is recorded only when it has been given.</source>
      <translation>周知は、実施したときだけ記録します。</translation>
    </message>
    <message>
      <source>A test of this meter is already under way.</source>
      <translation>このメーターは、すでに検査の手続き中です。</translation>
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
      <source>An advance before the start, the rest before completion</source>
      <translation>着手前に着手金、完成前に残額</translation>
    </message>
    <message>
      <source>Appliance survey</source>
      <translation>消費機器調査</translation>
    </message>
    <message>
      <source>At the counter</source>
      <translation>窓口</translation>
    </message>
    <message>
      <source>Borne by the company</source>
      <translation>当社負担額</translation>
    </message>
    <message>
      <source>Choose a result for at least one duty.</source>
      <translation>少なくとも一つの項目で結果を選んでください。</translation>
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
      <source>Customer number {number} is in the file twice.</source>
      <translation>お客さま番号 {number} がファイルに2回あります。</translation>
    </message>
    <message>
      <source>Defect found</source>
      <translation>不適合あり</translation>
    </message>
    <message>
      <source>Done, nothing wrong</source>
      <translation>実施・異常なし</translation>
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
      <source>Enter a route, a street or both.</source>
      <translation>検針区か町名(または両方)を入力してください。</translation>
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
      <source>Exchange meter {meter} first.</source>
      <translation>先にメーター {meter} を取り替えてください。</translation>
    </message>
    <message>
      <source>Extending the mains</source>
      <translation>本支管の延長</translation>
    </message>
    <message>
      <source>Housing estate: users after three years</source>
      <translation>住宅団地(3年後の使用予定者で算定)</translation>
    </message>
    <message>
      <source>Joint or builder's application: one contribution</source>
      <translation>共同申込み・建築事業者の申込み(負担金は一括)</translation>
    </message>
    <message>
      <source>Leak inspection</source>
      <translation>内管漏えい検査</translation>
    </message>
    <message>
      <source>Letter or e-mail</source>
      <translation>手紙・メール</translation>
    </message>
    <message>
      <source>Mains contribution</source>
      <translation>本支管の工事負担金</translation>
    </message>
    <message>
      <source>No defect is open at these premises.</source>
      <translation>この使用場所に、未改善の不適合はありません。</translation>
    </message>
    <message>
      <source>No supplied account has the number {number}.</source>
      <translation>お客さま番号 {number} の供給中の契約はありません。</translation>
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
      <source>Nothing was billed or paid in that period.</source>
      <translation>その期間のご請求もお支払いもありません。</translation>
    </message>
    <message>
      <source>Nothing was paid in that period.</source>
      <translation>その期間のお支払いはありません。</translation>
    </message>
    <message>
      <source>One applicant</source>
      <translation>単独の申込み</translation>
    </message>
    <message>
      <source>Only work of up to {most:,} yen, or safety work, may be paid afterwards.</source>
      <translation>完成後払いにできるのは、{most:,}円以下の工事か保安上の工事だけです。</translation>
    </message>
    <message>
      <source>Re-survey of a defect</source>
      <translation>不適合の再調査</translation>
    </message>
    <message>
      <source>Replacing the mains</source>
      <translation>本支管の入取替え</translation>
    </message>
    <message>
      <source>Safety notice</source>
      <translation>保安周知</translation>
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
      <source>Several applications, one design: a share each</source>
      <translation>複数の申込みを一つの設計で(負担金はあん分)</translation>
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
      <source>The customer rang</source>
      <translation>お客さまから電話</translation>
    </message>
    <message>
      <source>The deductions come to more than the work.</source>
      <translation>控除額が工事費を上回っています。</translation>
    </message>
    <message>
      <source>The file has no column of dates. Start from the template.</source>
      <translation>ファイルに日付の列がありません。ひな形を使ってください。</translation>
    </message>
    <message>
      <source>The interval in years must be one of: {allowed}.</source>
      <translation>周期(年)は次のいずれかです: {allowed}</translation>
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
      <source>This account has no such gas work.</source>
      <translation>このお客さまに、そのガス工事はありません。</translation>
    </message>
    <message>
      <source>This account has no such paper.</source>
      <translation>このお客さまに、その書類はありません。</translation>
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
      <translation>その地域に、この営業所のお客さまはいません。検針区と町名を確認してください。</translation>
    </message>
    <message>
      <source>To be estimated</source>
      <translation>見積待ち</translation>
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
      <source>With half the lots built on, it is not a housing estate. Choose a joint application.</source>
      <translation>区画の半数以上に建物がある場合は、住宅団地に当たりません。共同申込みを選んでください。</translation>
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
      <source>Work ordered</source>
      <translation>受注済み</translation>
    </message>
    <message>
      <source>Write down what was said.</source>
      <translation>内容を入力してください。</translation>
    </message>
    <message>
      <source>{cost} less {salvage} for the old material</source>
      <translation>{cost} − 撤去材料の価額 {salvage}</translation>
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
      <source>{duty}: {count:,} premises</source>
      <translation>{duty}: {count:,}件</translation>
    </message>
    <message>
      <source>{owed:,} yen for this work is still unpaid.</source>
      <translation>この工事の代金 {owed:,}円が未入金です。</translation>
    </message>
  </context>
</TS>
