title: 杭列の換算剛度 | Equivalent stiffness of rows of piles
indices:
  i: 杭列{} | Row {}
terms:
  frame_count: ラーメンの数 | Number of frames
  rows: 杭列 | Rows
  rows.pile_count: 杭の本数 | Number of piles
  rows.second_moment: 杭1本の断面二次モーメント | Second moment of one pile
  rows.area: 杭1本の断面積 | Area of one pile
  stiffness_factor: 剛度の割増率 | Stiffness factor
  equivalent_second_moment: 換算断面二次モーメント | Equivalent second moment
  equivalent_area: 換算断面積 | Equivalent area
tables:
  rows: 杭列の諸元 | Rows of piles
  factors: 各杭列の換算値 | Equivalent member of each row
figures:
  plan: 杭の配置とラーメン（平面、模式図） | Plan of the piles and the frames, in outline
labels:
  frames: ラーメンの数 | Frames
text:
  purpose:
    ja: >-
      杭の本数が列ごとに異なるブロック（{{ see_figure("plan") }}、{{ see_table("rows") }}）を、等しいラーメンの集まりとして解くため、各列の杭をラーメン当り1本の部材に換算する。
    en: >-
      The rows of this block hold different numbers of piles ({{ see_figure("plan") }}, {{ see_table("rows") }}). So that it can be
      solved as equal frames, the piles of each row are spread into one member for each frame.
  conclusion:
    ja: ラーメンの解析には{{ see_table("factors") }}の値を用いる。杭1本の断面力は、換算した部材の断面力を $\gamma_i$ で除して求める。
    en: The frame is solved with the values of {{ see_table("factors") }}. Divide a member's forces by $\gamma_i$ to get those of one pile.
