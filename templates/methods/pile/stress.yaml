title: 軸力と曲げによる杭の応力度 | Stress in a pile under axial load and bending
theory: 曲げの項は慣用の応力度比の和 | the bending term by the customary sum of stress ratios
indices:
  i: ケース{} | Case {}
terms:
  load_cases: 荷重ケース | Load cases
  load_cases.name: 名称 | Name
  load_cases.axial_load: 軸力 | Axial load
  load_cases.moment: 曲げモーメント | Bending moment
  load_cases.allowable_stress: 許容応力度 | Allowable stress
  load_cases.allowable_axial_stress: 許容軸圧縮応力度 | Allowable compressive stress
  axial_stress: 軸応力度 | Axial stress
  combined_stress: 合成応力度 | Combined stress
  utilization: 応力度比 | Utilization
  stress_reserve: 余裕応力度 | Stress in reserve
  max_utilization: 応力度比の最大値 | Greatest utilization
  least_reserve: 余裕応力度の最小値 | Least reserve
checks:
  stress: 応力度の照査 | Stress
headings:
  stresses: 応力度 | Stresses
rows:
  case: 番号 | No.
  checked: 照査対象 | Checked
tables:
  summary: 断面力、応力度および照査結果の一覧 | Forces, stresses and verdicts of all cases
  loads: 断面力と許容応力度 | Forces and allowable stresses
  stresses: 杭の応力度 | Stresses in the pile
figures:
  bars: 応力度と許容応力度の比較 | Stresses against the allowable stress
labels:
  case: No. | No.
  axial: 軸応力度 | Axial stress
  bending: 曲げ応力度 | Bending stress
  allowable: 許容応力度 | Allowable stress
  worst: 応力度比の大きいもののみを示す | Only the rows of greatest utilization are drawn
remarks:
  above_allowable:
    ja: 座屈を考えた許容軸圧縮応力度が、許容応力度より大きい。二つを取り違えていないか確かめ、許容応力度以下の値を与えること。
    en: >-
      This allows for buckling, yet it exceeds the allowable stress. See that the two are not exchanged, and give no more than the
      allowable stress.
text:
  purpose:
    ja: >-
      {{ see_table("loads") }}の各行の断面力について杭の応力度を照査し、さらに加えることのできる曲げ応力度を求める。軸力は圧縮を正とする。出典は軸力だけを扱っており、曲げの項は本書で加えた。軸力による曲げモーメントの割増しは考慮しない。
    en: >-
      This chapter checks the stress in the pile for each row of {{ see_table("loads") }}, and finds the bending stress that may
      still be added. Compression is positive. The paper treats the axial load alone; the bending term is added here.
      Moments are not magnified by the axial load.
  bending_stress:
    ja: '{{ "" if has("section_modulus") else "曲げモーメントは作用しない。" }}'
    en: '{{ "" if has("section_modulus") else "No moment acts." }}'
  utilization:
    ja: >-
      {% if has("load_cases.allowable_axial_stress") %}許容軸圧縮応力度は圧縮の場合にのみ用い、引張の場合{% if count("load_cases.allowable_axial_stress") < count("utilization") %}と指定のない場合{% endif %}は許容応力度を用いる。{% endif %}
    en: >-
      {% if has("load_cases.allowable_axial_stress") %}The allowable compressive stress applies in compression only. In
      tension{% if count("load_cases.allowable_axial_stress") < count("utilization") %}, or where none is given{% endif %}, the allowable stress is used.{% endif %}
  stress_reserve:
    ja: さらに加えることのできる曲げ応力度である。照査を満足しない場合は負となる。
    en: This is the bending stress that may still be added. It is negative where the check fails.
  results:
    ja: >-
      結果を{{ see_table("stresses") }}と{{ see_figure("bars") }}に示す。{{ "図の軸応力度は、許容応力度と許容軸圧縮応力度の比を乗じて描いている。" if has("load_cases.allowable_axial_stress") else "" }}
    en: >-
      {{ see_table("stresses") }} and {{ see_figure("bars") }} give the results.
      {{ "The figure scales an axial stress by the allowable stress over the allowable compressive stress." if has("load_cases.allowable_axial_stress") else "" }}
  passed:
    ja: 以上より、照査をすべて満足し、曲げ応力度には {{ value("least_reserve") }} の余裕がある。
    en: Every row therefore passes, with {{ value("least_reserve") }} of bending stress to spare.
  failed:
    ja: 応力度比が最大 {{ value("max_utilization") }} となり、照査を満足しないものがある。
    en: The utilization reaches {{ value("max_utilization") }}, so not every row passes.
