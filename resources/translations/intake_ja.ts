<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>Below the last index</source>
      <translation>前回指針より小さい</translation>
    </message>
    <message>
      <source>Differs from the reading of that day</source>
      <translation>同じ日の検針と指針が違う</translation>
    </message>
    <message>
      <source>Earlier than the last reading</source>
      <translation>最新の検針より前の日付</translation>
    </message>
    <message>
      <source>Enter the route's name.</source>
      <translation>順路名を入力してください。</translation>
    </message>
    <message>
      <source>Far from the usual usage</source>
      <translation>普段の使用量と大きく違う</translation>
    </message>
    <message>
      <source>Fuel prices are missing</source>
      <translation>原料価格が未入力</translation>
    </message>
    <message>
      <source>Not the meters in place</source>
      <translation>設置中のメーターと合わない</translation>
    </message>
    <message>
      <source>The walking order cannot be below zero.</source>
      <translation>巡回順は0以上にしてください。</translation>
    </message>
    <message>
      <source>Too many digits for the meter</source>
      <translation>メーターの桁数を超えている</translation>
    </message>
    <message>
      <source>Use while not supplied</source>
      <translation>供給していない間の使用</translation>
    </message>
  </context>
</TS>
