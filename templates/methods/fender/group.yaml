title: 防舷材群の反力分布 | Reactions of a group of fenders
indices:
  i: 防舷材{} | Fender {}
  j: ブロック{} | Block {}
terms:
  allowable_compression: 許容変形量 | Allowable compression
  fenders.gap: 舷側とのすき間 | Gap to the hull
  fenders.position: ブロック中心からの位置 | Position from the centre of its block
  fenders.block: ブロック | Block
  contact_length: 接触する防舷材の全長 | Length of the fenders that touch
  mean_gap: すき間の加重平均 | Weighted mean gap
  gap_spread: すき間のばらつき | Spread of the gaps
  penetration: 押込み量 | Advance of the hull
  contact_count: 変形する防舷材の数 | Number of fenders compressed
  absorbed_energy: 吸収エネルギー | Energy absorbed
  total_reaction: 反力の合計 | Total reaction
  total_absorbed: 吸収エネルギーの合計 | Total energy absorbed
  block_load: 合力 | Resultant
  block_eccentricity: 合力の作用位置 | Position of the resultant
  block_moment: モーメント | Moment
  max_compression: 最大変形量 | Greatest compression
signs:
  from_block_centre: 法線に沿う一方の向きを正とし、全防舷材でそろえる | Positive one way along the face, the same for every fender
checks:
  compression: 変形量の照査 | Compression
headings:
  penetration: 押込み量 | Advance of the hull
  reactions: 各防舷材の反力 | Reaction of each fender
  blocks: 各ブロックに働く合力 | Resultant on each block
rows:
  block: ブロック | Block
tables:
  fenders: 防舷材の配置 | Layout of the fenders
  reactions: 各防舷材の変形量と反力 | Compression and reaction of each fender
  blocks: 各ブロックに働く合力 | Resultant on each block
figures:
  plan: 防舷材の配置と反力（平面、変形は拡大） | Plan of the fenders and their reactions, compressions enlarged
labels:
  block: ブロック | Block
remarks:
  energy_left:
    ja: 採用値のもとで防舷材が吸収するエネルギーは {absorbed} で、有効接岸エネルギーの 1 % 以上が残るため、反力は過小である。採用値を見直すこと。
    en: >-
      With the values adopted the fenders absorb {absorbed}, and leave more than 1 % of the berthing energy, so the reactions are
      too low. Review the adopted values.
text:
  purpose:
    ja: >-
      船が法線に直角に進んで複数の防舷材を押すとき（{{ see_figure("plan") }}）の、各防舷材の反力と各ブロックに働く合力を求める。反力は変形量に比例するものとする。{{ see_table("fenders") }}のすき間は、最初の防舷材に触れた瞬間の舷側までの距離であり、船形と接岸角度を表す。
    en: >-
      The hull advances square to the face and presses several linear fenders ({{ see_figure("plan") }}). This chapter finds
      their reactions and the resultant on each deck block. The gaps in {{ see_table("fenders") }}, taken as the first fender is
      touched, carry the shape and angle of the hull.
  balance:
    ja: 船は、防舷材が有効接岸エネルギーを吸収するまで進む。すき間 $g_i$ が押込み量 $\Delta$ より小さい防舷材だけが接触するので、それらについての和をとると、次の2次方程式を得る。本節の和はすべてこの範囲でとる。
    en: >-
      The hull advances until the fenders hold the berthing energy. Only those whose gap $g_i$ is less than the advance $\Delta$
      touch, and summing over them gives a quadratic. Every sum in this section is over those fenders.
  absorbed:
    ja: 有効接岸エネルギー {{ value("energy") }} に対し、防舷材の吸収エネルギーは {{ value("total_absorbed") }} である。
    en: The fenders absorb {{ value("total_absorbed") }}, against a berthing energy of {{ value("energy") }}.
  blocks:
    ja: 和は、ブロック $j$ に付く防舷材についてとる。作用点とモーメントは、そのブロックの中心から測る。
    en: Each sum is over the fenders of block $j$. Position and moment are taken from the centre of that block.
