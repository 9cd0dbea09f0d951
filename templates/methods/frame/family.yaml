terms:
  youngs_modulus: ヤング係数 | Young's modulus
  second_moment: 断面二次モーメント | Second moment of area
  horizontal_load: 水平力 | Horizontal load
  total_stiffness: 全ばね定数 | Total stiffness
  axial_force: 軸力 | Axial force
  point_loads: 集中荷重 | Point loads
  point_loads.at: 位置 | Position
  point_loads.force: 荷重 | Force
  distributed_loads: 分布荷重 | Distributed loads
  distributed_loads.intensity: 荷重強度 | Intensity
  distributed_loads.end_intensity: 終点の荷重強度 | Intensity at its end
  distributed_loads.from: 荷重の始点 | Start of the load
  distributed_loads.to: 荷重の終点 | End of the load
  part_from: 区間の始点 | Start of the part
  part_to: 区間の終点 | End of the part
  part_intensity: 区間の荷重強度 | Intensity on the part
  part_end_intensity: 区間終点の荷重強度 | Intensity at the end of the part
  strip_resultant: 分布荷重の合力 | Resultant of a distributed load
  strip_first_moment: 分布荷重の一次モーメント | First moment of a distributed load
  strip_second_moment: 分布荷重の二次モーメント | Second moment of a distributed load
  strip_third_moment: 分布荷重の三次モーメント | Third moment of a distributed load
  load_resultant: 荷重の合力 | Resultant of the loads
  load_first_moment: 荷重の一次モーメント | First moment of the loads
  load_second_moment: 荷重の二次モーメント | Second moment of the loads
  load_third_moment: 荷重の三次モーメント | Third moment of the loads
  centre: 杭群の図心 | Centroid of the piles
  spread: 杭群の二次モーメント | Second moment of the piles
  force_tolerance: 力の釣合いの許容差 | Tolerance on the balance of forces
  moment_tolerance: モーメントの釣合いの許容差 | Tolerance on the balance of moments
headings:
  balance: 釣合いの確認 | Check of equilibrium
rows:
  member: 部材 | Member
  pile: 杭 | Pile
  row: 杭列 | Row
  load: 荷重 | Load
tables:
  point_loads: 集中荷重 | Point loads
  distributed_loads: 分布荷重 | Distributed loads
  parts: 分布荷重の区間 | Parts of the distributed loads
  strip_moments: 各分布荷重の合力とモーメント | Resultant and moments of each distributed load
  piles: 杭の諸元 | Data of the piles
labels:
  moment: 曲げモーメント | Moment
remarks:
  large_displacement:
    ja: >-
      変位が構造の寸法の 1/10 を超え、微小変形の仮定が成り立たない。断面性能、ヤング係数、荷重とその単位、および支持条件を確かめること。
    en: >-
      This exceeds a tenth of the size of the structure, so the displacements are not small as assumed. Confirm the sections, the
      moduli, the loads and their units, and the supports.
text:
  strips:
    ja: 分布荷重（{{ see_table("distributed_loads") }}）は、始点の荷重強度から終点の荷重強度まで直線的に変化する。終点の荷重強度の記載がないものは等分布とし、終点の記載がないものは部材の端までとする。
    en: >-
      Each load of {{ see_table("distributed_loads") }} varies linearly from its start to its end. Without an end intensity it is
      uniform, and without an end it runs to the end of the member.
  tolerance:
    ja: 釣合いの許容差は、数値の丸めを見込んで、関係する力の大きさの 0.5 % とする（出典にはない確認である）。
    en: To leave room for rounding, the balance may be out by 0.5 % of the forces in it. The paper makes no such check.
