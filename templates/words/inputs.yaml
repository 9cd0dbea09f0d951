# Remarks on the inputs of any method.
remarks:
  unusual: 通常用いる範囲（{low} ～ {high}）の外にある。 | This lies outside the usual range, {low} to {high}.
  unconfirmed: 要確認。既定値は慣用の値であり、基準の本文とは照合していない。 | To be confirmed. The default is customary, and was not checked against the text of a standard.
