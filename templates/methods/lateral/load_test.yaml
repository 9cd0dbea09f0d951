title: 水平載荷試験による杭頭変位の推定 | Sway of a pile from a horizontal load test
indices:
  i: 測点{} | Reading {}
terms:
  horizontal_load: 設計水平力 | Design horizontal load
  allowable_displacement: 許容変位 | Allowable displacement
  readings: 試験の測定値 | Readings of the test
  readings.load: 荷重 | Load
  readings.displacement: 変位 | Displacement
  equivalent_length: 等価片持ちばり長 | Equivalent cantilever length
rows:
  reading: 測定 | Reading
tables:
  readings: 水平載荷試験の測定値 | Readings of the load test
figures:
  curve: 荷重と杭頭変位の関係 | Load against displacement of the head
labels:
  displacement: 杭頭変位 | Displacement
  load: 荷重 | Load
  horizontal_load: 設計水平力 | Design point
  allowable_load: 許容値 | Allowable point
text:
  purpose:
    ja: >-
      水平載荷試験の結果（{{ see_figure("curve") }}）から、設計水平力による杭頭変位を読み取る。曲線は原点と{{ see_table("readings") }}の各点を直線で結んだものとし、外挿はしない。自由長と杭頭の条件は、試験杭と同じであるものとする。
    en: >-
      This chapter reads the sway under the design load from a load test ({{ see_figure("curve") }}). The curve runs straight from the
      origin through the readings of {{ see_table("readings") }}, and is never extrapolated. The pile is taken to have the free length
      and the head of the one tested.
  head_stiffness:
    ja: 設計水平力における割線ばね定数である。
    en: This is the secant stiffness at the design load.
  equivalent_length:
    ja: 杭頭変位が等しくなる片持ちばりの長さである。自由長との差が、固定点の深さに当たる。
    en: A cantilever of this length sways as much. Its excess over the free length is the depth of the fixed point.
  allowable_load:
    ja: 杭頭変位が許容変位に達する荷重である。
    en: This load brings the head to the allowable displacement.
  conclusion:
    ja: 以上より、設計水平力 {{ value("horizontal_load") }} による杭頭変位は {{ value("head_deflection") }} と推定される。
    en: The design load of {{ value("horizontal_load") }} is therefore expected to move the head {{ value("head_deflection") }}.
