title: タイ材と腹起し | Ties and waling
theory: タイ材の引張と、連続ばりとみなした腹起しの曲げ | Tension of a tie, and bending of the waling as a continuous beam
terms:
  inclination: タイ材の傾斜角 | Inclination of the tie in section
  skew: タイ材の平面上の傾き | Skew of the tie in plan
  tractive_force: 係船柱 1 基の牽引力 | Pull on one bollard
  sharing_ties: 牽引力を分担するタイ材の本数 | Ties that share the pull
  diameter: タイロッドの径 | Diameter of the rod
  corrosion: タイロッドの一定の腐食代 | Fixed allowance for corrosion of the rod
  corrosion_rate: タイロッドの腐食速度 | Rate of corrosion of the rod
  tension: タイ材の強度 | Strength of the tie
  tension.allowable_stress: タイロッドの許容引張応力度 | Allowable stress of the rod
  tension.yield_stress: タイロッドの降伏応力度 | Yield stress of the rod
  tension.yield_load: タイワイヤーの降伏荷重 | Yield load of the cable
  tension.adjustment_factor: 調整係数（タイ材） | Adjustment factor of the tie
  tension.load_factor: 荷重項の部分係数（タイ材） | Load factor of the tie
  tension.resistance_factor: 抵抗項の部分係数（タイ材） | Resistance factor of the tie
  waling: 腹起し | Waling
  waling.allowable_stress: 腹起しの許容曲げ応力度 | Allowable stress of the waling
  waling.yield_stress: 腹起しの降伏応力度 | Yield stress of the waling
  waling.adjustment_factor: 調整係数（腹起し） | Adjustment factor of the waling
  waling.load_factor: 荷重項の部分係数（腹起し） | Load factor of the waling
  waling.resistance_factor: 抵抗項の部分係数（腹起し） | Resistance factor of the waling
  waling.section_modulus: 腹起し 1 本の断面係数 | Section modulus of one member of the waling
  waling.count: 腹起しの本数 | Members of the waling
  waling.moment_divisor: 腹起しの曲げモーメントの除数 | Divisor for the moment of the waling
  horizontal_force: タイ材 1 本の水平力 | Horizontal force of one tie
  tie_force: タイ材の張力 | Tension in the tie
  corrosion_loss: 腐食代 | Loss by corrosion
  net_diameter: 腐食後の径 | Corroded diameter
  area: 腐食後の断面積 | Corroded area
  tensile_stress: 引張応力度 | Tensile stress
  tension_limit: 引張応力度の限界値 | Limit of the tensile stress
  allowable_force: 許容張力 | Allowable tension
  required_diameter: 所要径 | Required diameter
  tension_ratio: タイ材の作用耐力比 | Ratio of the tie
  waling_moment: 腹起しの曲げモーメント | Moment in the waling
  waling_stress: 腹起しの曲げ応力度 | Stress in the waling
  waling_limit: 腹起しの曲げ応力度の限界値 | Limit of the stress in the waling
  waling_ratio: 腹起しの作用耐力比 | Ratio of the waling
checks:
  tension: タイ材の張力の照査 | Tension in the tie
  waling: 腹起しの応力度の照査 | Stress in the waling
figures:
  plan: タイ材の配置（平面） | The ties in plan
labels:
  waling: 腹起し | Waling
text:
  purpose:
    ja: >-
      タイ材 1 本は、その間隔分のタイ材取付点反力を受け持つ（{{ see_figure("plan") }}）。{{ "係船柱に働く牽引力は、近くのタイ材が等分に受け持つ。" if nonzero("tractive_force") }}
    en: >-
      Each tie carries the wall's reaction over its spacing
      ({{ see_figure("plan") }}).{{ " The ties near a bollard share its pull equally." if nonzero("tractive_force") }}
  waling_moment:
    ja: 腹起しは、タイ材を支点とする連続ばりとみなす。
    en: The waling is a continuous beam, supported by the ties.
