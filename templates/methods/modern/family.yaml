terms:
  diameter: 杭の外径 | Diameter of the pile
  second_moment: 断面二次モーメント | Second moment of area
  layer_top: 層の上面の深さ | Depth of its top
  loads: 荷重 | Loads
  loads.name: 名称 | Name
  loads.axial_force: 軸力 | Axial force
  loads.adjustment_factor: 調整係数 | Adjustment factor
  loads.load_factor: 荷重項の部分係数 | Load factor
  loads.resistance_factor: 抵抗項の部分係数 | Resistance factor
  design_action: 荷重項の設計用値 | Design action
  design_resistance: 抵抗項の設計用値 | Design resistance
  ratio: 作用耐力比 | Ratio of action to resistance
heads:
  loads.moment: 曲げ | Moment
  loads.cross_moment: 面外曲げ | Out of plane
  loads.adjustment_factor: 調整係数 | Factor
  design_action: 荷重項 | Action
  design_resistance: 抵抗項 | Capacity
rows:
  layer: 層 | Layer
  load: 荷重 | Load
  pile: 杭 | Pile
  situation: 設計状態 | Situation
tables:
  layers: 土層 | Layers
  loads: 荷重 | Loads
  verification: 係数、設計用値および作用耐力比 | Factors, design values and ratios
remarks:
  no_resistance:
    ja: 抵抗項が正でないため、比は求められない。
    en: The resistance is not positive, so there is no ratio.
text:
  format:
    ja: >-
      荷重項と抵抗項の特性値に部分係数 $\gamma_S$、$\gamma_R$ を乗じて設計用値とし、荷重項に調整係数 $m$ を乗じて比べる。部分係数がともに 1 のとき、$m$ は従来の安全率に当たる。係数の値は構造形式や設計状態によって異なる。照査式の形とあわせて、適用する基準で確認すること（要確認）。
    en: >-
      The characteristic action and resistance are multiplied by the partial factors $\gamma_S$ and $\gamma_R$, and the action again
      by the adjustment factor $m$. With both partial factors at 1, $m$ is the traditional safety factor. Their values depend on the
      structure and the design situation. They and the form of the check are to be confirmed in the governing standard.
  verification:
    ja: 係数、設計用値および作用耐力比 $m S_d / R_d$ を{{ see_table("verification") }}に示す。
    en: '{{ see_table("verification") }} gives the factors, the design values and the ratio $m S_d / R_d$.'
  passed:
    ja: 以上より、すべての照査を満足する。
    en: All the checks are therefore satisfied.
  failed:
    ja: 以上より、照査を満足しない項目がある。
    en: Not all the checks are satisfied.
