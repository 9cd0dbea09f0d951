title: 自立式矢板壁 | Cantilever sheet-pile wall
theory: クーロンおよび物部・岡部の土圧、チャンの式 | Pressures by Coulomb and by Mononobe and Okabe; Chang's formulas
to_confirm:
  elastic: 自立式矢板壁の計算法 | The method for a cantilever wall
terms:
  head_load: 天端に働く水平力 | Horizontal load at the top
  virtual_level: 仮想地表面の高さ | Level of the virtual ground
  free_length: 仮想地表面から天端までの長さ | Length above the virtual ground
  upper_height: 帯の上端の高さ | Height of the strip's top
  lower_height: 帯の下端の高さ | Height of the strip's bottom
  top_net: 上端の正味の荷重強度 | Net pressure, top
  bottom_net: 下端の正味の荷重強度 | Net pressure, bottom
  strip_force: 帯の水平力 | Force of the strip
  strip_moment: 帯のモーメント | Moment of the strip
  strip_second_moment: 帯の荷重の二次モーメント | Second moment of the strip's load
  strip_third_moment: 帯の荷重の三次モーメント | Third moment of the strip's load
  net_load: 水平力の合計 | Total horizontal force
  ground_moment: 仮想地表面まわりのモーメント | Moment about the virtual ground
  load_height: 合力の作用高さ | Height of the resultant
  peak_moment_depth: 仮想地表面から曲げモーメントが最大となる点までの深さ | Depth of the greatest moment below the virtual ground
  ground_deflection: 仮想地表面の変位 | Deflection at the virtual ground
  tilt_deflection: 仮想地表面のたわみ角による変位 | Deflection from the slope at the virtual ground
  summed_second_moment: 荷重の二次モーメントの合計 | Second moment of the whole load
  summed_third_moment: 荷重の三次モーメントの合計 | Third moment of the whole load
  bending_deflection: 片持ちばりとしてのたわみ | Deflection of the free length as a cantilever
  head_deflection: 天端の変位 | Deflection at the top
headings:
  resultant: 仮想地表面より上の荷重 | The load above the virtual ground
  response: 曲げモーメントと変位 | Moment and deflection
tables:
  net: 仮想地表面より上の正味の荷重 | Net load above the virtual ground
figures:
  diagram: 仮想地表面より上の荷重と受働土圧 | Load and passive pressure above the virtual ground
  response: 正味の荷重、変位と曲げモーメント | Net pressure, deflection and moment
labels:
  net: 正味の荷重強度 | Net pressure
  deflection: 変位 | Deflection
remarks:
  loaded_again:
    ja: 仮想地表面より下で、荷重強度が再び受働土圧を上回る。この荷重は計算に含まれないので、軟弱な層の影響を別に確かめること。
    en: Below the virtual ground the load exceeds the passive pressure again. That load is not included, so check the effect of the soft layer separately.
text:
  purpose:
    ja: 自立式の矢板壁について、根入れ長、曲げモーメントおよび天端の変位を、壁の単位延長当りで求める（{{ see_figure("diagram") }}）。
    en: The embedment, the bending moment and the deflection are found for a unit length of cantilever wall ({{ see_figure("diagram") }}).
  elastic:
    ja: >-
      受働土圧が初めて荷重強度に達する高さを仮想地表面とし、それより下は弾性床上の長い杭とみなす。地盤のばねは降伏しないものとするため、曲げモーメントは極限平衡法による値より小さくなることがある。
    en: >-
      The virtual ground is where the passive pressure first meets the load, and below it the wall is a long pile on an elastic bed.
      The springs never yield, so the moment may be less than that by limit equilibrium.
  net:
    ja: 荷重強度から受働土圧を引いた正味の荷重を、帯ごとに積分する（{{ see_table("net") }}）。高さは仮想地表面から測る。二次と三次のモーメントは、たわみの計算に用いる。
    en: >-
      The load less the passive pressure is integrated strip by strip ({{ see_table("net") }}), with heights measured from the virtual
      ground. The second and third moments serve for the deflection.
  response:
    ja: 頭部が自由な杭に対するチャンの式による。天端の変位は、三つの成分の和である（{{ see_figure("response") }}）。
    en: Chang's formulas for a free head apply. The deflection at the top is the sum of three parts ({{ see_figure("response") }}).
  conclusion:
    ja: 以上より、所要根入れ長は {{ value("required_embedment") }}、最大曲げモーメントは {{ value("max_moment") }}、天端の変位は {{ value("head_deflection") }} である。
    en: >-
      The wall therefore needs an embedment of {{ value("required_embedment") }}. Its greatest moment is {{ value("max_moment") }}, and its
      top moves {{ value("head_deflection") }}.
