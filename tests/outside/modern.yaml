# Other people's figures; tests/README.md explains the keys.
- id: ship-added-mass-pianc
  source: A berthing calculation at https://pdfcoffee.com/download/microsoft-word-berthing-calculation-pdf-free.html. The velocity and the offset are made
    up, and do not affect these results.
  method: modern.berthing_energy
  given: {displacement: 190667 t, ship_length: 320 m, ship_breadth: 51 m, draught: 13.72 m, velocity: 0.1 m/s, contact_offset: 80 m, water_density: 1.025
      t/m^3, added_mass_formula: pianc, keel_clearance: 6.28 m}
  expect: {block_coefficient: 0.831, added_mass_factor: 1.532}
  rtol: 0.0006

- id: ship-added-mass-ueda
  source: A berthing calculation at https://pdfcoffee.com/download/microsoft-word-berthing-calculation-pdf-free.html. The velocity and the offset are made
    up, and do not affect these results.
  method: modern.berthing_energy
  given: {displacement: 190667 t, ship_length: 320 m, ship_breadth: 51 m, draught: 13.72 m, velocity: 0.1 m/s, contact_offset: 80 m, water_density: 1.025
      t/m^3, added_mass_formula: ueda}
  expect: {block_coefficient: 0.831, added_mass_factor: 1.509}
  rtol: 0.0006
