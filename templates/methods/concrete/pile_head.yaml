title: 杭頭結合部の照査 | Joint at the head of the pile
theory: 埋込み部の支圧と押抜きせん断 | bearing and punching of an embedded pile
to_confirm:
  limit_state: 杭頭の支圧と押抜きせん断の強度 | strengths of the pile head in bearing and punching
terms:
  format: 照査の方法 | Format of the check
  diameter: 杭の外径 | Diameter of the pile
  embedment: 杭頭の埋込み長 | Embedded length of the pile head
  height: はりの高さ | Height of the beam
  width: はりの幅 | Width of the beam
  punching_depth: 押抜きに抵抗する厚さ | Depth that resists punching
  pull_depth: 引抜きに抵抗する厚さ | Depth that resists pulling
  edge_depth: 杭の側面からはりの端まで | Side of the pile to the end of the beam
  allowable_bearing_stress: 許容支圧応力度 | Allowable bearing stress
  allowable_punching_stress: 許容押抜きせん断応力度 | Allowable punching stress
  steel_ratio: 杭の上の鉄筋比（2 方向の平均） | Steel ratio above the pile (mean of both ways)
  bearing_factor: 支圧の部材係数 | Member factor in bearing
  punching_factor: 押抜きせん断の部材係数 | Member factor in punching
  punching_coefficient: 押抜きせん断強度の係数 | Coefficient of the punching strength
  punching_stress_limit: 押抜きせん断強度の上限 | Limit on the punching strength
  loads: 杭頭の断面力 | Forces at the pile head
  loads.cross_moment: 面外の曲げモーメント | Out-of-plane moment
  punching_perimeter: 押抜きの設計断面の周長 | Perimeter for punching
  pull_perimeter: 引抜きの設計断面の周長 | Perimeter for pulling
  bearing_strength: 設計支圧強度 | Design bearing strength
  bending_capacity: 杭頭の設計曲げ耐力（参考） | Design capacity in bending (for information)
  basic_strength: 押抜きせん断強度の基本値 | Basic punching strength
  depth_factor: 厚さの係数（押抜き） | Depth factor (punching)
  pull_depth_factor: 厚さの係数（引抜き） | Depth factor (pulling)
  edge_depth_factor: 厚さの係数（水平方向） | Depth factor (sideways)
  perimeter_factor: 載荷面の周長の係数 | Perimeter factor
  punching_strength: 設計押抜きせん断強度 | Design strength in punching
  punching_capacity: 設計押抜きせん断耐力（参考） | Design capacity in punching (for information)
  pull_strength: 設計引抜きせん断強度 | Design strength in pulling
  edge_strength: 水平方向の設計押抜きせん断強度 | Design strength in sideways punching
  bearing_limit: 支圧応力度の限界値 | Limit in bearing
  resultant_moment: 合成曲げモーメント | Resultant moment
  bearing_stress: 水平支圧応力度 | Bearing stress on the side
  bearing_ratio: 水平支圧の比 | Ratio on the side
  required_embedment: 必要埋込み長 | Required embedded length
  end_stress: 鉛直支圧応力度 | Bearing stress on the top
  end_ratio: 鉛直支圧の比 | Ratio on the top
  punching_stress: 押抜き・引抜きせん断応力度 | Punching or pulling stress
  punching_limit: 押抜き・引抜きの限界値 | Limit in punching or pulling
  punching_ratio: 押抜き・引抜きの比 | Ratio in punching or pulling
  edge_stress: 水平方向の押抜きせん断応力度 | Sideways punching stress
  edge_limit: 水平方向の限界値 | Limit sideways
  edge_ratio: 水平方向の比 | Ratio sideways
choices:
  format:
    allowable_stress: 許容応力度法 | Allowable stresses
    limit_state: 限界状態設計法 | Limit states
checks:
  bearing: 水平支圧の照査 | Bearing on the side
  end: 鉛直支圧の照査 | Bearing on the top
  punching: 押抜き・引抜きせん断の照査 | Punching and pulling
  edge: 水平方向の押抜きせん断の照査 | Sideways punching
headings:
  joint: 結合部と断面力 | The joint and its forces
  bearing: 支圧 | Bearing
  punching: 押抜きせん断 | Punching
tables:
  forces: 杭頭の断面力 | Forces at the pile head
  bearing: 支圧応力度 | Bearing stresses
  punching: 押抜きせん断応力度 | Punching stresses
  summary: 杭頭の断面力と水平支圧の照査結果の一覧 | Forces at the head, and verdicts on the side bearing in all cases
figures:
  joint: 杭頭結合部（寸法 mm） | The joint at the pile head, in mm
labels:
  elevation: 側面 | Elevation
  plan: 平面 | Plan
  bearing: 水平支圧 | Side bearing
  cone: 押抜きせん断面（破線、45°） | Punching cone (dashed) at 45°
  ring: 設計断面 | Critical section
remarks:
  short_embedment: 埋込み長が杭の外径より短い。杭頭を剛結とみなせるか確かめること。 | The pile is embedded less than its diameter. Check that the joint can be taken as rigid.
  narrow_beam:
    ja: はりの幅が狭く、押抜きの設計断面の一部がはりの外に出る。はり自体のせん断で決まることがあるため、別に照査すること。
    en: The beam is so narrow that part of the punching ring lies outside it. The beam's own shear may govern, and needs its own check.
  edge_outside_beam:
    ja: はりの幅が狭く、水平方向の押抜きの設計断面は両側面がはりの外に出る。残る上面だけでは限界値を超える。はりを広げるか、鉄筋で受け持たせること。
    en: The beam is so narrow that both sides of the section for sideways punching lie outside it, and its top alone would fail. Widen the beam, or carry the force by bars.
  wide_slab: はりの幅を与えていないため、押抜きの設計断面が全周にわたる広い版とみなした。 | No width is given, so the pile is taken to stand under a slab wide enough for the whole punching ring.
  pulled: 引抜き力を受ける荷重では生じない。 | There is none under a load that pulls the pile.
text:
  purpose:
    ja: >-
      はりに下から埋め込んだ鋼管杭の頭部について、コンクリートの支圧と押抜きせん断を照査する。曲げモーメントとせん断力は杭の側面の支圧で、押込み力は、鋼板または中詰コンクリートでふさいだ杭の上面の支圧で伝える。付着、溶接したプレートおよび定着鉄筋は考慮しない。支圧力をはりに伝える鉄筋と、鋼板自体の強度は扱わない。
    en: >-
      This chapter checks bearing and punching in the concrete around a steel pipe pile that is set into a beam from below. The moment and
      shear pass by bearing on the side of the pile, and the thrust by bearing on its top, which must be closed by a plate or a concrete plug.
      Bond, welded plates and anchor bars are not counted. The bars that carry the bearing forces back into the beam, and the strength of
      the plate, are not covered.
  forces:
    ja: >-
      結合部を{{ see_figure("joint") }}に、埋込み長の中央での断面力を{{ see_table("forces") }}に示す。
    en: >-
      {{ see_figure("joint") }} shows the joint, and {{ see_table("forces") }} the forces at the middle of the embedded length.
  limit_state:
    ja: 断面力は荷重係数を乗じた設計値である。限界状態設計法による支圧と押抜きせん断の強度の式は、基準の本文と照合していない（要確認）。
    en: The forces include the load factors. The strengths in bearing and punching by limit states were not checked against a standard, and are to be confirmed.
  allowable_stress: 許容応力度の割増しは、支圧だけに適用する。 | The increase of the allowable stresses applies to bearing alone.
  punching_perimeter:
    ja: 設計断面は、抵抗する厚さの 1/2 だけ杭の側面から離れた円周とする。はりの外に出る部分は除き、交差するはりは見込まない。
    en: The critical section is the ring at half the resisting depth from the pile. Arcs outside the beam do not count, nor does a crossing girder.
