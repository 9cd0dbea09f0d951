title: 斜組杭の転倒と滑動 | Overturning and sliding of batter piles on rock
indices:
  i: 杭列{} | Row {}
terms:
  load_height: 杭先端から水平荷重までの高さ | Height of the load above the toes
  vertical_load: 鉛直荷重 | Vertical load
  vertical_load_arm: 鉛直荷重のアーム長 | Arm of the vertical load
  friction_coefficient: 杭先端と岩盤の摩擦係数 | Friction coefficient on the rock
  uplift_rows: 引き抜かれる杭列 | Rows that are pulled up
  uplift_rows.pile_count: 本数 | Piles
  uplift_rows.diameter: 杭径 | Diameter
  uplift_rows.clay_length: 粘土中の長さ | Length in clay
  uplift_rows.cohesion: 粘着力 | Cohesion
  uplift_rows.arm: アーム長 | Arm
  required_overturning_factor: 転倒の所要安全率 | Factor required against overturning
  required_sliding_factor: 滑動の所要安全率 | Factor required against sliding
  contact_area: 周面積 | Contact area
  adhesion_force: 粘着力の合計 | Adhesion force
  weight_moment: 鉛直荷重による抵抗モーメント | Moment of the vertical load
  resisting_moment: 抵抗モーメント | Resisting moment
  overturning_moment: 転倒モーメント | Overturning moment
  overturning_safety_factor: 転倒安全率 | Safety factor against overturning
  sliding_resistance: 滑動抵抗力 | Sliding resistance
  sliding_safety_factor: 滑動安全率 | Safety factor against sliding
checks:
  overturning: 転倒の照査 | Overturning
  sliding: 滑動の照査 | Sliding
headings:
  overturning: 転倒 | Overturning
  sliding: 滑動 | Sliding
rows:
  row: 杭列 | Row
tables:
  rows: 引き抜かれる杭列の粘着力 | Adhesion on the rows that are pulled up
figures:
  frame: 岩盤上の斜組杭（模式図） | Batter piles on rock, not to scale
labels:
  clay: 粘土 | Clay
  rock: 岩盤 | Rock
remarks:
  stiff_clay:
    ja: 粘着力をそのまま付着力としているが、100 kN/m²（本計算法の目安）を超える硬い粘性土では、付着力は粘着力より小さい。粘着力に代えて付着力を与えること。
    en: >-
      The whole cohesion is taken as adhesion, but a clay of over 100 kN/m², this method's own threshold, grips a shaft with less.
      Give the adhesion in its place.
text:
  purpose:
    ja: >-
      岩盤上に立つ1ブロックの斜組杭（{{ see_figure("frame") }}）を一つの剛体とみなし、転倒と滑動を照査する。直杭は無視し、モーメントは浮き上がらない側の杭先端 O のまわりにとる。{% if number("required_overturning_factor") == 1 or number("required_sliding_factor") == 1 %}出典は所要安全率を示しておらず、1 としたものは余裕を見込んでいない。{% endif %}
    en: >-
      The batter piles of one block stand on rock ({{ see_figure("frame") }}), and are checked as one rigid body. Vertical piles are
      ignored, and moments are taken about O, the line of toes that stays down.
      {% if number("required_overturning_factor") == 1 or number("required_sliding_factor") == 1 %}The paper states no
      required factors, and one of 1 leaves no margin.{% endif %}
  clay:
    ja: 浮き上がる側の杭列には、粘土の粘着力が抵抗する（{{ see_table("rows") }}）。
    en: The clay holds back the rows that are pulled up through it ({{ see_table("rows") }}).
  sliding_resistance:
    ja: 岩盤との摩擦のみを考慮し、粘土の抵抗は見込まない。
    en: Only friction on the rock counts. Any resistance of clay is left out.
  passed:
    ja: 以上より、安全率は転倒に対して {{ value("overturning_safety_factor") }}、滑動に対して {{ value("sliding_safety_factor") }} であり、いずれも所要の値を上回る。
    en: >-
      The safety factors are {{ value("overturning_safety_factor") }} against overturning and {{ value("sliding_safety_factor") }}
      against sliding. Both exceed those required.
  failed:
    ja: 安全率は転倒に対して {{ value("overturning_safety_factor") }}、滑動に対して {{ value("sliding_safety_factor") }} であり、照査を満足しない。
    en: >-
      The safety factors are {{ value("overturning_safety_factor") }} against overturning and {{ value("sliding_safety_factor") }}
      against sliding, which does not satisfy the checks.
