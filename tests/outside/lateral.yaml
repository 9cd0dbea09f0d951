# Other people's figures; tests/README.md explains the keys.
- id: winkler-layered-free
  source: Calculated with geotech-staff-engineer 5.33.0 (lateral_pile) by finite differences, with linear springs and 32 elements to the metre.
  method: lateral.winkler
  given:
    horizontal_load: 150 kN
    youngs_modulus: 2.0e8 kN/m^2
    second_moment: 0.0022 m^4
    diameter: 0.8 m
    head: free
    free_length: 10 m
    applied_moment: 0 kN*m
    embedment: 20 m
    layers:
    - {thickness: 3 m, subgrade_modulus: 3000 kN/m^3, bottom_subgrade_modulus: 3000 kN/m^3}
    - {thickness: 5 m, subgrade_modulus: 15000 kN/m^3, bottom_subgrade_modulus: 15000 kN/m^3}
    - {thickness: 12 m, subgrade_modulus: 45000 kN/m^3, bottom_subgrade_modulus: 45000 kN/m^3}
  expect: {head_deflection: 0.379751 m, max_moment: 1588.69 kN*m}
  rtol: 0.001

- id: winkler-short-moment
  source: Calculated with geotech-staff-engineer 5.33.0 (lateral_pile) by finite differences, with linear springs and 32 elements to the metre.
  method: lateral.winkler
  given:
    horizontal_load: 150 kN
    youngs_modulus: 2.0e8 kN/m^2
    second_moment: 0.0022 m^4
    diameter: 0.8 m
    head: free
    free_length: 0 m
    applied_moment: 300 kN*m
    embedment: 5 m
    layers:
    - {thickness: 5 m, subgrade_modulus: 20000 kN/m^3, bottom_subgrade_modulus: 20000 kN/m^3}
  expect: {head_deflection: 0.0132543 m, max_moment: 359.99 kN*m}
  rtol: 0.001

- id: winkler-growing
  source: Calculated with geotech-staff-engineer 5.33.0 (lateral_pile) by finite differences, with linear springs and 32 elements to the metre.
  method: lateral.winkler
  given:
    horizontal_load: 150 kN
    youngs_modulus: 2.0e8 kN/m^2
    second_moment: 0.0022 m^4
    diameter: 0.8 m
    head: free
    free_length: 0 m
    applied_moment: 0 kN*m
    embedment: 18 m
    layers:
    - {thickness: 18 m, subgrade_modulus: 0 kN/m^3, bottom_subgrade_modulus: 90000 kN/m^3}
  expect: {head_deflection: 0.013898 m, max_moment: 296.392 kN*m}
  rtol: 0.001

- id: chang-fixed
  source: Calculated with geotech-staff-engineer 5.33.0 (lateral_pile) by finite differences, with 40 m embedded and 1600 elements.
  method: lateral.chang
  given: {horizontal_load: 150 kN, youngs_modulus: 2.0e8 kN/m^2, second_moment: 0.0022 m^4, diameter: 0.8 m, head: fixed, free_length: 10 m, subgrade_modulus: 12000
      kN/m^3}
  expect: {head_deflection: 0.0755558 m, ground_deflection: 0.0157858 m, max_moment: 1025.97 kN*m}
  rtol: 0.001

- id: chang-hetenyi
  source: Calculated with geotech-staff-engineer 5.33.0 (hetenyi_solution).
  method: lateral.chang
  given: {horizontal_load: 150 kN, youngs_modulus: 2.0e8 kN/m^2, second_moment: 0.0022 m^4, diameter: 0.8 m, head: free, subgrade_modulus: 12000 kN/m^3}
  expect: {head_deflection: 0.00849258 m, max_moment: 177.948 kN*m}
  rtol: 0.0001
