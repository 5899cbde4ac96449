<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>desk</name>
    <message>
      <source>A debt on another contract</source>
      <translation>他の契約の未払い</translation>
    </message>
    <message>
      <source>A deposit is held. Set it off against the overdue bills first.</source>
      <translation>保証金をお預かりしています。先に期限を過ぎた料金へ充当してください。</translation>
    </message>
    <message>
      <source>A deposit is taken only from an applicant or after a missed due date.</source>
      <translation>保証金をお預かりできるのは、お申込みの方か、支払期限を過ぎたことのある方だけです。</translation>
    </message>
    <message>
      <source>A letter came back undelivered. Deliver a new warning before any stop.</source>
      <translation>予告書が返戻されています。あらためて予告を届けるまで停止できません。</translation>
    </message>
    <message>
      <source>A plan has from 1 to {most} instalments.</source>
      <translation>分割の回数は1～{most}回です。</translation>
    </message>
    <message>
      <source>A promise to pay is being kept. No warning or stop is possible unless the payment of {day} is missed.</source>
      <translation>支払約束が守られています。{day}のお支払いが遅れないかぎり、予告も停止もできません。</translation>
    </message>
    <message>
      <source>A warning has already gone out for these bills. Issue the next warning.</source>
      <translation>この料金にはすでに予告を出しています。次の予告を発行してください。</translation>
    </message>
    <message>
      <source>An infant in the home</source>
      <translation>乳幼児がいる</translation>
    </message>
    <message>
      <source>Another breach of the terms</source>
      <translation>その他の約款違反</translation>
    </message>
    <message>
      <source>At most {most:,} yen can be refunded.</source>
      <translation>返金できるのは{most:,}円までです。</translation>
    </message>
    <message>
      <source>Below the minimum</source>
      <translation>基準額未満</translation>
    </message>
    <message>
      <source>By recorded post</source>
      <translation>郵送(特定記録・書留)</translation>
    </message>
    <message>
      <source>Care flag</source>
      <translation>要配慮</translation>
    </message>
    <message>
      <source>Close or terminate a stopped contract before its debt is written off.</source>
      <translation>供給停止中の契約は、解約または解除してから貸倒処理してください。</translation>
    </message>
    <message>
      <source>Crew ordered</source>
      <translation>作業指示済み</translation>
    </message>
    <message>
      <source>Cut in error</source>
      <translation>誤停止</translation>
    </message>
    <message>
      <source>Danger to safety</source>
      <translation>保安上の危険</translation>
    </message>
    <message>
      <source>Disability</source>
      <translation>障がい</translation>
    </message>
    <message>
      <source>Elderly and living alone</source>
      <translation>高齢のひとり暮らし</translation>
    </message>
    <message>
      <source>Enter from 0 to {most} days.</source>
      <translation>0～{most}日で入力してください。</translation>
    </message>
    <message>
      <source>Enter the usage expected in a month.</source>
      <translation>1か月の予想使用量を入力してください。</translation>
    </message>
    <message>
      <source>Final warning sent</source>
      <translation>最終予告済み</translation>
    </message>
    <message>
      <source>First warning sent</source>
      <translation>1回目予告済み</translation>
    </message>
    <message>
      <source>Gentle reminder</source>
      <translation>お支払いのご案内</translation>
    </message>
    <message>
      <source>Held</source>
      <translation>保留</translation>
    </message>
    <message>
      <source>Illness or nursing care at home</source>
      <translation>在宅療養・介護</translation>
    </message>
    <message>
      <source>Issue the final bill before the deposit is returned.</source>
      <translation>保証金を返還する前に、最終の請求を行ってください。</translation>
    </message>
    <message>
      <source>Known hardship</source>
      <translation>生活困窮</translation>
    </message>
    <message>
      <source>Letter returned: deliver again</source>
      <translation>返戻: 再送達が必要</translation>
    </message>
    <message>
      <source>No access to the meter</source>
      <translation>立入りできず</translation>
    </message>
    <message>
      <source>No deposit is held for this account.</source>
      <translation>この契約でお預かりしている保証金はありません。</translation>
    </message>
    <message>
      <source>Overdue, not warned</source>
      <translation>期限超過・予告前</translation>
    </message>
    <message>
      <source>Owed after closing</source>
      <translation>解約後の未収</translation>
    </message>
    <message>
      <source>Promise being kept</source>
      <translation>約束履行中</translation>
    </message>
    <message>
      <source>Promise broken</source>
      <translation>約束不履行</translation>
    </message>
    <message>
      <source>Put in the letterbox</source>
      <translation>投函</translation>
    </message>
    <message>
      <source>Set off the deposit</source>
      <translation>保証金を充当</translation>
    </message>
    <message>
      <source>Stop day reached</source>
      <translation>停止日到来</translation>
    </message>
    <message>
      <source>Stop of supply</source>
      <translation>供給停止</translation>
    </message>
    <message>
      <source>Stopped now</source>
      <translation>停止中</translation>
    </message>
    <message>
      <source>Termination by the company</source>
      <translation>当社からの契約解除</translation>
    </message>
    <message>
      <source>The cause of the stop was not remedied</source>
      <translation>供給停止の事由が解消されない</translation>
    </message>
    <message>
      <source>The company cannot go on supplying</source>
      <translation>当社の事情で供給を続けられない</translation>
    </message>
    <message>
      <source>The company makes no stops on this day. The next possible day is {day}.</source>
      <translation>本日は会社の方針で停止を行わない日です。次に停止できるのは{day}です。</translation>
    </message>
    <message>
      <source>The deposit can be set off from {day}.</source>
      <translation>保証金を充当できるのは{day}からです。</translation>
    </message>
    <message>
      <source>The deposit could be held only until {day}. Return it.</source>
      <translation>保証金をお預かりできるのは{day}まででした。返還してください。</translation>
    </message>
    <message>
      <source>The deposit may come to at most {cap:,} yen.</source>
      <translation>保証金は合計{cap:,}円までです。</translation>
    </message>
    <message>
      <source>The instalments must add up to the {owed:,} yen owed.</source>
      <translation>分割の合計を、未払額の{owed:,}円に合わせてください。</translation>
    </message>
    <message>
      <source>The instalments must fall in order, from today to two years ahead.</source>
      <translation>お支払日は、本日から2年先までの間で、日付順にしてください。</translation>
    </message>
    <message>
      <source>The minimum must be from 0 to 99,999,999 yen.</source>
      <translation>基準額は 0～99,999,999円で入力してください。</translation>
    </message>
    <message>
      <source>The season without stops can last at most {most} days. Check its first and last day.</source>
      <translation>停止しない期間は最長{most}日です。初日と最終日をお確かめください。</translation>
    </message>
    <message>
      <source>Theft of gas</source>
      <translation>ガスの不正使用</translation>
    </message>
    <message>
      <source>These terms do not provide for a deposit.</source>
      <translation>この約款には保証金の定めがありません。</translation>
    </message>
    <message>
      <source>These terms need a demand first. Send a reminder or a warning.</source>
      <translation>この約款では先に督促が必要です。ご案内か予告を送ってください。</translation>
    </message>
    <message>
      <source>This account has no care flag.</source>
      <translation>この契約に要配慮の登録はありません。</translation>
    </message>
    <message>
      <source>This account has no promise to pay.</source>
      <translation>この契約に支払約束はありません。</translation>
    </message>
    <message>
      <source>Ties to organised crime</source>
      <translation>反社会的勢力との関係</translation>
    </message>
    <message>
      <source>To reconnect</source>
      <translation>再開待ち</translation>
    </message>
    <message>
      <source>Unpaid charges</source>
      <translation>料金の未払い</translation>
    </message>
    <message>
      <source>Warnings lapsed</source>
      <translation>予告失効</translation>
    </message>
    <message>
      <source>Written demand</source>
      <translation>警告書・催告書</translation>
    </message>
    <message>
      <source>“{text}” is not a month and day. Write it like 12/1.</source>
      <translation>「{text}」は月日として読めません。12/1 のように入力してください。</translation>
    </message>
  </context>
</TS>
