<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>Enter the name of the person who answered.</source>
      <translation>電話に出た担当者の名前を入力してください。</translation>
    </message>
    <message>
      <source>Office {site}</source>
      <translation>営業所 {site}</translation>
    </message>
    <message>
      <source>There is no complete news up to {day} from {offices}, where the customer may have paid. Exchange bundles, or ring and record the phone check.</source>
      <translation>{offices} の {day} までの情報が届いていません。そちらで入金されている可能性があります。交換ファイルを取り込むか、電話で確認して記録してください。</translation>
    </message>
    <message>
      <source>There is no open office number {site}.</source>
      <translation>営業所番号 {site} の営業所はないか、閉鎖されています。</translation>
    </message>
    <message>
      <source>This customer is overdue or warned. If you take money, ring {office} {phone} at once, so that supply is not stopped or is reconnected.</source>
      <translation>滞納中または予告済みのお客さまです。入金を受けたら、供給停止の中止や再開のため、すぐに {office} {phone} へ電話してください。</translation>
    </message>
    <message>
      <source>Two ledgers worked on this account at once. Review that before any stop.</source>
      <translation>このお客さまは二つの台帳で同時に処理されました。供給停止の前に内容を確認してください。</translation>
    </message>
  </context>
</TS>
