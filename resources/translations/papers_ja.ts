<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>Choose a receipt roll from {least} to {most} mm wide.</source>
      <translation>レシート用紙の幅は {least}～{most} mm の範囲で選んでください。</translation>
    </message>
    <message>
      <source>The bills could not all be written to {folder} ({cause}). Check the disk and try another folder.</source>
      <translation>請求書を {folder} に最後まで書き込めませんでした（{cause}）。ディスクを確認し、別のフォルダーでやり直してください。</translation>
    </message>
    <message>
      <source>The logo or seal cannot be read. Choose a PNG or JPEG file.</source>
      <translation>ロゴまたは印影の画像を読み込めません。PNG または JPEG のファイルを選んでください。</translation>
    </message>
    <message>
      <source>The payment barcode of bill {number} is not valid. Check the collection agent's settings.</source>
      <translation>請求書 {number} の払込用バーコードが正しくありません。収納代行の設定を確認してください。</translation>
    </message>
    <message>
      <source>There is nothing to print.</source>
      <translation>印刷するものがありません。</translation>
    </message>
    <message>
      <source>{folder} already holds these bills. Choose another folder.</source>
      <translation>{folder} には、すでに同じ名前の請求書ファイルがあります。別のフォルダーを選んでください。</translation>
    </message>
  </context>
</TS>
