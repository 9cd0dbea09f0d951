title: 空隙による比重の低減と工費比較 | Voids in the wall, and their cost
indices:
  i: 案{} | Option {}
terms:
  concrete_unit_weight: コンクリートの空気中単位体積重量 | Unit weight of concrete in air
  concrete_submerged_unit_weight: コンクリートの水中単位体積重量 | Submerged unit weight of concrete
  options: 比較案 | Options
  options.void_ratio: 空隙率 | Void ratio
  options.apparent_unit_weight: 見かけ比重 | Apparent unit weight
  options.concrete_price: 案ごとのコンクリート単価 | Price of concrete for the option
  options.extra_cost: その他の増減額 | Extra cost
  prices: 単価 | Prices
  prices.concrete: コンクリートの単価 | Price of concrete
  prices.handling: 運搬据付の単価（空気中重量当り） | Price of handling, per weight in air
  prices.formwork: 型枠の単価（総体積当り） | Price of formwork, per gross volume
  prices.fill: 埋立の単価 | Price of reclamation
  prices.base: 基礎工の単価（底面積当り） | Price of the foundation, per area of base
  solid_width: 空隙のない壁体の底幅 | Width of the solid wall
  solid_area: 空隙のない壁体の断面積 | Area of the solid wall
  solid_weight: 空隙のない壁体の空気中重量 | Weight in air of the solid wall
  solid_cost: 空隙のない壁体の工費 | Cost of the solid wall
  solid_ratio: 充実率 | Solid ratio
  void_ratio: 空隙率 | Void ratio
  apparent_unit_weight: 見かけ比重 | Apparent unit weight
  concrete_area: 純断面積 | Area of concrete
  concrete_saving: 節約量 | Concrete saved
  weight_in_air: 空気中重量 | Weight in air
  cost: 工費 | Cost
  cost_change: 工費の増減 | Change of cost
signs:
  added_cost: 費用の増加を正、節減を負とする | A cost is positive, and a saving negative
headings:
  solid: 空隙のない壁体 | The solid wall
  concrete: コンクリート量と空気中重量 | Concrete, and weight in air
  pressure: 底面反力 | Base pressure
  cost: 工費の比較 | Cost
rows:
  option: 案 | Option
tables:
  options: 比較案 | Options
  concrete: 各案のコンクリート量と空気中重量 | Concrete and weight in air of each option
  pressure: 各案の底幅と底面反力 | Width and base pressure of each option
  cost: 各案の工費 | Cost of each option
figures:
  concrete: 空隙率・見かけ比重と断面積 | Areas against the void ratio and the apparent unit weight
  cost: 各案の工費の増減 | Change of cost of each option
labels:
  void_ratio: 空隙率 | Void ratio
  apparent_unit_weight: 見かけ比重 | Apparent unit weight
  cost: 工費の増減 | Change of cost
  solid: 空隙なし | No voids
remarks:
  not_flooded:
    ja: >-
      空気中の単位体積重量との差が、水の単位体積重量と合わない。本計算は壁体が全て水中にあるものとするので、空気中の値から水の単位体積重量を引いた値を書くこと。
    en: >-
      This differs from the weight in air by something other than the weight of water. The wall is taken as wholly submerged, so
      write the weight in air less that of water.
text:
  purpose:
    ja: >-
      壁体に空隙を設けて見かけの比重を下げた{{ see_table("options") }}の各案を、空隙のない壁体と比べる。空隙は壁体の重心を動かさず、水で満たされるものとする。密閉した空隙には、以下の式は成り立たない。
    en: >-
      Each option of {{ see_table("options") }} lightens the wall by voids, and is compared with the solid wall. The voids leave the
      centroid in place, and are flooded: the formulas do not hold for sealed voids.
  concrete:
    ja: 空隙を増すと総断面積 $A$ は大きくなるが、その中のコンクリート $C$ は少なくなる（{{ see_figure("concrete") }}）。
    en: With more voids the gross area $A$ grows, and yet the concrete $C$ within it shrinks ({{ see_figure("concrete") }}).
  costs:
    ja: 出典は増減する費目を挙げるのみで、式も単価も示していない。以下の式は、それらを本書で整理したものである。壁体が占める分だけ埋立は減る。金額には単位を付けず、壁の単位延長当りで表す。
    en: >-
      The paper lists the items of cost, with no formula or price; their arrangement below is this book's. What the wall occupies
      need not be reclaimed. Money carries no unit, and costs are per unit length of wall.
  conclusion:
    ja: 空隙を増すほど、コンクリート量と据付時の重量は減り、底幅は増す。{% if has("cost") %}工費の増減が負の案は、空隙のない壁体より安い。{% endif %}
    en: >-
      More voids mean less concrete and less weight to place, but a wider base.
      {% if has("cost") %}An option whose change of cost is negative is cheaper than the solid wall.{% endif %}
