<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>Give a reason; it is kept with the record.</source>
      <translation>理由を入力してください。記録に残ります。</translation>
    </message>
    <message>
      <source>This is blank. Enter a number.</source>
      <translation>未入力です。数字を入力してください。</translation>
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
