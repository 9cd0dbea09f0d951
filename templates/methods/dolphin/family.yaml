terms:
  height: 仮想固定点から荷重作用点までの高さ | Height from the virtual fixed point to the load
  youngs_modulus: ヤング係数 | Young's modulus
  diameter: 杭の外径 | Diameter of a pile
  thickness: 杭の肉厚 | Wall thickness
  second_moment: 断面二次モーメント | Second moment of area
  section_modulus: 断面係数 | Section modulus
  allowable_stress: 許容曲げ応力度 | Allowable bending stress
  yield_stress: 降伏応力度 | Yield stress
  stress_ratio: 降伏応力度に対する許容応力度の比 | Allowable stress over yield stress
  berthing_energy: ドルフィンが吸収すべき接岸エネルギー | Berthing energy that the dolphin must absorb
  allowable_moment: 抵抗モーメント | Allowable moment
  allowable_load: 許容水平力 | Allowable load
  displacement: 頭部変位 | Displacement of the head
  energy: 吸収エネルギー | Energy absorbed
  stiffness: ドルフィンのばね定数 | Stiffness of the dolphin
  bending_stress: 曲げ応力度 | Bending stress
  energy_ratio: エネルギー比 | Energy ratio
checks:
  stress: 曲げ応力度の照査 | Bending stress
  energy: 吸収エネルギーの照査 | Energy absorbed
headings:
  pile: 杭1本の抵抗モーメント | Allowable moment of one pile
  capacity: 許容水平力と吸収エネルギー | Allowable load and energy
figures:
  line: 水平力と頭部変位の関係 | Load against the displacement of the head
labels:
  displacement: 頭部変位 | Displacement
  load: 水平力 | Load
remarks:
  thin_wall:
    ja: 外径 {diameter} の 1/140（本計算法の目安）より薄い。降伏より先に局部座屈が生じるおそれがあるが、その照査は含まれていない。肉厚と腐食量を確かめ、厚くするか、局部座屈を別に照査すること。
    en: >-
      This is thinner than 1/140 of the diameter of {diameter}, which is this method's own threshold. The wall may buckle locally
      before it yields, and nothing here checks that. Check the thickness and any corrosion; then thicken the wall, or verify
      local buckling separately.
text:
  bending_stress:
    ja: 許容水平力が働くときの固定点の応力度である。出典と同じく、軸力による応力度は加えない。
    en: This is the stress at the fixed point under the allowable load. As in the paper, the axial stress is not added.
  passed:
    ja: 以上より、ドルフィンの許容水平力は {{ value("allowable_load") }} であり、そのときの頭部変位は {{ value("displacement") }}、吸収エネルギーは {{ value("energy") }} である。
    en: The dolphin therefore bears {{ value("allowable_load") }}. Its head then moves by {{ value("displacement") }}, and it absorbs {{ value("energy") }}.
  failed:
    ja: 水平力 {{ value("allowable_load") }}、吸収エネルギー {{ value("energy") }} としたこのドルフィンは、照査を満足しない。
    en: With a load of {{ value("allowable_load") }} and an energy of {{ value("energy") }}, the dolphin does not satisfy the checks.
