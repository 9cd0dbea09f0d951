title: 船舶の弾性定数 | Stiffness of the hull
terms:
  youngs_modulus: 船体のヤング係数 | Young's modulus of the hull
  second_moment: 船体の断面二次モーメント（水平曲げ） | Second moment of the hull, in plan
  shape_factor: 荷重分布による係数 | Factor for the distribution of load
  contact_factor: 接触長による係数 | Factor for the length of contact
  beam_stiffness: はりとしてのばね定数 | Stiffness as a beam
figures:
  beam: 船体のはりモデル | Hull as a beam in plan
labels:
  inertia: 慣性力 | Inertia
  impact: 衝撃力 | Impact
remarks:
  unconfirmed_shape:
    ja: 既定値 120 は出典の値であり、導出は確認できていない（中央載荷・等分布慣性力では 128 となる）。
    en: The default of 120 is the paper's and could not be derived; a central load against uniform inertia gives 128.
  contact_factor:
    ja: はりのばね定数に接触長を乗じる力学的な根拠はない。出典の計算を再現するための係数である。
    en: A beam's stiffness does not call for this factor. It exists to reproduce the paper's calculation.
text:
  purpose:
    ja: 衝撃を受けた船体の変形を見込むため、船体を{{ see_figure("beam") }}のように水平に曲がる一様なはりとみなし、その弾性定数を求める。
    en: >-
      To allow for the hull's own give under impact, it is taken as a uniform beam that bends in plan, as in
      {{ see_figure("beam") }}.
