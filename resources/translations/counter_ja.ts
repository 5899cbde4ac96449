<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>(new)</source>
      <translation>(新規)</translation>
    </message>
    <message>
      <source>A business</source>
      <translation>法人・業務用</translation>
    </message>
    <message>
      <source>A contract needs at least one meter.</source>
      <translation>契約にはメーターが1個以上必要です。</translation>
    </message>
    <message>
      <source>A debit, a paid slip or a payment during a dispute goes to the bill it names.</source>
      <translation>口座振替、払込書、異議申立て中の入金は、指定された請求に充当します。</translation>
    </message>
    <message>
      <source>A fuel coefficient needs a base price and a weight.</source>
      <translation>原料費調整の係数を使うには、基準平均原料価格と構成比率が必要です。</translation>
    </message>
    <message>
      <source>A late charge is computed on the gas charge alone, never on fees or late charges.</source>
      <translation>遅収・延滞料金はガス料金だけにかかり、手数料や遅収・延滞料金にはかかりません。</translation>
    </message>
    <message>
      <source>A late charge of {amount} arises; it is asked for later.</source>
      <translation>遅収・延滞料金{amount}が発生します(後日ご請求)。</translation>
    </message>
    <message>
      <source>A late surcharge needs an early-price period.</source>
      <translation>遅収加算には早収期間の設定が必要です。</translation>
    </message>
    <message>
      <source>A ledger on a server has no backup folder of its own. Name a place with --to.</source>
      <translation>サーバー上の台帳には専用のバックアップ先がありません。--to で保存先を指定してください。</translation>
    </message>
    <message>
      <source>A ledger on a server needs the PostgreSQL extra: pip install "psycopg[binary]" keyring</source>
      <translation>サーバー上の台帳には PostgreSQL 用の追加部品が必要です：pip install "psycopg[binary]" keyring</translation>
    </message>
    <message>
      <source>A meter has from 3 to 9 digits.</source>
      <translation>メーターの桁数は3から9までです。</translation>
    </message>
    <message>
      <source>A period of 36 days or more that the company caused is not prorated.</source>
      <translation>当社の都合で36日以上になった期間は、日割計算しません。</translation>
    </message>
    <message>
      <source>A period with no gas at all is not charged.</source>
      <translation>期間を通じてガスを使えなかったときは、料金をいただきません。</translation>
    </message>
    <message>
      <source>A second basic charge can be spared. {offer} (More → Readings and bills → Leave out a reading)</source>
      <translation>基本料金の重複を避けられます: {offer}(その他の操作 → 検針・請求 → 検針を省略)</translation>
    </message>
    <message>
      <source>A shop-house needs meters of at most {most} m³/h in all.</source>
      <translation>併用住宅は、メーターの能力の合計が{most}㎥/h以下に限られます。</translation>
    </message>
    <message>
      <source>A story needs at least one step.</source>
      <translation>ストーリーには1つ以上のステップが必要です。</translation>
    </message>
    <message>
      <source>A warning counts only once it has gone out, on the day it is dated.</source>
      <translation>予告は、記載の日付のうちに発送してはじめて有効になります。</translation>
    </message>
    <message>
      <source>A warning went out on {day}. The next one needs a later day.</source>
      <translation>{day}に予告を出しています。次の予告は翌日以降に出してください。</translation>
    </message>
    <message>
      <source>About Gas Desk</source>
      <translation>Gas Desk について</translation>
    </message>
    <message>
      <source>Accept the application</source>
      <translation>申込みを承諾</translation>
    </message>
    <message>
      <source>Account details</source>
      <translation>契約の詳細</translation>
    </message>
    <message>
      <source>Account for transfers</source>
      <translation>振込先口座</translation>
    </message>
    <message>
      <source>Account ledger</source>
      <translation>入出金の明細</translation>
    </message>
    <message>
      <source>Account {account}: the balance is not the sum of its entries.</source>
      <translation>契約 {account}: 残高が明細の合計と一致しません。</translation>
    </message>
    <message>
      <source>Account {account}: the lines of bill {id} do not add up.</source>
      <translation>契約 {account}: 請求 {id} の明細が合計と一致しません。</translation>
    </message>
    <message>
      <source>Account {account}: {tables} differ from the facts.</source>
      <translation>契約 {account}: {tables} が記録と一致しません。</translation>
    </message>
    <message>
      <source>Add a fee or other charge</source>
      <translation>手数料・その他の代金を追加</translation>
    </message>
    <message>
      <source>Add a plan</source>
      <translation>プランを追加</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>住所</translation>
    </message>
    <message>
      <source>Address down (mm)</source>
      <translation>宛名を下へ（mm）</translation>
    </message>
    <message>
      <source>Address to the right (mm)</source>
      <translation>宛名を右へ（mm）</translation>
    </message>
    <message>
      <source>After the facts</source>
      <translation>末文</translation>
    </message>
    <message>
      <source>Agree a usage with the customer, from the last three months or the year before. {usages}</source>
      <translation>前3か月または前年同期をもとに、お客さまと使用量を協議してください。{usages}</translation>
    </message>
    <message>
      <source>Agreed usage</source>
      <translation>協議による使用量</translation>
    </message>
    <message>
      <source>Agreed usage (m³)</source>
      <translation>協議した使用量(㎥)</translation>
    </message>
    <message>
      <source>Also closed every year</source>
      <translation>毎年の休業日</translation>
    </message>
    <message>
      <source>Also closed on</source>
      <translation>臨時の休業日</translation>
    </message>
    <message>
      <source>Always encrypted</source>
      <translation>常に暗号化</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>金額</translation>
    </message>
    <message>
      <source>Amount with tax (yen)</source>
      <translation>税込金額(円)</translation>
    </message>
    <message>
      <source>An interruption of two days or more reduces the basic charge.</source>
      <translation>2日以上の供給中止は、基本料金を日割で減額します。</translation>
    </message>
    <message>
      <source>An unexpected error occurred ({kind}). What was being done was not saved; everything before it is safe. Details are in {path}.</source>
      <translation>予期しないエラーが起きました({kind})。実行中の操作は保存されていませんが、それまでの記録は無事です。詳細は {path} にあります。</translation>
    </message>
    <message>
      <source>Another window or command is using the ledger. Nothing was saved; try again.</source>
      <translation>ほかのウィンドウやコマンドが台帳を使用中です。保存していません。もう一度実行してください。</translation>
    </message>
    <message>
      <source>Application</source>
      <translation>使用申込み</translation>
    </message>
    <message>
      <source>Application to decide</source>
      <translation>承諾待ちの申込み</translation>
    </message>
    <message>
      <source>Application withdrawn</source>
      <translation>申込取下げ</translation>
    </message>
    <message>
      <source>Applied</source>
      <translation>申込受付</translation>
    </message>
    <message>
      <source>Arrears and stops</source>
      <translation>滞納・供給停止</translation>
    </message>
    <message>
      <source>As billed</source>
      <translation>訂正前</translation>
    </message>
    <message>
      <source>As corrected</source>
      <translation>訂正後</translation>
    </message>
    <message>
      <source>Ask each time</source>
      <translation>毎回選ぶ</translation>
    </message>
    <message>
      <source>Ask for it now, not with the next bill</source>
      <translation>次回の請求に加算せず、いま請求する</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>前提事項</translation>
    </message>
    <message>
      <source>Awaiting opening</source>
      <translation>開栓待ち</translation>
    </message>
    <message>
      <source>Back after rebuilding: earlier unbroken use carries on</source>
      <translation>建替え後の再開(継続使用の期間を引き継ぐ)</translation>
    </message>
    <message>
      <source>Balance</source>
      <translation>残高</translation>
    </message>
    <message>
      <source>Balance: {before} → {after}</source>
      <translation>残高 {before} → {after}</translation>
    </message>
    <message>
      <source>Bank transfer</source>
      <translation>銀行振込</translation>
    </message>
    <message>
      <source>Base fuel price (yen/t)</source>
      <translation>基準平均原料価格(円/t)</translation>
    </message>
    <message>
      <source>Base unit price</source>
      <translation>基準単位料金</translation>
    </message>
    <message>
      <source>Basic charge</source>
      <translation>基本料金</translation>
    </message>
    <message>
      <source>Because of a disaster: the obligation arises today</source>
      <translation>災害による(支払義務は本日発生)</translation>
    </message>
    <message>
      <source>Before the facts</source>
      <translation>前文</translation>
    </message>
    <message>
      <source>Bill</source>
      <translation>請求書</translation>
    </message>
    <message>
      <source>Bill an agreed usage (broken meter)</source>
      <translation>協議した使用量で請求(メーター故障)</translation>
    </message>
    <message>
      <source>Bill delivery</source>
      <translation>請求書の届け方</translation>
    </message>
    <message>
      <source>Bill through the short stop as one period</source>
      <translation>短い停止の前後を1つの期間として請求する</translation>
    </message>
    <message>
      <source>Bill's total</source>
      <translation>請求額</translation>
    </message>
    <message>
      <source>Bills</source>
      <translation>請求件数</translation>
    </message>
    <message>
      <source>Bills already made keep their edition.</source>
      <translation>発行済みの請求は、当時の版のままです。</translation>
    </message>
    <message>
      <source>Bills due {owed} + fee {fee} − credit {credit} = {needed}</source>
      <translation>期限の来た料金 {owed} + 手数料 {fee} − 預り金 {credit} = {needed}</translation>
    </message>
    <message>
      <source>Bills to correct for changed prices</source>
      <translation>単価変更に伴う請求の訂正</translation>
    </message>
    <message>
      <source>Blank if exact</source>
      <translation>ちょうどなら空欄</translation>
    </message>
    <message>
      <source>Blank if it was right</source>
      <translation>正しければ空欄</translation>
    </message>
    <message>
      <source>Blank to charge it</source>
      <translation>いただく場合は空欄</translation>
    </message>
    <message>
      <source>Blank: nothing is paid</source>
      <translation>空欄なら入金なし</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>参照…</translation>
    </message>
    <message>
      <source>Building</source>
      <translation>建物名</translation>
    </message>
    <message>
      <source>By (%)</source>
      <translation>誤差(%)</translation>
    </message>
    <message>
      <source>By hand</source>
      <translation>手渡し・投函</translation>
    </message>
    <message>
      <source>By post</source>
      <translation>郵送</translation>
    </message>
    <message>
      <source>Campaign</source>
      <translation>キャンペーン</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Cancel and reissue a bill</source>
      <translation>請求を取り消して再発行</translation>
    </message>
    <message>
      <source>Cancelled</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Cancelled or corrected since</source>
      <translation>取消・訂正済み</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was left half done.</source>
      <translation>中止しました。途中までの記録は残っていません。</translation>
    </message>
    <message>
      <source>Cap (0: none)</source>
      <translation>上限(0でなし)</translation>
    </message>
    <message>
      <source>Capacity (m³/h)</source>
      <translation>能力(㎥/h)</translation>
    </message>
    <message>
      <source>Cards due after (0: the same)</source>
      <translation>カードの期限(0で同じ)</translation>
    </message>
    <message>
      <source>Carried over</source>
      <translation>引継ぎ</translation>
    </message>
    <message>
      <source>Carried-over reading</source>
      <translation>引継ぎ指針</translation>
    </message>
    <message>
      <source>Cash</source>
      <translation>現金</translation>
    </message>
    <message>
      <source>Change this month</source>
      <translation>この月を変更</translation>
    </message>
    <message>
      <source>Change: {amount}</source>
      <translation>おつり {amount}</translation>
    </message>
    <message>
      <source>Charged</source>
      <translation>請求</translation>
    </message>
    <message>
      <source>Charges brought forward</source>
      <translation>繰越しの料金</translation>
    </message>
    <message>
      <source>Check that the customer has: {things}</source>
      <translation>次の設備があることを確かめてください: {things}</translation>
    </message>
    <message>
      <source>Check the figures. {doubts}</source>
      <translation>数値を確認してください。{doubts}</translation>
    </message>
    <message>
      <source>Check the ledger</source>
      <translation>台帳を点検</translation>
    </message>
    <message>
      <source>Check the plan. {objections}</source>
      <translation>料金プランを確認してください。{objections}</translation>
    </message>
    <message>
      <source>Choose a bill to see its working.</source>
      <translation>請求を選ぶと、計算の内訳を表示します。</translation>
    </message>
    <message>
      <source>Choose a file or folder.</source>
      <translation>ファイルまたはフォルダーを選んでください。</translation>
    </message>
    <message>
      <source>Choose a folder that exists.</source>
      <translation>存在するフォルダーを選んでください。</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>条項</translation>
    </message>
    <message>
      <source>Clerk's manual</source>
      <translation>操作の手引き</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Close and issue the final bill</source>
      <translation>解約して最終請求書を発行</translation>
    </message>
    <message>
      <source>Close the contract</source>
      <translation>解約・閉栓</translation>
    </message>
    <message>
      <source>Closed day “{day}” should be written like 08-15.</source>
      <translation>休業日「{day}」は 08-15 のように書いてください。</translation>
    </message>
    <message>
      <source>Closed days</source>
      <translation>休業日</translation>
    </message>
    <message>
      <source>Closed days are those of the banks, and a due date on one moves to the next day open.</source>
      <translation>休日は銀行の休日とし、支払期限が休日のときは次の営業日に繰り下げます。</translation>
    </message>
    <message>
      <source>Closing day</source>
      <translation>閉栓日</translation>
    </message>
    <message>
      <source>Closing reading</source>
      <translation>閉栓</translation>
    </message>
    <message>
      <source>Company</source>
      <translation>会社</translation>
    </message>
    <message>
      <source>Company details</source>
      <translation>会社の情報</translation>
    </message>
    <message>
      <source>Company name</source>
      <translation>会社名</translation>
    </message>
    <message>
      <source>Company seal</source>
      <translation>社印</translation>
    </message>
    <message>
      <source>Compare plans</source>
      <translation>プランを比較</translation>
    </message>
    <message>
      <source>Confirm that the letter went out</source>
      <translation>予告状の発送を確認</translation>
    </message>
    <message>
      <source>Connect to a server</source>
      <translation>サーバーに接続</translation>
    </message>
    <message>
      <source>Connected to the ledger of {company}.</source>
      <translation>{company}の台帳に接続できました。</translation>
    </message>
    <message>
      <source>Connected. The database holds no ledger yet.</source>
      <translation>接続できました。このデータベースにはまだ台帳がありません。</translation>
    </message>
    <message>
      <source>Consumption tax</source>
      <translation>消費税等</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>目次</translation>
    </message>
    <message>
      <source>Contract</source>
      <translation>契約</translation>
    </message>
    <message>
      <source>Contract closed</source>
      <translation>解約済み</translation>
    </message>
    <message>
      <source>Contract maximum (m³/h)</source>
      <translation>契約最大使用量(㎥/h)</translation>
    </message>
    <message>
      <source>Convenience store</source>
      <translation>コンビニ</translation>
    </message>
    <message>
      <source>Correct</source>
      <translation>訂正する</translation>
    </message>
    <message>
      <source>Correct a meter's details</source>
      <translation>メーター情報を訂正</translation>
    </message>
    <message>
      <source>Correct a reading</source>
      <translation>検針を訂正</translation>
    </message>
    <message>
      <source>Correct bills</source>
      <translation>請求を訂正</translation>
    </message>
    <message>
      <source>Correct bills made under a mistyped edition</source>
      <translation>入力を誤った版による請求の訂正</translation>
    </message>
    <message>
      <source>Correct for a meter error</source>
      <translation>メーターの誤差を精算</translation>
    </message>
    <message>
      <source>Correct the bills of {month}</source>
      <translation>{month}の請求を訂正</translation>
    </message>
    <message>
      <source>Correct this month's bills</source>
      <translation>この月の請求を一括訂正</translation>
    </message>
    <message>
      <source>Corrected</source>
      <translation>訂正</translation>
    </message>
    <message>
      <source>Corrected bill</source>
      <translation>訂正請求書</translation>
    </message>
    <message>
      <source>Corrected gas charge</source>
      <translation>ガス料金の訂正差額</translation>
    </message>
    <message>
      <source>Cost of stopping, reconnecting or closing</source>
      <translation>停止・再開・閉栓の作業費</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>件数</translation>
    </message>
    <message>
      <source>Counted from</source>
      <translation>起算の基準</translation>
    </message>
    <message>
      <source>Counted on through {span:,}: {usage}</source>
      <translation>{span:,} を越えて通算: {usage}</translation>
    </message>
    <message>
      <source>Counter hours</source>
      <translation>窓口の営業時間</translation>
    </message>
    <message>
      <source>Counting today's tasks…</source>
      <translation>本日の作業を数えています…</translation>
    </message>
    <message>
      <source>Credit card</source>
      <translation>クレジットカード</translation>
    </message>
    <message>
      <source>Credit to refund</source>
      <translation>返金する預り金</translation>
    </message>
    <message>
      <source>Credit {amount}</source>
      <translation>預り金 {amount}</translation>
    </message>
    <message>
      <source>Customer</source>
      <translation>お客さま</translation>
    </message>
    <message>
      <source>Customer number</source>
      <translation>お客さま番号</translation>
    </message>
    <message>
      <source>Customer number {number} is already in use.</source>
      <translation>お客さま番号 {number} はすでに使われています。</translation>
    </message>
    <message>
      <source>Customers are still on “{plan}”. Keep that plan, or move them first.</source>
      <translation>「{plan}」を契約中のお客さまがいます。プランを残すか、先にプランを変更してください。</translation>
    </message>
    <message>
      <source>Customers' bills</source>
      <translation>請求書</translation>
    </message>
    <message>
      <source>Database</source>
      <translation>データベース</translation>
    </message>
    <message>
      <source>Database role</source>
      <translation>データベースロール</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>日付</translation>
    </message>
    <message>
      <source>Day it was paid</source>
      <translation>支払われた日</translation>
    </message>
    <message>
      <source>Day of billing</source>
      <translation>請求日</translation>
    </message>
    <message>
      <source>Days added for the post</source>
      <translation>郵送にかかる日数</translation>
    </message>
    <message>
      <source>Days after the final warning (5 or more)</source>
      <translation>最終予告から(5日以上)</translation>
    </message>
    <message>
      <source>Days after the first warning (15 or more)</source>
      <translation>1回目の予告から(15日以上)</translation>
    </message>
    <message>
      <source>Days known to be empty</source>
      <translation>不在が明らかな日数</translation>
    </message>
    <message>
      <source>Days of grace</source>
      <translation>猶予日数</translation>
    </message>
    <message>
      <source>Deadlines</source>
      <translation>支払期限</translation>
    </message>
    <message>
      <source>Delivered</source>
      <translation>届け方</translation>
    </message>
    <message>
      <source>Deposit at most (months)</source>
      <translation>保証金の上限(か月分)</translation>
    </message>
    <message>
      <source>Deposit {amount}</source>
      <translation>保証金 {amount}</translation>
    </message>
    <message>
      <source>Dial went round</source>
      <translation>指針の一巡</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>差額</translation>
    </message>
    <message>
      <source>Digits on the dial</source>
      <translation>指針の桁数</translation>
    </message>
    <message>
      <source>Direct debit</source>
      <translation>口座振替</translation>
    </message>
    <message>
      <source>Direct debit discount</source>
      <translation>口座振替割引</translation>
    </message>
    <message>
      <source>Direct debit discount taken back</source>
      <translation>口座振替割引の取消</translation>
    </message>
    <message>
      <source>Disaster area</source>
      <translation>被災地域</translation>
    </message>
    <message>
      <source>Disputed bill</source>
      <translation>請求への異議</translation>
    </message>
    <message>
      <source>Draft</source>
      <translation>下書き</translation>
    </message>
    <message>
      <source>Due after (days)</source>
      <translation>支払期限(日目)</translation>
    </message>
    <message>
      <source>Due date</source>
      <translation>支払期限</translation>
    </message>
    <message>
      <source>Each part paid after the due date bears interest to its own day; the sum is cut once.</source>
      <translation>期限後の一部入金には入金日ごとに利息を計算し、合計してから端数を切り捨てます。</translation>
    </message>
    <message>
      <source>Earliest due date: {day}</source>
      <translation>最初の期限 {day}</translation>
    </message>
    <message>
      <source>Early closing fee</source>
      <translation>解約違約金</translation>
    </message>
    <message>
      <source>Early price (days)</source>
      <translation>早収期間(日)</translation>
    </message>
    <message>
      <source>Early price ends</source>
      <translation>早収期限</translation>
    </message>
    <message>
      <source>Early price until</source>
      <translation>早収期限</translation>
    </message>
    <message>
      <source>Early-end settlement</source>
      <translation>契約中途解約精算額</translation>
    </message>
    <message>
      <source>Earned after (years)</source>
      <translation>適用までの年数</translation>
    </message>
    <message>
      <source>Edit the application</source>
      <translation>申込みを編集</translation>
    </message>
    <message>
      <source>Editions</source>
      <translation>約款の版</translation>
    </message>
    <message>
      <source>Electricity bill's day</source>
      <translation>電気料金の支払義務日</translation>
    </message>
    <message>
      <source>Electricity bundle (0.02 for 2%)</source>
      <translation>セット割引(2%なら0.02)</translation>
    </message>
    <message>
      <source>Electricity bundle discount</source>
      <translation>電気・ガスセット割引</translation>
    </message>
    <message>
      <source>Encrypted if the server offers it</source>
      <translation>サーバーが対応していれば暗号化</translation>
    </message>
    <message>
      <source>Encrypted, and the certificate checked</source>
      <translation>暗号化し、証明書も確認</translation>
    </message>
    <message>
      <source>Enter a day of the month, from 1 to 31.</source>
      <translation>1から31までの日を入力してください。</translation>
    </message>
    <message>
      <source>Enter a figure above zero, or leave this blank.</source>
      <translation>0より大きい値を入力するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>Enter a month's prices</source>
      <translation>月の原料価格を入力</translation>
    </message>
    <message>
      <source>Enter both the LNG and LPG averages, or the published adjustment.</source>
      <translation>LNGとLPGの平均価格の両方、または公表された調整単価を入力してください。</translation>
    </message>
    <message>
      <source>Enter from {least:g} to {most:g} mm.</source>
      <translation>{least:g}～{most:g}mmの範囲で入力してください。</translation>
    </message>
    <message>
      <source>Enter the address where the gas is used.</source>
      <translation>ガスを使う場所の住所を入力してください。</translation>
    </message>
    <message>
      <source>Enter the company's name.</source>
      <translation>会社名を入力してください。</translation>
    </message>
    <message>
      <source>Enter the customer's name.</source>
      <translation>お客さまの氏名を入力してください。</translation>
    </message>
    <message>
      <source>Enter the index of each meter.</source>
      <translation>すべてのメーターの指針を入力してください。</translation>
    </message>
    <message>
      <source>Enter the meter's number.</source>
      <translation>メーター番号を入力してください。</translation>
    </message>
    <message>
      <source>Enter the server's name or address.</source>
      <translation>サーバーの名前かアドレスを入力してください。</translation>
    </message>
    <message>
      <source>Enter the subsidy without a minus sign.</source>
      <translation>値引き単価はマイナスを付けずに入力してください。</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>料金の試算</translation>
    </message>
    <message>
      <source>Estimate a missed reading</source>
      <translation>不在のため推定で請求</translation>
    </message>
    <message>
      <source>Estimate settled</source>
      <translation>推定使用量の精算</translation>
    </message>
    <message>
      <source>Estimated usage</source>
      <translation>推定使用量</translation>
    </message>
    <message>
      <source>Estimates, meter errors and left-out readings follow common general supply terms.</source>
      <translation>推定、メーターの誤差、検針の省略は、一般的な供給約款の定めによります。</translation>
    </message>
    <message>
      <source>Exchange or add a meter</source>
      <translation>メーターの交換・追加</translation>
    </message>
    <message>
      <source>Fast (counted too much)</source>
      <translation>速動(多く計量)</translation>
    </message>
    <message>
      <source>Fast meter</source>
      <translation>メーター速動の補正</translation>
    </message>
    <message>
      <source>Fee for reopening after short use</source>
      <translation>短期使用後再開栓手数料</translation>
    </message>
    <message>
      <source>Fees and discounts</source>
      <translation>手数料・割引</translation>
    </message>
    <message>
      <source>Fill this in.</source>
      <translation>入力してください。</translation>
    </message>
    <message>
      <source>Final warning</source>
      <translation>最終予告</translation>
    </message>
    <message>
      <source>Final warning due</source>
      <translation>最終予告の時期</translation>
    </message>
    <message>
      <source>Find a customer</source>
      <translation>お客さまを探す</translation>
    </message>
    <message>
      <source>First save the right edition under the same day. The bills from this month on are then priced by the edition that stands for each. You see the differences before anything is saved.</source>
      <translation>先に、正しい版を同じ適用開始日で保存してください。この月以降の請求を、それぞれの期間に有効な版で計算し直します。保存の前に差額を確認できます。</translation>
    </message>
    <message>
      <source>First warning</source>
      <translation>1回目の予告</translation>
    </message>
    <message>
      <source>First warning due</source>
      <translation>1回目の予告の時期</translation>
    </message>
    <message>
      <source>Flow charge</source>
      <translation>流量基本料金</translation>
    </message>
    <message>
      <source>Flow price (yen per m³/h)</source>
      <translation>流量基本料金単価</translation>
    </message>
    <message>
      <source>For periods ending from</source>
      <translation>適用開始(期間の末日)</translation>
    </message>
    <message>
      <source>For periods ending from {day}</source>
      <translation>{day}以降に終わる期間</translation>
    </message>
    <message>
      <source>For repairs or a disaster. Leave the second date blank while gas is still off.</source>
      <translation>工事や災害による中止です。まだ再開していなければ、再開日は空欄にしてください。</translation>
    </message>
    <message>
      <source>For several counters on one ledger. The password is kept in this computer's keyring.</source>
      <translation>複数の窓口で一つの台帳を使うための設定です。パスワードはこのパソコンの保管庫に保存されます。</translation>
    </message>
    <message>
      <source>Fraction of a yen cut</source>
      <translation>1円未満切捨て</translation>
    </message>
    <message>
      <source>Free for the first (months)</source>
      <translation>割増しない期間(か月)</translation>
    </message>
    <message>
      <source>From the edition of {day}</source>
      <translation>もとにした版：{day}から</translation>
    </message>
    <message>
      <source>Fuel cost adjustment</source>
      <translation>原料費調整</translation>
    </message>
    <message>
      <source>Gas Desk {version}
Ledger: {location}

It uses Qt {qt} and PySide6 under the LGPL, version 3, and the font BIZ UDGothic under the SIL Open Font License. It has no tie to the companies whose supply terms it includes.</source>
      <translation>Gas Desk {version}
台帳：{location}

Qt {qt} と PySide6（LGPL バージョン3）、フォント BIZ UDゴシック（SIL Open Font License）を使用しています。収録している供給約款の各社とは関係がありません。</translation>
    </message>
    <message>
      <source>Gas came back</source>
      <translation>供給を再開した日</translation>
    </message>
    <message>
      <source>Gas charge</source>
      <translation>ガス料金</translation>
    </message>
    <message>
      <source>Gas leak phone</source>
      <translation>ガス漏れ通報の電話</translation>
    </message>
    <message>
      <source>Gas used without a contract</source>
      <translation>無契約期間のガス料金</translation>
    </message>
    <message>
      <source>Gas went off</source>
      <translation>供給を中止した日</translation>
    </message>
    <message>
      <source>Gas work</source>
      <translation>ガス工事費</translation>
    </message>
    <message>
      <source>Give --terms, --from, --to and --usage, or --batch.</source>
      <translation>--terms、--from、--to、--usage をすべて指定するか、--batch を指定してください。</translation>
    </message>
    <message>
      <source>Give a reason; it is kept with the record.</source>
      <translation>理由を入力してください。記録に残ります。</translation>
    </message>
    <message>
      <source>Give an index for each meter in place: {meters}.</source>
      <translation>取付け中のメーター({meters})それぞれの指針を入力してください。</translation>
    </message>
    <message>
      <source>Give both the heating months and their tables, or neither.</source>
      <translation>暖房期の月と料金表は、両方入力するか、両方とも空欄にしてください。</translation>
    </message>
    <message>
      <source>Goes to</source>
      <translation>充当先</translation>
    </message>
    <message>
      <source>Going on with the practice in {path}. Add --fresh to start again.</source>
      <translation>{path} の練習を続けます。最初からやり直すには --fresh を付けてください。</translation>
    </message>
    <message>
      <source>Handed over (yen)</source>
      <translation>お預り(円)</translation>
    </message>
    <message>
      <source>Heating months</source>
      <translation>暖房期の月</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>ヘルプ</translation>
    </message>
    <message>
      <source>Hold</source>
      <translation>保留</translation>
    </message>
    <message>
      <source>Hold to review</source>
      <translation>保留の見直し</translation>
    </message>
    <message>
      <source>I have checked this; go ahead</source>
      <translation>確認しました。このまま進めます</translation>
    </message>
    <message>
      <source>I have read the assumptions and confirm them</source>
      <translation>前提事項を読み、確認しました</translation>
    </message>
    <message>
      <source>If different</source>
      <translation>代表番号と異なる場合</translation>
    </message>
    <message>
      <source>If paid with electricity</source>
      <translation>電気と一括払いの場合</translation>
    </message>
    <message>
      <source>If the general tariff is not listed, add it as a plan on the terms screen, in an edition from today.</source>
      <translation>一般料金が一覧にないときは、供給約款の画面でプランに加え、今日から適用する版として保存してください。</translation>
    </message>
    <message>
      <source>If this is paid (yen)</source>
      <translation>この金額を払うと(円)</translation>
    </message>
    <message>
      <source>Illness</source>
      <translation>病気・入院</translation>
    </message>
    <message>
      <source>In a prorated period the table is chosen by the actual usage, as written.</source>
      <translation>日割計算の期間でも、料金表は約款の文言どおり実際の使用量で判定します。</translation>
    </message>
    <message>
      <source>In a prorated period, interrupted days are taken off the period's own days.</source>
      <translation>日割計算の期間では、供給中止の日数をその期間の日数から差し引きます。</translation>
    </message>
    <message>
      <source>In force</source>
      <translation>適用中</translation>
    </message>
    <message>
      <source>In place of the averages</source>
      <translation>平均価格の代わりに入力</translation>
    </message>
    <message>
      <source>Index</source>
      <translation>指針</translation>
    </message>
    <message>
      <source>Inspection fee</source>
      <translation>検査料</translation>
    </message>
    <message>
      <source>Interest is on the charge with tax</source>
      <translation>利息は税込みの料金にかかる</translation>
    </message>
    <message>
      <source>Interest rate is per (days)</source>
      <translation>利率の単位(日数)</translation>
    </message>
    <message>
      <source>Interruption</source>
      <translation>供給中止</translation>
    </message>
    <message>
      <source>Invoice</source>
      <translation>請求書</translation>
    </message>
    <message>
      <source>Invoice number</source>
      <translation>インボイス登録番号</translation>
    </message>
    <message>
      <source>Issue a warning</source>
      <translation>停止予告を発行</translation>
    </message>
    <message>
      <source>Issue the bill</source>
      <translation>請求書を発行</translation>
    </message>
    <message>
      <source>Issued</source>
      <translation>発行日</translation>
    </message>
    <message>
      <source>It applies for (months)</source>
      <translation>違約金がかかる期間(か月)</translation>
    </message>
    <message>
      <source>It ran</source>
      <translation>誤差の向き</translation>
    </message>
    <message>
      <source>It went out today</source>
      <translation>本日発送した</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>内容</translation>
    </message>
    <message>
      <source>Its first index</source>
      <translation>取付け時の指針</translation>
    </message>
    <message>
      <source>Its last index</source>
      <translation>取外し時の指針</translation>
    </message>
    <message>
      <source>Kana</source>
      <translation>フリガナ</translation>
    </message>
    <message>
      <source>Keep it within {most:,} characters.</source>
      <translation>{most:,}文字以内にしてください。</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>種類</translation>
    </message>
    <message>
      <source>Kinds of period that the text does not name are prorated like the nearest named kind.</source>
      <translation>約款に定めのない種類の期間は、最も近い種類と同じ条件で日割計算します。</translation>
    </message>
    <message>
      <source>Kinds of task</source>
      <translation>作業の種類</translation>
    </message>
    <message>
      <source>Known building</source>
      <translation>既存の建物</translation>
    </message>
    <message>
      <source>Known customer</source>
      <translation>既存のお客さま</translation>
    </message>
    <message>
      <source>LNG average (yen/t)</source>
      <translation>LNG平均価格(円/t)</translation>
    </message>
    <message>
      <source>LNG weight</source>
      <translation>LNGの係数</translation>
    </message>
    <message>
      <source>LPG average (yen/t)</source>
      <translation>LPG平均価格(円/t)</translation>
    </message>
    <message>
      <source>LPG weight</source>
      <translation>LPGの係数</translation>
    </message>
    <message>
      <source>Last: {index}</source>
      <translation>前回 {index}</translation>
    </message>
    <message>
      <source>Late charge</source>
      <translation>遅収・延滞料金</translation>
    </message>
    <message>
      <source>Late interest</source>
      <translation>延滞利息</translation>
    </message>
    <message>
      <source>Late interest is on the charge without tax, with no days of grace.</source>
      <translation>延滞利息は税抜きの料金にかかり、猶予日数はありません。</translation>
    </message>
    <message>
      <source>Late interest is {rate} a year; consumer law caps it at 14.6%.</source>
      <translation>延滞利息が年{rate}です。消費者契約法の上限は14.6%です。</translation>
    </message>
    <message>
      <source>Late only because the company ran the debit or card late</source>
      <translation>当社の都合で振替・決済が遅れた(期限内として扱う)</translation>
    </message>
    <message>
      <source>Late surcharge</source>
      <translation>遅収加算料金</translation>
    </message>
    <message>
      <source>Later editions get these changes too, wherever they agree with the edition before: {days}</source>
      <translation>後の版のうち、変更前と同じ値の項目にも、この変更を加えます：{days}</translation>
    </message>
    <message>
      <source>Later editions stay as they are, so these changes end there: {days}</source>
      <translation>後の版はそのままです。この変更はその前日までとなります：{days}</translation>
    </message>
    <message>
      <source>Leave out a reading</source>
      <translation>検針を省略</translation>
    </message>
    <message>
      <source>Leave out the first reading, just after opening</source>
      <translation>開栓直後の最初の検針を省略する</translation>
    </message>
    <message>
      <source>Leave out the last regular reading, just before closing</source>
      <translation>閉栓直前の定例検針を省略する</translation>
    </message>
    <message>
      <source>Ledger</source>
      <translation>台帳</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>書面</translation>
    </message>
    <message>
      <source>Letter not yet sent</source>
      <translation>予告状が未発送</translation>
    </message>
    <message>
      <source>Letter wording</source>
      <translation>書面の文面</translation>
    </message>
    <message>
      <source>Listed apart, or waived</source>
      <translation>別の行・免除の分</translation>
    </message>
    <message>
      <source>Lists and reports</source>
      <translation>一覧・帳票</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>ロゴ</translation>
    </message>
    <message>
      <source>Logo and seal</source>
      <translation>ロゴと社印</translation>
    </message>
    <message>
      <source>Long-use discount</source>
      <translation>長期使用割引</translation>
    </message>
    <message>
      <source>Long-use discount (yen/m³)</source>
      <translation>長期使用割引(円/㎥)</translation>
    </message>
    <message>
      <source>Low heat value</source>
      <translation>熱量低下による減額</translation>
    </message>
    <message>
      <source>Made the ledger {path}.</source>
      <translation>台帳 {path} を作成しました。</translation>
    </message>
    <message>
      <source>Make the letter</source>
      <translation>予告状を作成</translation>
    </message>
    <message>
      <source>Make the same changes in later editions</source>
      <translation>後の版にも同じ変更を加える</translation>
    </message>
    <message>
      <source>Matches</source>
      <translation>候補</translation>
    </message>
    <message>
      <source>Mean heat value</source>
      <translation>平均熱量</translation>
    </message>
    <message>
      <source>Mean {mean} MJ against {standard} MJ</source>
      <translation>平均{mean}MJ(標準{standard}MJ)</translation>
    </message>
    <message>
      <source>Meter</source>
      <translation>メーター</translation>
    </message>
    <message>
      <source>Meter exchange</source>
      <translation>メーター交換</translation>
    </message>
    <message>
      <source>Meter near its end of life</source>
      <translation>検定満期が近いメーター</translation>
    </message>
    <message>
      <source>Meter number</source>
      <translation>メーター番号</translation>
    </message>
    <message>
      <source>Meter put in</source>
      <translation>取り付けるメーター</translation>
    </message>
    <message>
      <source>Meter taken out</source>
      <translation>取り外すメーター</translation>
    </message>
    <message>
      <source>Meter {meter} is already in place.</source>
      <translation>メーター {meter} はすでに取り付けられています。</translation>
    </message>
    <message>
      <source>Meters added together</source>
      <translation>メーターの合算</translation>
    </message>
    <message>
      <source>Missed reading</source>
      <translation>不在(推定)</translation>
    </message>
    <message>
      <source>Money</source>
      <translation>入金・返金</translation>
    </message>
    <message>
      <source>Money on its way</source>
      <translation>入金の連絡あり</translation>
    </message>
    <message>
      <source>Monthly equivalent</source>
      <translation>1か月換算使用量</translation>
    </message>
    <message>
      <source>Monthly prices</source>
      <translation>毎月の原料価格</translation>
    </message>
    <message>
      <source>More</source>
      <translation>その他の操作</translation>
    </message>
    <message>
      <source>Move the ledger</source>
      <translation>台帳を移す</translation>
    </message>
    <message>
      <source>Move the ledger to a file</source>
      <translation>台帳をファイルへ移す</translation>
    </message>
    <message>
      <source>Move the ledger to a server</source>
      <translation>台帳をサーバーへ移す</translation>
    </message>
    <message>
      <source>Move the practice date on</source>
      <translation>練習の日付を進める</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>氏名</translation>
    </message>
    <message>
      <source>Name of the terms</source>
      <translation>約款の名称</translation>
    </message>
    <message>
      <source>Name, kana, phone, address, number or slip barcode (Esc)</source>
      <translation>氏名・フリガナ・電話・住所・番号・払込書のバーコードで検索 (Esc)</translation>
    </message>
    <message>
      <source>New application</source>
      <translation>新規申込み</translation>
    </message>
    <message>
      <source>New edition</source>
      <translation>新しい版</translation>
    </message>
    <message>
      <source>New edition from this one</source>
      <translation>この版をもとに新しい版を作る</translation>
    </message>
    <message>
      <source>New edition of the terms</source>
      <translation>約款の新しい版</translation>
    </message>
    <message>
      <source>New ledger file</source>
      <translation>新しい台帳ファイル</translation>
    </message>
    <message>
      <source>New plan</source>
      <translation>新しいプラン</translation>
    </message>
    <message>
      <source>New prices</source>
      <translation>改定後の料金</translation>
    </message>
    <message>
      <source>New prices apply to the whole period in which they begin, not only from the next reading.</source>
      <translation>新しい料金は、次の検針の翌日からではなく、適用開始日を含む期間の全体に適用します。</translation>
    </message>
    <message>
      <source>Next action</source>
      <translation>次にすること</translation>
    </message>
    <message>
      <source>No bill changes.</source>
      <translation>変わる請求はありません。</translation>
    </message>
    <message>
      <source>No bill of this month has been corrected.</source>
      <translation>この月には、訂正した請求はありません。</translation>
    </message>
    <message>
      <source>No early closing fee: the tap stays open, or the customer stays with us</source>
      <translation>解約違約金なし(閉栓を伴わない、または当社を継続して利用)</translation>
    </message>
    <message>
      <source>No gas for the whole period</source>
      <translation>期間を通じて使用できず</translation>
    </message>
    <message>
      <source>No late charge</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>No letter is waiting to go out. It may have been paid meanwhile.</source>
      <translation>発送待ちの予告はありません。その後に入金された可能性があります。</translation>
    </message>
    <message>
      <source>No new bill arises.</source>
      <translation>新しい請求は発生しません。</translation>
    </message>
    <message>
      <source>No paper</source>
      <translation>紙は不要</translation>
    </message>
    <message>
      <source>No paper has been issued yet.</source>
      <translation>発行した書類はまだありません。</translation>
    </message>
    <message>
      <source>No prices yet. A month cannot be billed until its prices are entered.</source>
      <translation>原料価格がまだありません。入力するまで、その月の請求はできません。</translation>
    </message>
    <message>
      <source>No reading can be left out. The terms allow it only just after opening, just before closing, or around a short stop.</source>
      <translation>省略できる検針はありません。約款で省略できるのは、開栓の直後、閉栓の直前、短い供給停止の前後の検針だけです。</translation>
    </message>
    <message>
      <source>No reading this month</source>
      <translation>今月の検針がない</translation>
    </message>
    <message>
      <source>No stop would follow. The balance would be {amount}.</source>
      <translation>供給停止にはなりません。残高は{amount}になります。</translation>
    </message>
    <message>
      <source>No warning or stop is possible until the hold is released.</source>
      <translation>保留を解除するまで、予告も停止もできなくなります。</translation>
    </message>
    <message>
      <source>Nobody can save anything during the move. Afterwards the present ledger can only be read.</source>
      <translation>移している間は誰も保存できません。終わると、今の台帳は閲覧専用になります。</translation>
    </message>
    <message>
      <source>Nobody matches. Try part of the name, the kana or the phone number.</source>
      <translation>該当するお客さまがいません。氏名、フリガナ、電話番号の一部で試してください。</translation>
    </message>
    <message>
      <source>None: add a meter, summed with the others</source>
      <translation>なし(メーターを追加して合算)</translation>
    </message>
    <message>
      <source>None: the company made this period long</source>
      <translation>当社の都合で長くなった期間のため行いません</translation>
    </message>
    <message>
      <source>Not entitled since</source>
      <translation>条件を満たさなくなった日</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>備考</translation>
    </message>
    <message>
      <source>Nothing has been charged or paid yet.</source>
      <translation>請求も入金もまだありません。</translation>
    </message>
    <message>
      <source>Nothing is changed. The office is supposed to act on the first day it may.</source>
      <translation>台帳は変更しません。予告や停止は、可能になった最初の営業日に行うものとします。</translation>
    </message>
    <message>
      <source>Nothing is overdue on this account.</source>
      <translation>この契約に、期限を過ぎた未払いはありません。</translation>
    </message>
    <message>
      <source>Nothing is owed.</source>
      <translation>未払いはありません。</translation>
    </message>
    <message>
      <source>Nothing is pending</source>
      <translation>予定はありません</translation>
    </message>
    <message>
      <source>Nothing is waiting today. Find a customer above, or register an application.</source>
      <translation>本日の作業はありません。上の欄でお客さまを探すか、新規申込みを登録できます。</translation>
    </message>
    <message>
      <source>Nothing more has to be paid. Enter the index at which the tap was opened.</source>
      <translation>再開に必要なお支払いは済んでいます。開栓したときの指針を入力してください。</translation>
    </message>
    <message>
      <source>Nothing was saved. If it is right, add --confirm.</source>
      <translation>保存していません。この値で正しければ --confirm を付けてください。</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>番号</translation>
    </message>
    <message>
      <source>Of which overdue</source>
      <translation>うち期限超過</translation>
    </message>
    <message>
      <source>Off for {off} days: × {days} ÷ 30</source>
      <translation>中止{off}日 × {days} ÷ 30</translation>
    </message>
    <message>
      <source>Office work</source>
      <translation>業務</translation>
    </message>
    <message>
      <source>On hold: {reason}</source>
      <translation>保留中: {reason}</translation>
    </message>
    <message>
      <source>On that day these premises are under contract to {name} ({number}). Close that contract first.</source>
      <translation>その日、この使用場所は {name} 様({number})が契約中です。先にその契約を解約してください。</translation>
    </message>
    <message>
      <source>On this day</source>
      <translation>支払う日</translation>
    </message>
    <message>
      <source>Only a practice ledger's date can be moved.</source>
      <translation>日付を進められるのは練習用の台帳だけです。</translation>
    </message>
    <message>
      <source>Only if a character cannot be printed</source>
      <translation>印字できない文字がある場合</translation>
    </message>
    <message>
      <source>Only if above the normal maximum</source>
      <translation>最高圧力を超える場合のみ</translation>
    </message>
    <message>
      <source>Only the latest regular reading or meter exchange can be taken back.</source>
      <translation>取り消せるのは、最新の定例検針またはメーター交換だけです。</translation>
    </message>
    <message>
      <source>Only {office} can do this. Record a request for it.</source>
      <translation>この操作は{office}でしかできません。依頼として記録してください。</translation>
    </message>
    <message>
      <source>Open after all on</source>
      <translation>臨時の営業日</translation>
    </message>
    <message>
      <source>Open the account</source>
      <translation>お客さまを開く</translation>
    </message>
    <message>
      <source>Open the tap</source>
      <translation>開栓する</translation>
    </message>
    <message>
      <source>Opening day</source>
      <translation>開栓日</translation>
    </message>
    <message>
      <source>Opening due</source>
      <translation>開栓の予定</translation>
    </message>
    <message>
      <source>Opening reading</source>
      <translation>開栓</translation>
    </message>
    <message>
      <source>Operation {id} is not as it was written.</source>
      <translation>操作 {id} が、記録したときの内容と異なります。</translation>
    </message>
    <message>
      <source>Or a terms file</source>
      <translation>または約款ファイル</translation>
    </message>
    <message>
      <source>Or an agreed usage (m³)</source>
      <translation>または協議した使用量(㎥)</translation>
    </message>
    <message>
      <source>Or due on this day of the month</source>
      <translation>または毎月の支払日</translation>
    </message>
    <message>
      <source>Or early price (months)</source>
      <translation>または早収期間(か月)</translation>
    </message>
    <message>
      <source>Order on the route</source>
      <translation>順路内の順番</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>その他</translation>
    </message>
    <message>
      <source>Other goods and services</source>
      <translation>ガス以外の代金</translation>
    </message>
    <message>
      <source>Other options</source>
      <translation>その他のオプション</translation>
    </message>
    <message>
      <source>Owed and why</source>
      <translation>未払いと内訳</translation>
    </message>
    <message>
      <source>Owed now</source>
      <translation>未払額</translation>
    </message>
    <message>
      <source>Paid at the door</source>
      <translation>訪問集金</translation>
    </message>
    <message>
      <source>Paid by</source>
      <translation>入金方法</translation>
    </message>
    <message>
      <source>Paid or reduced</source>
      <translation>入金・減額</translation>
    </message>
    <message>
      <source>Paid so far</source>
      <translation>入金済み</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>書類</translation>
    </message>
    <message>
      <source>Paper issue fee</source>
      <translation>書面発行手数料</translation>
    </message>
    <message>
      <source>Paper size</source>
      <translation>用紙</translation>
    </message>
    <message>
      <source>Papers</source>
      <translation>発行した書類</translation>
    </message>
    <message>
      <source>Papers and contacts</source>
      <translation>書類・応対</translation>
    </message>
    <message>
      <source>Payment</source>
      <translation>入金</translation>
    </message>
    <message>
      <source>Payment (yen)</source>
      <translation>入金額(円)</translation>
    </message>
    <message>
      <source>Payment certificate fee</source>
      <translation>支払証明書発行手数料</translation>
    </message>
    <message>
      <source>Payment method</source>
      <translation>支払方法</translation>
    </message>
    <message>
      <source>Payment reversed</source>
      <translation>入金取消</translation>
    </message>
    <message>
      <source>Payment slip</source>
      <translation>払込書</translation>
    </message>
    <message>
      <source>Payment slip surcharge</source>
      <translation>払込書割増</translation>
    </message>
    <message>
      <source>Payments other than by card are due on the next 27th after billing.</source>
      <translation>カード以外の支払期日は、請求日の後に最初に来る27日とします。</translation>
    </message>
    <message>
      <source>Penalty</source>
      <translation>違約金</translation>
    </message>
    <message>
      <source>Periods ending in</source>
      <translation>検針月</translation>
    </message>
    <message>
      <source>Phone</source>
      <translation>電話番号</translation>
    </message>
    <message>
      <source>Phone for hardship</source>
      <translation>支払相談の電話</translation>
    </message>
    <message>
      <source>Place a hold</source>
      <translation>保留にする</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>料金プラン</translation>
    </message>
    <message>
      <source>Plan name</source>
      <translation>プラン名</translation>
    </message>
    <message>
      <source>Plan to bill instead</source>
      <translation>適用し直すプラン</translation>
    </message>
    <message>
      <source>Port</source>
      <translation>ポート</translation>
    </message>
    <message>
      <source>Postcode</source>
      <translation>郵便番号</translation>
    </message>
    <message>
      <source>Posted</source>
      <translation>計上日</translation>
    </message>
    <message>
      <source>Practice: every customer here is invented. Ctrl+D moves the date on.</source>
      <translation>練習用です。お客さまはすべて架空です。Ctrl+D で日付を進められます。</translation>
    </message>
    <message>
      <source>Premises</source>
      <translation>使用場所</translation>
    </message>
    <message>
      <source>Preparing the practice company…</source>
      <translation>練習用の会社を準備しています…</translation>
    </message>
    <message>
      <source>Present edition</source>
      <translation>現在の版</translation>
    </message>
    <message>
      <source>Present plan</source>
      <translation>現在のプラン</translation>
    </message>
    <message>
      <source>Press Esc again to throw away what you have typed.</source>
      <translation>入力した内容を破棄するには、もう一度 Esc を押してください。</translation>
    </message>
    <message>
      <source>Pressure (kPa)</source>
      <translation>供給圧力(kPa)</translation>
    </message>
    <message>
      <source>Pressure correction</source>
      <translation>圧力補正</translation>
    </message>
    <message>
      <source>Price table</source>
      <translation>料金表</translation>
    </message>
    <message>
      <source>Price tables</source>
      <translation>料金表</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>印刷</translation>
    </message>
    <message>
      <source>Print at once, without a preview</source>
      <translation>プレビューなしですぐ印刷する</translation>
    </message>
    <message>
      <source>Print on both sides</source>
      <translation>両面に印刷する</translation>
    </message>
    <message>
      <source>Print the price notice and ready reckoner</source>
      <translation>料金のお知らせ・早見表を印刷</translation>
    </message>
    <message>
      <source>Print to</source>
      <translation>出力先</translation>
    </message>
    <message>
      <source>Printer settings</source>
      <translation>印刷の設定</translation>
    </message>
    <message>
      <source>Printing…</source>
      <translation>印刷しています…</translation>
    </message>
    <message>
      <source>Propane average (yen/t)</source>
      <translation>プロパン平均価格(円/t)</translation>
    </message>
    <message>
      <source>Prorate this period (approved by the company)</source>
      <translation>この期間を日割計算する(会社が認めた場合)</translation>
    </message>
    <message>
      <source>Proration</source>
      <translation>日割計算</translation>
    </message>
    <message>
      <source>Proration is by days out of 30, with the table chosen by monthly equivalent usage.</source>
      <translation>日割計算は30日を基準とし、料金表は1か月換算使用量で判定します。</translation>
    </message>
    <message>
      <source>Published adjustment (yen/m³)</source>
      <translation>公表の調整単価(円/㎥)</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>終了</translation>
    </message>
    <message>
      <source>Rate (0.03 for 3%)</source>
      <translation>率(3%なら0.03)</translation>
    </message>
    <message>
      <source>Read the assumptions and confirm them first.</source>
      <translation>前提事項を読み、確認の印を付けてください。</translation>
    </message>
    <message>
      <source>Read, not yet billed</source>
      <translation>検針済みで未請求</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>検針</translation>
    </message>
    <message>
      <source>Reading at reconnection</source>
      <translation>供給再開時</translation>
    </message>
    <message>
      <source>Reading at the stop</source>
      <translation>供給停止時</translation>
    </message>
    <message>
      <source>Reading day</source>
      <translation>検針日</translation>
    </message>
    <message>
      <source>Reading fee</source>
      <translation>検針費用</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>検針の記録</translation>
    </message>
    <message>
      <source>Readings and bills</source>
      <translation>検針・請求</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>理由</translation>
    </message>
    <message>
      <source>Reason to waive the fee</source>
      <translation>手数料を免除する理由</translation>
    </message>
    <message>
      <source>Rebill under another plan</source>
      <translation>別のプランで再計算</translation>
    </message>
    <message>
      <source>Receipts</source>
      <translation>領収書</translation>
    </message>
    <message>
      <source>Recompute all bills</source>
      <translation>すべての請求を再計算</translation>
    </message>
    <message>
      <source>Reconnect</source>
      <translation>供給を再開</translation>
    </message>
    <message>
      <source>Reconnection</source>
      <translation>供給再開</translation>
    </message>
    <message>
      <source>Reconnection fee</source>
      <translation>供給停止解除手数料</translation>
    </message>
    <message>
      <source>Reconnection hours</source>
      <translation>再開作業の時間帯</translation>
    </message>
    <message>
      <source>Reconnection needs {needed:,} yen today.</source>
      <translation>本日の供給再開には{needed:,}円が必要です。</translation>
    </message>
    <message>
      <source>Reconnection waiting</source>
      <translation>供給再開待ち</translation>
    </message>
    <message>
      <source>Record a failed debit or card charge</source>
      <translation>振替・カード決済の不能を記録</translation>
    </message>
    <message>
      <source>Record a reading</source>
      <translation>検針を入力</translation>
    </message>
    <message>
      <source>Record an interruption</source>
      <translation>供給中止を記録</translation>
    </message>
    <message>
      <source>Record the stop</source>
      <translation>供給停止を記録</translation>
    </message>
    <message>
      <source>Refund</source>
      <translation>返金</translation>
    </message>
    <message>
      <source>Refund below this share (0: never)</source>
      <translation>減額する熱量の割合(0でなし)</translation>
    </message>
    <message>
      <source>Refuse the application</source>
      <translation>申込みを断る</translation>
    </message>
    <message>
      <source>Refused</source>
      <translation>不承諾</translation>
    </message>
    <message>
      <source>Regular reading</source>
      <translation>定例検針</translation>
    </message>
    <message>
      <source>Remove the logo</source>
      <translation>ロゴを外す</translation>
    </message>
    <message>
      <source>Remove the seal</source>
      <translation>社印を外す</translation>
    </message>
    <message>
      <source>Remove this plan</source>
      <translation>このプランを削除</translation>
    </message>
    <message>
      <source>Replaced</source>
      <translation>差替え済み</translation>
    </message>
    <message>
      <source>Retailer number</source>
      <translation>ガス小売事業者登録番号</translation>
    </message>
    <message>
      <source>Reverse a payment</source>
      <translation>入金を取り消す</translation>
    </message>
    <message>
      <source>Review on</source>
      <translation>見直し日</translation>
    </message>
    <message>
      <source>Review the effect</source>
      <translation>影響を確認</translation>
    </message>
    <message>
      <source>Right index</source>
      <translation>正しい指針</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>部屋番号</translation>
    </message>
    <message>
      <source>Root certificate</source>
      <translation>ルート証明書</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>検針順路</translation>
    </message>
    <message>
      <source>Rules and clause numbers that this file does not give come from the terms it is based on.</source>
      <translation>このファイルにない定めと条項番号は、元にした約款のものを使います。</translation>
    </message>
    <message>
      <source>Safety and gas work</source>
      <translation>保安・工事</translation>
    </message>
    <message>
      <source>Sample bills</source>
      <translation>料金の例</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save as PDF in a folder</source>
      <translation>フォルダーにPDFで保存</translation>
    </message>
    <message>
      <source>Save as PDF…</source>
      <translation>PDFで保存…</translation>
    </message>
    <message>
      <source>Save as a draft, to finish later</source>
      <translation>下書きとして保存する</translation>
    </message>
    <message>
      <source>Save as a terms file</source>
      <translation>約款ファイルに書き出す</translation>
    </message>
    <message>
      <source>Save the correction notices</source>
      <translation>訂正のお知らせをPDFに保存</translation>
    </message>
    <message>
      <source>Save the edition</source>
      <translation>新しい版を保存</translation>
    </message>
    <message>
      <source>Saved: {what}</source>
      <translation>保存しました: {what}</translation>
    </message>
    <message>
      <source>Say what the charge is for; it is printed on the bill.</source>
      <translation>内容を入力してください。請求書に印字されます。</translation>
    </message>
    <message>
      <source>Screens</source>
      <translation>画面</translation>
    </message>
    <message>
      <source>Search results</source>
      <translation>検索結果</translation>
    </message>
    <message>
      <source>Search the manual</source>
      <translation>手引きを検索</translation>
    </message>
    <message>
      <source>Second reading that day</source>
      <translation>同じ日の再検針</translation>
    </message>
    <message>
      <source>Sent to the printer.</source>
      <translation>プリンターに送りました。</translation>
    </message>
    <message>
      <source>Server</source>
      <translation>サーバー</translation>
    </message>
    <message>
      <source>Set off from the deposit</source>
      <translation>保証金の充当</translation>
    </message>
    <message>
      <source>Set up Gas Desk</source>
      <translation>Gas Desk の初期設定</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <source>Settled at the next reading</source>
      <translation>次回の検針で精算します</translation>
    </message>
    <message>
      <source>Several estimates in a row share the measured total evenly, the rest to the latest.</source>
      <translation>推定が続いたときは実測の合計を均等に分け、端数は最後の期間に加えます。</translation>
    </message>
    <message>
      <source>Short use is at most (days)</source>
      <translation>短期使用とする日数</translation>
    </message>
    <message>
      <source>Show a sample</source>
      <translation>見本を表示</translation>
    </message>
    <message>
      <source>Simulate</source>
      <translation>シミュレーション</translation>
    </message>
    <message>
      <source>Since, if known</source>
      <translation>発生日(わかる場合)</translation>
    </message>
    <message>
      <source>Slow (counted too little)</source>
      <translation>遅動(少なく計量)</translation>
    </message>
    <message>
      <source>Slow meter</source>
      <translation>メーター遅動の補正</translation>
    </message>
    <message>
      <source>Some facts belong to no operation.</source>
      <translation>どの操作にも属さない記録があります。</translation>
    </message>
    <message>
      <source>Spelling for paper</source>
      <translation>印字用の表記</translation>
    </message>
    <message>
      <source>Standard heat value (MJ)</source>
      <translation>標準熱量(MJ)</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>はじめる</translation>
    </message>
    <message>
      <source>Start from shipped terms or a file</source>
      <translation>同梱の約款・ファイルから作る</translation>
    </message>
    <message>
      <source>State subsidy</source>
      <translation>国の支援による値引き</translation>
    </message>
    <message>
      <source>State subsidy (yen/m³)</source>
      <translation>国の値引き単価(円/㎥)</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>状態</translation>
    </message>
    <message>
      <source>Step {number} needs “{key}”.</source>
      <translation>ステップ{number}には「{key}」が必要です。</translation>
    </message>
    <message>
      <source>Stop allowed</source>
      <translation>供給停止が可能</translation>
    </message>
    <message>
      <source>Stop day</source>
      <translation>供給停止日</translation>
    </message>
    <message>
      <source>Stopped in error. Reconnect at once, free of charge.</source>
      <translation>誤って供給を停止しています。ただちに無料で再開してください。</translation>
    </message>
    <message>
      <source>Stopped in error: reconnect</source>
      <translation>誤停止・至急再開</translation>
    </message>
    <message>
      <source>Stopped on {day}. Reconnection needs {amount} today.</source>
      <translation>{day}に供給を停止しました。本日の再開には{amount}が必要です。</translation>
    </message>
    <message>
      <source>Supplied</source>
      <translation>供給中</translation>
    </message>
    <message>
      <source>Supply cannot be stopped before two warnings have gone out for these bills.</source>
      <translation>この料金について予告を2回出すまでは、供給を停止できません。</translation>
    </message>
    <message>
      <source>Supply cannot be stopped before {day}, as the letter says.</source>
      <translation>予告状に記載した{day}より前には、供給を停止できません。</translation>
    </message>
    <message>
      <source>Supply is not stopped on a closed day.</source>
      <translation>休業日には供給を停止しません。</translation>
    </message>
    <message>
      <source>Supply is stopped only on a business day, and old warnings lapse.</source>
      <translation>供給停止は営業日にだけ行い、古くなった予告は失効します。</translation>
    </message>
    <message>
      <source>Supply is stopped, so the contract closes as of {day}.</source>
      <translation>供給停止中のため、{day}付の解約になります。</translation>
    </message>
    <message>
      <source>Supply may be stopped for arrears, though the text has no such clause.</source>
      <translation>約款に定めはありませんが、料金の滞納により供給を停止できるものとします。</translation>
    </message>
    <message>
      <source>Supply point</source>
      <translation>供給地点特定番号</translation>
    </message>
    <message>
      <source>Supply stays stopped. Reconnection would need {amount}.</source>
      <translation>供給は停止したままです。再開には{amount}が必要です。</translation>
    </message>
    <message>
      <source>Supply stopped</source>
      <translation>供給停止中</translation>
    </message>
    <message>
      <source>Supply terms</source>
      <translation>供給約款</translation>
    </message>
    <message>
      <source>Supply would stop on {day}. {avoid} before then avoids it; reconnection would need {reconnect}.</source>
      <translation>{day}に供給停止となります。それまでに{avoid}のお支払いで回避できます。停止後の再開には{reconnect}が必要です。</translation>
    </message>
    <message>
      <source>Switching from another retailer: use counts from the next day</source>
      <translation>他社からの切替え(使用は翌日から)</translation>
    </message>
    <message>
      <source>T and 13 digits</source>
      <translation>Tと13桁の数字</translation>
    </message>
    <message>
      <source>Table {table}: {amount}</source>
      <translation>料金表{table} {amount}</translation>
    </message>
    <message>
      <source>Tables of the heating months</source>
      <translation>暖房期の料金表</translation>
    </message>
    <message>
      <source>Take a payment</source>
      <translation>入金</translation>
    </message>
    <message>
      <source>Take back the latest reading</source>
      <translation>最新の検針を取り消す</translation>
    </message>
    <message>
      <source>Take payment for reconnection</source>
      <translation>再開のための入金</translation>
    </message>
    <message>
      <source>Take the payment</source>
      <translation>入金して領収書を発行</translation>
    </message>
    <message>
      <source>Take {amount} before opening: the last use here was short.</source>
      <translation>前回が短期使用のため、開栓の前に{amount}をいただいてください。</translation>
    </message>
    <message>
      <source>Tasks</source>
      <translation>対象の一覧</translation>
    </message>
    <message>
      <source>Tax and fuel</source>
      <translation>税・原料費調整</translation>
    </message>
    <message>
      <source>Tax contained</source>
      <translation>うち消費税等</translation>
    </message>
    <message>
      <source>Tax rate</source>
      <translation>税率</translation>
    </message>
    <message>
      <source>Tax rate (0.10 for 10%)</source>
      <translation>税率(10%なら0.10)</translation>
    </message>
    <message>
      <source>Terms file</source>
      <translation>約款ファイル</translation>
    </message>
    <message>
      <source>Test page</source>
      <translation>テスト印刷</translation>
    </message>
    <message>
      <source>Test the connection</source>
      <translation>接続テスト</translation>
    </message>
    <message>
      <source>That bill has already been cancelled.</source>
      <translation>その請求はすでに取り消されています。</translation>
    </message>
    <message>
      <source>That is not a fee or late charge that is still standing.</source>
      <translation>免除できる手数料・遅収料金ではありません。</translation>
    </message>
    <message>
      <source>That is not a standing bill paid by debit or card.</source>
      <translation>口座振替またはカード払いの有効な請求ではありません。</translation>
    </message>
    <message>
      <source>That payment has already been reversed.</source>
      <translation>その入金はすでに取り消されています。</translation>
    </message>
    <message>
      <source>The amount must be from 1 to 99,999,999 yen.</source>
      <translation>金額は1円から99,999,999円までで入力してください。</translation>
    </message>
    <message>
      <source>The applicant is {owed:,} yen overdue on other contracts.</source>
      <translation>この申込者には、ほかの契約で期限を過ぎた未払いが{owed:,}円あります。</translation>
    </message>
    <message>
      <source>The averages are those of {first} to {last}.</source>
      <translation>平均価格は{first}～{last}のものです。</translation>
    </message>
    <message>
      <source>The cap on the fuel price is below the base price.</source>
      <translation>平均原料価格の上限が、基準平均原料価格を下回っています。</translation>
    </message>
    <message>
      <source>The change is cut to (yen)</source>
      <translation>変動額の切捨て単位(円)</translation>
    </message>
    <message>
      <source>The company made this period long</source>
      <translation>当社の都合で期間が長くなった</translation>
    </message>
    <message>
      <source>The copy failed its check, so nothing was changed: {faults}</source>
      <translation>コピーが検査に合格しなかったため、何も変更していません：{faults}</translation>
    </message>
    <message>
      <source>The corrected bills themselves are printed with the month's other bills, on the bill run screen.</source>
      <translation>訂正後の請求書は、「一括請求」の画面でその月の請求書として印刷します。</translation>
    </message>
    <message>
      <source>The day of payment bears interest</source>
      <translation>支払った日も利息の日数に含める</translation>
    </message>
    <message>
      <source>The dial went round past zero</source>
      <translation>指針が一回転して0を超えた</translation>
    </message>
    <message>
      <source>The discounts, the slip surcharge and both fees apply on the standard plan.</source>
      <translation>標準プランには、各割引、払込書割増、2つの手数料をすべて適用します。</translation>
    </message>
    <message>
      <source>The early closing fee applies until the day before the first anniversary of opening.</source>
      <translation>解約違約金は、供給開始の1年後の応当日の前日までの解約にかかります。</translation>
    </message>
    <message>
      <source>The early-price period ends after the due date.</source>
      <translation>早収期間が支払期限より後に終わっています。</translation>
    </message>
    <message>
      <source>The edition of {day} no longer has this plan.</source>
      <translation>このプランは{day}からの版で廃止されます。</translation>
    </message>
    <message>
      <source>The end is before the beginning.</source>
      <translation>終わりの日が始まりの日より前になっています。</translation>
    </message>
    <message>
      <source>The error must be less than 100%.</source>
      <translation>誤差は100%未満で入力してください。</translation>
    </message>
    <message>
      <source>The facts of account {account} cannot be read.</source>
      <translation>契約 {account} の記録を読めません。</translation>
    </message>
    <message>
      <source>The first {count} are shown. Add a word to narrow them down.</source>
      <translation>最初の{count}件を表示しています。語句を足すと絞り込めます。</translation>
    </message>
    <message>
      <source>The folder for {path} cannot be made.</source>
      <translation>{path} のフォルダーを作成できません。</translation>
    </message>
    <message>
      <source>The fuel prices for {month} have not been entered yet.</source>
      <translation>{month}の原料価格がまだ入力されていません。</translation>
    </message>
    <message>
      <source>The guard {name} has been removed.</source>
      <translation>記録の保護 {name} が外されています。</translation>
    </message>
    <message>
      <source>The heating season is decided by the period's last day.</source>
      <translation>暖房期かどうかは、期間の末日で判定します。</translation>
    </message>
    <message>
      <source>The holder has died</source>
      <translation>契約者の死亡</translation>
    </message>
    <message>
      <source>The index {index} is below the last one, {last}. Check it, or confirm that the dial went round.</source>
      <translation>指針 {index} は前回の {last} より小さい値です。指針を確かめるか、一回転したことを確認してください。</translation>
    </message>
    <message>
      <source>The key “{key}” is missing.</source>
      <translation>項目「{key}」が必要です。</translation>
    </message>
    <message>
      <source>The largest differences</source>
      <translation>差額の大きい請求</translation>
    </message>
    <message>
      <source>The last twelve months' usage under each plan that this customer may have.</source>
      <translation>直近12か月の使用量を、このお客さまが選べる各プランで計算しました。</translation>
    </message>
    <message>
      <source>The latest operation, {id}, is missing.</source>
      <translation>最新の操作 {id} がありません。</translation>
    </message>
    <message>
      <source>The ledger is sound.</source>
      <translation>台帳に異常はありません。</translation>
    </message>
    <message>
      <source>The ledger was moved. Every table is equal and it is sound; the old one can now only be read.</source>
      <translation>台帳を移しました。すべての表が一致し、検査にも合格しています。元の台帳は閲覧専用になりました。</translation>
    </message>
    <message>
      <source>The ledger will be kept in {path}.</source>
      <translation>台帳は {path} に保存します。</translation>
    </message>
    <message>
      <source>The letter of {day} is out of date. Destroy it and issue a new one.</source>
      <translation>{day}付の予告状は内容が古くなっています。破棄して、作り直してください。</translation>
    </message>
    <message>
      <source>The long-use discount starts with the period that ends after the years are complete.</source>
      <translation>長期使用割引は、所定の年数を満たした後に終わる期間から適用します。</translation>
    </message>
    <message>
      <source>The money handed over is less than the payment.</source>
      <translation>お預り金額が入金額より少なくなっています。</translation>
    </message>
    <message>
      <source>The new bill takes today's name, address and prices, and its deadlines count from today.</source>
      <translation>新しい請求書は本日の氏名・住所・単価で作成し、期限も本日から数えます。</translation>
    </message>
    <message>
      <source>The notified obligation day is taken to be the day of billing.</source>
      <translation>通知による支払義務発生日は、請求日とします。</translation>
    </message>
    <message>
      <source>The obligation to pay arises on the reading day.</source>
      <translation>支払義務は検針日に発生するものとします。</translation>
    </message>
    <message>
      <source>The oldest first</source>
      <translation>古い請求から順に</translation>
    </message>
    <message>
      <source>The opening goes on the list for {day}.</source>
      <translation>{day}の開栓予定に載ります。</translation>
    </message>
    <message>
      <source>The operation before {id} is missing or was changed.</source>
      <translation>操作 {id} の直前の操作が、失われたか書き換えられています。</translation>
    </message>
    <message>
      <source>The other contract now has another holder. End this proceeding.</source>
      <translation>未払いのある契約は名義が変わっています。この手続きを終了してください。</translation>
    </message>
    <message>
      <source>The payment method becomes slip.</source>
      <translation>支払方法は払込書になります。</translation>
    </message>
    <message>
      <source>The period has only {days} days.</source>
      <translation>この期間は{days}日しかありません。</translation>
    </message>
    <message>
      <source>The practice date only moves forward.</source>
      <translation>練習の日付は過去には戻せません。</translation>
    </message>
    <message>
      <source>The price tables and long-use discount come from an undated page, not from the terms.</source>
      <translation>料金表と長期使用割引は、約款ではなく日付のない案内ページによるものです。</translation>
    </message>
    <message>
      <source>The printed fuel coefficient 0.81 is taken as a misprint for 0.081.</source>
      <translation>約款に記載の基準単価0.81は、0.081の誤記とみなします。</translation>
    </message>
    <message>
      <source>The printer did not take the job. Check it, or save the PDF.</source>
      <translation>プリンターが印刷を受け付けません。プリンターを確かめるか、PDFで保存してください。</translation>
    </message>
    <message>
      <source>The printer {name} is not there. Check it, or choose another in the printer settings.</source>
      <translation>プリンター「{name}」が見つかりません。接続を確かめるか、印刷の設定で別のプリンターを選んでください。</translation>
    </message>
    <message>
      <source>The review date has already passed.</source>
      <translation>見直し日が過去の日付です。</translation>
    </message>
    <message>
      <source>The same reading is corrected for {name}.</source>
      <translation>{name} 様の同じ指針も訂正します。</translation>
    </message>
    <message>
      <source>The server's address should look like postgresql://user@host:5432/database.</source>
      <translation>サーバーのアドレスは postgresql://user@host:5432/database の形で指定してください。</translation>
    </message>
    <message>
      <source>The server's disk is full. Nothing was saved.</source>
      <translation>サーバーのディスクがいっぱいです。何も保存していません。</translation>
    </message>
    <message>
      <source>The set-up of this ledger was not finished. Delete it and start again.</source>
      <translation>この台帳は初期設定が途中で終わっています。削除して、はじめからやり直してください。</translation>
    </message>
    <message>
      <source>The standard heat value cannot be zero.</source>
      <translation>標準熱量を0にはできません。</translation>
    </message>
    <message>
      <source>The tables include tax</source>
      <translation>料金表は税込み</translation>
    </message>
    <message>
      <source>The tax rate changes but the tables, which include tax, do not.</source>
      <translation>税率が変わりますが、税込みの料金表は変わっていません。</translation>
    </message>
    <message>
      <source>The terms do not allow this reading to be left out.</source>
      <translation>この検針は、約款では省略できません。</translation>
    </message>
    <message>
      <source>The terms in force on {day} have {rate} tax, but the law says {statutory}. Save a new edition with that rate and its prices on the terms screen.</source>
      <translation>{day}に適用する約款の税率は{rate}ですが、法定の税率は{statutory}です。「約款」の画面で、その税率と料金表の新しい版を保存してください。</translation>
    </message>
    <message>
      <source>The terms' tax rate, {rate}, is not today's. Nothing can be billed until a new edition is saved (Settings → Supply terms).</source>
      <translation>約款の税率{rate}は現在の税率と異なります。新しい版を保存するまで請求できません(設定 → 供給約款)。</translation>
    </message>
    <message>
      <source>The title, amounts, dates, clauses and contacts are always printed, whatever you write here. Letters already issued keep their wording.</source>
      <translation>表題・金額・期日・根拠条項・連絡先は、ここに何を書いても必ず印字されます。発行済みの書面の文面は変わりません。</translation>
    </message>
    <message>
      <source>The unit price comes to less than zero. Check the adjustment and subsidy.</source>
      <translation>単位料金がマイナスになります。調整単価と値引き単価を確かめてください。</translation>
    </message>
    <message>
      <source>There are too many yearly closed days.</source>
      <translation>毎年の休業日が多すぎます。</translation>
    </message>
    <message>
      <source>There is already a later reading, of {day}.</source>
      <translation>これより後の{day}の検針がすでにあります。</translation>
    </message>
    <message>
      <source>There is already a reading of {day}.</source>
      <translation>{day}の検針はすでに記録されています。</translation>
    </message>
    <message>
      <source>There is no connection to the server. What you typed is kept: save it again once the connection is back, and it will not be entered twice. ({cause})</source>
      <translation>サーバーに接続できません。入力した内容は残っています。接続が戻ったらもう一度保存してください。二重には登録されません。（{cause}）</translation>
    </message>
    <message>
      <source>There is no ledger at {path}.</source>
      <translation>{path} に台帳がありません。</translation>
    </message>
    <message>
      <source>There is no such account.</source>
      <translation>その契約はありません。</translation>
    </message>
    <message>
      <source>There is nothing to choose from.</source>
      <translation>選べるものがありません。</translation>
    </message>
    <message>
      <source>There must be at least one payment method.</source>
      <translation>支払方法が1つ以上必要です。</translation>
    </message>
    <message>
      <source>There must be at least one plan.</source>
      <translation>料金プランが1つ以上必要です。</translation>
    </message>
    <message>
      <source>These characters cannot be printed: {characters}</source>
      <translation>次の文字は印刷できません：{characters}</translation>
    </message>
    <message>
      <source>These details are printed on every paper. All of them can be changed later in the settings.</source>
      <translation>ここで入力した内容は、すべての書類に印字されます。あとから「設定」で変更できます。</translation>
    </message>
    <message>
      <source>These premises are already booked for {name}. Withdraw that first.</source>
      <translation>この使用場所は {name} 様の申込みを承諾済みです。先にそちらを取り下げてください。</translation>
    </message>
    <message>
      <source>These settings are for this computer only. The test page shows how to fit the address to your envelopes.</source>
      <translation>この設定はこのパソコンだけに適用されます。封筒の窓に宛名を合わせる手順は、テスト印刷に載っています。</translation>
    </message>
    <message>
      <source>These terms do not offer payment by “{method}”.</source>
      <translation>この約款では「{method}」は選べません。</translation>
    </message>
    <message>
      <source>These terms have no electricity bundle.</source>
      <translation>この約款には電気とのセット割引がありません。</translation>
    </message>
    <message>
      <source>These terms have no fuel constants. Enter the published adjustment.</source>
      <translation>この約款には原料費調整の係数がありません。公表された調整単価を入力してください。</translation>
    </message>
    <message>
      <source>These terms have no plan “{plan}”. They have: {plans}.</source>
      <translation>この約款にプラン「{plan}」はありません。選べるのは {plans} です。</translation>
    </message>
    <message>
      <source>They appear on customers' papers issued from now on. Leave a field blank to keep the present picture.</source>
      <translation>これから発行するお客さま向けの書面に入ります。空欄のままにすると、今の画像を使い続けます。</translation>
    </message>
    <message>
      <source>This account has no such reading.</source>
      <translation>この契約にその検針はありません。</translation>
    </message>
    <message>
      <source>This account is not on hold.</source>
      <translation>この契約は保留中ではありません。</translation>
    </message>
    <message>
      <source>This account is on hold. No warning or stop is possible until the hold is released.</source>
      <translation>この契約は保留中です。解除するまで予告も停止もできません。</translation>
    </message>
    <message>
      <source>This account was changed meanwhile. Check its new state, then try again.</source>
      <translation>この契約は、入力中にほかで変更されました。最新の状態を確かめてから、もう一度実行してください。</translation>
    </message>
    <message>
      <source>This cannot be done while the account is “{status}”.</source>
      <translation>契約が「{status}」の間は、この操作はできません。</translation>
    </message>
    <message>
      <source>This computer has no keyring for the password. Put it in PostgreSQL's password file (pgpass) and leave it blank here.</source>
      <translation>このパソコンにはパスワードの保管庫がありません。PostgreSQL のパスワードファイル（pgpass）に記入し、ここは空欄にしてください。</translation>
    </message>
    <message>
      <source>This computer says it is {today}, but the last entry was on {last}. Check its clock before you go on.</source>
      <translation>このパソコンの日付は{today}ですが、最後の記録は{last}です。作業の前に時計を確かめてください。</translation>
    </message>
    <message>
      <source>This computer's default printer</source>
      <translation>このパソコンの通常使うプリンター</translation>
    </message>
    <message>
      <source>This contract has never had meter {meter}.</source>
      <translation>この契約でメーター {meter} を使ったことはありません。</translation>
    </message>
    <message>
      <source>This customer has no unbroken use at these premises to carry on.</source>
      <translation>このお客さまには、この使用場所で引き継げる継続使用がありません。</translation>
    </message>
    <message>
      <source>This database role lacks a right that it needs. Setting up or upgrading a ledger takes its owner's role.</source>
      <translation>このデータベースロールには必要な権限がありません。台帳の作成と更新には所有者のロールを使ってください。</translation>
    </message>
    <message>
      <source>This has already been saved. It was not saved twice.</source>
      <translation>すでに保存されています。二重には保存していません。</translation>
    </message>
    <message>
      <source>This is blank. Enter a number.</source>
      <translation>未入力です。数字を入力してください。</translation>
    </message>
    <message>
      <source>This is not valid JSON: {cause}</source>
      <translation>JSONとして読めません: {cause}</translation>
    </message>
    <message>
      <source>This ledger is on a database server. Have its backup scheduled there.</source>
      <translation>この台帳はデータベースサーバー上にあります。毎日のバックアップはサーバー側で設定してください。</translation>
    </message>
    <message>
      <source>This ledger was moved to another place and can only be read. Open the new one.</source>
      <translation>この台帳は別の場所へ移されたため、閲覧専用です。移した先の台帳を開いてください。</translation>
    </message>
    <message>
      <source>This needs a manager.</source>
      <translation>この操作には責任者の権限が必要です。</translation>
    </message>
    <message>
      <source>This plan has taken no new customers since {day}.</source>
      <translation>このプランは{day}で新規の受付を終了しています。</translation>
    </message>
    <message>
      <source>This plan is for businesses.</source>
      <translation>このプランは業務用です。</translation>
    </message>
    <message>
      <source>This plan is for households.</source>
      <translation>このプランは家庭用です。</translation>
    </message>
    <message>
      <source>This plan needs the contract maximum (m³/h).</source>
      <translation>このプランには契約最大使用量(㎥/h)が必要です。</translation>
    </message>
    <message>
      <source>This should be a set of keys and values.</source>
      <translation>項目名と値の組で書いてください。</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>今後の経過</translation>
    </message>
    <message>
      <source>To come</source>
      <translation>適用予定</translation>
    </message>
    <message>
      <source>To do</source>
      <translation>すること</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>本日の作業</translation>
    </message>
    <message>
      <source>Two warnings precede every stop, with the gaps in whole days between letter and stop.</source>
      <translation>供給停止の前には必ず2回予告し、予告日と停止日の間の日数(中○日)で間隔を数えます。</translation>
    </message>
    <message>
      <source>Type to search</source>
      <translation>入力して検索</translation>
    </message>
    <message>
      <source>Under these terms only households may pay by card.</source>
      <translation>この約款では、カード払いは家庭用のお客さまに限られます。</translation>
    </message>
    <message>
      <source>Under these terms usage is in whole m³.</source>
      <translation>この約款では、使用量は1㎥単位です。</translation>
    </message>
    <message>
      <source>Unfinished application</source>
      <translation>下書きの申込み</translation>
    </message>
    <message>
      <source>Unpaid</source>
      <translation>未払い</translation>
    </message>
    <message>
      <source>Up to (m³)</source>
      <translation>上限(㎥)</translation>
    </message>
    <message>
      <source>Usage</source>
      <translation>使用量</translation>
    </message>
    <message>
      <source>Usage (m³)</source>
      <translation>使用量(㎥)</translation>
    </message>
    <message>
      <source>Usage appears here after the first bill.</source>
      <translation>最初の請求の後に、使用量を表示します。</translation>
    </message>
    <message>
      <source>Usage by month</source>
      <translation>月ごとの使用量</translation>
    </message>
    <message>
      <source>Usage cannot be below zero.</source>
      <translation>使用量をマイナスにはできません。</translation>
    </message>
    <message>
      <source>Use the standard wording</source>
      <translation>標準の文面に戻す</translation>
    </message>
    <message>
      <source>Use this server</source>
      <translation>このサーバーを使う</translation>
    </message>
    <message>
      <source>Valid until</source>
      <translation>検定満期</translation>
    </message>
    <message>
      <source>View or reprint</source>
      <translation>表示・再発行</translation>
    </message>
    <message>
      <source>Volumetric charge</source>
      <translation>従量料金</translation>
    </message>
    <message>
      <source>Waiting for payment</source>
      <translation>入金待ち</translation>
    </message>
    <message>
      <source>Waiting for the next reading</source>
      <translation>次回の検針待ち</translation>
    </message>
    <message>
      <source>Waive a fee or late charge</source>
      <translation>手数料・遅収料金を免除</translation>
    </message>
    <message>
      <source>Waived</source>
      <translation>免除</translation>
    </message>
    <message>
      <source>Wanted opening day</source>
      <translation>開栓希望日</translation>
    </message>
    <message>
      <source>Warnings and other letters</source>
      <translation>予告書などの書面</translation>
    </message>
    <message>
      <source>Warnings and stops</source>
      <translation>予告・供給停止</translation>
    </message>
    <message>
      <source>Warnings lapse after (days)</source>
      <translation>予告が失効するまで(日)</translation>
    </message>
    <message>
      <source>Warnings sent: {count}. The stop day is {day}; {amount} avoids it.</source>
      <translation>予告を{count}回発送済みです。供給停止予定日は{day}、{amount}のお支払いで回避できます。</translation>
    </message>
    <message>
      <source>Warnings, stops and reconnections cannot be backdated.</source>
      <translation>予告、供給停止、供給再開は過去の日付では記録できません。</translation>
    </message>
    <message>
      <source>Weekends, national holidays and 31 December to 3 January are closed already.</source>
      <translation>土日、祝日、12月31日から1月3日までは、はじめから休業日です。</translation>
    </message>
    <message>
      <source>Welfare referral</source>
      <translation>福祉窓口へ相談中</translation>
    </message>
    <message>
      <source>What for</source>
      <translation>内容</translation>
    </message>
    <message>
      <source>What happens</source>
      <translation>できごと</translation>
    </message>
    <message>
      <source>Window envelope</source>
      <translation>窓付き封筒</translation>
    </message>
    <message>
      <source>With the next bill</source>
      <translation>次回の請求に加算</translation>
    </message>
    <message>
      <source>Withdraw the application</source>
      <translation>申込みを取り下げる</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>計算</translation>
    </message>
    <message>
      <source>Write down the place and the phone number, and send the crew. Record the call once signed in.</source>
      <translation>場所と電話番号を書き留め、係員を手配してください。通報の記録は、サインインしてから行います。</translation>
    </message>
    <message>
      <source>Written off</source>
      <translation>貸倒処理</translation>
    </message>
    <message>
      <source>Yen per 100 yen of change</source>
      <translation>変動100円あたりの単価</translation>
    </message>
    <message>
      <source>Your account may look but not change anything.</source>
      <translation>閲覧専用のため、変更はできません。</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>ほか{count}件</translation>
    </message>
    <message>
      <source>cannot be “{value}”.</source>
      <translation>に「{value}」は指定できません。</translation>
    </message>
    <message>
      <source>has a value that it cannot take ({cause}).</source>
      <translation>に使えない値が指定されています({cause})。</translation>
    </message>
    <message>
      <source>must be a date, like 2026-05-10.</source>
      <translation>は 2026-05-10 のような日付で指定してください。</translation>
    </message>
    <message>
      <source>must be a list.</source>
      <translation>は [ ] で囲んだ並びで指定してください。</translation>
    </message>
    <message>
      <source>must be a number.</source>
      <translation>は数値で指定してください。</translation>
    </message>
    <message>
      <source>must be a set of keys and values.</source>
      <translation>は項目名と値の組で指定してください。</translation>
    </message>
    <message>
      <source>must be a whole number.</source>
      <translation>は整数で指定してください。</translation>
    </message>
    <message>
      <source>must be at least {limit}.</source>
      <translation>は {limit} 以上にしてください。</translation>
    </message>
    <message>
      <source>must be at most {limit}.</source>
      <translation>は {limit} 以下にしてください。</translation>
    </message>
    <message>
      <source>must be text.</source>
      <translation>は文字列で指定してください。</translation>
    </message>
    <message>
      <source>must be true or false.</source>
      <translation>は true か false で指定してください。</translation>
    </message>
    <message>
      <source>{amount} (average fuel price {average}/t)</source>
      <translation>{amount}(平均原料価格 {average}/t)</translation>
    </message>
    <message>
      <source>{amount} for a contract maximum of {most} m³/h</source>
      <translation>契約最大使用量{most}㎥/hで{amount}</translation>
    </message>
    <message>
      <source>{amount} goes on the next bill</source>
      <translation>次回の請求に{amount}を加算</translation>
    </message>
    <message>
      <source>{amount} is overdue on contract {number} of this customer.</source>
      <translation>このお客さまの契約 {number} に、期限を過ぎた未払いが{amount}あります。</translation>
    </message>
    <message>
      <source>{building}, another room</source>
      <translation>{building} の別の部屋</translation>
    </message>
    <message>
      <source>{count:,} bills change, by {amount} in all.</source>
      <translation>{count:,}件の請求が、合計{amount}変わります。</translation>
    </message>
    <message>
      <source>{count:,} bills were corrected, by {amount} in all.</source>
      <translation>{count:,}件の請求を訂正しました。差額の合計は{amount}です。</translation>
    </message>
    <message>
      <source>{count} bills change.</source>
      <translation>{count}件の請求が変わります。</translation>
    </message>
    <message>
      <source>{count} found. Choose with ↑ ↓ and press Enter.</source>
      <translation>{count}件見つかりました。↑ ↓ で選んで Enter を押してください。</translation>
    </message>
    <message>
      <source>{day} has not come yet.</source>
      <translation>{day}は未来の日付です。</translation>
    </message>
    <message>
      <source>{day} is before this contract began.</source>
      <translation>{day}は、この契約が始まる前の日付です。</translation>
    </message>
    <message>
      <source>{day} is outside the years that this program knows.</source>
      <translation>{day}は、このプログラムで扱える年の範囲外です。</translation>
    </message>
    <message>
      <source>{day} overdue</source>
      <translation>{day} 超過</translation>
    </message>
    <message>
      <source>{file}, line {line}: {cause}</source>
      <translation>{file} の {line} 行目: {cause}</translation>
    </message>
    <message>
      <source>{index} does not fit a meter of {digits} digits.</source>
      <translation>{index} は{digits}桁のメーターの指針ではありません。</translation>
    </message>
    <message>
      <source>{key} is a fraction: write 0.10 for 10%.</source>
      <translation>{key} は小数で指定します。10%なら0.10です。</translation>
    </message>
    <message>
      <source>{key} is too large: write it as the terms print it, like 0.9476 or 0.081.</source>
      <translation>{key} が大きすぎます。0.9476 や 0.081 のように、約款の記載どおりに指定してください。</translation>
    </message>
    <message>
      <source>{key} must be a number, zero or more.</source>
      <translation>{key} には0以上の数値を指定してください。</translation>
    </message>
    <message>
      <source>{key}: “short” must be fewer days than “long”.</source>
      <translation>{key}: short には long より少ない日数を指定してください。</translation>
    </message>
    <message>
      <source>{length} digits</source>
      <translation>{length}桁</translation>
    </message>
    <message>
      <source>{month}: the fuel cost adjustment is {amount} a m³.</source>
      <translation>{month}の原料費調整は1㎥あたり{amount}です。</translation>
    </message>
    <message>
      <source>{month}: {count:,} bills came to {before}, and would come to {after}.</source>
      <translation>{month}の請求{count:,}件の合計は{before}でした。新しい版では{after}になります。</translation>
    </message>
    <message>
      <source>{name} for {month}</source>
      <translation>{month}分 {name}</translation>
    </message>
    <message>
      <source>{name} is still at these premises. The tap opens once that contract is closed.</source>
      <translation>この使用場所は {name} 様が契約中です。その解約後に開栓できます。</translation>
    </message>
    <message>
      <source>{name} must be above zero.</source>
      <translation>{name} は0より大きい値を入力してください。</translation>
    </message>
    <message>
      <source>{name} {value} is far from {before} for {month}.</source>
      <translation>{name} {value} は、{month}の {before} から大きく離れています。</translation>
    </message>
    <message>
      <source>{name} {value} is outside the usual range.</source>
      <translation>{name} {value} は通常の範囲を外れています。</translation>
    </message>
    <message>
      <source>{name}: {amount} unpaid; the stop day is {day}.</source>
      <translation>{name}: 未払い{amount}、供給停止予定日は{day}です。</translation>
    </message>
    <message>
      <source>{path} already exists. Choose another name.</source>
      <translation>{path} はすでにあります。別の名前を指定してください。</translation>
    </message>
    <message>
      <source>{path} cannot be written. Allow writing to it and its folder, or move it to a folder that does.</source>
      <translation>{path} に書き込めません。ファイルとフォルダーの書込みを許可するか、書き込めるフォルダーへ移してください。</translation>
    </message>
    <message>
      <source>{path} is a real ledger. Give the demo another file.</source>
      <translation>{path} は本番の台帳です。練習用には別のファイルを指定してください。</translation>
    </message>
    <message>
      <source>{path} is damaged. Keep the file, and restore the latest backup.</source>
      <translation>{path} は壊れています。ファイルは残したまま、最新のバックアップから復元してください。</translation>
    </message>
    <message>
      <source>{path} was written by a newer Gas Desk. Update this program.</source>
      <translation>{path} は新しい版の Gas Desk で作られています。プログラムを更新してください。</translation>
    </message>
    <message>
      <source>{plan}: at {bound} m³ table {lower} gives {below} but table {upper} gives {above}.</source>
      <translation>{plan}: {bound}㎥で、料金表{lower}は{below}、料金表{upper}は{above}と段差があります。</translation>
    </message>
    <message>
      <source>{plan}: each table but the last needs an upper bound above the one before it.</source>
      <translation>{plan}: 最後の料金表以外には、前の料金表より大きい上限が必要です(最後は上限なし)。</translation>
    </message>
    <message>
      <source>{plan}: give each table a name of its own.</source>
      <translation>{plan}: 料金表にはそれぞれ別の名前(name)を付けてください。</translation>
    </message>
    <message>
      <source>{source} is not valid TOML: {cause}</source>
      <translation>{source} はTOMLとして読めません: {cause}</translation>
    </message>
    <message>
      <source>{source} is too large to be a terms file.</source>
      <translation>{source} は約款ファイルとしては大きすぎます。</translation>
    </message>
    <message>
      <source>{source}: based_on goes round in a circle.</source>
      <translation>{source}: based_on が循環しています。</translation>
    </message>
    <message>
      <source>{source}: {faults}</source>
      <translation>{source}: {faults}</translation>
    </message>
    <message>
      <source>{start} to {end}, {usage}: {total}, due {due}</source>
      <translation>{start}～{end} {usage} ご請求 {total} 支払期限 {due}</translation>
    </message>
    <message>
      <source>{table} (heating months)</source>
      <translation>{table}(暖房期)</translation>
    </message>
    <message>
      <source>{table}, line {line}: {cause}</source>
      <translation>{table}の{line}行目: {cause}</translation>
    </message>
    <message>
      <source>{total} measured - {billed} estimated = {usage}</source>
      <translation>計量 {total} - 推定済み {billed} = {usage}</translation>
    </message>
    <message>
      <source>{total} measured, over {count} periods: {usage}</source>
      <translation>計量 {total} を{count}期間に配分: {usage}</translation>
    </message>
    <message>
      <source>{usage:,} m³ is a great deal. Check the index.</source>
      <translation>使用量が{usage:,}㎥と非常に多くなります。指針を確かめてください。</translation>
    </message>
    <message>
      <source>{usage:,} m³ is far from this account's usual {least:,} to {most:,} m³. Check the index.</source>
      <translation>使用量{usage:,}㎥は、ふだんの{least:,}～{most:,}㎥から大きく離れています。指針を確かめてください。</translation>
    </message>
    <message>
      <source>{usage} m³ over 30 days decides the table</source>
      <translation>{usage}㎥で料金表を判定</translation>
    </message>
    <message>
      <source>{usage}, in place of the meter's count</source>
      <translation>メーターの計量に代えて {usage}</translation>
    </message>
    <message>
      <source>{value} has more than four decimals.</source>
      <translation>{value} は小数第4位までで入力してください。</translation>
    </message>
    <message>
      <source>{width} mm roll, with an office copy</source>
      <translation>{width}mm ロール紙（控え付き）</translation>
    </message>
    <message>
      <source>× {days} days ÷ 30</source>
      <translation>× {days}日 ÷ 30</translation>
    </message>
    <message>
      <source>“{key}” is not a known key.</source>
      <translation>「{key}」という項目はありません。</translation>
    </message>
    <message>
      <source>“{key}” {fault}</source>
      <translation>「{key}」{fault}</translation>
    </message>
    <message>
      <source>“{name}” is neither shipped terms ({shipped}) nor a file that can be read.</source>
      <translation>「{name}」は同梱の約款({shipped})でも、読み込めるファイルでもありません。</translation>
    </message>
    <message>
      <source>“{number}” is not a valid invoice number: T and 13 digits, the first a check digit.</source>
      <translation>「{number}」は登録番号として正しくありません。Tと13桁の数字(先頭は検査数字)です。</translation>
    </message>
    <message>
      <source>“{text}” cannot be printed as it is. Give a spelling for paper.</source>
      <translation>「{text}」はそのままでは印字できません。印字用の表記を入力してください。</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Write it like 2026/5/10 or R8.5.10.</source>
      <translation>「{text}」は日付として読めません。2026/5/10 や R8.5.10 のように入力してください。</translation>
    </message>
    <message>
      <source>“{text}” is not a month. Write it like 2026-05 or R8.5.</source>
      <translation>「{text}」は年月として読めません。2026-05 や R8.5 のように入力してください。</translation>
    </message>
    <message>
      <source>“{text}” is not a number.</source>
      <translation>「{text}」は数字として読めません。</translation>
    </message>
    <message>
      <source>“{text}” is not a whole number.</source>
      <translation>「{text}」は整数ではありません。</translation>
    </message>
    <message>
      <source>“{text}” should be {length} digits.</source>
      <translation>「{text}」は{length}桁の数字で入力してください。</translation>
    </message>
  </context>
</TS>
