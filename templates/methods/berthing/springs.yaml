title: 船舶・構造物・防舷材の弾性による衝撃力 | Impact on springs in series
terms:
  structure_deflection: 構造物の変形量 | Deflection of the structure
  structure_energy: 構造物の吸収エネルギー | Energy absorbed by the structure
  structure_share: 構造物の吸収率 | Share of the structure
  hull_deflection: 船体の変形量 | Deflection of the hull
  hull_energy: 船体の吸収エネルギー | Energy absorbed by the hull
  hull_share: 船体の吸収率 | Share of the hull
  fender_deflection: 防舷材の変形量 | Compression of the fender
  fender_energy: 防舷材の吸収エネルギー | Energy absorbed by the fender
  fender_share: 防舷材の吸収率 | Share of the fender
headings:
  force: 船舶衝撃力 | Impact force
  parts: 各部の変形量と吸収エネルギー | Deflection and energy of each part
figures:
  model: 直列ばねモデル | Model of springs in series
  shares: 接岸エネルギーの内訳 | Shares of the berthing energy
labels:
  rest: 船の運動に残る分 | Left in the ship's motion
text:
  purpose:
    ja: >-
      船体、防舷材および構造物を{{ see_figure("model") }}のように直列の線形ばねとみなし、船舶衝撃力を求める。ばね定数を与えない部分は剛とする。また、構造物の質量は無視する。重い構造物では、杭に生じる力がこの計算より大きくなる。
    en: >-
      Hull, fender and structure are taken as linear springs in series ({{ see_figure("model") }}) to find the impact force.
      A part without a stiffness is rigid. The mass of the structure is neglected; under a heavy one the piles take more
      than is found here.
  impact_force:
    ja: 有効接岸エネルギーが、すべてばねのひずみエネルギーに変わるものとする。
    en: The whole effective energy becomes strain energy in the springs.
  parts:
    ja: 直列のばねには、いずれも同じ力 $F$ が働く。吸収率は、接岸エネルギー $E_0$ に対する割合である。
    en: Each spring carries the same force $F$. Its share is taken of the whole berthing energy $E_0$.
  passed:
    ja: 船舶衝撃力 {{ value("impact_force") }} は、構造物の許容水平力以下である。
    en: The impact of {{ value("impact_force") }} is within what the structure bears.
  failed:
    ja: 船舶衝撃力 {{ value("impact_force") }} は、構造物の許容水平力を超える。
    en: The impact of {{ value("impact_force") }} is more than the structure bears.
