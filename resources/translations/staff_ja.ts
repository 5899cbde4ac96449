<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A backup is restored to a file. Give the new ledger's file name.</source>
      <translation>バックアップはファイルに復元します。新しい台帳のファイル名を指定してください。</translation>
    </message>
    <message>
      <source>A passphrase needs at least {length} characters.</source>
      <translation>合言葉は {length} 文字以上にしてください。</translation>
    </message>
    <message>
      <source>A password needs at least {length} characters, and cannot be the name.</source>
      <translation>パスワードは{length}文字以上で、名前とは別のものにしてください。</translation>
    </message>
    <message>
      <source>A practice ledger is backed up only when you ask.</source>
      <translation>練習用の台帳は自動ではバックアップされません。</translation>
    </message>
    <message>
      <source>Account removed</source>
      <translation>解除済み</translation>
    </message>
    <message>
      <source>Add a staff account</source>
      <translation>担当者を追加</translation>
    </message>
    <message>
      <source>Any manager can give you a new password. A manager can also use their own recovery code here.</source>
      <translation>パスワードは責任者が再設定できます。責任者本人は、ここで自分の復旧コードを使うこともできます。</translation>
    </message>
    <message>
      <source>Approve and go ahead</source>
      <translation>承認して実行</translation>
    </message>
    <message>
      <source>As it was at the time of the backup, or a manager's recovery code</source>
      <translation>バックアップ当時のパスワード、または責任者の復旧コード</translation>
    </message>
    <message>
      <source>Audit trail</source>
      <translation>操作履歴</translation>
    </message>
    <message>
      <source>Back up now</source>
      <translation>今すぐバックアップ</translation>
    </message>
    <message>
      <source>Backed up at</source>
      <translation>作成日時</translation>
    </message>
    <message>
      <source>Backup file</source>
      <translation>バックアップファイル</translation>
    </message>
    <message>
      <source>Backup passphrase</source>
      <translation>バックアップの合言葉</translation>
    </message>
    <message>
      <source>Backups</source>
      <translation>バックアップ</translation>
    </message>
    <message>
      <source>Before an upgrade</source>
      <translation>バージョンアップ前</translation>
    </message>
    <message>
      <source>Business day</source>
      <translation>業務日</translation>
    </message>
    <message>
      <source>Can sign in</source>
      <translation>有効</translation>
    </message>
    <message>
      <source>Change my password</source>
      <translation>自分のパスワードを変更</translation>
    </message>
    <message>
      <source>Change the role</source>
      <translation>権限を変更</translation>
    </message>
    <message>
      <source>Change your own password with “Change my password”.</source>
      <translation>自分のパスワードは「自分のパスワードを変更」で変更してください。</translation>
    </message>
    <message>
      <source>Check and restore</source>
      <translation>点検して復元</translation>
    </message>
    <message>
      <source>Choose a folder on another disk than the ledger's.</source>
      <translation>台帳とは別のディスクのフォルダーを選んでください。</translation>
    </message>
    <message>
      <source>Choose the latest backup. It is checked first, and then becomes {path}. A file already there is kept under another name. Work done after the backup must be entered again.</source>
      <translation>最新のバックアップを選んでください。点検したうえで {path} に復元します。今あるファイルは別の名前で残します。バックアップより後の作業は入力し直してください。</translation>
    </message>
    <message>
      <source>Choose the second place</source>
      <translation>第2の保存先を設定</translation>
    </message>
    <message>
      <source>Computer</source>
      <translation>パソコン</translation>
    </message>
    <message>
      <source>Counter clerk</source>
      <translation>窓口担当</translation>
    </message>
    <message>
      <source>Customer concerned</source>
      <translation>対象のお客さま</translation>
    </message>
    <message>
      <source>Daily backup</source>
      <translation>日次</translation>
    </message>
    <message>
      <source>Each day that the window is open, a checked backup goes to {folder}.</source>
      <translation>画面を開いた日は毎日、点検済みのバックアップを {folder} に作ります。</translation>
    </message>
    <message>
      <source>Encrypted copies go to {folder}. The last one: {when}</source>
      <translation>暗号化コピーの保存先: {folder}　前回: {when}</translation>
    </message>
    <message>
      <source>Encrypted copies now go to {folder}. Keep the passphrase away from this computer.</source>
      <translation>暗号化したコピーの保存先を {folder} にしました。合言葉はこのパソコンから離れた場所に保管してください。</translation>
    </message>
    <message>
      <source>Enter 1 to {most} minutes.</source>
      <translation>1～{most} 分で入力してください。</translation>
    </message>
    <message>
      <source>Enter a name of up to {length} characters.</source>
      <translation>名前を {length} 文字以内で入力してください。</translation>
    </message>
    <message>
      <source>Enter nothing more. If “gas-desk verify --rebuild” does not mend this, restore the latest backup; the damaged file is kept.</source>
      <translation>これ以上入力しないでください。「gas-desk verify --rebuild」で直らないときは、最新のバックアップから復元してください。壊れたファイルは残ります。</translation>
    </message>
    <message>
      <source>Entered at office</source>
      <translation>営業所</translation>
    </message>
    <message>
      <source>Export the trail</source>
      <translation>操作履歴を書き出す</translation>
    </message>
    <message>
      <source>File size</source>
      <translation>サイズ</translation>
    </message>
    <message>
      <source>File to write</source>
      <translation>書き出すファイル</translation>
    </message>
    <message>
      <source>First business day</source>
      <translation>業務日（から）</translation>
    </message>
    <message>
      <source>Folder for the backup</source>
      <translation>保存先フォルダー</translation>
    </message>
    <message>
      <source>Forgotten password</source>
      <translation>パスワードを忘れたとき</translation>
    </message>
    <message>
      <source>From the first account on, every window and command must sign in. This cannot be undone.</source>
      <translation>最初の担当者を登録すると、以後は画面でもコマンドでもサインインが必要になります。元には戻せません。</translation>
    </message>
    <message>
      <source>Give a new password</source>
      <translation>パスワードを再設定</translation>
    </message>
    <message>
      <source>Go on to the restore</source>
      <translation>復元に進む</translation>
    </message>
    <message>
      <source>Highest series used</source>
      <translation>使用済みの最大の系列番号</translation>
    </message>
    <message>
      <source>Idle lock</source>
      <translation>自動ロック</translation>
    </message>
    <message>
      <source>If it was restored on another computer before: the 02 of a number like 1-02-0000123</source>
      <translation>別のパソコンで復元したことがあるとき: 伝票番号 1-02-0000123 の 02</translation>
    </message>
    <message>
      <source>If this disk fails, the backups go with it. Choose a second place, such as a USB disk.</source>
      <translation>このディスクが故障するとバックアップも失われます。USBディスクなどを第2の保存先に設定してください。</translation>
    </message>
    <message>
      <source>Kind of backup</source>
      <translation>種類</translation>
    </message>
    <message>
      <source>Last business day</source>
      <translation>業務日（まで）</translation>
    </message>
    <message>
      <source>Lock, or change user</source>
      <translation>ロック・担当者の交代</translation>
    </message>
    <message>
      <source>Make a recovery code</source>
      <translation>復旧コードを発行</translation>
    </message>
    <message>
      <source>Manager</source>
      <translation>責任者</translation>
    </message>
    <message>
      <source>Manager's approval</source>
      <translation>責任者の承認</translation>
    </message>
    <message>
      <source>Minutes before locking</source>
      <translation>ロックまでの時間（分）</translation>
    </message>
    <message>
      <source>Name, number or document number</source>
      <translation>氏名・お客さま番号・伝票番号</translation>
    </message>
    <message>
      <source>New password</source>
      <translation>新しいパスワード</translation>
    </message>
    <message>
      <source>Nothing was found. Widen the days, or use fewer words.</source>
      <translation>該当する操作はありません。期間を広げるか、検索語を減らしてください。</translation>
    </message>
    <message>
      <source>Office number</source>
      <translation>営業所番号</translation>
    </message>
    <message>
      <source>Once more</source>
      <translation>確認のためもう一度</translation>
    </message>
    <message>
      <source>Only for an encrypted copy (.zip)</source>
      <translation>暗号化コピー（.zip）のときだけ</translation>
    </message>
    <message>
      <source>Only if the ledger has staff accounts</source>
      <translation>担当者を登録している台帳のときだけ</translation>
    </message>
    <message>
      <source>Only managers have a recovery code. A manager can give you a new password.</source>
      <translation>復旧コードを持てるのは責任者だけです。パスワードは責任者が再設定できます。</translation>
    </message>
    <message>
      <source>Only the latest {count} are shown.</source>
      <translation>新しい順に {count} 件だけ表示しています。</translation>
    </message>
    <message>
      <source>Open the ledger</source>
      <translation>台帳を開く</translation>
    </message>
    <message>
      <source>Password</source>
      <translation>パスワード</translation>
    </message>
    <message>
      <source>Present password</source>
      <translation>現在のパスワード</translation>
    </message>
    <message>
      <source>Read-only</source>
      <translation>閲覧のみ</translation>
    </message>
    <message>
      <source>Recovery code</source>
      <translation>復旧コード</translation>
    </message>
    <message>
      <source>Remove the account</source>
      <translation>登録を解除</translation>
    </message>
    <message>
      <source>Restore a backup</source>
      <translation>バックアップから復元</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>権限</translation>
    </message>
    <message>
      <source>Save a backup elsewhere</source>
      <translation>別の場所に保存</translation>
    </message>
    <message>
      <source>Saved {count} lines of the audit trail.</source>
      <translation>操作履歴を {count} 行保存しました。</translation>
    </message>
    <message>
      <source>Search the trail</source>
      <translation>検索</translation>
    </message>
    <message>
      <source>Sign in</source>
      <translation>サインイン</translation>
    </message>
    <message>
      <source>Something stored could not be read. Check the ledger; if it is damaged, restore the latest backup.</source>
      <translation>保存されたデータの一部を読めませんでした。台帳を点検し、壊れていれば最新のバックアップから復元してください。</translation>
    </message>
    <message>
      <source>Staff accounts</source>
      <translation>担当者の管理</translation>
    </message>
    <message>
      <source>Staff accounts are kept at head office. Ask for the change there.</source>
      <translation>担当者の登録は本社で管理しています。本社に変更を依頼してください。</translation>
    </message>
    <message>
      <source>Staff accounts are kept at head office. Here, only passwords can be changed.</source>
      <translation>担当者の登録と権限は本社で管理します。ここではパスワードの再設定だけができます。</translation>
    </message>
    <message>
      <source>Staff name</source>
      <translation>担当者名</translation>
    </message>
    <message>
      <source>Staff name, what was done, or computer</source>
      <translation>担当者名・操作・パソコン名</translation>
    </message>
    <message>
      <source>State of the account</source>
      <translation>状態</translation>
    </message>
    <message>
      <source>Stop the encrypted copies</source>
      <translation>暗号化コピーをやめる</translation>
    </message>
    <message>
      <source>That is not this backup's passphrase.</source>
      <translation>このバックアップの合言葉と一致しません。</translation>
    </message>
    <message>
      <source>That is not this manager's recovery code.</source>
      <translation>この責任者の復旧コードと一致しません。</translation>
    </message>
    <message>
      <source>The automatic backup was not completed: {cause}</source>
      <translation>自動バックアップが完了しませんでした: {cause}</translation>
    </message>
    <message>
      <source>The backup {path} was made and checked.</source>
      <translation>バックアップ {path} を作成し、点検しました。</translation>
    </message>
    <message>
      <source>The copies made so far are kept.</source>
      <translation>これまでに作ったコピーは残ります。</translation>
    </message>
    <message>
      <source>The disk holding {path} is full or failing. The last step was not saved; all before it is safe. Free some space and try again.</source>
      <translation>{path} のディスクが一杯か、故障しています。最後の操作は保存されていませんが、それ以前の内容は無事です。空きを作ってから、もう一度実行してください。</translation>
    </message>
    <message>
      <source>The encrypted copy could not be written whole. That disk may be full or failing; check it.</source>
      <translation>暗号化コピーを最後まで書き込めませんでした。保存先の空き容量と故障の有無を確認してください。</translation>
    </message>
    <message>
      <source>The file that was there is kept as {path}.</source>
      <translation>元のファイルは {path} として残してあります。</translation>
    </message>
    <message>
      <source>The first account must be a manager's.</source>
      <translation>最初に登録する担当者は責任者にしてください。</translation>
    </message>
    <message>
      <source>The folder {folder} for encrypted copies cannot be reached. Plug its disk in, or choose another.</source>
      <translation>暗号化コピーの保存先 {folder} が見つかりません。ディスクを接続するか、別の保存先を選んでください。</translation>
    </message>
    <message>
      <source>The last backup was on {day}. Make one under Backups.</source>
      <translation>最後のバックアップは {day} です。「台帳」メニューの「バックアップ」で作成してください。</translation>
    </message>
    <message>
      <source>The last day is before the first.</source>
      <translation>終了日が開始日より前になっています。</translation>
    </message>
    <message>
      <source>The ledger cannot be opened</source>
      <translation>台帳を開けません</translation>
    </message>
    <message>
      <source>The ledger is missing, but its backups are here. Restore one instead of starting again.</source>
      <translation>台帳が見つかりませんが、バックアップが残っています。新しく始めずに、バックアップから復元してください。</translation>
    </message>
    <message>
      <source>The ledger is on a network share, where it can be damaged without warning. Move it to this computer's own disk.</source>
      <translation>台帳がネットワーク共有上にあり、予告なく壊れるおそれがあります。このパソコンのディスクに移してください。</translation>
    </message>
    <message>
      <source>The name or the password is wrong.</source>
      <translation>担当者名またはパスワードが違います。</translation>
    </message>
    <message>
      <source>The role is one of {roles}.</source>
      <translation>権限は {roles} のいずれかです。</translation>
    </message>
    <message>
      <source>The screen can be locked once there are staff accounts.</source>
      <translation>画面のロックは、担当者を登録すると使えます。</translation>
    </message>
    <message>
      <source>The screen is locked. Sign in to go on; what was being entered is still there.</source>
      <translation>画面をロックしています。サインインすると、入力中の内容のまま続けられます。</translation>
    </message>
    <message>
      <source>The two entries differ. Type them again.</source>
      <translation>2回の入力が一致しません。入力し直してください。</translation>
    </message>
    <message>
      <source>There are no staff accounts, so anyone at this computer can do everything. Add a manager first.</source>
      <translation>担当者が未登録のため、このパソコンでは誰でもすべての操作ができます。まず責任者を登録してください。</translation>
    </message>
    <message>
      <source>There is no backup beside the ledger. Choose the file from your second place below.</source>
      <translation>台帳の隣にバックアップがありません。下の欄で、第2の保存先のファイルを選んでください。</translation>
    </message>
    <message>
      <source>There is no backup yet. Press “Back up now”.</source>
      <translation>バックアップはまだありません。「今すぐバックアップ」を押してください。</translation>
    </message>
    <message>
      <source>There is no recent encrypted copy in {folder}.</source>
      <translation>{folder} に最近の暗号化コピーがありません。</translation>
    </message>
    <message>
      <source>There is no room for a backup in {folder}. Free {megabytes:,} MB there, or save it on another disk.</source>
      <translation>{folder} にバックアップを置く空きがありません。あと {megabytes:,} MB 空けるか、別のディスクに保存してください。</translation>
    </message>
    <message>
      <source>There is no room for {file}. Free some space on that disk, or choose another.</source>
      <translation>空き容量が足りないため、{file}を保存できませんでした。そのディスクに空きを作るか、別のディスクを選んでください。</translation>
    </message>
    <message>
      <source>There is no staff account named {name}.</source>
      <translation>{name} という担当者は登録されていません。</translation>
    </message>
    <message>
      <source>This copy is not encrypted and holds every customer's details. Keep it locked away.</source>
      <translation>このコピーは暗号化されず、すべてのお客さまの情報を含みます。鍵のかかる場所に保管してください。</translation>
    </message>
    <message>
      <source>This ledger has no staff accounts yet. Add the first manager under Staff accounts.</source>
      <translation>この台帳にはまだ担当者が登録されていません。「担当者の管理」で最初の責任者を登録してください。</translation>
    </message>
    <message>
      <source>This ledger has not been backed up yet.</source>
      <translation>この台帳はまだバックアップされていません。</translation>
    </message>
    <message>
      <source>This ledger has staff accounts. Sign in first.</source>
      <translation>この台帳には担当者が登録されています。先にサインインしてください。</translation>
    </message>
    <message>
      <source>This needs a manager. One who is here can check “{form}” and approve it; both names are recorded.</source>
      <translation>この操作には責任者が必要です。責任者が「{form}」の内容を確認して承認すると、2人の名前が記録されます。</translation>
    </message>
    <message>
      <source>This needs “{question}”. Run the command in a terminal, or set {variable}.</source>
      <translation>「{question}」が必要です。端末から実行するか、環境変数 {variable} を設定してください。</translation>
    </message>
    <message>
      <source>This office has used all 99 number series. Carry on as a newly enrolled office.</source>
      <translation>この営業所は99個の番号系列をすべて使いました。新しい営業所として登録し直してください。</translation>
    </message>
    <message>
      <source>This window closes, and you then choose the backup. Nothing changes until you confirm it there.</source>
      <translation>この画面を閉じてから、バックアップを選びます。次の画面で確定するまで、何も変わりません。</translation>
    </message>
    <message>
      <source>Time entered</source>
      <translation>入力日時</translation>
    </message>
    <message>
      <source>Too many wrong tries. Wait {seconds} seconds.</source>
      <translation>続けて間違えたため、{seconds} 秒待ってから入力し直してください。</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>もう一度試す</translation>
    </message>
    <message>
      <source>What was done</source>
      <translation>操作</translation>
    </message>
    <message>
      <source>What was recorded</source>
      <translation>記録された内容</translation>
    </message>
    <message>
      <source>Who did what here</source>
      <translation>この契約の操作履歴</translation>
    </message>
    <message>
      <source>With staff accounts, the screen locks after {minutes} idle minutes. Signing in does not protect the ledger file itself: turn on disk encryption.</source>
      <translation>担当者を登録すると、{minutes} 分間操作がないとき画面をロックします。サインインでは台帳ファイル自体は守れません。ディスクの暗号化を有効にしてください。</translation>
    </message>
    <message>
      <source>With this code a manager can replace a forgotten password. Any earlier code stops working.</source>
      <translation>責任者がパスワードを忘れたとき、このコードで再設定できます。以前のコードは使えなくなります。</translation>
    </message>
    <message>
      <source>Without the passphrase nobody can open these copies. Write it down, and keep it away from this computer.</source>
      <translation>合言葉がないと、誰もコピーを開けません。書き留めて、このパソコンから離れた場所に保管してください。</translation>
    </message>
    <message>
      <source>Words to find</source>
      <translation>検索語</translation>
    </message>
    <message>
      <source>Write this recovery code down and lock it away. It is shown only now, and works once.</source>
      <translation>この復旧コードを書き留め、鍵のかかる場所に保管してください。表示は今回限りで、使えるのは1回です。</translation>
    </message>
    <message>
      <source>You have no recovery code for a forgotten password. Make one in the Settings menu.</source>
      <translation>パスワードを忘れたときの復旧コードが未発行です。「設定」メニューで発行してください。</translation>
    </message>
    <message>
      <source>{count} customers at once</source>
      <translation>{count} 件を一括</translation>
    </message>
    <message>
      <source>{file} could not be saved, as its folder is read-only. Allow writing there, or choose another folder.</source>
      <translation>フォルダーへの書込みが禁止されているため、{file}を保存できませんでした。書込みを許可するか、別のフォルダーを選んでください。</translation>
    </message>
    <message>
      <source>{name} already has an account.</source>
      <translation>{name} さんは登録済みです。</translation>
    </message>
    <message>
      <source>{name} is the last manager. Make someone else a manager first.</source>
      <translation>{name} さんは最後の責任者です。先にほかの担当者を責任者にしてください。</translation>
    </message>
    <message>
      <source>{name} will no longer be able to sign in. Their name stays on all that they did.</source>
      <translation>{name} さんはサインインできなくなります。これまでの操作履歴には名前が残ります。</translation>
    </message>
    <message>
      <source>{path} already exists, and was left as it is. Restore under another name, or add --replace.</source>
      <translation>{path} はすでにあるため、変更していません。別の名前で復元するか、--replace を付けてください。</translation>
    </message>
    <message>
      <source>{path} is a backup. Restore it to work with it.</source>
      <translation>{path} はバックアップです。作業に使うには復元してください。</translation>
    </message>
    <message>
      <source>{path} is damaged or is not a backup. Choose another.</source>
      <translation>{path} は壊れているか、バックアップではありません。別のものを選んでください。</translation>
    </message>
    <message>
      <source>{path} is not a Gas Desk ledger, or is badly damaged. It has been left as it is. If it was your ledger, restore the latest backup.</source>
      <translation>{path} は Gas Desk の台帳ではありません。または、ひどく壊れています。ファイルは変更していません。お使いの台帳であれば、最新のバックアップから復元してください。</translation>
    </message>
    <message>
      <source>{path} is open in another window. Close it there first.</source>
      <translation>{path} は別のウィンドウで開かれています。先にそちらを閉じてください。</translation>
    </message>
  </context>
</TS>
