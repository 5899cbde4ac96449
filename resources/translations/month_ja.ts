<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A file can hold from 2 to 5,000 pages.</source>
      <translation>1ファイルのページ数は2～5,000にしてください。</translation>
    </message>
    <message>
      <source>Age at the end of the month</source>
      <translation>月末時点の経過日数</translation>
    </message>
    <message>
      <source>Aged debt</source>
      <translation>未収金の年齢表</translation>
    </message>
    <message>
      <source>Balance of all accounts</source>
      <translation>お客さま別残高の合計</translation>
    </message>
    <message>
      <source>Bears no tax</source>
      <translation>非課税・対象外</translation>
    </message>
    <message>
      <source>Billed and charged</source>
      <translation>調定額</translation>
    </message>
    <message>
      <source>Billed each month (thousand yen)</source>
      <translation>月別の調定額(千円)</translation>
    </message>
    <message>
      <source>Billing</source>
      <translation>調定(請求)</translation>
    </message>
    <message>
      <source>Billing and payments go by the office that entered them; balances by the account's home office.</source>
      <translation>調定と入金は入力した事業所に、残高はお客さまの担当事業所に計上しています。</translation>
    </message>
    <message>
      <source>Brought in from the old system</source>
      <translation>旧システムからの移行</translation>
    </message>
    <message>
      <source>By account</source>
      <translation>お客さま別</translation>
    </message>
    <message>
      <source>By office</source>
      <translation>事業所別</translation>
    </message>
    <message>
      <source>Cash by clerk</source>
      <translation>担当者別の現金</translation>
    </message>
    <message>
      <source>Cash counted</source>
      <translation>実査額</translation>
    </message>
    <message>
      <source>Cash entries</source>
      <translation>現金の入出金明細</translation>
    </message>
    <message>
      <source>Cash is not counted for {count} days, the first being {day}.</source>
      <translation>現金実査の済んでいない日が{count}日あります(最初は{day})。</translation>
    </message>
    <message>
      <source>Cash moved since the count</source>
      <translation>実査後に入出金あり</translation>
    </message>
    <message>
      <source>Cash must come to between 0 and 99,999,999 yen.</source>
      <translation>現金は0円から99,999,999円までで入力してください。</translation>
    </message>
    <message>
      <source>Cash over</source>
      <translation>現金過剰</translation>
    </message>
    <message>
      <source>Cash short</source>
      <translation>現金不足</translation>
    </message>
    <message>
      <source>Closing balance</source>
      <translation>当月末残高</translation>
    </message>
    <message>
      <source>Consumption tax summary</source>
      <translation>消費税</translation>
    </message>
    <message>
      <source>Corrected, cancelled or waived</source>
      <translation>訂正・取消・減免</translation>
    </message>
    <message>
      <source>Counted, agrees</source>
      <translation>実査済・一致</translation>
    </message>
    <message>
      <source>Customer {number} was set aside: {reason}</source>
      <translation>お客さま番号 {number} は請求を保留しました: {reason}</translation>
    </message>
    <message>
      <source>Customers' credit</source>
      <translation>過入金(預り金)</translation>
    </message>
    <message>
      <source>Deposits held</source>
      <translation>預り保証金</translation>
    </message>
    <message>
      <source>Deposits returned</source>
      <translation>保証金の返還</translation>
    </message>
    <message>
      <source>Deposits taken</source>
      <translation>保証金の受入</translation>
    </message>
    <message>
      <source>Deposits taken or returned</source>
      <translation>保証金の受払</translation>
    </message>
    <message>
      <source>Difference between the two</source>
      <translation>差額(集計 − お客さま別)</translation>
    </message>
    <message>
      <source>Float</source>
      <translation>釣銭準備金</translation>
    </message>
    <message>
      <source>Grand total</source>
      <translation>合計</translation>
    </message>
    <message>
      <source>Locked on {day} by {name}.</source>
      <translation>{day}に{name}が締めました。</translation>
    </message>
    <message>
      <source>Net amount</source>
      <translation>差引額</translation>
    </message>
    <message>
      <source>Net billing with tax</source>
      <translation>差引調定額(税込)</translation>
    </message>
    <message>
      <source>Net cash</source>
      <translation>差引現金</translation>
    </message>
    <message>
      <source>Net tax</source>
      <translation>差引税額</translation>
    </message>
    <message>
      <source>Not counted</source>
      <translation>未実査</translation>
    </message>
    <message>
      <source>Not locked: these figures can still change.</source>
      <translation>締め前のため、数字は変わることがあります。</translation>
    </message>
    <message>
      <source>Not yet due</source>
      <translation>期限前</translation>
    </message>
    <message>
      <source>Number of accounts</source>
      <translation>お客さま数</translation>
    </message>
    <message>
      <source>Office in charge</source>
      <translation>事業所</translation>
    </message>
    <message>
      <source>Only head office can lock a month.</source>
      <translation>月次締めは本社だけが行えます。</translation>
    </message>
    <message>
      <source>Opening balance</source>
      <translation>前月末残高</translation>
    </message>
    <message>
      <source>Over or short</source>
      <translation>過不足</translation>
    </message>
    <message>
      <source>Over {days} days overdue</source>
      <translation>期限後{days}日超</translation>
    </message>
    <message>
      <source>Payments reversed</source>
      <translation>入金取消</translation>
    </message>
    <message>
      <source>Payments taken</source>
      <translation>入金</translation>
    </message>
    <message>
      <source>Rate of tax</source>
      <translation>税率</translation>
    </message>
    <message>
      <source>Receipts by channel</source>
      <translation>収納(方法別)</translation>
    </message>
    <message>
      <source>Receivables</source>
      <translation>売掛金</translation>
    </message>
    <message>
      <source>Received (thousand yen)</source>
      <translation>収納額(千円)</translation>
    </message>
    <message>
      <source>Received, less reversals</source>
      <translation>入金(取消差引後)</translation>
    </message>
    <message>
      <source>Reductions</source>
      <translation>減額</translation>
    </message>
    <message>
      <source>Refunds paid</source>
      <translation>返金</translation>
    </message>
    <message>
      <source>Revenue stamps of {amount}</source>
      <translation>収入印紙 {amount}</translation>
    </message>
    <message>
      <source>Revenue stamps used</source>
      <translation>収入印紙の使用</translation>
    </message>
    <message>
      <source>Stamps and cash differences</source>
      <translation>印紙・現金過不足</translation>
    </message>
    <message>
      <source>State of the count</source>
      <translation>実査の状況</translation>
    </message>
    <message>
      <source>Tax invoiced</source>
      <translation>請求した税額</translation>
    </message>
    <message>
      <source>Tax returned</source>
      <translation>返還した税額</translation>
    </message>
    <message>
      <source>The drawer should hold {expected}; the difference is {over}. Count again, or give a reason.</source>
      <translation>あるべき現金は{expected}で、差額は{over}です。数え直すか、理由を入力してください。</translation>
    </message>
    <message>
      <source>The entries agree with the customers' accounts to the yen.</source>
      <translation>集計はお客さま別の残高と1円まで一致しています。</translation>
    </message>
    <message>
      <source>The entries differ from the accounts by {balance}, and the deposits by {deposits}. Check the ledger.</source>
      <translation>集計とお客さま別の残高に{balance}、保証金に{deposits}の差があります。台帳を検査してください。</translation>
    </message>
    <message>
      <source>The figures do not agree with the accounts. Check the ledger before locking.</source>
      <translation>集計がお客さま別の残高と一致しません。締める前に台帳を検査してください。</translation>
    </message>
    <message>
      <source>The figures have changed meanwhile. Work them out again, then lock the month.</source>
      <translation>集計の後に数字が変わりました。集計し直してから締めてください。</translation>
    </message>
    <message>
      <source>The mean unit price goes from {before} to {now}. Check the month's prices before you bill.</source>
      <translation>平均の単位料金が {before} から {now} に変わります。請求の前に、その月の単価を確かめてください。</translation>
    </message>
    <message>
      <source>The same accounts the month before: {count:,} bills, {amount}.</source>
      <translation>同じお客さまの前月分: {count:,}件、{amount}。</translation>
    </message>
    <message>
      <source>The sum of the tax stated on each invoice. A fee's tax counts in the month of the bill that asks for it.</source>
      <translation>各請求書に記載した税額の合計です。手数料などの税額は、それを載せた請求書の月に計上します。</translation>
    </message>
    <message>
      <source>This computer says it is {day}, but the books are locked through {month}. Put its clock right.</source>
      <translation>このパソコンの日付は{day}ですが、帳簿は{month}まで締めてあります。パソコンの時計を直してください。</translation>
    </message>
    <message>
      <source>This contract has no such monthly line.</source>
      <translation>この契約には、その毎月の項目はありません。</translation>
    </message>
    <message>
      <source>This was a preview. No bill was made.</source>
      <translation>これは試算です。請求書は作成していません。</translation>
    </message>
    <message>
      <source>Time entered</source>
      <translation>時刻</translation>
    </message>
    <message>
      <source>Unpaid, by days overdue (thousand yen)</source>
      <translation>期限後の日数別の未収額(千円)</translation>
    </message>
    <message>
      <source>Waiting for the next bill</source>
      <translation>次回請求待ち</translation>
    </message>
    <message>
      <source>Whose drawer</source>
      <translation>担当者</translation>
    </message>
    <message>
      <source>With tax. The gas charge includes the debit discount and the slip surcharge.</source>
      <translation>税込です。ガス料金には口座振替割引と払込書手数料を含みます。</translation>
    </message>
    <message>
      <source>{bills:,} bills put out, {reprints:,} of them reprints. Files: {files:,}. Left out: {before:,} printed before, {paperless:,} without paper.</source>
      <translation>請求書 {bills:,}件を出力しました(うち再発行 {reprints:,}件)。ファイル {files:,}個。対象外: 出力済み {before:,}件、紙なし {paperless:,}件。</translation>
    </message>
    <message>
      <source>{count:,} accounts were read and not billed; they will count in a later month.</source>
      <translation>検針済みで未請求のお客さまが{count:,}件あります。翌月以降の計上になります。</translation>
    </message>
    <message>
      <source>{count:,} bills, {amount} in all. {aside:,} accounts set aside.</source>
      <translation>請求 {count:,}件、合計 {amount}。保留 {aside:,}件。</translation>
    </message>
    <message>
      <source>{day} has been closed, so this needs a manager.</source>
      <translation>{day}の分は締めてあるため、管理者の承認が必要です。</translation>
    </message>
    <message>
      <source>{day} is in a locked month.</source>
      <translation>{day}は締め済みの月です。</translation>
    </message>
    <message>
      <source>{doubts}</source>
      <translation>{doubts}</translation>
    </message>
    <message>
      <source>{first}-{last} days overdue</source>
      <translation>期限後{first}～{last}日</translation>
    </message>
    <message>
      <source>{month} can be locked once it is over.</source>
      <translation>{month}は、月が終わってから締められます。</translation>
    </message>
    <message>
      <source>{month} is locked already.</source>
      <translation>{month}は締め済みです。</translation>
    </message>
    <message>
      <source>{month}: {count:,} bills, {amount} in all.</source>
      <translation>{month}: 請求 {count:,}件、合計 {amount}。</translation>
    </message>
    <message>
      <source>{office} has not sent all of this month's work. What comes after the lock counts in the next month.</source>
      <translation>{office}の当月分がすべては届いていません。締めの後に届いた分は翌月の計上になります。</translation>
    </message>
  </context>
</TS>
