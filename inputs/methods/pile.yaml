# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: buckling
    method: pile.buckling
    given:
      length: 15 m
      length_factor: 0.7
      area: 138.8 cm^2
      second_moment: 41850 cm^4
      youngs_modulus: 2.1e6 kgf/cm^2
      safety_factor: 2.5
      axial_load: 68 tf
  - id: ground_buckling
    method: pile.ground_buckling
    given:
      area: 85.05 cm^2
      second_moment: 21647 cm^4
      youngs_modulus: 2.1e6 kgf/cm^2
      yield_stress: 3000 kgf/cm^2
      soil_modulus: 1 kgf/cm^2
  - id: stress
    method: pile.stress
    given:
      area: 107.5 cm^2
      section_modulus: 1296 cm^3
      load_cases:
        - {name: A, axial_load: 50 tf, moment: 6 tf*m, allowable_stress: 1400 kgf/cm^2, allowable_axial_stress: 960 kgf/cm^2}
        - {name: B, axial_load: -25 tf, moment: -12 tf*m, allowable_stress: 2100 kgf/cm^2}
  - id: correction
    method: pile.correction
    given:
      free_length: 15 m
      youngs_modulus: 2.1e6 kgf/cm^2
      second_moment: 41850 cm^4
      section_modulus: 1674 cm^3
      allowable_stress: 1100 kgf/cm^2
      displacement: 20 cm
      supports:
        - {name: A, fixity_depth: 6 m}
        - {name: B, beta: 0.26 1/m}
        - {name: C, beta: 0.38 1/m}
  - id: sag
    method: pile.sag
    given:
      weight_per_length: 109 kgf/m
      youngs_modulus: 2.1e6 kgf/cm^2
      second_moment: 41850 cm^4
      section_modulus: 1674 cm^3
      piles:
        - {rake: 20 deg, length: 19 m}
        - {rake: 10 deg, length: 19 m}
        - {rake: 7 deg, length: 18 m}
