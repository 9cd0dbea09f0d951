title: 打込試験による杭の支持力（Hiley の式） | Capacity from driving records, by Hiley's formula
indices:
  i: 記録{} | Record {}
terms:
  ram_weight: ラムの重量 | Weight of the ram
  pile_weight: 杭の重量 | Weight of the pile
  energy: ハンマーの打撃エネルギー | Rated energy of the hammer
  drop_height: 落下高さ | Height of drop
  efficiency: ハンマーの効率 | Efficiency of the hammer
  restitution: 反発係数 | Coefficient of restitution
  records: 打込み記録 | Driving records
  records.set: 1打当りの貫入量 | Set per blow
  records.rebound: リバウンド量 | Temporary compression
  blow_energy: 打撃エネルギー | Energy of a blow
  impact_efficiency: 打撃効率 | Efficiency of the impact
  capacity: 極限支持力 | Ultimate capacity
rows:
  record: 記録 | Record
tables:
  records: 打込み記録と極限支持力 | Driving records and their capacities
remarks:
  small_set:
    ja: リバウンド量がなく、貫入量が 5 mm（本書の目安）未満である。式の値は貫入量が 0 に近づくと限りなく大きくなるため、リバウンド量を測って与えること。
    en: >-
      No rebound is given, and the set is under 5 mm, the threshold of this book. The formula grows without bound as the set tends
      to zero, so measure the rebound and give it.
  light_ram:
    ja: ラムの重量が、杭の重量と反発係数の積より小さい。この場合はラムが跳ね返るため、この式は効率を 5 % 以上過大に与える。二つの重量を取り違えていないか確かめ、正しければ軽いラムに対する効率を採用値とすること。
    en: >-
      The ram weighs less than the pile times the coefficient of restitution. It then bounces back, and this formula overstates
      the efficiency by over 5 %. See that the two weights are not exchanged; if they are right, adopt the efficiency for a light
      ram.
text:
  purpose:
    ja: >-
      杭に伝わる1打のエネルギーを、貫入と弾性変形の仕事に等しいとおき、{{ see_table("records") }}の打込み記録から極限支持力を求める。文献の式は、反発係数とリバウンド量を 0 とした場合に当たる。この二つを含む形は教科書による。
    en: >-
      The energy that a blow passes to the pile is set equal to the work of penetration and of elastic compression. That gives an
      ultimate capacity for each record in {{ see_table("records") }}. The paper's formula is the case of no restitution and no
      rebound; the full form is a textbook's.
  impact_efficiency:
    ja: ラムと杭の衝突の後に残るエネルギーの割合である。
    en: This is the share of the energy that outlasts the impact of ram and pile.
  capacity:
    ja: リバウンド量は、杭、キャップおよび地盤の一時的な圧縮量の合計である。
    en: The temporary compression is that of the pile, the cap and the ground together.
