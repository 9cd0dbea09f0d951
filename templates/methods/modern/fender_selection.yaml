title: 防舷材の選定 | Selection of the fender
theory: メーカーの性能曲線による選定 | Selection from the maker's performance curve
indices:
  k: 点{} | Point {}
  i: 候補{} | Candidate {}
terms:
  energy: 防舷材1基当りの接岸エネルギー | Berthing energy per fender
  curve: 性能曲線 | Performance curve
  curve.name: 名称 | Name
  curve.deflection: ひずみ | Relative deflection
  curve.reaction: 反力比 | Reaction ratio
  curve.energy: 吸収エネルギー比 | Energy ratio
  candidates: 候補 | Candidates
  candidates.name: 名称 | Name
  candidates.height: 高さ | Height
  candidates.rated_energy: 定格エネルギー | Rated energy
  candidates.rated_reaction: 定格反力 | Rated reaction
  tolerance: 性能公差 | Performance tolerance
  energy_correction: エネルギーの補正係数 | Energy correction factor
  reaction_correction: 反力の補正係数 | Reaction correction factor
  allowable_reaction: 許容反力 | Allowable reaction
  friction_coefficient: 摩擦係数 | Coefficient of friction
  rated_deflection: 定格ひずみ | Rated deflection
  rated_fraction: 定格ひずみでの反力比 | Reaction ratio at the rated deflection
  rated_peak: 定格ひずみまでの最大反力比 | Peak reaction ratio up to the rated deflection
  curve_area: 定格ひずみまでの反力曲線の面積 | Area under the reaction curve
  capacity: 吸収エネルギー | Energy capacity
  peak_reaction: 最大反力 | Peak reaction
  consistency: 定格エネルギーに対する曲線の面積の比 | Curve area over rated energy
  selected: 採用する防舷材 | Selected fender
  height: 採用した防舷材の高さ | Height of the chosen fender
  energy_ratio: エネルギー比 | Energy ratio
  working_energy: 作用点の吸収エネルギー比 | Energy ratio at the working point
  working_deflection: 作用点のひずみ | Relative deflection at the working point
  deflection: 変形量 | Deflection
  working_fraction: 作用点の反力比 | Reaction ratio at the working point
  working_peak: 作用点までの最大反力比 | Peak reaction ratio up to the working point
  working_reaction: 作用反力 | Working reaction
  reaction: 設計反力 | Design reaction
  shear_force: せん断力 | Shear force
checks:
  energy: 吸収エネルギーの照査 | Energy absorbed
  reaction: 反力の照査 | Reaction
headings:
  curve: 性能曲線 | Performance curve
  candidates: 候補の比較 | Comparison of the candidates
  working: 変形量と反力 | Deflection and reaction
rows:
  point: 点 | Point
  candidate: 候補 | Candidate
tables:
  curve: 性能曲線の各点 | Points of the performance curve
  candidates: 各候補の定格値と性能 | Ratings and performance of the candidates
figures:
  curves: 性能曲線と作用点 | Performance curves and the working point
labels:
  deflection: ひずみ | Relative deflection
  share: 定格値に対する比 | Share of the rating
  reaction: 反力 | Reaction
  energy: エネルギー | Energy
remarks:
  softer_candidate:
    ja: 後の候補に、接岸エネルギーを吸収でき、反力がより小さいものがある。候補は並べた順に採るので、並び順を確認すること。
    en: A later candidate also absorbs the energy, with a smaller reaction. Candidates are taken in the order listed, so check that order.
  inconsistent_curve:
    ja: 反力曲線の面積から求めたエネルギーが、定格エネルギーと 15 % を超えて異なる。曲線の列の取違えや、定格値の単位を確認すること。
    en: The area under the reaction curve differs from the rated energy by more than 15 %. Look for swapped columns, or a wrong unit in the ratings.
text:
  purpose:
    ja: >-
      メーカーの性能曲線と定格値から、接岸エネルギー {{ value("given.energy") }} を吸収できる防舷材を選び、構造物の設計に用いる反力を求める。性能の公差は、吸収エネルギーを減らし、反力を増す向きに考慮する。
    en: >-
      From the maker's curve and ratings, this chapter picks a fender that absorbs {{ value("given.energy") }}, and finds the reaction
      for which the structure is designed. The tolerance is subtracted from the energy and added to the reaction.
  curve:
    ja: >-
      性能曲線を{{ see_figure("curves") }}と{{ see_table("curve") }}に示す。ひずみ $x$ は高さに対する比、$f$ と $e$ は定格反力と定格エネルギーに対する比である。各点の間は直線で補間し、外挿はしない。
    en: >-
      {{ see_figure("curves") }} and {{ see_table("curve") }} give the curve. The deflection $x$ is a share of the height, and $f$ and
      $e$ are shares of the rated reaction and energy. It runs straight between its points, and is never extrapolated.
  rated_point:
    ja: >-
      定格点は $e = 1$ となる点で、{{ see_table("curve") }}から補間する。座屈する防舷材では反力が途中で最大となるため、そこまでの最大値も求める。
    en: >-
      The rated point, where $e = 1$, is interpolated in {{ see_table("curve") }}. A buckling fender peaks early, so the highest
      reaction on the way is found too.
  working_point:
    ja: >-
      作用点は $e$ がエネルギー比（1 を超えるときは 1）に等しい点で、{{ see_table("curve") }}から補間する。
    en: >-
      At the working point $e$ equals the energy ratio, capped at 1. It is interpolated in {{ see_table("curve") }}.
  rated_deflection:
    ja: $e = 1$ となるひずみである。
    en: This is where $e = 1$.
  rated_peak:
    ja: 座屈する防舷材では反力が途中で最大となるため、それまでに通る点のうち最大のものと比べる。
    en: A buckling fender peaks early, so the highest of the points on the way is taken into account.
  consistency:
    ja: '{{ symbol("consistency") }} は、反力曲線の面積が表すエネルギーと定格エネルギーの比である。入力の確認のためのもので、1 に近ければよく、選定には用いない。'
    en: 'As a test of the input, {{ symbol("consistency") }} is the energy under the reaction curve over the rated one. It should be near 1, and takes no part in the choice.'
  selected:
    ja: >-
      {% set name = "candidates[%d].name" % (number("selected") | round | int) %}吸収エネルギーが接岸エネルギー以上{% if has("allowable_reaction") %}で、最大反力が許容反力以下{% endif %}となる最初の候補を採る。{% if not passed() %}該当するものがなければ、吸収エネルギーが最大の候補をとる。{% endif %}以下は、{{ "" if has(name) else "候補 " }}{{ value(name if has(name) else "selected") }} について計算する。
    en: >-
      {% set name = "candidates[%d].name" % (number("selected") | round | int) %}The first candidate is taken whose capacity covers the berthing
      energy{% if has("allowable_reaction") %} and whose peak reaction is allowable{% endif %}.{% if not passed() %} If there is none,
      that of the greatest capacity is taken.{% endif %} What follows is for {{ "" if has(name) else "candidate " }}{{ value(name if has(name) else "selected") }}.
  reaction:
    ja: 構造物は、作用点での反力ではなく、定格ひずみまでの最大反力に対して設計する。
    en: The structure is designed for the peak up to the rated deflection, not for the reaction at the working point.
  passed:
    ja: 以上より、候補 {{ fender }} を採用する。構造物に働く反力は {{ value("reaction") }}、せん断力は {{ value("shear_force") }} である。
    en: Candidate {{ fender }} is therefore used. It puts {{ value("reaction") }} on the structure, with a shear of {{ value("shear_force") }}.
  failed:
    ja: 候補 {{ fender }} は照査を満足しない。候補を見直す必要がある。
    en: Candidate {{ fender }} does not satisfy the checks, so the choice must be reconsidered.
