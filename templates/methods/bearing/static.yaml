title: 静力学的支持力公式による杭の支持力 | Capacity of a pile by a static formula
text:
  purpose:
    ja: >-
      根入れ長 {{ value("embedment") }} の単杭（{{ see_figure("pile") }}）の{{ value("direction") }}に対する支持力を、{{ value("formula") }}により求める。
    en: >-
      This chapter finds the capacity in {{ value("direction") }} of a single pile embedded {{ value("embedment") }}
      ({{ see_figure("pile") }}), by {{ value("formula") }}.
  conclusion:
    ja: 以上より、{{ value("direction") }}に対する許容支持力は {{ value("allowable_capacity") }} である。
    en: The allowable capacity in {{ value("direction") }} is therefore {{ value("allowable_capacity") }}.
  passed:
    ja: 以上より、許容支持力は {{ value("allowable_capacity") }} であり、荷重 {{ value("vertical_load") }} を支持できる。
    en: The allowable capacity is therefore {{ value("allowable_capacity") }}, which carries the load of {{ value("vertical_load") }}.
  failed:
    ja: 許容支持力は {{ value("allowable_capacity") }} であり、荷重 {{ value("vertical_load") }} に対して所要安全率を満足しない。
    en: The allowable capacity is {{ value("allowable_capacity") }}. The load of {{ value("vertical_load") }} lacks its safety factor.
indices:
  i: 層{} | Layer {}
