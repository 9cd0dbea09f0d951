# Worked examples; tests/README.md explains the keys.
- id: maya-pipe
  source: Iijima 1964, §4 vii
  method: section.pipe
  given: {diameter: 500 mm, thickness: 9 mm}
  expect: {net_diameter: 50.0000 cm, net_thickness: 9.00000 mm, area: 138.827 cm^2, second_moment: 41849.7 cm^4, section_modulus: 1673.99
      cm^3, plastic_modulus: 2169.97 cm^3, radius_of_gyration: 17.3624 cm, weight_per_length: 108.979 kgf/m, perimeter: 157.080
      cm, tip_area: 1963.50 cm^2}
  printed: {weight_per_length: 109 kgf/m}

- id: maya-pipe-corroded
  source: Iijima 1964, §4 vii d
  method: section.pipe
  given: {diameter: 500 mm, thickness: 9 mm, corrosion_rate: 0.04 mm/year, service_life: 50 year}
  expect: {corrosion_loss: 2.00000 mm, net_diameter: 49.6000 cm, net_thickness: 7.00000 mm, area: 107.537 cm^2, second_moment: 32149.4
      cm^4, section_modulus: 1296.35 cm^3, plastic_modulus: 1673.96 cm^3, radius_of_gyration: 17.2905 cm, weight_per_length: 108.979
      kgf/m, perimeter: 157.080 cm, tip_area: 1963.50 cm^2}
  printed: {net_thickness: 7 mm}

- id: plastic-design-pipe
  source: Iijima 1964, §5 I iii (plastic design)
  method: section.pipe
  given: {diameter: 60.96 cm, thickness: 0.9 cm}
  expect: {net_diameter: 60.9600 cm, net_thickness: 9.00000 mm, area: 169.816 cm^2, second_moment: 76587.1 cm^4, section_modulus: 2512.70
      cm^3, plastic_modulus: 3246.73 cm^3, radius_of_gyration: 21.2368 cm, weight_per_length: 133.305 kgf/m, perimeter: 191.511
      cm, tip_area: 2918.64 cm^2}
  printed: {plastic_modulus: 3247 cm^3}

- id: yokkaichi-dolphin-pipe
  source: Iijima 1964, §5 I iii b
  method: section.pipe
  given: {diameter: 500 mm, thickness: 19 mm}
  expect: {net_diameter: 50.0000 cm, net_thickness: 19.0000 mm, area: 287.110 cm^2, second_moment: 83162.2 cm^4, section_modulus: 3326.49
      cm^3, plastic_modulus: 4398.15 cm^3, radius_of_gyration: 17.0192 cm, weight_per_length: 225.381 kgf/m, perimeter: 157.080
      cm, tip_area: 1963.50 cm^2}
  printed: {section_modulus: 3310 cm^3}

- id: onahama-pipe
  source: Iijima 1964, §3 iii
  method: section.pipe
  given: {diameter: 600 mm, thickness: 12 mm}
  expect: {net_diameter: 60.0000 cm, net_thickness: 12.0000 mm, area: 221.671 cm^2, second_moment: 95841.6 cm^4, section_modulus: 3194.72
      cm^3, plastic_modulus: 4149.50 cm^3, radius_of_gyration: 20.7933 cm, weight_per_length: 174.012 kgf/m, perimeter: 188.496
      cm, tip_area: 2827.43 cm^2}
  printed: {second_moment: 100533 cm^4}
  wrong: [second_moment]

- id: shiogama-h-pile
  source: Iijima 1964, §4 i d
  method: section.h_pile
  given: {height: 300 mm, flange_width: 300 mm, web_thickness: 10 mm, flange_thickness: 15 mm, fillet_radius: 13 mm}
  expect: {area: 118.451 cm^2, second_moment: 20186.0 cm^4, section_modulus: 1345.73 cm^3, plastic_modulus: 1483.91 cm^3,
    radius_of_gyration: 13.0544 cm, weight_per_length: 92.9838 kgf/m, perimeter: 120.000 cm, tip_area: 900.000 cm^2}

- id: h-pile-weak-axis-corroded
  source: constructed example
  method: section.h_pile
  given: {height: 400 mm, flange_width: 400 mm, web_thickness: 13 mm, flange_thickness: 21 mm, fillet_radius: 22 mm, axis: weak,
    corrosion: 1.5 mm}
  expect: {corrosion_loss: 1.50000 mm, area: 183.761 cm^2, second_moment: 18780.1 cm^4, section_modulus: 946.103 cm^3,
    plastic_modulus: 1432.36 cm^3, radius_of_gyration: 10.1094 cm, weight_per_length: 171.675 kgf/m, perimeter: 160.000
      cm, tip_area: 1600.00 cm^2}

- id: kawasaki-timber-pile
  source: Iijima 1964, §5 II a
  method: section.solid_round
  given: {diameter: 25 cm}
  expect: {area: 490.874 cm^2, second_moment: 19174.8 cm^4, section_modulus: 1533.98 cm^3, plastic_modulus: 2604.17 cm^3,
    radius_of_gyration: 6.25000 cm, perimeter: 78.5398 cm, tip_area: 490.874 cm^2}
  printed: {second_moment: 19165 cm^4}
