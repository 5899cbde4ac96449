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
      <source>A password needs at least {length} characters, and cannot be the name.</source>
      <translation>パスワードは{length}文字以上で、名前とは別のものにしてください。</translation>
    </message>
    <message>
      <source>Backup passphrase</source>
      <translation>バックアップの合言葉</translation>
    </message>
    <message>
      <source>Counter clerk</source>
      <translation>窓口担当</translation>
    </message>
    <message>
      <source>Manager</source>
      <translation>責任者</translation>
    </message>
    <message>
      <source>Once more</source>
      <translation>確認のためもう一度</translation>
    </message>
    <message>
      <source>Only managers have a recovery code. A manager can give you a new password.</source>
      <translation>復旧コードを持てるのは責任者だけです。パスワードは責任者が再設定できます。</translation>
    </message>
    <message>
      <source>Password</source>
      <translation>パスワード</translation>
    </message>
    <message>
      <source>Read-only</source>
      <translation>閲覧のみ</translation>
    </message>
    <message>
      <source>Restored {path}. The backup's last entry is of {when}: enter again whatever was done after it. New numbers carry series {epoch}, so none is used twice.</source>
      <translation>{path} を復元しました。バックアップの最後の記録は {when} です。それ以降の作業は入力し直してください。今後の番号は系列 {epoch} となり、以前の番号と重なりません。</translation>
    </message>
    <message>
      <source>Staff name</source>
      <translation>担当者名</translation>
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
      <source>The backup {path} was made and checked.</source>
      <translation>バックアップ {path} を作成し、点検しました。</translation>
    </message>
    <message>
      <source>The encrypted copy could not be written whole. That disk may be full or failing; check it.</source>
      <translation>暗号化した控えを最後まで書き込めませんでした。保存先の空き容量と故障の有無を確認してください。</translation>
    </message>
    <message>
      <source>The file that was there is kept as {path}.</source>
      <translation>元のファイルは {path} として残してあります。</translation>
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
      <source>This ledger has no staff accounts yet. Add the first manager under Staff accounts.</source>
      <translation>この台帳にはまだ担当者が登録されていません。「担当者の管理」で最初の責任者を登録してください。</translation>
    </message>
    <message>
      <source>This ledger has staff accounts. Sign in first.</source>
      <translation>この台帳には担当者が登録されています。先にサインインしてください。</translation>
    </message>
    <message>
      <source>This ledger is on a database server. Back it up with the server's own tools.</source>
      <translation>この台帳はデータベースサーバー上にあります。サーバーの機能でバックアップしてください。</translation>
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
      <translation>{path} は Gas Desk の台帳ではないか、ひどく壊れています。ファイルは変更していません。お使いの台帳であれば、最新のバックアップから復元してください。</translation>
    </message>
    <message>
      <source>{path} is open in another window. Close it there first.</source>
      <translation>{path} は別のウィンドウで開かれています。先にそちらを閉じてください。</translation>
    </message>
  </context>
</TS>
