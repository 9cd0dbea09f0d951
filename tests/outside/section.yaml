# Other people's figures; tests/README.md explains the keys.
- id: h-400-weak
  source: The table of JIS G 3192 and KS D 3502 with the older fillet radii, as public files on GitHub quote it.
  method: section.h_pile
  given: {height: 400 mm, flange_width: 400 mm, web_thickness: 13 mm, flange_thickness: 21 mm, fillet_radius: 22 mm, axis: weak}
  expect: {second_moment: 22400 cm^4, radius_of_gyration: 10.1 cm}
  rtol: 0.004

- id: h-350-strong
  source: The table of JIS G 3192 and KS D 3502 with the older fillet radii, as public files on GitHub quote it.
  method: section.h_pile
  given: {height: 350 mm, flange_width: 350 mm, web_thickness: 12 mm, flange_thickness: 19 mm, fillet_radius: 20 mm}
  expect:
    area: 173.9 cm^2
    second_moment: 40300 cm^4
    section_modulus: 2300 cm^3
    weight_per_length: 137 kgf/m
  rtol: 0.004

- id: h-300-strong
  source: The table of JIS G 3192 and KS D 3502 with the older fillet radii, as public files on GitHub quote it.
  method: section.h_pile
  given: {height: 300 mm, flange_width: 300 mm, web_thickness: 10 mm, flange_thickness: 15 mm, fillet_radius: 18 mm}
  expect:
    area: 119.8 cm^2
    second_moment: 20400 cm^4
    section_modulus: 1360 cm^3
    weight_per_length: 94.0 kgf/m
  rtol: 0.004

- id: h-300-weak
  source: The table of JIS G 3192 and KS D 3502 with the older fillet radii, as public files on GitHub quote it.
  method: section.h_pile
  given: {height: 300 mm, flange_width: 300 mm, web_thickness: 10 mm, flange_thickness: 15 mm, fillet_radius: 18 mm, axis: weak}
  expect: {second_moment: 6750 cm^4, radius_of_gyration: 7.51 cm}
  rtol: 0.004
