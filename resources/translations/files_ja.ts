<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A Japan Post Bank 記号 starts with 1 or 0, and with 1 the 番号 ends in 1. Check the passbook.</source>
      <translation>ゆうちょ銀行の記号は1か0で始まり、1で始まる口座の番号は末尾が1です。通帳をご確認ください。</translation>
    </message>
    <message>
      <source>A bank code has up to 4 digits, a branch code 3 and an account number 7. Check the passbook.</source>
      <translation>金融機関コードは4桁、支店コードは3桁、口座番号は7桁までの数字です。通帳をご確認ください。</translation>
    </message>
    <message>
      <source>A card charge is at least 1 yen. Enter refunds by hand.</source>
      <translation>カード請求の金額は1円以上です。返金は個別に入力してください。</translation>
    </message>
    <message>
      <source>A debit must be at least 1 yen.</source>
      <translation>振替金額は1円以上にしてください。</translation>
    </message>
    <message>
      <source>Banks do not accept {characters} in “{name}”. Write the name in katakana, as the passbook has it.</source>
      <translation>「{name}」の {characters} は金融機関で使えない文字です。通帳のとおりカタカナで入力してください。</translation>
    </message>
    <message>
      <source>Convenience stores take from 1 to {ceiling:,} yen a slip, so {yen:,} yen must be paid another way.</source>
      <translation>コンビニで支払えるのは1枚につき1円から{ceiling:,}円までです。{yen:,}円はほかの方法でお支払いいただいてください。</translation>
    </message>
    <message>
      <source>Debit {reference}: {cause}</source>
      <translation>振替番号{reference}：{cause}</translation>
    </message>
    <message>
      <source>Debited</source>
      <translation>振替済</translation>
    </message>
    <message>
      <source>Enter the account holder's name in katakana.</source>
      <translation>口座名義をカタカナで入力してください。</translation>
    </message>
    <message>
      <source>Excel has rounded this number to {text} and its last digits are lost. Use the original file, or format the column as text and enter it again.</source>
      <translation>Excelで{text}に丸められ、末尾の桁が失われています。元のファイルを使うか、列の表示形式を「文字列」にして入力し直してください。</translation>
    </message>
    <message>
      <source>Excel has turned this into a date or time ({text}). Format the column as text and enter it again.</source>
      <translation>Excelで日付や時刻（{text}）に変換されています。列の表示形式を「文字列」にして入力し直してください。</translation>
    </message>
    <message>
      <source>No such bank account</source>
      <translation>取引なし（該当口座なし）</translation>
    </message>
    <message>
      <source>Not debited (unknown result code “{code}”)</source>
      <translation>振替不能（不明な結果コード「{code}」）</translation>
    </message>
    <message>
      <source>Not debited, for another reason</source>
      <translation>その他の理由による振替不能</translation>
    </message>
    <message>
      <source>Not enough funds</source>
      <translation>資金不足</translation>
    </message>
    <message>
      <source>Nothing was read in. Correct the file and try again. Problems found: {count}
{listed}</source>
      <translation>取り込みは行っていません。ファイルを修正してやり直してください。問題：{count}件
{listed}</translation>
    </message>
    <message>
      <source>Row {row} already has a result for this charge. Keep one.</source>
      <translation>この請求の結果は{row}行目にもあります。どちらか一方にしてください。</translation>
    </message>
    <message>
      <source>Row {row} is more than Excel can hold. Save as CSV instead.</source>
      <translation>{row}行目がExcelの上限を超えています。CSVで保存してください。</translation>
    </message>
    <message>
      <source>Several sheets fit ({sheets}). Choose one, or remove the others.</source>
      <translation>該当するシートが複数あります（{sheets}）。1つを選ぶか、ほかのシートを削除してください。</translation>
    </message>
    <message>
      <source>Shift_JIS has no code for these characters: {characters}. Save as UTF-8 or Excel instead.</source>
      <translation>次の文字はShift_JISで保存できません：{characters}。UTF-8かExcelで保存してください。</translation>
    </message>
    <message>
      <source>Stopped by the account holder</source>
      <translation>預金者の都合による振替停止</translation>
    </message>
    <message>
      <source>Stopped by the company</source>
      <translation>委託者の都合による振替停止</translation>
    </message>
    <message>
      <source>The account type must be 1 (普通), 2 (当座), 3 (納税準備) or 9 (その他).</source>
      <translation>預金種目は1（普通）、2（当座）、3（納税準備）、9（その他）のいずれかにしてください。</translation>
    </message>
    <message>
      <source>The amount, {yen:,} yen, is not the barcode's {coded:,} yen.</source>
      <translation>金額{yen:,}円がバーコードの{coded:,}円と一致しません。</translation>
    </message>
    <message>
      <source>The bank holds no debit mandate</source>
      <translation>預金口座振替依頼書なし</translation>
    </message>
    <message>
      <source>The barcode {text} fails its check. Scan or type it again.</source>
      <translation>バーコード{text}に誤りがあります。もう一度読み取るか、入力し直してください。</translation>
    </message>
    <message>
      <source>The cell shows Excel's error {text}. Put the value in its place.</source>
      <translation>セルがExcelのエラー（{text}）になっています。正しい値を入力してください。</translation>
    </message>
    <message>
      <source>The file's totals ({stated}) differ from its records ({counted}). Ask the bank for the full result file.</source>
      <translation>ファイルの合計（{stated}）が明細（{counted}）と一致しません。金融機関から全件の結果ファイルを取得してください。</translation>
    </message>
    <message>
      <source>There is no file {file}. Check its name and folder.</source>
      <translation>ファイル{file}が見つかりません。名前と保存場所をご確認ください。</translation>
    </message>
    <message>
      <source>There is no {heading} column. Add it, or rename its heading.</source>
      <translation>「{heading}」の列がありません。列を追加するか、見出しを直してください。</translation>
    </message>
    <message>
      <source>There is nothing to debit, so no file was made.</source>
      <translation>振替の対象がないため、ファイルは作成していません。</translation>
    </message>
    <message>
      <source>This cell is blank. Fill it in.</source>
      <translation>空欄です。入力してください。</translation>
    </message>
    <message>
      <source>This is longer than {limit} characters.</source>
      <translation>{limit}文字を超えています。</translation>
    </message>
    <message>
      <source>This is the request sent to the bank, not its result. Choose the file the bank returned.</source>
      <translation>これは金融機関へ送る請求ファイルで、振替結果ではありません。金融機関から返されたファイルを選んでください。</translation>
    </message>
    <message>
      <source>This record is damaged or out of order. Fetch the file again; do not edit it.</source>
      <translation>レコードが壊れているか、順序が正しくありません。ファイルを取得し直し、編集せずに読み込んでください。</translation>
    </message>
    <message>
      <source>This row has more cells than there are headings. Put quotation marks round a value that holds a comma.</source>
      <translation>この行は見出しよりセルが多くなっています。カンマを含む値は引用符（"）で囲んでください。</translation>
    </message>
    <message>
      <source>{character} (U+{code:04X}, row {row})</source>
      <translation>{character}（U+{code:04X}、{row}行目）</translation>
    </message>
    <message>
      <source>{count} for {yen:,} yen; {paid} collected for {paid_yen:,}; {failed} failed for {failed_yen:,}</source>
      <translation>{count}件 {yen:,}円、うち振替済{paid}件 {paid_yen:,}円、振替不能{failed}件 {failed_yen:,}円</translation>
    </message>
    <message>
      <source>{file} cannot be opened ({cause}). Close it in other programs and try again.</source>
      <translation>{file}を開けません（{cause}）。ほかのソフトで開いている場合は、閉じてからやり直してください。</translation>
    </message>
    <message>
      <source>{file} could not be saved ({cause}). Close it if it is open in another program, or choose another folder.</source>
      <translation>{file}を保存できませんでした（{cause}）。ほかのソフトで開いている場合は閉じるか、別のフォルダーを選んでください。</translation>
    </message>
    <message>
      <source>{file} has no sheet named {sheet}.</source>
      <translation>{file}にシート「{sheet}」はありません。</translation>
    </message>
    <message>
      <source>{file} is damaged or is not a table. Save it again as an Excel workbook or CSV.</source>
      <translation>{file}は壊れているか、表のファイルではありません。ExcelブックかCSVで保存し直してください。</translation>
    </message>
    <message>
      <source>{file} is empty.</source>
      <translation>{file}にはデータがありません。</translation>
    </message>
    <message>
      <source>{file} is locked with a password. Save a copy without one.</source>
      <translation>{file}にはパスワードが設定されています。パスワードなしのコピーを保存してください。</translation>
    </message>
    <message>
      <source>{file} is not a Zengin direct-debit file (type 91, JIS code).</source>
      <translation>{file}は全銀協の口座振替ファイル（種別91、JISコード）ではありません。</translation>
    </message>
    <message>
      <source>{file} is over {limit} MB. Split it into smaller files.</source>
      <translation>{file}は{limit}MBを超えています。ファイルを分けてください。</translation>
    </message>
    <message>
      <source>{file} is past the limit of {rows:,} rows, {columns} columns or {cells:,} cells. Split it, or delete stray cells far from the table.</source>
      <translation>{file}は上限（{rows:,}行、{columns}列、{cells:,}セル）を超えています。ファイルを分けるか、表から離れた不要なセルを削除してください。</translation>
    </message>
    <message>
      <source>{file} stops before its end record. Fetch it from the bank again.</source>
      <translation>{file}はエンドレコードの前で途切れています。金融機関から取得し直してください。</translation>
    </message>
    <message>
      <source>{file} unpacks to over {limit} MB. Split it, or save it as CSV.</source>
      <translation>{file}は展開すると{limit}MBを超えます。ファイルを分けるか、CSVで保存してください。</translation>
    </message>
    <message>
      <source>{file}, row {row}, {column}: {cause}</source>
      <translation>{file} {row}行目「{column}」：{cause}</translation>
    </message>
    <message>
      <source>{file}, row {row}: a quotation mark is out of place or never closed, so the cells cannot be told apart.</source>
      <translation>{file} {row}行目：引用符（"）の位置が正しくないか閉じられていないため、セルの区切りが分かりません。</translation>
    </message>
    <message>
      <source>{file}, row {row}: the characters are not UTF-8, UTF-16 or Shift_JIS. Save the file again as “CSV UTF-8”.</source>
      <translation>{file} {row}行目：文字コードがUTF-8、UTF-16、Shift_JISのいずれでもありません。「CSV UTF-8」で保存し直してください。</translation>
    </message>
    <message>
      <source>{file}, row {row}: {cause}</source>
      <translation>{file} {row}行目：{cause}</translation>
    </message>
    <message>
      <source>{headings} could each be the {heading} column. Choose one, or rename the others.</source>
      <translation>「{heading}」に当たる列が複数あります（{headings}）。1つを選ぶか、ほかの列の見出しを変えてください。</translation>
    </message>
    <message>
      <source>{problem}</source>
      <translation>{problem}</translation>
    </message>
    <message>
      <source>{text} may be January or October. Write it like 2026-10.</source>
      <translation>{text}は1月か10月か区別できません。2026-10のように入力してください。</translation>
    </message>
    <message>
      <source>{value} does not fit a field of {width} digits.</source>
      <translation>{value}は{width}桁の欄に収まりません。</translation>
    </message>
    <message>
      <source>“{kind}” is not a known kind of record. Ask the collection agent.</source>
      <translation>種別「{kind}」には対応していません。収納代行会社にご確認ください。</translation>
    </message>
    <message>
      <source>“{text}” has garbled characters. Type it again.</source>
      <translation>「{text}」に文字化けがあります。入力し直してください。</translation>
    </message>
    <message>
      <source>“{text}” is not a slip's barcode: 44 digits starting with 91.</source>
      <translation>「{text}」は払込書のバーコード（91で始まる44桁）ではありません。</translation>
    </message>
    <message>
      <source>“{text}” is not one of: {choices}.</source>
      <translation>「{text}」は使えません。次のいずれかにしてください：{choices}</translation>
    </message>
  </context>
</TS>
