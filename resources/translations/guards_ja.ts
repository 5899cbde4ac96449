<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>Bills of this month were already made at the old prices. Correct them on the monthly prices screen.</source>
      <translation>この月の請求は、変更前の単価で作成済みです。「毎月の原料価格」の画面で訂正してください。</translation>
    </message>
    <message>
      <source>The command line is not in this computer's text encoding. Save the script as UTF-8.</source>
      <translation>コマンドの文字コードがこのパソコンと異なります。スクリプトを UTF-8 で保存してください。</translation>
    </message>
    <message>
      <source>The disk is full, so the output is incomplete. What was saved in the ledger stays saved.</source>
      <translation>ディスクの空きがなく、出力が途中で終わりました。台帳に保存済みの内容は残っています。</translation>
    </message>
    <message>
      <source>The terms now ask for longer notice. Supply cannot be stopped before {day}.</source>
      <translation>約款の改定で予告期間が延びたため、{day}より前には供給を停止できません。</translation>
    </message>
    <message>
      <source>These terms have {rate} tax, which is not today's rate. Save a new edition before you bill.</source>
      <translation>この約款の税率は{rate}で、現在の税率と異なります。請求の前に新しい版を保存してください。</translation>
    </message>
    <message>
      <source>With a character that cannot be printed</source>
      <translation>印字できない文字がある</translation>
    </message>
    <message>
      <source>{count:,} bills have a character in a name or address that did not print as typed: {numbers}. Give those customers a spelling for paper.</source>
      <translation>{count:,}件の請求書で、氏名または住所に入力どおり印字できない文字がありました：{numbers}。該当のお客さまに印字用の表記を登録してください。</translation>
    </message>
    <message>
      <source>{count:,} readings wait for review and were not billed. “gas-desk review” lists them.</source>
      <translation>確認待ちの検針 {count:,}件は請求していません。「gas-desk review」で一覧できます。</translation>
    </message>
    <message>
      <source>{path} is a ledger or a backup. Choose another name.</source>
      <translation>{path}は台帳またはバックアップです。別の名前を指定してください。</translation>
    </message>
  </context>
</TS>
