<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A bill that goes to another address, or to someone who has left, is posted rather than handed over.</source>
      <translation>送付先が別の住所のときや解約後は、手配りではなく郵送になります。</translation>
    </message>
    <message>
      <source>A file can hold from 2 to 5,000 pages.</source>
      <translation>1ファイルのページ数は2～5,000にしてください。</translation>
    </message>
    <message>
      <source>Account titles of the journal</source>
      <translation>仕訳の勘定科目</translation>
    </message>
    <message>
      <source>Accounts set aside</source>
      <translation>保留になったお客さま</translation>
    </message>
    <message>
      <source>Add a line that is not gas</source>
      <translation>ガス以外の請求を追加</translation>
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
      <source>All in postcode order</source>
      <translation>すべて郵便番号順</translation>
    </message>
    <message>
      <source>All in route order</source>
      <translation>すべて順路順</translation>
    </message>
    <message>
      <source>Also those put out before, marked as reprints</source>
      <translation>出力済みの分も「再発行」として含める</translation>
    </message>
    <message>
      <source>Amounts are in yen.</source>
      <translation>単位は円です。</translation>
    </message>
    <message>
      <source>An account that cannot be billed is listed here with its reason.</source>
      <translation>請求できないお客さまがあれば、理由とともにここに出ます。</translation>
    </message>
    <message>
      <source>An alarm's lease, a repair</source>
      <translation>警報器リース料、修理代など</translation>
    </message>
    <message>
      <source>At doors</source>
      <translation>集金</translation>
    </message>
    <message>
      <source>At stores</source>
      <translation>コンビニ</translation>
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
      <source>Bill run</source>
      <translation>一括請求</translation>
    </message>
    <message>
      <source>Billed and charged</source>
      <translation>調定額</translation>
    </message>
    <message>
      <source>Billed and unpaid</source>
      <translation>請求済みの未収金</translation>
    </message>
    <message>
      <source>Billed each month (thousand yen)</source>
      <translation>月別の調定額(千円)</translation>
    </message>
    <message>
      <source>Billed in all</source>
      <translation>請求額の合計</translation>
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
      <source>Bills issued</source>
      <translation>発行件数</translation>
    </message>
    <message>
      <source>Bills put out</source>
      <translation>請求書の出力状況</translation>
    </message>
    <message>
      <source>Blank for every route</source>
      <translation>空欄ならすべての順路</translation>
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
      <source>By bank</source>
      <translation>振込</translation>
    </message>
    <message>
      <source>By card</source>
      <translation>カード</translation>
    </message>
    <message>
      <source>By debit</source>
      <translation>口座振替</translation>
    </message>
    <message>
      <source>By hand and by post</source>
      <translation>手配りと郵送</translation>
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
      <source>Change the bill's delivery</source>
      <translation>請求書の届け方を変更</translation>
    </message>
    <message>
      <source>Character set of a CSV file</source>
      <translation>CSVの文字コード</translation>
    </message>
    <message>
      <source>Choose a month, then work out its figures.</source>
      <translation>月を選んで「集計する」を押してください。</translation>
    </message>
    <message>
      <source>Close the books</source>
      <translation>締め</translation>
    </message>
    <message>
      <source>Closing balance</source>
      <translation>当月末残高</translation>
    </message>
    <message>
      <source>Closing balance {balance}, deposits held {deposits}.</source>
      <translation>当月末の売掛金は{balance}、預り保証金は{deposits}です。</translation>
    </message>
    <message>
      <source>Compared with {month}.</source>
      <translation>比較の対象は{month}です。</translation>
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
      <source>Count all that is in the drawer. Afterwards, reversing one of the day's payments needs a manager.</source>
      <translation>手元の現金をすべて数えてください。実査の後は、この日の入金の取消に責任者の承認が必要です。</translation>
    </message>
    <message>
      <source>Count the cash</source>
      <translation>現金を実査する</translation>
    </message>
    <message>
      <source>Count the cash of {day}</source>
      <translation>{day}の現金実査</translation>
    </message>
    <message>
      <source>Counted {counted} − float {float} − net cash {takings} = over or short {over}</source>
      <translation>実査額 {counted} − 釣銭準備金 {float} − 差引現金 {takings} ＝ 過不足 {over}</translation>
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
      <source>Day after</source>
      <translation>翌日</translation>
    </message>
    <message>
      <source>Day before</source>
      <translation>前日</translation>
    </message>
    <message>
      <source>Day's cash report</source>
      <translation>現金日計表</translation>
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
      <source>Each print takes only the bills not yet put out. The counts include corrected bills and reprints.</source>
      <translation>印刷の対象は、まだ出力していない請求書だけです。件数には訂正分と再発行分を含みます。</translation>
    </message>
    <message>
      <source>Each report is a sheet. A last sheet lists the accounts that make up the balances.</source>
      <translation>帳票ごとに1シートです。最後のシートは残高のお客さま別内訳です。</translation>
    </message>
    <message>
      <source>End a monthly line</source>
      <translation>毎月の請求を終了</translation>
    </message>
    <message>
      <source>Enter how many of each note and coin there are, or the sum.</source>
      <translation>金種ごとの枚数か、合計額を入力してください。</translation>
    </message>
    <message>
      <source>Enter the notes and coins, or the sum, but not both.</source>
      <translation>金種ごとの枚数と合計額は、どちらか一方だけを入力してください。</translation>
    </message>
    <message>
      <source>Every month</source>
      <translation>毎月</translation>
    </message>
    <message>
      <source>Export for a print house</source>
      <translation>印刷会社向けに書き出す</translation>
    </message>
    <message>
      <source>Export the journal</source>
      <translation>仕訳を書き出す</translation>
    </message>
    <message>
      <source>Files of bills</source>
      <translation>請求書のファイル</translation>
    </message>
    <message>
      <source>Float</source>
      <translation>釣銭準備金</translation>
    </message>
    <message>
      <source>Float (yen)</source>
      <translation>釣銭準備金(円)</translation>
    </message>
    <message>
      <source>Folder for the files</source>
      <translation>保存先フォルダー</translation>
    </message>
    <message>
      <source>Give each the name that your accounting program uses.</source>
      <translation>お使いの会計ソフトの科目名に合わせてください。</translation>
    </message>
    <message>
      <source>Grand total</source>
      <translation>合計</translation>
    </message>
    <message>
      <source>How often</source>
      <translation>請求のしかた</translation>
    </message>
    <message>
      <source>Issue the bills</source>
      <translation>請求書の発行</translation>
    </message>
    <message>
      <source>Issue these bills</source>
      <translation>この内容で発行する</translation>
    </message>
    <message>
      <source>Issued: {summary} Print them on the next tab.</source>
      <translation>発行しました。{summary}「印刷・書き出し」から印刷してください。</translation>
    </message>
    <message>
      <source>Left unpaid, it never leads to a warning or a stop. A monthly line of the same name is replaced.</source>
      <translation>未払いでも供給停止の予告や停止の対象にはなりません。同じ名前の毎月の請求は金額を置き換えます。</translation>
    </message>
    <message>
      <source>Lock the month</source>
      <translation>月を締める</translation>
    </message>
    <message>
      <source>Lock {month}</source>
      <translation>{month}を締める</translation>
    </message>
    <message>
      <source>Locked on {day} by {name}.</source>
      <translation>{day}に{name}が締めました。</translation>
    </message>
    <message>
      <source>Mean bill</source>
      <translation>平均請求額</translation>
    </message>
    <message>
      <source>Mean unit price</source>
      <translation>平均単位料金</translation>
    </message>
    <message>
      <source>Month end</source>
      <translation>月次</translation>
    </message>
    <message>
      <source>Month to report</source>
      <translation>対象月</translation>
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
      <source>No bill has been issued lately. Issue the bills first.</source>
      <translation>最近発行した請求書はありません。先に請求書を発行してください。</translation>
    </message>
    <message>
      <source>No cash was taken or paid out on this day.</source>
      <translation>この日は現金の入出金がありません。</translation>
    </message>
    <message>
      <source>No reading waits for a bill. Enter or import readings first.</source>
      <translation>請求待ちの検針はありません。先に検針を入力するか取り込んでください。</translation>
    </message>
    <message>
      <source>Not counted</source>
      <translation>未実査</translation>
    </message>
    <message>
      <source>Not in the run; see the today list: {what}</source>
      <translation>今回の対象外(「本日の作業」で確認してください): {what}</translation>
    </message>
    <message>
      <source>Not included: {amount} in the suspense list at the month's end.</source>
      <translation>月末時点の仮受金{amount}は含みません。</translation>
    </message>
    <message>
      <source>Not issued yet. {doubt}</source>
      <translation>まだ発行していません。{doubt}</translation>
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
      <source>Number of bills</source>
      <translation>請求件数</translation>
    </message>
    <message>
      <source>Office in charge</source>
      <translation>事業所</translation>
    </message>
    <message>
      <source>On each month's bill: {lines}</source>
      <translation>毎月の請求に加算: {lines}</translation>
    </message>
    <message>
      <source>Once issued, a bill can be corrected or cancelled, but never removed.</source>
      <translation>発行した請求書は訂正や取消はできますが、削除はできません。</translation>
    </message>
    <message>
      <source>Once, on the next bill</source>
      <translation>次回の請求書に1回だけ</translation>
    </message>
    <message>
      <source>Only head office can lock a month.</source>
      <translation>月次締めは本社だけが行えます。</translation>
    </message>
    <message>
      <source>Only this route</source>
      <translation>検針順路</translation>
    </message>
    <message>
      <source>Open the folder</source>
      <translation>フォルダーを開く</translation>
    </message>
    <message>
      <source>Opening balance</source>
      <translation>前月末残高</translation>
    </message>
    <message>
      <source>Or the sum (yen)</source>
      <translation>または合計額(円)</translation>
    </message>
    <message>
      <source>Order of the bills</source>
      <translation>並び順</translation>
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
      <source>Pages in a file</source>
      <translation>1ファイルのページ数</translation>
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
      <source>Postcard, two-sided</source>
      <translation>はがき(両面)</translation>
    </message>
    <message>
      <source>Preview the run</source>
      <translation>試算する</translation>
    </message>
    <message>
      <source>Prices or terms have changed since the preview. Preview again.</source>
      <translation>試算の後に単価か約款が変わりました。試算し直してください。</translation>
    </message>
    <message>
      <source>Print at actual size. For a long run, a PDF reader prints these files faster than this window.</source>
      <translation>原寸で印刷してください。枚数が多いときは、PDF閲覧ソフトから印刷するほうが速く済みます。</translation>
    </message>
    <message>
      <source>Print or export</source>
      <translation>印刷・書き出し</translation>
    </message>
    <message>
      <source>Print or save as PDF</source>
      <translation>印刷・PDF</translation>
    </message>
    <message>
      <source>Print the bills</source>
      <translation>請求書を印刷</translation>
    </message>
    <message>
      <source>Printed at the counter</source>
      <translation>窓口で印刷</translation>
    </message>
    <message>
      <source>Printed on A4</source>
      <translation>A4で印刷</translation>
    </message>
    <message>
      <source>Printed on postcards</source>
      <translation>はがきで印刷</translation>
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
      <source>Route order by hand, postcode order by post</source>
      <translation>手配りは順路順、郵送は郵便番号順</translation>
    </message>
    <message>
      <source>Same accounts, month before</source>
      <translation>同じお客さまの前月</translation>
    </message>
    <message>
      <source>Save as Excel</source>
      <translation>Excelで保存</translation>
    </message>
    <message>
      <source>Sent to a print house</source>
      <translation>印刷会社へ</translation>
    </message>
    <message>
      <source>Size of paper</source>
      <translation>用紙</translation>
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
      <source>Still open:
{doubts}</source>
      <translation>未処理のものがあります。
{doubts}</translation>
    </message>
    <message>
      <source>Tax class of late interest</source>
      <translation>延滞利息の税区分</translation>
    </message>
    <message>
      <source>Tax in that</source>
      <translation>うち消費税等</translation>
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
      <source>The day's cash</source>
      <translation>日次の現金</translation>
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
      <source>The figures have changed meanwhile. Work them out again.</source>
      <translation>集計の後に数字が変わりました。集計し直してください。</translation>
    </message>
    <message>
      <source>The file holds names and addresses. Hand it over in a way that you have agreed with the print house.</source>
      <translation>ファイルには氏名と住所が入ります。印刷会社と取り決めた方法で渡してください。</translation>
    </message>
    <message>
      <source>The largest bills</source>
      <translation>高額の請求</translation>
    </message>
    <message>
      <source>The mean unit price goes from {before} to {now}. Check the month's prices before you bill.</source>
      <translation>平均の単位料金が {before} から {now} に変わります。請求の前に、その月の単価を確かめてください。</translation>
    </message>
    <message>
      <source>The preview shows the totals here. It saves nothing.</source>
      <translation>「試算する」を押すと、ここに合計が出ます。試算では何も保存しません。</translation>
    </message>
    <message>
      <source>The readings have changed since the preview. The run takes all {count:,} accounts that wait now.</source>
      <translation>試算の後に検針が増減しました。いま請求待ちの{count:,}件すべてに発行します。</translation>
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
      <source>There is no office number {site}.</source>
      <translation>事業所番号{site}はありません。</translation>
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
      <source>This fixes the figures of this month and all before it, and cannot be undone. A later correction counts in the month in which it is made.</source>
      <translation>この月とそれ以前の数字を確定します。元には戻せません。締めた後の訂正は、訂正した月に計上されます。</translation>
    </message>
    <message>
      <source>This replaces the earlier count, which stays in the audit trail.</source>
      <translation>前回の実査を置き換えます。前回の分は操作履歴に残ります。</translation>
    </message>
    <message>
      <source>This run</source>
      <translation>今回</translation>
    </message>
    <message>
      <source>This was a preview. No bill was made.</source>
      <translation>これは試算です。請求書は作成していません。</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>時刻</translation>
    </message>
    <message>
      <source>Totals of the run</source>
      <translation>一括請求の合計</translation>
    </message>
    <message>
      <source>Unpaid, by days overdue (thousand yen)</source>
      <translation>期限後の日数別の未収額(千円)</translation>
    </message>
    <message>
      <source>Up or down</source>
      <translation>増減</translation>
    </message>
    <message>
      <source>View and print this file</source>
      <translation>このファイルを表示・印刷</translation>
    </message>
    <message>
      <source>Waiting for the next bill</source>
      <translation>次回請求待ち</translation>
    </message>
    <message>
      <source>Whole company</source>
      <translation>全社</translation>
    </message>
    <message>
      <source>Whole month before</source>
      <translation>前月の全体</translation>
    </message>
    <message>
      <source>Whose drawer</source>
      <translation>担当者</translation>
    </message>
    <message>
      <source>Why it differs</source>
      <translation>過不足の理由</translation>
    </message>
    <message>
      <source>With tax. The gas charge includes the debit discount and the slip surcharge.</source>
      <translation>税込です。ガス料金には口座振替割引と払込書手数料を含みます。</translation>
    </message>
    <message>
      <source>With the float</source>
      <translation>釣銭準備金を含む</translation>
    </message>
    <message>
      <source>Work out the figures</source>
      <translation>集計する</translation>
    </message>
    <message>
      <source>Write it out</source>
      <translation>書き出す</translation>
    </message>
    <message>
      <source>{amount:,} yen was in the suspense list at the month's end. It counts in the month in which it is placed.</source>
      <translation>月末時点で仮受金が{amount:,}円あります。消し込んだ月の入金になります。</translation>
    </message>
    <message>
      <source>{bills:,} bills put out, {reprints:,} of them reprints. Files: {files:,}. Left out: {before:,} printed before, {paperless:,} without paper.</source>
      <translation>請求書 {bills:,}件を出力しました(うち再発行 {reprints:,}件)。ファイル {files:,}個。対象外: 出力済み {before:,}件、紙なし {paperless:,}件。</translation>
    </message>
    <message>
      <source>{count:,} accounts wait for a bill, read from {first} to {last}.</source>
      <translation>請求待ち {count:,}件(検針日 {first}～{last})</translation>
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
      <source>{count:,} entries were written to {file}.</source>
      <translation>仕訳{count:,}件を{file}に書き出しました。</translation>
    </message>
    <message>
      <source>{day} has been closed, so this needs a manager.</source>
      <translation>{day}の分は締めてあるため、責任者の承認が必要です。</translation>
    </message>
    <message>
      <source>{day} is in a locked month.</source>
      <translation>{day}は締め済みの月です。</translation>
    </message>
    <message>
      <source>{file} is already there, and will be replaced.</source>
      <translation>{file}はすでにあります。上書きします。</translation>
    </message>
    <message>
      <source>{file} is already there. Give another name.</source>
      <translation>{file}はすでにあります。別の名前を付けてください。</translation>
    </message>
    <message>
      <source>{first}-{last} days overdue</source>
      <translation>期限後{first}～{last}日</translation>
    </message>
    <message>
      <source>{month} (locked)</source>
      <translation>{month}(締め済)</translation>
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
      <source>{month} is now locked.</source>
      <translation>{month}を締めました。</translation>
    </message>
    <message>
      <source>{month}: one entry for each day, office and kind, with no customer's name.</source>
      <translation>{month}の仕訳を、日・事業所・種類ごとに合計して書き出します。お客さまの氏名は入りません。</translation>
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
