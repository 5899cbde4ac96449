<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>(not set)</source>
      <translation>(未設定)</translation>
    </message>
    <message>
      <source>1. Exchange both ways until nothing new comes. This brings back the work that had been sent.</source>
      <translation>1. 新しい処理が届かなくなるまで、交換を往復します。送信済みだった処理が戻ります。</translation>
    </message>
    <message>
      <source>2. For each receipt that is still missing, open the customer and choose Money → Re-enter a paper receipt.</source>
      <translation>2. 台帳にない領収書は、お客さまを開き、「入金・返金」の「領収書控えから再入力」で入力します。</translation>
    </message>
    <message>
      <source>3. Enter again the readings and other work since the last exchange, then finish here.</source>
      <translation>3. 最後の交換より後の検針などを入力し直し、ここで完了します。</translation>
    </message>
    <message>
      <source>A branch's ledger is a file on its own computer. Give a file name.</source>
      <translation>営業所の台帳は、そのパソコン内のファイルです。ファイル名を指定してください。</translation>
    </message>
    <message>
      <source>A customer of {office}, as of {day}. Here you can take money and requests.</source>
      <translation>{office} 担当のお客さまです({day} 時点の情報)。ここでは入金とご依頼を受け付けられます。</translation>
    </message>
    <message>
      <source>A customer of {office}, from which there is no news yet.</source>
      <translation>{office} 担当のお客さまです。{office} からの交換ファイルはまだ届いていません。</translation>
    </message>
    <message>
      <source>A stop needs every office's work up to the last business day, or a phone check.</source>
      <translation>供給停止には、全営業所の確定日が前営業日以降であること、または電話確認が必要です。</translation>
    </message>
    <message>
      <source>Accounts to move</source>
      <translation>移すお客さま</translation>
    </message>
    <message>
      <source>Another office took this payment, so reversing it needs a manager.</source>
      <translation>ほかの営業所で受けた入金の取消しには、責任者が必要です。</translation>
    </message>
    <message>
      <source>Behind</source>
      <translation>遅れあり</translation>
    </message>
    <message>
      <source>Bundle</source>
      <translation>交換ファイル</translation>
    </message>
    <message>
      <source>Bundles written: {count}</source>
      <translation>書き出した交換ファイル: {count} 件</translation>
    </message>
    <message>
      <source>Choose another office than this one.</source>
      <translation>当営業所以外を選んでください。</translation>
    </message>
    <message>
      <source>Choose the enrolment or rebuild file from head office, and enter the code that they told you. Use a file once, on one computer only.</source>
      <translation>本社から届いた登録ファイル(または再構築ファイル)を選び、電話で聞いた登録コードを入力してください。一つのファイルは、1台のパソコンで1回だけ使います。</translation>
    </message>
    <message>
      <source>Closed: it gets no bundles, and no stop waits for its news</source>
      <translation>閉鎖する(交換ファイルを送らず、供給停止の確認対象からも外す)</translation>
    </message>
    <message>
      <source>Complete up to</source>
      <translation>確定日</translation>
    </message>
    <message>
      <source>Confirm that every paper receipt is in the ledger. Other offices then rely on this office's news.</source>
      <translation>領収書の控えがすべて台帳に入っていることを確認してください。完了すると、他の営業所は当営業所の情報を確定したものとして扱います。</translation>
    </message>
    <message>
      <source>Earlier requests</source>
      <translation>これまでのご依頼</translation>
    </message>
    <message>
      <source>Enrol a branch</source>
      <translation>営業所を登録</translation>
    </message>
    <message>
      <source>Enrolment code</source>
      <translation>登録コード</translation>
    </message>
    <message>
      <source>Enrolment file</source>
      <translation>登録ファイル</translation>
    </message>
    <message>
      <source>Enter the name of the person who answered.</source>
      <translation>電話に出た担当者の名前を入力してください。</translation>
    </message>
    <message>
      <source>Enter the number printed on the receipt, like 2-01-0000123.</source>
      <translation>領収書に印字された番号を 2-01-0000123 の形で入力してください。</translation>
    </message>
    <message>
      <source>Enter the office's name.</source>
      <translation>営業所名を入力してください。</translation>
    </message>
    <message>
      <source>Enter what the customer asks for.</source>
      <translation>お客さまのご依頼の内容を入力してください。</translation>
    </message>
    <message>
      <source>Enter what was done about it.</source>
      <translation>対応の内容を入力してください。</translation>
    </message>
    <message>
      <source>Every branch</source>
      <translation>すべての営業所</translation>
    </message>
    <message>
      <source>Every office's news is fresh, or it has been rung today.</source>
      <translation>どの営業所も情報が最新か、本日すでに電話確認済みです。</translation>
    </message>
    <message>
      <source>Everything, even what they have acknowledged (after their restore)</source>
      <translation>受領済みの分も含めてすべて書き出す(相手が復元したとき)</translation>
    </message>
    <message>
      <source>Exchange by stick</source>
      <translation>USBメモリで交換</translation>
    </message>
    <message>
      <source>Exchanging automatically through {folder}</source>
      <translation>{folder} を通じて自動で交換しています</translation>
    </message>
    <message>
      <source>Finish the recovery</source>
      <translation>復旧を完了する</translation>
    </message>
    <message>
      <source>For a new computer at {office} when no backup is usable, or the enrolment code was lost. Import its last bundles first. Its present ledger must not be used again.</source>
      <translation>{office} のパソコンを入れ替えるのに使えるバックアップがないとき、または登録コードをなくしたときに使います。先に、届いている交換ファイルを取り込んでください。今の台帳は以後使えません。</translation>
    </message>
    <message>
      <source>For cash that was taken on a ledger since lost. If the first entry turns up, it still counts once.</source>
      <translation>失われた台帳で受けた現金を入力し直します。元の記録が後から届いても、二重には計上されません。</translation>
    </message>
    <message>
      <source>For office</source>
      <translation>宛先の営業所</translation>
    </message>
    <message>
      <source>From {office}: no new work.</source>
      <translation>{office} から: 新しい処理はありません。</translation>
    </message>
    <message>
      <source>From {office}: {operations:,} operations on {accounts:,} accounts, with {payments:,} payments of {amount}.</source>
      <translation>{office} から: 処理 {operations:,} 件(お客さま {accounts:,} 件)、入金 {payments:,} 件 {amount}</translation>
    </message>
    <message>
      <source>Give one of --customer, --route and --taken-over.</source>
      <translation>--customer、--route、--taken-over のいずれか一つを指定してください。</translation>
    </message>
    <message>
      <source>Hand accounts over</source>
      <translation>担当をまとめて移す</translation>
    </message>
    <message>
      <source>Hand over to another office</source>
      <translation>担当営業所を移す</translation>
    </message>
    <message>
      <source>Head office</source>
      <translation>本社</translation>
    </message>
    <message>
      <source>Head office becomes the home of every account of {office}. Do this only while its ledger is out of action, and tell the branch. Hand them back once it works again.</source>
      <translation>{office} のお客さますべてを本社の担当にします。その台帳が使えない間だけ行い、営業所にも連絡してください。復旧したら担当を戻します。</translation>
    </message>
    <message>
      <source>Head office's ledger is restored from its backup.</source>
      <translation>本社の台帳はバックアップから復元してください。</translation>
    </message>
    <message>
      <source>How it was dealt with</source>
      <translation>対応の内容</translation>
    </message>
    <message>
      <source>Import one bundle</source>
      <translation>ファイルを選んで取り込む</translation>
    </message>
    <message>
      <source>Import the bundle</source>
      <translation>取り込む</translation>
    </message>
    <message>
      <source>Import, then write our bundles</source>
      <translation>取り込んで、こちらの分を書き出す</translation>
    </message>
    <message>
      <source>Its data here</source>
      <translation>受信状況</translation>
    </message>
    <message>
      <source>Its home office looks after this account</source>
      <translation>担当営業所が対応します</translation>
    </message>
    <message>
      <source>Join as a branch</source>
      <translation>営業所として参加</translation>
    </message>
    <message>
      <source>Last news</source>
      <translation>最終更新日</translation>
    </message>
    <message>
      <source>Make this branch's ledger</source>
      <translation>営業所の台帳を作成</translation>
    </message>
    <message>
      <source>Matter</source>
      <translation>案件</translation>
    </message>
    <message>
      <source>Money from another office left {amount} in credit. Was it paid twice?</source>
      <translation>他の営業所での入金により {amount} の過入金があります。二重払いでないか確認してください。</translation>
    </message>
    <message>
      <source>New home office</source>
      <translation>新しい担当営業所</translation>
    </message>
    <message>
      <source>No answer yet</source>
      <translation>未回答</translation>
    </message>
    <message>
      <source>No exchange folder is set on this computer. Give --folder.</source>
      <translation>このパソコンには交換フォルダーが設定されていません。--folder を指定してください。</translation>
    </message>
    <message>
      <source>No more offices can be enrolled.</source>
      <translation>これ以上営業所を登録できません。</translation>
    </message>
    <message>
      <source>No news for over a week from {offices}.</source>
      <translation>{offices} から1週間以上、交換ファイルが届いていません。</translation>
    </message>
    <message>
      <source>No news yet</source>
      <translation>未受信</translation>
    </message>
    <message>
      <source>Not yet acknowledged</source>
      <translation>先方未受領</translation>
    </message>
    <message>
      <source>Nothing has been imported yet. Each bundle goes in whole or not at all.</source>
      <translation>まだ取り込んでいません。交換ファイルが途中まで取り込まれることはありません。</translation>
    </message>
    <message>
      <source>Number on the receipt</source>
      <translation>領収書の番号</translation>
    </message>
    <message>
      <source>Number {number} is already on a paper of {name}. Check the number and the customer.</source>
      <translation>番号 {number} は {name} 様の書類に使われています。番号とお客さまを確認してください。</translation>
    </message>
    <message>
      <source>Office closed</source>
      <translation>閉鎖</translation>
    </message>
    <message>
      <source>Office details</source>
      <translation>営業所の情報</translation>
    </message>
    <message>
      <source>Office name</source>
      <translation>営業所名</translation>
    </message>
    <message>
      <source>Office {site}</source>
      <translation>営業所 {site}</translation>
    </message>
    <message>
      <source>Offices</source>
      <translation>営業所一覧</translation>
    </message>
    <message>
      <source>Offices and exchange</source>
      <translation>営業所とデータ交換</translation>
    </message>
    <message>
      <source>Only a branch with no customers of its own can be closed. Move them first.</source>
      <translation>閉鎖できるのは担当のお客さまがいない営業所だけです。先に担当を移してください。</translation>
    </message>
    <message>
      <source>Only head office can do this.</source>
      <translation>この操作は本社でのみ行えます。</translation>
    </message>
    <message>
      <source>Only the practice company can be given a practice branch.</source>
      <translation>練習用の営業所を作れるのは練習用の会社だけです。</translation>
    </message>
    <message>
      <source>Only {office} can deal with this.</source>
      <translation>対応できるのは {office} だけです。</translation>
    </message>
    <message>
      <source>Only {office} can hand this account over.</source>
      <translation>このお客さまの担当を移せるのは {office} だけです。</translation>
    </message>
    <message>
      <source>Phone check before a stop</source>
      <translation>停止前の電話確認</translation>
    </message>
    <message>
      <source>Possible double payment</source>
      <translation>二重払いの確認</translation>
    </message>
    <message>
      <source>Practise as a branch</source>
      <translation>営業所として練習する</translation>
    </message>
    <message>
      <source>Re-enter a paper receipt</source>
      <translation>領収書控えから再入力</translation>
    </message>
    <message>
      <source>Rebuild file</source>
      <translation>再構築ファイル</translation>
    </message>
    <message>
      <source>Receipt {number} is already in the ledger.</source>
      <translation>領収書 {number} はすでに台帳にあります。</translation>
    </message>
    <message>
      <source>Record what was done</source>
      <translation>対応を記録</translation>
    </message>
    <message>
      <source>Recovering</source>
      <translation>復旧中</translation>
    </message>
    <message>
      <source>Recovering this office's ledger</source>
      <translation>当営業所の台帳の復旧</translation>
    </message>
    <message>
      <source>Request for the home office</source>
      <translation>担当営業所への依頼</translation>
    </message>
    <message>
      <source>Request from another office</source>
      <translation>他の営業所からの依頼</translation>
    </message>
    <message>
      <source>Request taken at {office}: {text}</source>
      <translation>{office} で受けたご依頼: {text}</translation>
    </message>
    <message>
      <source>Ring each office. Only if it has taken no money from this customer since its last bundle, enter who said so. The check holds for today.</source>
      <translation>各営業所に電話し、最後の交換以降このお客さまの入金がないと確認できた場合だけ、担当者名を入力してください。確認は本日限り有効です。</translation>
    </message>
    <message>
      <source>Route {route} ({count:,} accounts)</source>
      <translation>検針ルート {route}({count:,} 件)</translation>
    </message>
    <message>
      <source>See what has come</source>
      <translation>内容を確認</translation>
    </message>
    <message>
      <source>Stick or folder</source>
      <translation>USBメモリ・フォルダー</translation>
    </message>
    <message>
      <source>Supplied accounts</source>
      <translation>担当件数</translation>
    </message>
    <message>
      <source>Take its accounts over</source>
      <translation>担当を本社で引き取る</translation>
    </message>
    <message>
      <source>Takes in the other offices' work from the stick, and puts this office's work on it.</source>
      <translation>USBメモリから他の営業所の処理を取り込み、当営業所の処理を書き出します。</translation>
    </message>
    <message>
      <source>That is not this file's enrolment code. Check it with head office.</source>
      <translation>登録コードがこのファイルのものと違います。本社に確認してください。</translation>
    </message>
    <message>
      <source>The automatic exchange is held up: {cause}</source>
      <translation>自動交換が止まっています: {cause}</translation>
    </message>
    <message>
      <source>The bundle was imported.</source>
      <translation>取り込みました。</translation>
    </message>
    <message>
      <source>The chosen office</source>
      <translation>選んだ営業所</translation>
    </message>
    <message>
      <source>The counter is closed: no more money will be taken here today</source>
      <translation>本日の窓口は終了した(今日はもう入金を受けない)</translation>
    </message>
    <message>
      <source>The exchange cannot work in {path} ({cause}). Free some space there and try again.</source>
      <translation>{path} で交換の作業ができません({cause})。空き容量を確保して、やり直してください。</translation>
    </message>
    <message>
      <source>The file holds the whole ledger, encrypted. From now on, a stop waits for this branch's news too.</source>
      <translation>登録ファイルには台帳全体が暗号化されて入ります。登録後は、供給停止の前にこの営業所の情報も必要になります。</translation>
    </message>
    <message>
      <source>The ledger of {office} has changed what only another office may change, which this program never does. Nothing was imported. Stop using that ledger and keep its file. Head office gives a branch a rebuild file, or restores its own backup.</source>
      <translation>{office} の台帳が、ほかの営業所にしか変更できない内容を変更しています。このプログラムの操作では起こらないことです。何も取り込んでいません。その台帳の使用をやめ、ファイルは保管してください。営業所の台帳なら本社から再構築ファイルを受け取り、本社の台帳ならバックアップから復元してください。</translation>
    </message>
    <message>
      <source>There is no bundle for this office in the folder.</source>
      <translation>このフォルダーに当営業所宛ての交換ファイルはありません。</translation>
    </message>
    <message>
      <source>There is no complete news up to {day} from {offices}, where the customer may have paid. Exchange bundles, or ring and record the phone check.</source>
      <translation>{offices} の {day} までの情報が届いていません。そちらで入金されている可能性があります。交換ファイルを取り込むか、電話で確認して記録してください。</translation>
    </message>
    <message>
      <source>There is no folder {path}. Plug in the stick, or choose another.</source>
      <translation>フォルダー {path} がありません。USBメモリを差すか、別のフォルダーを選んでください。</translation>
    </message>
    <message>
      <source>There is no open office number {site}.</source>
      <translation>営業所番号 {site} の営業所はないか、閉鎖されています。</translation>
    </message>
    <message>
      <source>This bundle is from a ledger of {office} that has since been replaced. Its work counts, but make sure that the old computer is no longer used.</source>
      <translation>この交換ファイルは、すでに入れ替えられた {office} の古い台帳のものです。処理は有効ですが、古いパソコンが使われていないことを確認してください。</translation>
    </message>
    <message>
      <source>This company has no branch yet. Enrol one at head office first.</source>
      <translation>営業所がまだ登録されていません。先に本社で登録してください。</translation>
    </message>
    <message>
      <source>This company has one office. To give a branch its own ledger, press “Enrol a branch”.</source>
      <translation>営業所はまだありません。営業所に台帳を持たせるには「営業所を登録」を押してください。</translation>
    </message>
    <message>
      <source>This customer is overdue or warned. If you take money, ring {office} {phone} at once, so that supply is not stopped or is reconnected.</source>
      <translation>滞納中または予告済みのお客さまです。入金を受けたら、供給停止の中止や再開のため、すぐに {office} {phone} へ電話してください。</translation>
    </message>
    <message>
      <source>This has already been dealt with.</source>
      <translation>すでに対応済みです。</translation>
    </message>
    <message>
      <source>This ledger has been replaced by a restored or rebuilt one. Stop using it. Write one last bundle from here for the other office, so that its work is not lost.</source>
      <translation>この台帳は、復元または再構築された台帳に入れ替えられています。使用をやめてください。処理が失われないよう、最後に一度だけ交換ファイルを書き出して相手に渡してください。</translation>
    </message>
    <message>
      <source>This ledger is being recovered. See Office work → Offices and exchange.</source>
      <translation>この台帳は復旧中です。「業務」の「営業所とデータ交換」を開いてください。</translation>
    </message>
    <message>
      <source>This ledger is not waiting for paper receipts.</source>
      <translation>この台帳は復旧中ではありません。</translation>
    </message>
    <message>
      <source>This office</source>
      <translation>当営業所</translation>
    </message>
    <message>
      <source>This office (recovering)</source>
      <translation>当営業所(復旧中)</translation>
    </message>
    <message>
      <source>This office cannot be rebuilt again. Enrol it as a new office.</source>
      <translation>この営業所はこれ以上再構築できません。新しい営業所として登録してください。</translation>
    </message>
    <message>
      <source>This office stops reading, billing and warning at once. The other starts when a bundle reaches it.</source>
      <translation>当営業所での検針・請求・予告は直ちにできなくなります。移した先では、交換ファイルが届いてから始められます。</translation>
    </message>
    <message>
      <source>This office writes no bundles for office {site}.</source>
      <translation>当営業所から営業所番号 {site} 宛ての交換ファイルは作成しません。</translation>
    </message>
    <message>
      <source>This window is {office}. The date follows head office's.</source>
      <translation>この画面は {office} です。日付は本社の日付に合わせて進みます。</translation>
    </message>
    <message>
      <source>Those taken over from that office ({count:,})</source>
      <translation>その営業所から引き取った分({count:,} 件)</translation>
    </message>
    <message>
      <source>Two ledgers are writing as {office}: its file was copied. Nothing was imported. Stop using the copy that is refused, keep its file, and re-enter its receipts in the other. If there is no other, ask head office for a rebuild file.</source>
      <translation>台帳ファイルがコピーされ、二つの台帳が {office} として使われています。何も取り込んでいません。拒否された側の使用をやめてファイルを保管し、その領収書をもう一方の台帳に再入力してください。もう一方がない場合は、本社に再構築ファイルを依頼してください。</translation>
    </message>
    <message>
      <source>Two ledgers worked on this account at once. Check its readings, bills and warnings.</source>
      <translation>二つの台帳で同時に処理されました。検針・請求・予告を確認してください。</translation>
    </message>
    <message>
      <source>Two ledgers worked on this account at once. Review that before any stop.</source>
      <translation>このお客さまは二つの台帳で同時に処理されました。供給停止の前に内容を確認してください。</translation>
    </message>
    <message>
      <source>Up to date</source>
      <translation>最新</translation>
    </message>
    <message>
      <source>Watched folder</source>
      <translation>自動交換フォルダー</translation>
    </message>
    <message>
      <source>What has come</source>
      <translation>届いた内容</translation>
    </message>
    <message>
      <source>What the customer asks for</source>
      <translation>ご依頼の内容</translation>
    </message>
    <message>
      <source>While this window is open, bundles in this folder are imported without a preview, and ours are written there. Let a program such as Syncthing carry it to the other offices. Leave it blank to watch none.</source>
      <translation>この画面を開いている間、このフォルダーの交換ファイルを確認なしで取り込み、こちらの分を書き出します。他の営業所へは Syncthing などで同期してください。空欄にすると自動交換をやめます。</translation>
    </message>
    <message>
      <source>Who answered</source>
      <translation>電話に出た担当者</translation>
    </message>
    <message>
      <source>Worked on in two ledgers</source>
      <translation>二つの台帳で重複処理</translation>
    </message>
    <message>
      <source>Write a rebuild file</source>
      <translation>再構築ファイルを作成</translation>
    </message>
    <message>
      <source>Write bundles</source>
      <translation>交換ファイルを書き出す</translation>
    </message>
    <message>
      <source>Write our bundles</source>
      <translation>こちらの分を書き出す</translation>
    </message>
    <message>
      <source>{count:,} accounts have a new home office.</source>
      <translation>{count:,} 件の担当営業所を変更しました。</translation>
    </message>
    <message>
      <source>{file} belongs to another company's ledger, or to a practice one. Check the file and the ledger.</source>
      <translation>{file} は別の会社か練習用の台帳のものです。ファイルと台帳を確認してください。</translation>
    </message>
    <message>
      <source>{file} follows on from work that this ledger lacks, as happens after a restore. Send {office} a bundle from here and import its answer. If that is refused too, ask for a bundle with everything.</source>
      <translation>{file} は、この台帳にない処理の続きです(復元の後に起こります)。こちらから {office} へ交換ファイルを送り、その返信を取り込んでください。それも取り込めないときは、「すべて」を含む交換ファイルを依頼してください。</translation>
    </message>
    <message>
      <source>{file} is an enrolment file. It makes a new ledger: use it on the branch's computer at the first start.</source>
      <translation>{file} は新しい台帳を作るための登録ファイルです。営業所のパソコンで、初回起動時に使ってください。</translation>
    </message>
    <message>
      <source>{file} is an ordinary bundle. Ask head office for an enrolment file.</source>
      <translation>{file} は通常の交換ファイルです。本社に登録ファイルを依頼してください。</translation>
    </message>
    <message>
      <source>{file} is damaged, altered or only half copied. Nothing was imported. Copy it again, or ask for a new one.</source>
      <translation>{file} は壊れているか、書き換えられたか、コピーが途中です。何も取り込んでいません。コピーし直すか、新しいファイルを依頼してください。</translation>
    </message>
    <message>
      <source>{file} is meant for {office}. Choose the file whose name ends in “to-{site}”.</source>
      <translation>{file} は {office} 宛てです。名前が「to-{site}」で終わるファイルを選んでください。</translation>
    </message>
    <message>
      <source>{file} was written by a newer Gas Desk. Update this program, then import it again.</source>
      <translation>{file} は新しい版の Gas Desk で作られています。このプログラムを更新してから取り込んでください。</translation>
    </message>
    <message>
      <source>{name} is already enrolled. For a new computer there, write a rebuild file.</source>
      <translation>{name} は登録済みです。パソコンを入れ替える場合は、再構築ファイルを作成してください。</translation>
    </message>
    <message>
      <source>{office} sees it after the next exchange. If it cannot wait, ring them too.</source>
      <translation>{office} には次の交換で届きます。お急ぎのときは電話でも伝えてください。</translation>
    </message>
    <message>
      <source>{office}: complete up to {day}</source>
      <translation>{office}: {day} の分まで確定</translation>
    </message>
    <message>
      <source>{path} is ready for {office}. Take it there, and tell them the enrolment code by phone, not with the file. The code is not shown again. Then back this ledger up.</source>
      <translation>{office} 用の {path} を作成しました。ファイルを営業所へ届け、登録コードはファイルとは別に電話で伝えてください。コードは再表示できません。その後、この台帳をバックアップしてください。</translation>
    </message>
  </context>
</TS>
