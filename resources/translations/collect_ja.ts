<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>Enter a number from {least:,} to {most:,}.</source>
      <translation>{least:,}から{most:,}までの数を入力してください。</translation>
    </message>
    <message>
      <source>The agreement {code} already serves these banks. Name other banks, or end that agreement first.</source>
      <translation>委託者コード {code} の契約がすでにこの金融機関を扱っています。別の金融機関を指定するか、先にその契約を終了してください。</translation>
    </message>
    <message>
      <source>This looks like a card number, which must not be kept here. Enter the processor's member id.</source>
      <translation>カード番号のようです。カード番号はここには保存できません。決済代行会社の会員IDを入力してください。</translation>
    </message>
  </context>
</TS>
