title: 許容応力度法による断面照査 | Concrete section by allowable stresses
theory: 鉄筋コンクリートの弾性理論 | elastic theory of reinforced concrete
terms:
  allowable_concrete_stress: コンクリートの許容曲げ圧縮応力度 | Allowable stress of the concrete in bending
  allowable_steel_stress: 鉄筋の許容応力度 | Allowable stress of the bars
  allowable_shear_stress: コンクリートの許容せん断応力度 | Allowable shear stress of concrete alone
  greatest_shear_stress: 補強時の許容せん断応力度 | Allowable shear stress with stirrups
  shear_formula: せん断応力度の式 | Formula for the shear stress
  concrete_share: せん断力のコンクリートの負担率 | Share of the concrete's shear that is counted
  centroid_moment: 図心まわりの曲げモーメント | Moment about the centroid
  trial_stress: ひび割れ判定用の縁応力度 | Trial stress at the face
  outer_depth: 最外縁の引張鉄筋の深さ | Depth of the outermost tension bars
  axis_ratio: 中立軸比 | Neutral axis ratio
  lever_ratio: 応力中心距離比 | Lever arm ratio
  bending_axis: 純曲げの中立軸の深さ | Neutral axis in pure bending
  bending_second_moment: 純曲げの換算断面二次モーメント | Second moment in pure bending
  second_moment: 中立軸まわりの換算断面二次モーメント | Second moment about the neutral axis
  axis_moment: 中立軸まわりの曲げモーメント | Moment about the neutral axis
  concrete_stress: コンクリートの圧縮応力度 | Stress in the concrete
  steel_stress: 鉄筋の引張応力度 | Stress in the tension steel
  outer_steel_stress: 最外縁鉄筋の引張応力度 | Stress in the outermost bars
  compression_steel_stress: 圧縮鉄筋の応力度 | Stress in the compression steel
  greatest_steel_stress: 鉄筋の最大応力度 | Greatest stress in the bars
  concrete_ratio: コンクリートの応力度比 | Stress ratio of the concrete
  steel_stress_ratio: 鉄筋の応力度比 | Stress ratio of the bars
  shear_stress: せん断応力度 | Shear stress
  shear_ratio: せん断応力度比 | Stress ratio in shear
  stirrup_stress: スターラップの応力度 | Stress in the stirrups
choices:
  shear_formula:
    peak: 最大せん断応力度 | Peak shear stress
    mean: 平均せん断応力度 | Mean shear stress
checks:
  concrete: コンクリートの応力度の照査 | Stress in the concrete
  steel_stress: 鉄筋の応力度の照査 | Stress in the bars
  shear: せん断応力度の照査 | Shear stress
  stirrup: スターラップの応力度の照査 | Stress in the stirrups
headings:
  forces: 断面力と中立軸 | Forces and neutral axis
  axial: 軸力の影響 | Effect of the axial force
  stresses: 曲げ応力度 | Stresses in bending
  shear: せん断応力度 | Stresses in shear
tables:
  forces: 断面力 | Forces in the section
  bars: 各荷重の引張鉄筋と圧縮鉄筋 | Tension and compression steel under each load
  bending: 純曲げの中立軸 | Neutral axis in pure bending
  axial: 各荷重の中立軸 | Neutral axis under each load
  stresses: 曲げ応力度 | Stresses in bending
  shear: せん断応力度 | Stresses in shear
  summary: 断面力、応力度および鉄筋の照査結果の一覧 | Forces, stresses and verdicts on the bars in all cases
figures:
  section: 断面と、応力度比が最大となる荷重の応力度 | Section, and the stresses under the load with the greatest ratio
remarks:
  shear_in_tension:
    ja: 軸引張力とせん断力が同時に働く。許容せん断応力度は、軸引張力に対して低減していない。
    en: The section carries shear while in axial tension. The allowable shear stress has not been reduced for that.
  concrete_carries_shear:
    ja: せん断力をコンクリートのみで負担できる荷重については求めない。
    en: It is not found for a load whose shear the concrete can carry alone.
text:
  purpose:
    ja: >-
      鉄筋コンクリートの長方形断面の応力度を、許容応力度法で照査する。平面保持を仮定してコンクリートの引張応力は無視し、鉄筋の断面積はコンクリートから差し引かない。付着、定着および座屈は扱わない。
    en: >-
      This chapter checks a rectangular reinforced-concrete section by allowable stresses. Plane sections stay plane, the concrete takes
      no tension, and the concrete that the bars displace is not deducted. Bond, anchorage and buckling are not covered.
  trial_stress:
    ja: 圧縮力のもとで引張側の縁応力度が 0 以上なら全断面圧縮、引張力のもとで圧縮側の縁応力度が 0 以下なら全断面引張であり、それ以外はひび割れ断面とする。
    en: >-
      The whole section is compressed if this is not negative at the tension face under a thrust, and stretched if it is not positive
      at the other face under a pull. Otherwise the section is cracked.
