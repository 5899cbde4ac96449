<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A debit result can be read from its debit day on. Ctrl+D moves the date on.</source>
      <translation>振替結果は、振替日以降に取り込めます。Ctrl+Dで日付を進められます。</translation>
    </message>
    <message>
      <source>A result for each request that is out, a store agent's files and a bank statement.</source>
      <translation>結果待ちの依頼ごとの結果、コンビニ収納のデータ、入出金明細を作ります。</translation>
    </message>
    <message>
      <source>Accept all sure matches</source>
      <translation>確実な候補を一括で消し込む</translation>
    </message>
    <message>
      <source>Account number</source>
      <translation>口座番号</translation>
    </message>
    <message>
      <source>Account type</source>
      <translation>預金種目</translation>
    </message>
    <message>
      <source>Accounts left out</source>
      <translation>依頼に入らなかったお客さま</translation>
    </message>
    <message>
      <source>Accounts left out: {count:,}</source>
      <translation>依頼に入らなかったお客さま: {count:,}件</translation>
    </message>
    <message>
      <source>Add an agreement</source>
      <translation>契約を追加</translation>
    </message>
    <message>
      <source>All other banks</source>
      <translation>ほかのすべて</translation>
    </message>
    <message>
      <source>Already paid another way</source>
      <translation>別の方法でお支払い済み</translation>
    </message>
    <message>
      <source>Amount received</source>
      <translation>入金額</translation>
    </message>
    <message>
      <source>As the bank wants the file</source>
      <translation>ファイルの仕様</translation>
    </message>
    <message>
      <source>Asked for</source>
      <translation>依頼額</translation>
    </message>
    <message>
      <source>Bank code</source>
      <translation>金融機関コード</translation>
    </message>
    <message>
      <source>Bank or agent</source>
      <translation>金融機関・収納代行</translation>
    </message>
    <message>
      <source>Banks are closed on {day}. Choose another day.</source>
      <translation>{day}は金融機関の休業日です。別の日を指定してください。</translation>
    </message>
    <message>
      <source>Bills name day {day} of the month as their debit day.</source>
      <translation>請求書には、毎月{day}日を振替日として記載します。</translation>
    </message>
    <message>
      <source>Bills paid by slip carry a barcode with issuer code {code}.</source>
      <translation>払込書払いの請求書に、企業コード{code}のバーコードを印字します。</translation>
    </message>
    <message>
      <source>Blank for all other banks</source>
      <translation>空欄なら、ほかのすべて</translation>
    </message>
    <message>
      <source>Blank for no fixed day</source>
      <translation>空欄なら定めない</translation>
    </message>
    <message>
      <source>Branch code</source>
      <translation>支店コード</translation>
    </message>
    <message>
      <source>Bring back a dismissed item</source>
      <translation>除外した入金を戻す</translation>
    </message>
    <message>
      <source>Card member id</source>
      <translation>カードの会員ID</translation>
    </message>
    <message>
      <source>Card processor</source>
      <translation>カード決済代行</translation>
    </message>
    <message>
      <source>Change the agreement</source>
      <translation>契約を変更</translation>
    </message>
    <message>
      <source>Charge day</source>
      <translation>請求日</translation>
    </message>
    <message>
      <source>Charge number</source>
      <translation>請求番号</translation>
    </message>
    <message>
      <source>Choose a day from {first} to {last}.</source>
      <translation>{first}から{last}までの日を指定してください。</translation>
    </message>
    <message>
      <source>Client code, if any</source>
      <translation>顧客コード(ある場合)</translation>
    </message>
    <message>
      <source>Collected</source>
      <translation>収納額</translation>
    </message>
    <message>
      <source>Collected on a request that was lost when the ledger was restored.</source>
      <translation>台帳の復元で依頼の記録が失われた収納金です。</translation>
    </message>
    <message>
      <source>Collection</source>
      <translation>収納</translation>
    </message>
    <message>
      <source>Collection settings</source>
      <translation>収納の設定</translation>
    </message>
    <message>
      <source>Column headings, if the file's are unusual</source>
      <translation>列の見出し(自動で判別できないときだけ)</translation>
    </message>
    <message>
      <source>Confirmed, having been entered before</source>
      <translation>確報(速報で入金済み)</translation>
    </message>
    <message>
      <source>Consignor code</source>
      <translation>委託者コード</translation>
    </message>
    <message>
      <source>Consignor name (kana)</source>
      <translation>委託者名(カナ)</translation>
    </message>
    <message>
      <source>Convenience-store agent</source>
      <translation>コンビニ収納代行</translation>
    </message>
    <message>
      <source>Customers' bank codes</source>
      <translation>扱う金融機関のコード</translation>
    </message>
    <message>
      <source>Days from bill to debit, at least</source>
      <translation>請求から振替までの最短日数</translation>
    </message>
    <message>
      <source>Days usable after the due date</source>
      <translation>支払期限後も使える日数</translation>
    </message>
    <message>
      <source>Debit day</source>
      <translation>振替日</translation>
    </message>
    <message>
      <source>Declined by the card processor</source>
      <translation>カード会社が不承認</translation>
    </message>
    <message>
      <source>Direct debit agreement</source>
      <translation>口座振替の契約</translation>
    </message>
    <message>
      <source>End the file with 0x1A</source>
      <translation>ファイルの末尾に0x1Aを付ける</translation>
    </message>
    <message>
      <source>Enter a number from {least:,} to {most:,}.</source>
      <translation>{least:,}から{most:,}までの数を入力してください。</translation>
    </message>
    <message>
      <source>Enter the agreement with the bank first, under Collection settings.</source>
      <translation>先に「収納の設定」で、金融機関との契約を登録してください。</translation>
    </message>
    <message>
      <source>Enter them</source>
      <translation>取り込む</translation>
    </message>
    <message>
      <source>Entered as paid</source>
      <translation>入金</translation>
    </message>
    <message>
      <source>Failed debits and card charges</source>
      <translation>振替・カード決済の不能</translation>
    </message>
    <message>
      <source>File</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <source>Find the customer</source>
      <translation>お客さまを検索</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>フォルダー</translation>
    </message>
    <message>
      <source>Found by itself</source>
      <translation>自動で判別</translation>
    </message>
    <message>
      <source>Give --out for the file, or --dry-run for the totals alone.</source>
      <translation>出力先を --out で指定してください。件数と金額だけを見るには --dry-run を付けます。</translation>
    </message>
    <message>
      <source>In or out</source>
      <translation>入払区分</translation>
    </message>
    <message>
      <source>In the request</source>
      <translation>依頼</translation>
    </message>
    <message>
      <source>Interest, an agent's remittance, entered by hand, sent back</source>
      <translation>利息、収納代行からの送金、手入力済み、組戻しなど</translation>
    </message>
    <message>
      <source>Issue a letter to the customer</source>
      <translation>お客さまへのお知らせを発行する</translation>
    </message>
    <message>
      <source>Issue the statement</source>
      <translation>合計請求書を発行</translation>
    </message>
    <message>
      <source>Issuer code</source>
      <translation>企業コード</translation>
    </message>
    <message>
      <source>It applies to bills issued from {day} on.</source>
      <translation>{day}以降に発行する請求書から適用します。</translation>
    </message>
    <message>
      <source>It goes to {count} contracts. {amount} is still owed in all.</source>
      <translation>{count}件の契約に充てます。未払いの残りは合計{amount}です。</translation>
    </message>
    <message>
      <source>Its bill had been paid or lowered meanwhile. Refund the excess, or leave it for other bills.</source>
      <translation>この請求は、すでに支払われたか減額されています。超過分を返金するか、ほかの料金に充ててください。</translation>
    </message>
    <message>
      <source>Japan Post 記号 10530 is sent as</source>
      <translation>ゆうちょの記号10530の店番</translation>
    </message>
    <message>
      <source>Letters for all failures</source>
      <translation>不能のお知らせを一括発行</translation>
    </message>
    <message>
      <source>Letters issued: {count:,}</source>
      <translation>お知らせの発行: {count:,}件</translation>
    </message>
    <message>
      <source>Make a card charge list</source>
      <translation>カード請求データを作る</translation>
    </message>
    <message>
      <source>Make a debit request</source>
      <translation>振替依頼を作る</translation>
    </message>
    <message>
      <source>Make its file again</source>
      <translation>ファイルを作り直す</translation>
    </message>
    <message>
      <source>Make practice result files</source>
      <translation>練習用の結果ファイルを作る</translation>
    </message>
    <message>
      <source>Make the file</source>
      <translation>ファイルを作る</translation>
    </message>
    <message>
      <source>Money collected this way waits in the suspense list. Place it first, or its bills would be collected again.</source>
      <translation>この方法で収納したお金が仮受金に残っています。二重に請求しないよう、先に消し込んでください。</translation>
    </message>
    <message>
      <source>Money that may be this customer's is in the suspense list. Place it before any warning or stop.</source>
      <translation>このお客さまのものかもしれない入金が、仮受金にあります。予告や停止の前に消し込んでください。</translation>
    </message>
    <message>
      <source>Money to place</source>
      <translation>仮受金の消込</translation>
    </message>
    <message>
      <source>Money to review</source>
      <translation>入金の確認</translation>
    </message>
    <message>
      <source>Most for one slip (yen)</source>
      <translation>1枚の上限額(円)</translation>
    </message>
    <message>
      <source>Name one of the consignor codes: {codes}.</source>
      <translation>委託者コードを、次の中から指定してください: {codes}</translation>
    </message>
    <message>
      <source>No agent: bills carry no barcode.</source>
      <translation>収納代行の契約がありません。請求書にバーコードは印字しません。</translation>
    </message>
    <message>
      <source>No agreement serves bank {bank}.</source>
      <translation>金融機関{bank}を扱う契約がありません。</translation>
    </message>
    <message>
      <source>No bank account has been entered for this contract.</source>
      <translation>この契約には、振替口座が登録されていません。</translation>
    </message>
    <message>
      <source>No bill here has the number on this slip.</source>
      <translation>この払込票の番号の請求は、台帳にありません。</translation>
    </message>
    <message>
      <source>No bill is waiting to be collected on that day.</source>
      <translation>その日に請求する料金はありません。</translation>
    </message>
    <message>
      <source>No card member id has been entered for this contract.</source>
      <translation>この契約には、カードの会員IDが登録されていません。</translation>
    </message>
    <message>
      <source>No fixed debit day: bills name none.</source>
      <translation>振替日を定めていません。請求書には記載しません。</translation>
    </message>
    <message>
      <source>No item agrees with exactly one account in both name and amount.</source>
      <translation>名義と金額の両方が、ひとつの契約とだけ一致する入金はありません。</translation>
    </message>
    <message>
      <source>No money is waiting. Read a bank statement to enter transfers.</source>
      <translation>消込待ちの入金はありません。振込は、入出金明細から取り込みます。</translation>
    </message>
    <message>
      <source>No request yet. Enter your agreements under Collection settings, then make one after billing.</source>
      <translation>依頼はまだありません。「収納の設定」で契約を登録し、請求のあとに依頼を作ってください。</translation>
    </message>
    <message>
      <source>No suggestion. Use “Place the money” to search for the customer.</source>
      <translation>候補はありません。「消し込む」から、お客さまを検索してください。</translation>
    </message>
    <message>
      <source>None</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>Not a customer's payment</source>
      <translation>料金以外の入金</translation>
    </message>
    <message>
      <source>Not collected</source>
      <translation>不能</translation>
    </message>
    <message>
      <source>Not collected on {day}: {reason}</source>
      <translation>{day}は不能でした: {reason}</translation>
    </message>
    <message>
      <source>Nothing has been saved yet. This is what will happen:</source>
      <translation>まだ保存していません。取り込むと次のようになります。</translation>
    </message>
    <message>
      <source>Nothing is owed on this payer's contracts.</source>
      <translation>このお支払者のご契約に、未払いはありません。</translation>
    </message>
    <message>
      <source>Nothing is owed on this slip's bill: it has been paid or cancelled.</source>
      <translation>この払込票の請求に、未払いはありません(支払済み、または取消済み)。</translation>
    </message>
    <message>
      <source>One payment for all of the payer's contracts</source>
      <translation>お支払者の一括入金</translation>
    </message>
    <message>
      <source>One statement for all of the payer's contracts</source>
      <translation>お支払者の合計請求書</translation>
    </message>
    <message>
      <source>Only a bank transfer can be divided between accounts.</source>
      <translation>複数の契約に分けられるのは、銀行振込だけです。</translation>
    </message>
    <message>
      <source>Only a request that is waiting for its result can be withdrawn.</source>
      <translation>取り下げられるのは、結果待ちの依頼だけです。</translation>
    </message>
    <message>
      <source>Only if its file was never sent, or the bank or processor has confirmed that it is dropped. Its bills go into the next request, and would otherwise be collected twice.</source>
      <translation>ファイルを送っていない場合か、金融機関・決済代行会社が取消を確認した場合に限ってください。この依頼の料金は次の依頼に入るため、そうでないと二重に請求してしまいます。</translation>
    </message>
    <message>
      <source>Only office {office} can place this money.</source>
      <translation>この入金を消し込めるのは、営業所{office}だけです。</translation>
    </message>
    <message>
      <source>Outcome of the charge</source>
      <translation>決済結果</translation>
    </message>
    <message>
      <source>Payer: {name}</source>
      <translation>お支払者: {name}</translation>
    </message>
    <message>
      <source>Place the money</source>
      <translation>消し込む</translation>
    </message>
    <message>
      <source>Practice files can be made only in a practice ledger.</source>
      <translation>練習用のファイルは、練習用の台帳でのみ作れます。</translation>
    </message>
    <message>
      <source>Put in the suspense list</source>
      <translation>仮受金に計上</translation>
    </message>
    <message>
      <source>Put on the today list for review</source>
      <translation>要確認(本日の作業に表示)</translation>
    </message>
    <message>
      <source>Read a bank statement</source>
      <translation>入出金明細を取り込む</translation>
    </message>
    <message>
      <source>Read card results</source>
      <translation>カード結果を取り込む</translation>
    </message>
    <message>
      <source>Read debit results</source>
      <translation>振替結果を取り込む</translation>
    </message>
    <message>
      <source>Read in before, so left alone</source>
      <translation>取込済み(変更なし)</translation>
    </message>
    <message>
      <source>Read store payments</source>
      <translation>コンビニ収納を取り込む</translation>
    </message>
    <message>
      <source>Read the result</source>
      <translation>結果を取り込む</translation>
    </message>
    <message>
      <source>Record separator</source>
      <translation>改行コード</translation>
    </message>
    <message>
      <source>Record the decision</source>
      <translation>対応を記録</translation>
    </message>
    <message>
      <source>Reported as collected before, and now as failed. Ask which is right; the payment stands until then.</source>
      <translation>以前は収納済み、今回は不能との結果です。どちらが正しいか問い合わせてください。それまで入金はそのままです。</translation>
    </message>
    <message>
      <source>Request withdrawn</source>
      <translation>依頼を取下げ</translation>
    </message>
    <message>
      <source>Requests and results</source>
      <translation>依頼と結果</translation>
    </message>
    <message>
      <source>Restored {path}. The backup's last entry is of {when}: enter again whatever was done after it. New numbers carry series {epoch}, so none is used twice. If a debit or card request was sent since, read its result before you make another.</source>
      <translation>{path} を復元しました。バックアップの最後の記録は {when} です。それ以降の作業は入力し直してください。今後の番号は系列 {epoch} となり、以前の番号と重なりません。その後に口座振替やカードの依頼を送っていた場合は、次の依頼を作る前に、その結果を取り込んでください。</translation>
    </message>
    <message>
      <source>Result read in</source>
      <translation>結果取込済み</translation>
    </message>
    <message>
      <source>Results to read in</source>
      <translation>振替・決済結果の取込</translation>
    </message>
    <message>
      <source>Rows passed over, such as withdrawals and totals: {count:,}</source>
      <translation>対象外(出金・合計など): {count:,}行</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>保存先</translation>
    </message>
    <message>
      <source>Saved as PDF, for printing. Whoever has paid or is in a new request meanwhile gets none.</source>
      <translation>印刷用のPDFを保存します。お支払い済みの方と、新しい依頼の結果待ちの方には発行しません。</translation>
    </message>
    <message>
      <source>See the totals</source>
      <translation>件数と金額を確認</translation>
    </message>
    <message>
      <source>Send the customer number where no member id is entered</source>
      <translation>会員IDが未登録なら、お客さま番号を送る</translation>
    </message>
    <message>
      <source>Send the same customer number every month</source>
      <translation>顧客番号に、毎月同じお客さま番号を使う</translation>
    </message>
    <message>
      <source>Sender's name</source>
      <translation>振込依頼人</translation>
    </message>
    <message>
      <source>Somebody else has finished or withdrawn this request. Look at it again.</source>
      <translation>この依頼は、ほかの担当者が完了または取下げをしました。状態を確かめてください。</translation>
    </message>
    <message>
      <source>Somebody has already dealt with this.</source>
      <translation>すでに処理されています。</translation>
    </message>
    <message>
      <source>Spread it over all of this payer's contracts</source>
      <translation>このお支払者のすべての契約に充てる</translation>
    </message>
    <message>
      <source>Store payments with no 確報 yet</source>
      <translation>確報待ちのコンビニ入金</translation>
    </message>
    <message>
      <source>Stores and transfers</source>
      <translation>コンビニ・銀行振込</translation>
    </message>
    <message>
      <source>Suggested accounts</source>
      <translation>消込先の候補</translation>
    </message>
    <message>
      <source>Suspense list</source>
      <translation>仮受金</translation>
    </message>
    <message>
      <source>Tell the customer</source>
      <translation>お客さまに知らせる</translation>
    </message>
    <message>
      <source>The agent gives these codes. With no issuer code, bills have no store slip.</source>
      <translation>コードは収納代行会社から通知されます。企業コードが空欄なら、請求書に払込票は付きません。</translation>
    </message>
    <message>
      <source>The agreement {code} already serves these banks. Name other banks, or end that agreement first.</source>
      <translation>委託者コード {code} の契約がすでにこの金融機関を扱っています。別の金融機関を指定するか、先にその契約を終了してください。</translation>
    </message>
    <message>
      <source>The amount agrees</source>
      <translation>金額が一致</translation>
    </message>
    <message>
      <source>The amount differs</source>
      <translation>金額が不一致</translation>
    </message>
    <message>
      <source>The company's own account</source>
      <translation>当社の入金口座</translation>
    </message>
    <message>
      <source>The customer number is given</source>
      <translation>お客さま番号の記載あり</translation>
    </message>
    <message>
      <source>The file reports no money.</source>
      <translation>このファイルに入金はありません。</translation>
    </message>
    <message>
      <source>The holder has died. Nothing is collected until that hold is released.</source>
      <translation>契約者が亡くなっています。保留を解除するまで、振替・決済は行いません。</translation>
    </message>
    <message>
      <source>The name is the same</source>
      <translation>名義が一致</translation>
    </message>
    <message>
      <source>The post office has corrected a payment to this amount. Compare it with the ledger.</source>
      <translation>郵便振替の入金が、この金額に訂正されました。台帳と照合してください。</translation>
    </message>
    <message>
      <source>The request for {day} has had its result.</source>
      <translation>{day}の依頼は、結果を取込済みです。</translation>
    </message>
    <message>
      <source>The request for {day} is still waiting for its result.</source>
      <translation>{day}の依頼が、まだ結果待ちです。</translation>
    </message>
    <message>
      <source>The store withdrew a payment that the agent had confirmed. It stands; ask the agent.</source>
      <translation>確報済みの入金に、取消が届きました。入金はそのままです。収納代行会社に問い合わせてください。</translation>
    </message>
    <message>
      <source>The store withdrew its notice, so the payment was reversed and the bill is open again.</source>
      <translation>速報が取り消されたため、入金を取り消しました。この請求は未払いに戻っています。</translation>
    </message>
    <message>
      <source>This agreement has ended</source>
      <translation>この契約は終了した</translation>
    </message>
    <message>
      <source>This company made no request numbered {reference} for {yen:,} yen. Check that this is the right file.</source>
      <translation>番号{reference}、{yen:,}円の依頼はありません。ファイルが正しいか確かめてください。</translation>
    </message>
    <message>
      <source>This has been paid meanwhile, so no letter is needed.</source>
      <translation>すでにお支払いが済んでいるため、お知らせは不要です。</translation>
    </message>
    <message>
      <source>This looks like a card number, which must not be kept here. Enter the processor's member id.</source>
      <translation>カード番号のようです。カード番号はここには保存できません。決済代行会社の会員IDを入力してください。</translation>
    </message>
    <message>
      <source>This name paid for it before</source>
      <translation>以前も同じ名義で入金</translation>
    </message>
    <message>
      <source>This payer has {count} contracts. More → Money takes one payment for all.</source>
      <translation>このお支払者には{count}件の契約があります。「お支払者の一括入金」でまとめて受け取れます。</translation>
    </message>
    <message>
      <source>This payer's contracts</source>
      <translation>このお支払者の契約</translation>
    </message>
    <message>
      <source>This request was made before, and its file is the same. Send it only once.</source>
      <translation>この依頼は作成済みで、ファイルの内容も同じです。二度送らないでください。</translation>
    </message>
    <message>
      <source>This result is dated {day}, which has not come yet.</source>
      <translation>この結果の日付({day})は、まだ来ていません。</translation>
    </message>
    <message>
      <source>This slip is not this company's. Check the file and the agent's codes.</source>
      <translation>当社の払込票ではありません。ファイルと、収納代行のコードを確かめてください。</translation>
    </message>
    <message>
      <source>This slip is not this company's. Check the name printed on it.</source>
      <translation>当社の払込票ではありません。払込票に印字された会社名を確かめてください。</translation>
    </message>
    <message>
      <source>To collect by direct debit, add the agreement with your bank or agent.</source>
      <translation>口座振替を使うには、金融機関または収納代行会社との契約を追加してください。</translation>
    </message>
    <message>
      <source>Transfers and suspense ({count})</source>
      <translation>振込・仮受金({count})</translation>
    </message>
    <message>
      <source>Two ledgers placed this money, and more was placed than came. Reverse the excess: {numbers}</source>
      <translation>二つの台帳で消し込まれ、入金額を超えています。余分な入金を取り消してください：{numbers}</translation>
    </message>
    <message>
      <source>Unfinished requests</source>
      <translation>作成途中の依頼</translation>
    </message>
    <message>
      <source>Unfinished: make its file again</source>
      <translation>作成途中(作り直してください)</translation>
    </message>
    <message>
      <source>Waiting for the result</source>
      <translation>結果待ち</translation>
    </message>
    <message>
      <source>What was decided</source>
      <translation>対応内容</translation>
    </message>
    <message>
      <source>Why it is suggested</source>
      <translation>候補の理由</translation>
    </message>
    <message>
      <source>Withdraw the request</source>
      <translation>依頼を取り下げる</translation>
    </message>
    <message>
      <source>Withdrawn by the store</source>
      <translation>速報取消</translation>
    </message>
    <message>
      <source>Write the list in Shift_JIS</source>
      <translation>Shift_JISで書き出す</translation>
    </message>
    <message>
      <source>{amount} stays in the suspense list.</source>
      <translation>{amount}が仮受金に残ります。</translation>
    </message>
    <message>
      <source>{channel}: {amount} has been asked for on {day}. Money taken here as well becomes credit.</source>
      <translation>{channel}: {day}に{amount}を依頼済みです。窓口でも受け取ると、お預り金になります。</translation>
    </message>
    <message>
      <source>{file} answers a request for {day}, but none was made here.</source>
      <translation>{file}は{day}の振替結果ですが、その日の依頼はこの台帳にありません。</translation>
    </message>
    <message>
      <source>{file} has no column of senders' names. Name its heading.</source>
      <translation>{file}に、振込依頼人の列が見つかりません。列の見出しを指定してください。</translation>
    </message>
    <message>
      <source>{file} is for consignor code {code}, which is not this company's. Nothing was read in.</source>
      <translation>{file}の委託者コード{code}は、当社のものではありません。何も取り込んでいません。</translation>
    </message>
    <message>
      <source>{name}: the balance becomes {amount}</source>
      <translation>{name}: 残高は{amount}になります</translation>
    </message>
    <message>
      <source>{what}: {count:,}, for {amount}</source>
      <translation>{what}: {count:,}件 {amount}</translation>
    </message>
  </context>
</TS>
