# One chapter for each method of the family. `keisansho new METHOD` starts from these.
# The allowable stresses and the factors are invented: take yours from the governing standard.
chapters:
  - id: allowable_stress
    method: concrete.allowable_stress
    given:
      width: 1200 mm
      height: 1500 mm
      bottom_bars:
        - {size: D29, count: 8, distance: 110 mm}
      top_bars:
        - {size: D29, count: 8, distance: 110 mm}
        - {size: D25, count: 6, distance: 210 mm}
      stirrups: {size: D16, legs: 4, spacing: 200 mm}
      allowable_concrete_stress: 9 N/mm^2
      allowable_steel_stress: 176 N/mm^2
      allowable_shear_stress: 0.45 N/mm^2
      greatest_shear_stress: 2.0 N/mm^2
      loads:
        - {name: {ja: 常時（支間）, en: Normal at midspan}, moment: 900 kN*m, shear_force: 300 kN}
        - {name: {ja: 常時（支点）, en: Normal at a pile}, moment: -1500 kN*m, shear_force: 950 kN}
        - {name: {ja: 地震時, en: Earthquake}, moment: -2400 kN*m, axial_force: 400 kN, shear_force: 1300 kN, increase: 1.5}

  - id: limit_state
    method: concrete.limit_state
    given:
      width: 1200 mm
      height: 1500 mm
      bottom_bars:
        - {size: D29, count: 8, spacing: 140 mm, distance: 110 mm}
      top_bars:
        - {size: D29, count: 8, spacing: 140 mm, distance: 110 mm}
        - {size: D25, count: 6, spacing: 196 mm, distance: 210 mm}
      stirrups: {size: D16, legs: 4, spacing: 200 mm}
      concrete_strength: 30 N/mm^2
      yield_stress: 345 N/mm^2
      concrete_modulus: 28 kN/mm^2
      shrinkage_strain: 0.00015
      crack_limit_ratio: 0.0035
      loads:
        - {name: {ja: 常時, en: Normal}, moment: 1500 kN*m, shear_force: 500 kN, structure_factor: 1.1}
        - {name: {ja: 地震時, en: Earthquake}, moment: -3000 kN*m, axial_force: 400 kN, shear_force: 1600 kN, structure_factor: 1.0}
      service_loads:
        - {name: {ja: 支間, en: Midspan}, moment: 600 kN*m}
        - {name: {ja: 支点, en: At a pile}, moment: -1100 kN*m}

  - id: pile_head
    method: concrete.pile_head
    given:
      format: limit_state
      diameter: 900 mm
      embedment: 900 mm
      height: 1800 mm
      width: 1800 mm
      punching_depth: 790 mm
      pull_depth: 600 mm
      edge_depth: 800 mm
      concrete_strength: 30 N/mm^2
      steel_ratio: 0.005
      loads:
        - {name: {ja: 常時, en: Normal}, axial_force: 2100 kN, moment: 250 kN*m, shear_force: 40 kN, structure_factor: 1.1}
        - {name: {ja: 地震時（押込み）, en: Earthquake pushing}, axial_force: 1500 kN, moment: 1600 kN*m, cross_moment: 600 kN*m, shear_force: 310 kN, structure_factor: 1.0}
        - {name: {ja: 地震時（引抜き）, en: Earthquake pulling}, axial_force: -350 kN, moment: 900 kN*m, shear_force: 180 kN, structure_factor: 1.0}
