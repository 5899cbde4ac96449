<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A file can hold from 2 to 5,000 pages.</source>
      <translation>1ファイルのページ数は2～5,000にしてください。</translation>
    </message>
    <message>
      <source>Customer {number} was set aside: {reason}</source>
      <translation>お客さま番号 {number} は請求を保留しました: {reason}</translation>
    </message>
    <message>
      <source>The mean unit price goes from {before} to {now}. Check the month's prices before you bill.</source>
      <translation>平均の単位料金が {before} から {now} に変わります。請求の前に、その月の単価を確かめてください。</translation>
    </message>
    <message>
      <source>The same accounts the month before: {count:,} bills, {amount}.</source>
      <translation>同じお客さまの前月分: {count:,}件、{amount}。</translation>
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
      <source>This was a preview. No bill was made.</source>
      <translation>これは試算です。請求書は作成していません。</translation>
    </message>
    <message>
      <source>{bills:,} bills put out, {reprints:,} of them reprints. Files: {files:,}. Left out: {before:,} printed before, {paperless:,} without paper.</source>
      <translation>請求書 {bills:,}件を出力しました(うち再発行 {reprints:,}件)。ファイル {files:,}個。対象外: 出力済み {before:,}件、紙なし {paperless:,}件。</translation>
    </message>
    <message>
      <source>{count:,} bills, {amount} in all. {aside:,} accounts set aside.</source>
      <translation>請求 {count:,}件、合計 {amount}。保留 {aside:,}件。</translation>
    </message>
    <message>
      <source>{day} has been closed, so this needs a manager.</source>
      <translation>{day}の分は締めてあるため、管理者の承認が必要です。</translation>
    </message>
    <message>
      <source>{month}: {count:,} bills, {amount} in all.</source>
      <translation>{month}: 請求 {count:,}件、合計 {amount}。</translation>
    </message>
  </context>
</TS>
