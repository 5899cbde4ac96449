<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>Appliance survey</source>
      <translation>消費機器調査</translation>
    </message>
    <message>
      <source>At the counter</source>
      <translation>窓口</translation>
    </message>
    <message>
      <source>Defect found</source>
      <translation>不適合あり</translation>
    </message>
    <message>
      <source>Done, nothing wrong</source>
      <translation>実施・異常なし</translation>
    </message>
    <message>
      <source>Entry refused</source>
      <translation>立入りを断られた</translation>
    </message>
    <message>
      <source>Leak inspection</source>
      <translation>内管漏えい検査</translation>
    </message>
    <message>
      <source>Letter or e-mail</source>
      <translation>手紙・メール</translation>
    </message>
    <message>
      <source>Nobody answered. Enter the day to try again.</source>
      <translation>つながらなかった場合は、かけ直す日を入力してください。</translation>
    </message>
    <message>
      <source>Nobody at home</source>
      <translation>不在</translation>
    </message>
    <message>
      <source>Safety notice</source>
      <translation>保安周知</translation>
    </message>
    <message>
      <source>That call-back has already been made.</source>
      <translation>その折り返しはすでに済んでいます。</translation>
    </message>
    <message>
      <source>The customer rang</source>
      <translation>お客さまから電話</translation>
    </message>
    <message>
      <source>This line sums up many premises. It cannot be given to one person.</source>
      <translation>この行は多数の需要場所をまとめたものです。担当者は設定できません。</translation>
    </message>
    <message>
      <source>We rang</source>
      <translation>当社から電話</translation>
    </message>
    <message>
      <source>We rang; no answer</source>
      <translation>当社から電話(不在)</translation>
    </message>
    <message>
      <source>We visited</source>
      <translation>訪問</translation>
    </message>
    <message>
      <source>Write down what was said.</source>
      <translation>内容を入力してください。</translation>
    </message>
    <message>
      <source>{day} has already passed.</source>
      <translation>{day}はすでに過ぎています。</translation>
    </message>
    <message>
      <source>{duty}: {count:,} premises</source>
      <translation>{duty}: {count:,}件</translation>
    </message>
  </context>
</TS>
