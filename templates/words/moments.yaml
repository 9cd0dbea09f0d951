# The table of forces, arms and moments.
moments:
  load: 荷重 | Load
  vertical: 鉛直力 | Vertical
  arm: 距離 | Arm
  horizontal: 水平力 | Horizontal
  height: 高さ | Height
  moment: モーメント | Moment
  before_adoption: 合計は計算値であり、以後の計算には採用値を用いる。 | The totals are as calculated. What follows uses the adopted values.
