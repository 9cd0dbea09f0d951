title: 試験結果からの周面抵抗の逆算 | Shaft adhesion worked back from tests
indices:
  i: 試験{} | Test {}
terms:
  tip_resistance: 先端支持力度 | Tip resistance
  tests: 試験結果 | Tests
  tests.embedment: 根入れ長 | Embedment
  tests.capacity: 試験で得た支持力 | Capacity found
  tests.horizontal_load: 組杭の水平荷重 | Horizontal load on the pair
  tests.rake: 杭の傾斜角 | Rake of the pile
  tests.partner_rake: 相手の杭の傾斜角 | Rake of its partner
  axial_capacity: 支持力 | Axial capacity
  shaft_area: 周面積 | Shaft area
  adhesion: 周面粘着力 | Adhesion
  mean_adhesion: 周面粘着力の平均 | Mean adhesion
  design_adhesion: 設計用粘着力 | Design adhesion
rows:
  test: 試験 | Test
tables:
  tests: 試験結果 | Results of the tests
  adhesions: 各試験の周面粘着力 | Adhesion found in each test
figures:
  line: 根入れ長と支持力（丸は試験値、実線は設計値） | Capacity against embedment, with the tests and the design line
labels:
  embedment: 根入れ長 | Embedment
  capacity: 支持力 | Capacity
remarks:
  tip_half_given:
    ja: 先端支持力度と先端面積の一方が 0 であるため、先端支持力を差し引いていない。先端が支持する場合、粘着力は過大となる。両方を与えること。
    en: >-
      Either the tip resistance or the tip area is nil, so nothing is taken off for the tip. If it does bear, the adhesion is
      overstated. Give both.
text:
  purpose:
    ja: >-
      試験で得た支持力（{{ see_table("tests") }}、{{ see_figure("line") }}）から先端支持力を差し引き、残りを周面に一様に分布する粘着力とみなして、その大きさを逆算する。
    en: >-
      The tip's share is taken off each capacity found in a test ({{ see_table("tests") }}, {{ see_figure("line") }}). The rest is
      put down to an adhesion that is uniform over the shaft.
  adhesion:
    ja: 先端支持力を除いた支持力を、周面積で除す。
    en: What the tip does not bear is spread over the shaft.
  axial_capacity:
    ja: '{% if has("tests.horizontal_load") %}組杭の水平載荷試験では、2本の杭が軸力だけで抵抗するものとする。傾斜角は鉛直から互いに反対側へ測る。{% endif %}'
    en: >-
      {% if has("tests.horizontal_load") %}In a horizontal test, the two piles of a pair resist by axial force alone. Their rakes are
      taken from the vertical, on opposite sides.{% endif %}
  conclusion:
    ja: 以上より、設計には周面粘着力 {{ value("design_adhesion") }} を用いる。
    en: The design therefore takes an adhesion of {{ value("design_adhesion") }}.
