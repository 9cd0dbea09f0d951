title: 法線方向の水平力 | Force along the face
terms:
  horizontal_load: 法線に直角な反力の最大値 | Largest reaction square to the face
  friction_coefficient: 舷側と防舷材の摩擦係数 | Coefficient of friction between hull and fender
  berthing_angle: 接岸角度 | Berthing angle
  longitudinal_load: 法線方向の水平力 | Force along the face
figures:
  plan: 防舷材に働く力（平面） | Forces on the fender, in plan
remarks:
  steep_approach:
    ja: 式は船体に直角な力の成分 P sin θ を含まず、15°（本計算法の目安）を超える角度では法線方向の力が大幅に過小となる。角度を岸壁法線から測っていることを確かめ、正しければこの成分を別に加えること。
    en: >-
      The formula leaves out the component P sin θ, so beyond 15°, this method's own threshold, it understates the force badly.
      See that the angle is measured from the face line; if it is, add that component separately.
text:
  purpose:
    ja: >-
      舷側と防舷材の摩擦により、法線に沿う向きに働く水平力を求める（{{ see_figure("plan") }}）。出典に従い、舷側に垂直な力の法線方向成分 $P\sin\theta$ は含めない。
    en: >-
      Friction between hull and fender drags the structure along its face ({{ see_figure("plan") }}). As in the paper, the
      component $P\sin\theta$ of the force normal to the hull is left out.
