<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>(review on {day})</source>
      <translation>(見直し {day})</translation>
    </message>
    <message>
      <source>1 account</source>
      <translation>1件</translation>
    </message>
    <message>
      <source>1. Make and print</source>
      <translation>1. 作成して印刷</translation>
    </message>
    <message>
      <source>1. Order the marked</source>
      <translation>1. 選んだ行を指示</translation>
    </message>
    <message>
      <source>2. Confirm that they went out</source>
      <translation>2. 発送を確認</translation>
    </message>
    <message>
      <source>2. Morning check, and print</source>
      <translation>2. 朝の確認と印刷</translation>
    </message>
    <message>
      <source>3. Enter the result</source>
      <translation>3. 結果を入力</translation>
    </message>
    <message>
      <source>A bank transfer in this customer's name or number has not been placed yet. Look into it before any stop.</source>
      <translation>このお客さまの名義または番号の振込が、消し込まれずに残っています。停止の前に確かめてください。</translation>
    </message>
    <message>
      <source>A copy of {name} ({number})</source>
      <translation>{name} 様({number})の写し</translation>
    </message>
    <message>
      <source>A debt on another contract</source>
      <translation>他の契約の未払い</translation>
    </message>
    <message>
      <source>A deposit is held. Set it off against the overdue bills first.</source>
      <translation>保証金をお預かりしています。先に期限を過ぎた料金へ充当してください。</translation>
    </message>
    <message>
      <source>A deposit is taken only from an applicant or after a missed due date.</source>
      <translation>保証金をお預かりできるのは、お申込みの方か、支払期限を過ぎたことのある方だけです。</translation>
    </message>
    <message>
      <source>A letter came back</source>
      <translation>書面が返戻された</translation>
    </message>
    <message>
      <source>A letter came back undelivered. Deliver a new warning before any stop.</source>
      <translation>予告書が返戻されています。あらためて予告を届けるまで停止できません。</translation>
    </message>
    <message>
      <source>A newer letter has been made for this account.</source>
      <translation>このお客さまには、新しい書面が作られています。</translation>
    </message>
    <message>
      <source>A plan has from 1 to {most} instalments.</source>
      <translation>分割の回数は1～{most}回です。</translation>
    </message>
    <message>
      <source>A proceeding on that ground is already open.</source>
      <translation>同じ事由の手続きがすでに進行中です。</translation>
    </message>
    <message>
      <source>A promise to pay is being kept. No warning or stop is possible unless the payment of {day} is missed.</source>
      <translation>支払約束が守られています。{day}のお支払いが遅れないかぎり、予告も停止もできません。</translation>
    </message>
    <message>
      <source>A stop will need a manager's approval. A stop order already given is withdrawn.</source>
      <translation>供給停止に責任者の承認が必要になります。すでに出した停止の指示は取り消されます。</translation>
    </message>
    <message>
      <source>A warning has already gone out for these bills. Issue the next warning.</source>
      <translation>この料金にはすでに予告を出しています。次の予告を発行してください。</translation>
    </message>
    <message>
      <source>Accounts</source>
      <translation>対象のお客さま</translation>
    </message>
    <message>
      <source>Accounts to be held: {count:,}</source>
      <translation>{count:,}件を保留にします。</translation>
    </message>
    <message>
      <source>Add the next three monthly readings</source>
      <translation>今後3回の定例検針を加える</translation>
    </message>
    <message>
      <source>Add the release of a hold</source>
      <translation>保留の解除を加える</translation>
    </message>
    <message>
      <source>Admit that the stop was wrong</source>
      <translation>停止の誤りを認める</translation>
    </message>
    <message>
      <source>All</source>
      <translation>すべて</translation>
    </message>
    <message>
      <source>All that is past its due date, with a manager's approval. Money that comes later is still taken.</source>
      <translation>期限を過ぎた全額が対象で、責任者の承認が必要です。後から入金があれば受け取れます。</translation>
    </message>
    <message>
      <source>An infant in the home</source>
      <translation>乳幼児がいる</translation>
    </message>
    <message>
      <source>An invented customer</source>
      <translation>架空のお客さま</translation>
    </message>
    <message>
      <source>Another breach of the terms</source>
      <translation>その他の約款違反</translation>
    </message>
    <message>
      <source>Another office's</source>
      <translation>他の事業所</translation>
    </message>
    <message>
      <source>Arrears</source>
      <translation>未収一覧</translation>
    </message>
    <message>
      <source>Arrears desk</source>
      <translation>滞納・供給停止</translation>
    </message>
    <message>
      <source>Arrears policy</source>
      <translation>督促・供給停止の方針</translation>
    </message>
    <message>
      <source>At most {most:,} yen can be refunded.</source>
      <translation>返金できるのは{most:,}円までです。</translation>
    </message>
    <message>
      <source>Begin a stop on another ground</source>
      <translation>ほかの事由による停止を始める</translation>
    </message>
    <message>
      <source>Begin a termination</source>
      <translation>契約の解除を始める</translation>
    </message>
    <message>
      <source>Below the minimum</source>
      <translation>基準額未満</translation>
    </message>
    <message>
      <source>Blank to release it</source>
      <translation>空欄なら解除</translation>
    </message>
    <message>
      <source>Blank: all that is asked for</source>
      <translation>空欄なら請求額の全額</translation>
    </message>
    <message>
      <source>Blank: as usual</source>
      <translation>空欄なら普段どおり</translation>
    </message>
    <message>
      <source>By address</source>
      <translation>住所順</translation>
    </message>
    <message>
      <source>By recorded post</source>
      <translation>郵送(特定記録・書留)</translation>
    </message>
    <message>
      <source>By stage</source>
      <translation>段階別</translation>
    </message>
    <message>
      <source>Cancel the promise</source>
      <translation>約束を取り消す</translation>
    </message>
    <message>
      <source>Care flag</source>
      <translation>要配慮</translation>
    </message>
    <message>
      <source>Care flag removed</source>
      <translation>要配慮の解除</translation>
    </message>
    <message>
      <source>Choose a day from today to a month ahead.</source>
      <translation>今日から1か月先までの日を指定してください。</translation>
    </message>
    <message>
      <source>Choose a day from {day} to two years after it.</source>
      <translation>{day} から2年先までの日を指定してください。</translation>
    </message>
    <message>
      <source>Choose a day within two years of today.</source>
      <translation>今日の前後2年以内の日を指定してください。</translation>
    </message>
    <message>
      <source>Choose a deadline after the letter arrives, and within a year.</source>
      <translation>期限は、書面が届いた後で1年以内の日にしてください。</translation>
    </message>
    <message>
      <source>Choose an account…</source>
      <translation>お客さまを選ぶ…</translation>
    </message>
    <message>
      <source>Choose another contract of this customer that is overdue.</source>
      <translation>同じお客さまの、滞納のあるほかの契約を選んでください。</translation>
    </message>
    <message>
      <source>Close or terminate a stopped contract before its debt is written off.</source>
      <translation>供給停止中の契約は、解約または解除してから貸倒処理してください。</translation>
    </message>
    <message>
      <source>Compare in the simulator</source>
      <translation>シミュレーターで比べる</translation>
    </message>
    <message>
      <source>Compare two courses</source>
      <translation>2つの案を比べる</translation>
    </message>
    <message>
      <source>Confirm that the crew was told</source>
      <translation>作業員への連絡を確認</translation>
    </message>
    <message>
      <source>Copy the other course</source>
      <translation>もう一方の案を写す</translation>
    </message>
    <message>
      <source>Course {letter}</source>
      <translation>{letter}案</translation>
    </message>
    <message>
      <source>Crew ordered</source>
      <translation>作業指示済み</translation>
    </message>
    <message>
      <source>Crew orders</source>
      <translation>作業指示</translation>
    </message>
    <message>
      <source>Crew told of the withdrawal</source>
      <translation>作業員へ取消を連絡</translation>
    </message>
    <message>
      <source>Crew's result awaited</source>
      <translation>作業の結果待ち</translation>
    </message>
    <message>
      <source>Ctrl+A marks every line. Only orders that pass the morning check are printed.</source>
      <translation>Ctrl+A ですべての行を選べます。印刷されるのは、朝の確認を通った指示だけです。</translation>
    </message>
    <message>
      <source>Cut in error</source>
      <translation>誤停止</translation>
    </message>
    <message>
      <source>Danger to safety</source>
      <translation>保安上の危険</translation>
    </message>
    <message>
      <source>Day it was done</source>
      <translation>作業した日</translation>
    </message>
    <message>
      <source>Day of the visit</source>
      <translation>作業日</translation>
    </message>
    <message>
      <source>Days from a reminder to the warning (0: none)</source>
      <translation>ご案内から予告までの日数(0 は送らない)</translation>
    </message>
    <message>
      <source>Deposit (yen)</source>
      <translation>保証金(円)</translation>
    </message>
    <message>
      <source>Deposit to return</source>
      <translation>保証金の返還</translation>
    </message>
    <message>
      <source>Deposit to set off</source>
      <translation>保証金の充当</translation>
    </message>
    <message>
      <source>Deposit to top up</source>
      <translation>保証金の補充</translation>
    </message>
    <message>
      <source>Deposit: {before} → {after}</source>
      <translation>保証金: {before} → {after}</translation>
    </message>
    <message>
      <source>Direct debits and card charges are held too, until a successor is settled.</source>
      <translation>承継する方が決まるまで、口座振替とカード請求も止まります。</translation>
    </message>
    <message>
      <source>Disability</source>
      <translation>障がい</translation>
    </message>
    <message>
      <source>Do not send</source>
      <translation>送らない</translation>
    </message>
    <message>
      <source>Drag a pin, or ← → to move, ↑ ↓ to choose, Enter to edit, Delete to remove.</source>
      <translation>札はドラッグか ← → で移動、↑ ↓ で選択、Enter で変更、Delete で削除</translation>
    </message>
    <message>
      <source>Due since</source>
      <translation>最も古い期限</translation>
    </message>
    <message>
      <source>Each choice can only spare the customer. The terms' two warnings and their gaps always apply.</source>
      <translation>どの設定も、お客さまに有利な方向にだけ働きます。約款の2回の予告と日数は常に守られます。</translation>
    </message>
    <message>
      <source>Elderly and living alone</source>
      <translation>高齢のひとり暮らし</translation>
    </message>
    <message>
      <source>Enclose a sheet in easy Japanese, English and Portuguese</source>
      <translation>予告に、やさしい日本語・英語・ポルトガル語の案内を同封する</translation>
    </message>
    <message>
      <source>End the proceeding</source>
      <translation>手続きを終了する</translation>
    </message>
    <message>
      <source>Enter a usage from 0 to {most:,} m³.</source>
      <translation>使用量は 0～{most:,}㎥ で入力してください。</translation>
    </message>
    <message>
      <source>Enter from 0 to {most} days.</source>
      <translation>0～{most}日で入力してください。</translation>
    </message>
    <message>
      <source>Enter the crew's result</source>
      <translation>作業の結果を入力</translation>
    </message>
    <message>
      <source>Enter the usage expected in a month.</source>
      <translation>1か月の予想使用量を入力してください。</translation>
    </message>
    <message>
      <source>Enter who was told.</source>
      <translation>連絡した相手を入力してください。</translation>
    </message>
    <message>
      <source>Entered by</source>
      <translation>入力者</translation>
    </message>
    <message>
      <source>Evidence for the stop</source>
      <translation>供給停止の証拠書類</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>絞り込み</translation>
    </message>
    <message>
      <source>First payment on</source>
      <translation>最初のお支払日</translation>
    </message>
    <message>
      <source>For a tap that was closed though no stop was allowed. Reconnection becomes urgent and free.</source>
      <translation>停止できない状態なのに閉栓してしまった場合に使います。至急、無料で再開する扱いになります。</translation>
    </message>
    <message>
      <source>For the {amount} now owed. While it is kept, no warning or stop is possible.</source>
      <translation>現在の未払額 {amount} が対象です。約束が守られている間は、予告も供給停止もできません。</translation>
    </message>
    <message>
      <source>Gas off</source>
      <translation>停止中</translation>
    </message>
    <message>
      <source>Gentle reminder</source>
      <translation>お支払いのご案内</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>次へ</translation>
    </message>
    <message>
      <source>Go on with a proceeding</source>
      <translation>手続きを進める</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>事由</translation>
    </message>
    <message>
      <source>Handed back by</source>
      <translation>返金方法</translation>
    </message>
    <message>
      <source>Held</source>
      <translation>保留</translation>
    </message>
    <message>
      <source>Hold begins</source>
      <translation>保留開始</translation>
    </message>
    <message>
      <source>Hold extended</source>
      <translation>保留の延長</translation>
    </message>
    <message>
      <source>Hold released</source>
      <translation>保留解除</translation>
    </message>
    <message>
      <source>If no unpaid bill is paid</source>
      <translation>未払いの請求すべてに入金がない場合</translation>
    </message>
    <message>
      <source>Illness or nursing care at home</source>
      <translation>在宅療養・介護</translation>
    </message>
    <message>
      <source>In arrears</source>
      <translation>滞納中</translation>
    </message>
    <message>
      <source>Invent one…</source>
      <translation>架空の条件で…</translation>
    </message>
    <message>
      <source>Issue the final bill before the deposit is returned.</source>
      <translation>保証金を返還する前に、最終の請求を行ってください。</translation>
    </message>
    <message>
      <source>It is printed on the letters</source>
      <translation>書面に印字されます</translation>
    </message>
    <message>
      <source>It is printed with the morning check, on the arrears screen.</source>
      <translation>指示書は「滞納・供給停止」画面の朝の確認で印刷します。</translation>
    </message>
    <message>
      <source>It may be a leak, a misread index or theft. This gas has not been billed.</source>
      <translation>漏れ、読み違い、不正使用のおそれがあります。この分のガスは請求されていません。</translation>
    </message>
    <message>
      <source>It no longer counts, and no stop is possible until a new one has been delivered.</source>
      <translation>この書面は予告として数えられなくなり、新しい書面が届くまで供給停止はできません。</translation>
    </message>
    <message>
      <source>Its bills had already been paid.</source>
      <translation>対象の料金は支払い済みでした。</translation>
    </message>
    <message>
      <source>Keep it, and review on</source>
      <translation>続ける場合の次の見直し日</translation>
    </message>
    <message>
      <source>Known hardship</source>
      <translation>生活困窮</translation>
    </message>
    <message>
      <source>Largest first</source>
      <translation>金額の多い順</translation>
    </message>
    <message>
      <source>Late charges and fees are the same.</source>
      <translation>遅延の加算と手数料は同額です。</translation>
    </message>
    <message>
      <source>Later bills would stop it again on {day}.</source>
      <translation>その後の料金が未払いのままですと、{day}に再び停止します。</translation>
    </message>
    <message>
      <source>Leave out, or put back (Space)</source>
      <translation>見送る・戻す (Space)</translation>
    </message>
    <message>
      <source>Left out for their care flags, to be ordered one by one: {count:,}.</source>
      <translation>要配慮の {count:,}件は除きました。1件ずつ指示してください。</translation>
    </message>
    <message>
      <source>Left out today</source>
      <translation>今日は見送り</translation>
    </message>
    <message>
      <source>Left owing</source>
      <translation>解約後の未収</translation>
    </message>
    <message>
      <source>Left to pay</source>
      <translation>残額</translation>
    </message>
    <message>
      <source>Letter returned</source>
      <translation>書面の返戻</translation>
    </message>
    <message>
      <source>Letter returned: deliver again</source>
      <translation>返戻: 再送達が必要</translation>
    </message>
    <message>
      <source>Letters due: {count:,}. Look them over, and leave out any that should wait.</source>
      <translation>今日送る書面は {count:,}通です。目を通し、待つべきものは見送りにしてください。</translation>
    </message>
    <message>
      <source>Letters each week</source>
      <translation>書面の通数(週ごと)</translation>
    </message>
    <message>
      <source>Letters that went out today: {count:,}.</source>
      <translation>今日発送した書面は {count:,}通です。</translation>
    </message>
    <message>
      <source>Letters: {letters:,}. Stops: {stops:,}, for {unpaid} unpaid. Reconnection fees: {fees}.</source>
      <translation>書面 {letters:,}通。供給停止 {stops:,}件(未収 {unpaid})。解除手数料 {fees}。</translation>
    </message>
    <message>
      <source>Like {day}; blank for none</source>
      <translation>例: {day}(空欄なら設定しない)</translation>
    </message>
    <message>
      <source>Made and not yet confirmed: {count:,}. They count only if confirmed today.</source>
      <translation>作成済みで発送の確認がまだの書面が {count:,}通あります。今日中に確認した分だけが予告として数えられます。</translation>
    </message>
    <message>
      <source>Made; not yet sent</source>
      <translation>作成済み・未発送</translation>
    </message>
    <message>
      <source>Make the agreement</source>
      <translation>約束書を作る</translation>
    </message>
    <message>
      <source>Mark the lines that are not yet ordered. Order a home with a care flag by itself.</source>
      <translation>未指示の行を選んでください。要配慮のお客さまは1件ずつ指示します。</translation>
    </message>
    <message>
      <source>Meter moved while stopped</source>
      <translation>停止中に指針が進んだ</translation>
    </message>
    <message>
      <source>Meter reading</source>
      <translation>検針</translation>
    </message>
    <message>
      <source>Money for a reconnection is entered with the reconnection.</source>
      <translation>供給再開のための入金は、再開と一緒に入力します。</translation>
    </message>
    <message>
      <source>Monthly instalments</source>
      <translation>分割の回数(毎月)</translation>
    </message>
    <message>
      <source>Morning check</source>
      <translation>当日朝の確認</translation>
    </message>
    <message>
      <source>Morning check due</source>
      <translation>当日朝の確認待ち</translation>
    </message>
    <message>
      <source>Name change</source>
      <translation>名義変更</translation>
    </message>
    <message>
      <source>Name, number, address, postcode or route</source>
      <translation>氏名・番号・住所・郵便番号・ルートで絞り込む</translation>
    </message>
    <message>
      <source>Next step</source>
      <translation>次の手続き</translation>
    </message>
    <message>
      <source>No access to the meter</source>
      <translation>立入りできず</translation>
    </message>
    <message>
      <source>No account is in arrears here.</source>
      <translation>該当する滞納はありません。</translation>
    </message>
    <message>
      <source>No deposit is held for this account.</source>
      <translation>この契約でお預かりしている保証金はありません。</translation>
    </message>
    <message>
      <source>No letter is due any more.</source>
      <translation>送る書面はなくなりました。</translation>
    </message>
    <message>
      <source>No letter is due today.</source>
      <translation>今日送る書面はありません。</translation>
    </message>
    <message>
      <source>No longer due, and not made: {names}</source>
      <translation>送る必要がなくなり、作成しませんでした: {names}</translation>
    </message>
    <message>
      <source>No stop on the day before a closed day</source>
      <translation>休業日の前日は停止しない</translation>
    </message>
    <message>
      <source>No stop while the hold lasts. The balance would be {amount}.</source>
      <translation>保留の間は供給停止になりません。残高は {amount} です。</translation>
    </message>
    <message>
      <source>No stops from</source>
      <translation>停止しない期間の初日</translation>
    </message>
    <message>
      <source>No stops until</source>
      <translation>停止しない期間の末日</translation>
    </message>
    <message>
      <source>No warning, hold or stop has been recorded.</source>
      <translation>予告・保留・供給停止の記録はありません。</translation>
    </message>
    <message>
      <source>Not possible</source>
      <translation>できません</translation>
    </message>
    <message>
      <source>Not warned</source>
      <translation>期限超過・予告前</translation>
    </message>
    <message>
      <source>Not yet ordered</source>
      <translation>未指示</translation>
    </message>
    <message>
      <source>Oldest first</source>
      <translation>期限の古い順</translation>
    </message>
    <message>
      <source>Only accounts already in arrears</source>
      <translation>すでに滞納のお客さまだけ</translation>
    </message>
    <message>
      <source>Order of the list</source>
      <translation>並び順</translation>
    </message>
    <message>
      <source>Order the crew</source>
      <translation>作業を指示する</translation>
    </message>
    <message>
      <source>Order withdrawn</source>
      <translation>指示の取消</translation>
    </message>
    <message>
      <source>Other grounds and terminations</source>
      <translation>ほかの事由の停止・解除</translation>
    </message>
    <message>
      <source>Overdue bills, or after closing all bills, are met from it first.</source>
      <translation>期限を過ぎた料金(解約後はすべての料金)に、先に充当します。</translation>
    </message>
    <message>
      <source>Paid in all</source>
      <translation>お支払い計</translation>
    </message>
    <message>
      <source>Paid off</source>
      <translation>完済</translation>
    </message>
    <message>
      <source>Passed the morning check</source>
      <translation>当日朝の確認済み</translation>
    </message>
    <message>
      <source>Past due</source>
      <translation>滞納額</translation>
    </message>
    <message>
      <source>Print the explanation</source>
      <translation>説明書を印刷</translation>
    </message>
    <message>
      <source>Print the list</source>
      <translation>一覧を印刷</translation>
    </message>
    <message>
      <source>Proceeding ended</source>
      <translation>手続きの終了</translation>
    </message>
    <message>
      <source>Proceeding opened</source>
      <translation>手続きの開始</translation>
    </message>
    <message>
      <source>Promise being kept</source>
      <translation>約束履行中</translation>
    </message>
    <message>
      <source>Promise broken</source>
      <translation>約束不履行</translation>
    </message>
    <message>
      <source>Promise cancelled</source>
      <translation>約束の取消</translation>
    </message>
    <message>
      <source>Promise to pay</source>
      <translation>お支払いの約束</translation>
    </message>
    <message>
      <source>Promise to pay, or instalments</source>
      <translation>支払いの約束・分割払い</translation>
    </message>
    <message>
      <source>Propose nothing below (yen)</source>
      <translation>督促を提案する最低額(円)</translation>
    </message>
    <message>
      <source>Put in the letterbox</source>
      <translation>投函</translation>
    </message>
    <message>
      <source>Reconnection fee waived</source>
      <translation>解除手数料の免除</translation>
    </message>
    <message>
      <source>Reconnection: the bills due, then the fee</source>
      <translation>供給再開のため(期限の来た料金、次に手数料)</translation>
    </message>
    <message>
      <source>Record a cut made in error</source>
      <translation>誤って閉栓したことを記録する</translation>
    </message>
    <message>
      <source>Record what was found</source>
      <translation>調査の結果を記録</translation>
    </message>
    <message>
      <source>Recovered after a write-off</source>
      <translation>貸倒れ後の回収</translation>
    </message>
    <message>
      <source>Refund (yen)</source>
      <translation>返金額(円)</translation>
    </message>
    <message>
      <source>Refund the credit</source>
      <translation>過入金を返金する</translation>
    </message>
    <message>
      <source>Release or extend a hold</source>
      <translation>保留を解除・延長する</translation>
    </message>
    <message>
      <source>Released on</source>
      <translation>解除する日</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>削除</translation>
    </message>
    <message>
      <source>Remove the care flag</source>
      <translation>要配慮を解除する</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>結果</translation>
    </message>
    <message>
      <source>Return the deposit</source>
      <translation>保証金を返す</translation>
    </message>
    <message>
      <source>Return the deposit by {day}.</source>
      <translation>保証金の返還期限は {day} です。</translation>
    </message>
    <message>
      <source>Ring the crew now: the order for {address} is withdrawn.</source>
      <translation>すぐに作業員へ電話してください。{address} の指示は取り消されました。</translation>
    </message>
    <message>
      <source>Say how the letter was delivered.</source>
      <translation>書面の届け方を選んでください。</translation>
    </message>
    <message>
      <source>Send a gentle reminder</source>
      <translation>お支払いのご案内を送る</translation>
    </message>
    <message>
      <source>Set a care flag</source>
      <translation>要配慮に登録する</translation>
    </message>
    <message>
      <source>Set off the deposit</source>
      <translation>保証金を充当</translation>
    </message>
    <message>
      <source>Simulator</source>
      <translation>シミュレーター</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>段階</translation>
    </message>
    <message>
      <source>Start again: nothing is paid</source>
      <translation>最初から(入金なし)</translation>
    </message>
    <message>
      <source>Stop due</source>
      <translation>停止日到来</translation>
    </message>
    <message>
      <source>Stop found to be in error</source>
      <translation>誤停止と判明</translation>
    </message>
    <message>
      <source>Stop of supply</source>
      <translation>供給停止</translation>
    </message>
    <message>
      <source>Stopped now</source>
      <translation>停止中</translation>
    </message>
    <message>
      <source>Stopped on {day}. Nothing more has to be paid for reconnection.</source>
      <translation>{day}に供給を停止しました。再開に必要なお支払いは済んでいます。</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>停止件数</translation>
    </message>
    <message>
      <source>Stops allowed on the next stop day</source>
      <translation>次の作業日に停止できるお客さま</translation>
    </message>
    <message>
      <source>Stops allowed today</source>
      <translation>今日停止できるお客さま</translation>
    </message>
    <message>
      <source>Stops each week</source>
      <translation>停止件数(週ごと)</translation>
    </message>
    <message>
      <source>Stops on {day}: {stops:,}. Reconnections today: {others:,}.</source>
      <translation>{day} の供給停止 {stops:,}件、今日の供給再開 {others:,}件。</translation>
    </message>
    <message>
      <source>Supply would be reconnected on {day}.</source>
      <translation>{day} に供給を再開します。</translation>
    </message>
    <message>
      <source>Supply would stop on {day} and be reconnected on {back}.</source>
      <translation>{day} に供給停止となり、{back} に再開します。</translation>
    </message>
    <message>
      <source>Take a deposit</source>
      <translation>保証金を預かる</translation>
    </message>
    <message>
      <source>Take out and destroy the letters in red: paid, held or replaced since they were made.</source>
      <translation>赤い行の書面は抜き取って破棄してください。作成の後に入金・保留・作り直しがありました。</translation>
    </message>
    <message>
      <source>Terminate the contract</source>
      <translation>契約を解除する</translation>
    </message>
    <message>
      <source>Termination by the company</source>
      <translation>当社からの契約解除</translation>
    </message>
    <message>
      <source>That letter did not go out, or has already come back.</source>
      <translation>その書面は発送されていないか、すでに返戻と記録されています。</translation>
    </message>
    <message>
      <source>That proceeding has ended.</source>
      <translation>その手続きは終了しています。</translation>
    </message>
    <message>
      <source>The bills of the other contract have been paid.</source>
      <translation>ほかの契約の料金は支払い済みです。</translation>
    </message>
    <message>
      <source>The cause of the stop is gone. Reconnect the supply.</source>
      <translation>停止の事由は解消されています。供給を再開してください。</translation>
    </message>
    <message>
      <source>The cause of the stop was not remedied</source>
      <translation>供給停止の事由が解消されない</translation>
    </message>
    <message>
      <source>The company cannot go on supplying</source>
      <translation>当社の事情で供給を続けられない</translation>
    </message>
    <message>
      <source>The company makes no stops on this day. The next possible day is {day}.</source>
      <translation>本日は会社の方針で停止を行わない日です。次に停止できるのは{day}です。</translation>
    </message>
    <message>
      <source>The crew already has an order for {day}.</source>
      <translation>すでに {day} の作業指示が出ています。</translation>
    </message>
    <message>
      <source>The crew has already been told.</source>
      <translation>作業員への連絡は済んでいます。</translation>
    </message>
    <message>
      <source>The crew has no standing order for this account.</source>
      <translation>このお客さまに有効な作業指示はありません。</translation>
    </message>
    <message>
      <source>The crew went out on {day}, and its result is not in. The gas may be off already.</source>
      <translation>{day}の停止作業の結果が未入力です。すでに閉栓されているかもしれません。</translation>
    </message>
    <message>
      <source>The demand allows until {day}.</source>
      <translation>警告書の期限は {day} です。</translation>
    </message>
    <message>
      <source>The deposit can be set off from {day}.</source>
      <translation>保証金を充当できるのは{day}からです。</translation>
    </message>
    <message>
      <source>The deposit could be held only until {day}. Return it.</source>
      <translation>保証金をお預かりできるのは{day}まででした。返還してください。</translation>
    </message>
    <message>
      <source>The deposit may come to at most {cap:,} yen.</source>
      <translation>保証金は合計{cap:,}円までです。</translation>
    </message>
    <message>
      <source>The first {count:,} are shown.</source>
      <translation>先頭の {count:,}件を表示しています。</translation>
    </message>
    <message>
      <source>The ground of the stop still stands. End its proceeding first.</source>
      <translation>停止の事由がまだ解消されていません。先に手続きを終了してください。</translation>
    </message>
    <message>
      <source>The hold is released. Earlier warnings and their dates still count.</source>
      <translation>保留を解除します。これまでの予告とその日付は有効です。</translation>
    </message>
    <message>
      <source>The hold stands until {day}.</source>
      <translation>{day} まで保留を続けます。</translation>
    </message>
    <message>
      <source>The instalments must add up to the {owed:,} yen owed.</source>
      <translation>分割の合計を、未払額の{owed:,}円に合わせてください。</translation>
    </message>
    <message>
      <source>The instalments must fall in order, from today to two years ahead.</source>
      <translation>お支払日は、本日から2年先までの間で、日付順にしてください。</translation>
    </message>
    <message>
      <source>The latest stop is recorded as the company's error, and its reconnection fee is given back.</source>
      <translation>直近の供給停止を当社の誤りとして記録し、解除手数料をお返しします。</translation>
    </message>
    <message>
      <source>The letter names {day}. Nothing can be done before then.</source>
      <translation>予告した日は {day} です。それより前には行えません。</translation>
    </message>
    <message>
      <source>The meter has moved while stopped ({moved}). Check the index, and check for a leak.</source>
      <translation>停止中に指針が進んでいます({moved})。指針の読みと、漏れがないかを確かめてください。</translation>
    </message>
    <message>
      <source>The minimum must be from 0 to 99,999,999 yen.</source>
      <translation>基準額は 0～99,999,999円で入力してください。</translation>
    </message>
    <message>
      <source>The next 60 days</source>
      <translation>今後60日の見込み</translation>
    </message>
    <message>
      <source>The order was for {day} and was not checked that day.</source>
      <translation>{day} の指示ですが、当日に確認されませんでした。</translation>
    </message>
    <message>
      <source>The other contract</source>
      <translation>滞納のある契約</translation>
    </message>
    <message>
      <source>The payment for reconnection was reversed</source>
      <translation>再開のための入金を取消し</translation>
    </message>
    <message>
      <source>The season without stops can last at most {most} days. Check its first and last day.</source>
      <translation>停止しない期間は最長{most}日です。初日と最終日をお確かめください。</translation>
    </message>
    <message>
      <source>The stop day, {day}, has passed; {amount} avoids the stop.</source>
      <translation>供給停止予定日({day})を過ぎています。{amount}のお支払いで停止を回避できます。</translation>
    </message>
    <message>
      <source>The work goes back on the list, to be ordered again.</source>
      <translation>作業は一覧に戻り、あらためて指示できます。</translation>
    </message>
    <message>
      <source>The work was done</source>
      <translation>作業を完了した</translation>
    </message>
    <message>
      <source>Theft of gas</source>
      <translation>ガスの不正使用</translation>
    </message>
    <message>
      <source>There is no order for today.</source>
      <translation>今日の作業指示はありません。</translation>
    </message>
    <message>
      <source>There is no stop, or the latest is already recorded as an error.</source>
      <translation>供給停止の記録がないか、直近の停止はすでに誤停止と記録されています。</translation>
    </message>
    <message>
      <source>There is nothing to stop or to reconnect.</source>
      <translation>停止・再開の作業はありません。</translation>
    </message>
    <message>
      <source>These do not count. Take them out of the post.</source>
      <translation>次の書面は予告として数えられません。郵便物から抜き取ってください。</translation>
    </message>
    <message>
      <source>These failed the check. The crew must not go there.</source>
      <translation>次のお客さまは確認を通りませんでした。作業員を向かわせないでください。</translation>
    </message>
    <message>
      <source>These terms do not allow this on that ground.</source>
      <translation>この約款では、その事由でこの手続きはできません。</translation>
    </message>
    <message>
      <source>These terms do not provide for a deposit.</source>
      <translation>この約款には保証金の定めがありません。</translation>
    </message>
    <message>
      <source>These terms need a demand first. Send a reminder or a warning.</source>
      <translation>この約款では先に督促が必要です。ご案内か予告を送ってください。</translation>
    </message>
    <message>
      <source>They have already cut it</source>
      <translation>すでに閉栓していた</translation>
    </message>
    <message>
      <source>They know</source>
      <translation>連絡した</translation>
    </message>
    <message>
      <source>This account has never been stopped.</source>
      <translation>このお客さまに供給停止の記録はありません。</translation>
    </message>
    <message>
      <source>This account has no care flag.</source>
      <translation>この契約に要配慮の登録はありません。</translation>
    </message>
    <message>
      <source>This account has no promise to pay.</source>
      <translation>この契約に支払約束はありません。</translation>
    </message>
    <message>
      <source>This account's order is withdrawn, and the crew has not been told.</source>
      <translation>このお客さまの作業指示は取り消されましたが、作業員への連絡がまだです。</translation>
    </message>
    <message>
      <source>This ground needs a written demand first.</source>
      <translation>この事由には、先に書面での警告が必要です。</translation>
    </message>
    <message>
      <source>This ground needs no further letter.</source>
      <translation>この事由には、これ以上の書面は要りません。</translation>
    </message>
    <message>
      <source>This needs a manager. What is owed stays owed.</source>
      <translation>責任者の承認が必要です。未払いの料金は解除の後も残ります。</translation>
    </message>
    <message>
      <source>This needs two warnings first.</source>
      <translation>先に2回の予告が必要です。</translation>
    </message>
    <message>
      <source>This office only</source>
      <translation>この事業所のみ</translation>
    </message>
    <message>
      <source>This proceeding is for a stop, not a termination.</source>
      <translation>この手続きは供給停止のもので、契約の解除には使えません。</translation>
    </message>
    <message>
      <source>This proceeding is for a termination, not a stop.</source>
      <translation>この手続きは契約の解除のもので、供給停止には使えません。</translation>
    </message>
    <message>
      <source>Ties to organised crime</source>
      <translation>反社会的勢力との関係</translation>
    </message>
    <message>
      <source>To be made</source>
      <translation>これから作成</translation>
    </message>
    <message>
      <source>To be remedied by</source>
      <translation>解消の期限</translation>
    </message>
    <message>
      <source>To collect</source>
      <translation>集金額</translation>
    </message>
    <message>
      <source>To reconnect</source>
      <translation>再開待ち</translation>
    </message>
    <message>
      <source>Today's letters</source>
      <translation>今日の書面</translation>
    </message>
    <message>
      <source>Try it</source>
      <translation>試す</translation>
    </message>
    <message>
      <source>Unpaid charges</source>
      <translation>料金の未払い</translation>
    </message>
    <message>
      <source>Usage expected in a month (m³)</source>
      <translation>1か月の予想使用量(㎥)</translation>
    </message>
    <message>
      <source>Warned once</source>
      <translation>1回目予告済み</translation>
    </message>
    <message>
      <source>Warned twice</source>
      <translation>最終予告済み</translation>
    </message>
    <message>
      <source>Warnings ended</source>
      <translation>予告の終了</translation>
    </message>
    <message>
      <source>Warnings lapsed</source>
      <translation>予告失効</translation>
    </message>
    <message>
      <source>Warnings sent: {count}, for {amount}. No stop while the hold or promise stands.</source>
      <translation>予告を{count}回発送済みです(未払い {amount})。保留・約束の間は停止しません。</translation>
    </message>
    <message>
      <source>Went out</source>
      <translation>発送済み</translation>
    </message>
    <message>
      <source>What happened</source>
      <translation>事実の内容</translation>
    </message>
    <message>
      <source>What is still overdue is below the company's minimum.</source>
      <translation>残りの滞納額が、会社の定める最低額を下回りました。</translation>
    </message>
    <message>
      <source>What the post office wrote</source>
      <translation>「あて所に尋ねあたりません」など</translation>
    </message>
    <message>
      <source>Who was told</source>
      <translation>連絡した相手</translation>
    </message>
    <message>
      <source>With any note, or none</source>
      <translation>備考で絞らない</translation>
    </message>
    <message>
      <source>Withdraw the order</source>
      <translation>指示を取り消す</translation>
    </message>
    <message>
      <source>Withdrawn orders that the crew does not know of: {count}. Ring the crew now.</source>
      <translation>作業員に伝わっていない指示の取消が {count}件あります。すぐに電話してください。</translation>
    </message>
    <message>
      <source>Withdrawn: tell the crew</source>
      <translation>指示取消: 作業員へ連絡</translation>
    </message>
    <message>
      <source>Work it out again</source>
      <translation>再計算</translation>
    </message>
    <message>
      <source>Write off the debt</source>
      <translation>貸倒れにする</translation>
    </message>
    <message>
      <source>Written demand</source>
      <translation>警告書・催告書</translation>
    </message>
    <message>
      <source>approved by {name}</source>
      <translation>承認: {name}</translation>
    </message>
    <message>
      <source>in full</source>
      <translation>全額</translation>
    </message>
    <message>
      <source>names {day}</source>
      <translation>記載の期日 {day}</translation>
    </message>
    <message>
      <source>{amount} of the warned bills is left; the case stays open.</source>
      <translation>予告した料金が {amount} 残ります。予告は有効のままです。</translation>
    </message>
    <message>
      <source>{count:,} accounts</source>
      <translation>{count:,}件</translation>
    </message>
    <message>
      <source>{course} costs {amount} more in late charges and fees.</source>
      <translation>{course}は遅延の加算と手数料が {amount} 多くなります。</translation>
    </message>
    <message>
      <source>{days} days without gas</source>
      <translation>停止 {days}日間</translation>
    </message>
    <message>
      <source>{ground}. End the proceeding once this is remedied.</source>
      <translation>{ground}。解消されたら手続きを終了してください。</translation>
    </message>
    <message>
      <source>{ground}. Next: {move}, {day}</source>
      <translation>{ground}。次は{move}、{day}</translation>
    </message>
    <message>
      <source>{name} has a care flag. This needs a manager's approval.</source>
      <translation>{name} 様は要配慮です。責任者の承認が必要です。</translation>
    </message>
    <message>
      <source>{name}: {reason}</source>
      <translation>{name} 様: {reason}</translation>
    </message>
    <message>
      <source>{reason}</source>
      <translation>{reason}</translation>
    </message>
    <message>
      <source>{state}: {amount} by {day}</source>
      <translation>{state}: {day} までに {amount}</translation>
    </message>
    <message>
      <source>“{text}” is not a month and day. Write it like 12/1.</source>
      <translation>「{text}」は月日として読めません。12/1 のように入力してください。</translation>
    </message>
  </context>
</TS>
