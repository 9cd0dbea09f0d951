title: 打込み後の杭頭位置の補正 | Pulling the head of a driven pile into place
indices:
  i: 仮定{} | Support {}
terms:
  free_length: 自由長 | Free length
  allowable_stress: 補正に充てる応力度 | Stress set aside for the pull
  displacement: 予定する移動量 | Planned correction
  supports: 支持条件の仮定 | Assumed supports
  supports.name: 名称 | Name
  supports.fixity_depth: 固定点の深さ | Depth of the fixed point
  supports.beta: 特性値 | Characteristic value
  flexibility: 単位荷重当りの変位 | Sway per unit load
  moment_arm: 単位荷重当りの最大曲げモーメント | Greatest moment per unit load
  equivalent_length: 等価片持ちばり長 | Equivalent cantilever length
  stress_per_load: 単位荷重当りの応力度 | Stress per unit load
  stress_per_displacement: 単位変位当りの応力度 | Stress per unit sway
  allowable_load: 許容水平力 | Allowable load
  allowable_displacement: 許容移動量 | Allowable correction
  correction_stress: 補正による応力度 | Stress from the pull
  displacement_limit: 補正の限界 | Limit of the pull
checks:
  stress: 補正による応力度の照査 | Stress from the pull
headings:
  unit_load: 単位荷重による変位と応力度 | Sway and stress under a unit load
  limits: 許容移動量 | Allowable correction
rows:
  support: 仮定 | Support
tables:
  supports: 支持条件の仮定 | Assumed supports
  unit_load: 単位荷重による変位と応力度 | Sway and stress under a unit load
  limits: 各仮定における許容値 | Allowable values for each support
figures:
  piles: 各仮定における杭と許容移動量（変位は拡大） | The pile and its allowable pull on each support, sway enlarged
labels:
  support: 仮定 | Support
  worst: 許容移動量の小さい仮定のみを示す | Only the supports that allow the least are drawn
text:
  purpose:
    ja: >-
      打ち込んだ杭の頭部を所定の位置まで引き寄せると（{{ see_figure("piles") }}）、杭には曲げ応力度が残る。これが補正に充てる応力度以下となる移動量を、{{ see_table("supports") }}の各仮定について求める。杭頭は自由とする。
    en: >-
      Pulling the head of a driven pile into place ({{ see_figure("piles") }}) leaves a bending stress in it. For each support of
      {{ see_table("supports") }}, this chapter finds the pull that keeps it within the stress set aside. The head is free to rotate.
  unit_load:
    ja: >-
      {{ "固定点の深さを与えた仮定では、杭をその点で固定した片持ちばりとする。" if has("supports.fixity_depth") else "" }}{{ "特性値を与えた仮定では、弾性地盤中の長い杭についての Chang の解を用いる。" if has("supports.beta") else "" }}
    en: >-
      {{ "Where the depth of a fixed point is given, the pile is a cantilever clamped there." if has("supports.fixity_depth") else "" }}
      {{ "Where a characteristic value is given, it is Chang's long pile in elastic soil." if has("supports.beta") else "" }}
  displacement_limit:
    ja: 最も厳しい仮定の値をとる。
    en: The least favourable support governs.
  limit:
    ja: 以上より、杭頭の移動量は {{ value("displacement_limit") }} 以下とする。
    en: The head may therefore be pulled at most {{ value("displacement_limit") }}.
  passed:
    ja: 以上より、{{ value("displacement") }} の補正は、いずれの仮定においても照査を満足する。
    en: A pull of {{ value("displacement") }} therefore passes on every support.
  failed:
    ja: '{{ value("displacement") }} の補正は、N.G. を付した仮定のもとでは、補正に充てる応力度を超える。'
    en: On the supports marked N.G., a pull of {{ value("displacement") }} exceeds the stress set aside.
