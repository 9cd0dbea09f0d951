# Worked examples; tests/README.md explains the keys.
- id: daikyo-virtual-weight
  source: Iijima 1964, §2 i a and iii c
  method: berthing.virtual_weight
  given: {basis: deadweight, deadweight: 33000 tf, weight_factor: 1.3}
  expect: {virtual_weight: 42900.0 tf}
  printed: {virtual_weight: 43000 tf}

- id: maya-displacement
  source: Iijima 1964, §2 i b
  method: berthing.virtual_weight
  given: {basis: dimensions, ship_length: 200 m, ship_breadth: 25.8 m, draught: 10.3 m, block_coefficient: 0.7, water_unit_weight: 1.03
      tf/m^3}
  expect: {displacement_weight: 38319.7 tf, added_weight: 17164.5 tf, virtual_weight: 55484.2 tf}
  printed: {displacement_weight: 38300 tf}

- id: maya-displacement-adopted
  source: Iijima 1964, §2 i b
  method: berthing.virtual_weight
  given: {basis: dimensions, ship_length: 200 m, ship_breadth: 25.8 m, draught: 10.3 m}
  adopt: {displacement_weight: 38000 tf}
  expect: {displacement_weight: 38000.0 tf, added_weight: 168326 kN, virtual_weight: 540979 kN}
  printed: {displacement_weight: 38000 tf}

- id: sakai-full-unrounded
  source: Iijima 1964, §2 i c
  method: berthing.virtual_weight
  given: {basis: gross_tonnage, deadweight: 10000 tf, loading: full, ship_length: 142.0 m, draught: 8.2 m, water_unit_weight: 1.03
      tf/m^3}
  expect: {gross_tonnage: 6666.67, displacement_weight: 13400.0 tf, added_weight: 7724.02 tf, virtual_weight: 21124.0
      tf}
  printed: {gross_tonnage: '6670'}

- id: sakai-full
  source: Iijima 1964, §2 i c
  method: berthing.virtual_weight
  given: {basis: gross_tonnage, deadweight: 10000 tf, loading: full, ship_length: 142.0 m, draught: 8.2 m, water_unit_weight: 1.03
      tf/m^3}
  adopt: {gross_tonnage: 7000, added_weight: 8000 tf}
  expect: {gross_tonnage: 7000.0, displacement_weight: 14000.0 tf, added_weight: 8000.00 tf, virtual_weight: 22000.0 tf}
  printed: {gross_tonnage: '7000', displacement_weight: 14000 tf, added_weight: 8000 tf, virtual_weight: 22000 tf}

- id: sakai-half
  source: Iijima 1964, §2 i c
  method: berthing.virtual_weight
  given: {basis: gross_tonnage, known_gross_tonnage: 7000, loading: half, added_water: false}
  expect: {gross_tonnage: 7000.0, displacement_weight: 9000.00 tf, virtual_weight: 88259.9 kN}
  printed: {displacement_weight: 9000 tf}

- id: sakai-light
  source: Iijima 1964, §2 i c
  method: berthing.virtual_weight
  given: {basis: gross_tonnage, known_gross_tonnage: 7000, loading: light, added_water: false}
  expect: {gross_tonnage: 7000.0, displacement_weight: 4000.00 tf, virtual_weight: 39226.6 kN}
  printed: {displacement_weight: 4000 tf}

- id: catalogue-displacement
  source: Iijima 1964, §2 i d
  method: berthing.virtual_weight
  given: {basis: displacement, known_displacement: 14000 tf, ship_length: 142.0 m, draught: 8.2 m}
  expect: {displacement_weight: 14000.0 tf, added_weight: 7724.02 tf, virtual_weight: 21724.0 tf}

- id: daikyo-energy
  source: Iijima 1964, §2 iii c
  method: berthing.energy
  given: {virtual_weight: 43000 tf, velocity: 15 cm/s, gravity: 10 m/s^2, eccentricity_ratio: 0.25, gyration_ratio: 0.288675}
  expect: {total_energy: 48.3750 tf*m, energy_factor: 0.571428, energy: 27.6428 tf*m}
  printed: {total_energy: 48.4 tf*m}

- id: maizuru-energy
  source: Iijima 1964, §2 ii and iii e
  method: berthing.energy
  given: {virtual_weight: 30000 tf, velocity: 15 cm/s, gravity: 9.8 m/s^2}
  expect: {total_energy: 34.4388 tf*m, energy_factor: 0.5, energy: 17.2194 tf*m}
  printed: {total_energy: 34.4 tf*m, energy: 17.2 tf*m}

- id: minikin-factor
  source: Iijima 1964, §2 ii
  method: berthing.energy
  given: {virtual_weight: 22000 tf, velocity: 15 cm/s, gravity: 9.8 m/s^2, fixed_factor: 0.3}
  expect: {total_energy: 25.2551 tf*m, energy_factor: 0.3, energy: 7.57653 tf*m}

- id: daikyo-hull
  source: Iijima 1964, §2 iii c
  method: berthing.hull_stiffness
  given: {youngs_modulus: 2.1e7 tf/m^2, second_moment: 1.5 m^4, ship_length: 210 m, contact_factor: 4}
  expect: {beam_stiffness: 408.163 tf/m, hull_stiffness: 1632.65 tf/m}
  printed: {beam_stiffness: 4100 tf/m, hull_stiffness: 16400 tf/m}
  wrong: [beam_stiffness, hull_stiffness]

- id: daikyo-hull-15
  source: Iijima 1964, §2 iii c
  method: berthing.hull_stiffness
  given: {youngs_modulus: 2.1e7 tf/m^2, second_moment: 15 m^4, ship_length: 210 m, contact_factor: 4}
  expect: {beam_stiffness: 4081.63 tf/m, hull_stiffness: 16326.5 tf/m}
  printed: {beam_stiffness: 4100 tf/m, hull_stiffness: 16400 tf/m}

- id: daikyo-no-fender
  source: Iijima 1964, §2 iii c
  method: berthing.springs
  given: {total_energy: 48.375 tf*m, structure_stiffness: 634 tf/m, hull_stiffness: 16400 tf/m, allowable_load: 125.5
      tf}
  expect: {energy: 27.6429 tf*m, berth_stiffness: 634.000 tf/m, combined_stiffness: 610.403 tf/m, impact_force: 183.702
      tf, structure_deflection: 0.289751 m, structure_energy: 26.6140 tf*m, structure_share: 55.0160 percent, hull_deflection: 0.0112014
      m, hull_energy: 1.02886 tf*m, hull_share: 2.12684 percent}
  printed: {impact_force: 178 tf}
  wrong: [impact_force]

- id: daikyo-required-fender
  source: Iijima 1964, §2 iii c
  method: berthing.required_fender
  given: {total_energy: 48.4 tf*m, allowable_load: 125.5 tf, allowable_deflection: 0.198 m, hull_stiffness: 16400 tf/m}
  expect: {structure_stiffness: 633.838 tf/m, combined_stiffness: 284.741 tf/m, berth_stiffness: 289.772 tf/m, fender_stiffness: 533.818
      tf/m}
  printed: {structure_stiffness: 634 tf/m, berth_stiffness: 291 tf/m}

- id: daikyo-required-fender-adopted
  source: Iijima 1964, §2 iii c
  method: berthing.required_fender
  given: {total_energy: 48.4 tf*m, allowable_load: 125.5 tf, allowable_deflection: 0.198 m, hull_stiffness: 16400 tf/m}
  adopt: {structure_stiffness: 634 tf/m, berth_stiffness: 291 tf/m}
  expect: {structure_stiffness: 634.000 tf/m, combined_stiffness: 284.741 tf/m, berth_stiffness: 291.000 tf/m, fender_stiffness: 537.883
      tf/m}
  printed: {fender_stiffness: 540 tf/m}

- id: daikyo-with-fender
  source: Iijima 1964, §2 iii c
  method: berthing.springs
  given: {total_energy: 48.4 tf*m, structure_stiffness: 634 tf/m, hull_stiffness: 16400 tf/m, fender_stiffness: 540 tf/m,
    allowable_load: 125.5 tf}
  expect: {energy: 27.6571 tf*m, berth_stiffness: 291.618 tf/m, combined_stiffness: 286.524 tf/m, impact_force: 125.892
      tf, structure_deflection: 0.198568 m, structure_energy: 12.4991 tf*m, structure_share: 25.8246 percent, hull_deflection: 0.00767635
      m, hull_energy: 0.483197 tf*m, hull_share: 0.998340 percent, fender_deflection: 0.233134 m, fender_energy: 14.6749
      tf*m, fender_share: 30.3200 percent}
  printed: {impact_force: 125.5 tf}

- id: daikyo-energy-shares
  source: Iijima 1964, §2 iii c
  method: berthing.springs
  given: {total_energy: 48.4 tf*m, structure_stiffness: 634 tf/m, hull_stiffness: 16400 tf/m, fender_stiffness: 540 tf/m}
  adopt: {impact_force: 125.5 tf}
  expect: {energy: 27.6571 tf*m, berth_stiffness: 291.618 tf/m, combined_stiffness: 286.524 tf/m, impact_force: 125.500
      tf, structure_deflection: 0.197950 m, structure_energy: 12.4213 tf*m, structure_share: 25.6639 percent, hull_deflection: 0.00765244
      m, hull_energy: 0.480191 tf*m, hull_share: 0.992129 percent, fender_deflection: 0.232407 m, fender_energy: 14.5836
      tf*m, fender_share: 30.1313 percent}
  printed: {structure_deflection: 0.198 m, hull_deflection: 0.008 m, fender_deflection: 0.233 m, structure_energy: 12.4
      tf*m, hull_energy: 0.5 tf*m, fender_energy: 146 tf*m, structure_share: 25.6 percent, hull_share: 1.0 percent, fender_share: 30.2
      percent}
  wrong: [fender_energy]

- id: showa-roll-as-printed
  source: Iijima 1964, §2 iii d
  method: berthing.roll
  given: {model: iijima, virtual_weight: 54000 tf, displacement_weight: 54000 tf, velocity: 0.1 m/s, gravity: 10 m/s^2,
    stiffness: 1000 tf/m, contact_height: 4.0 m, metacentric_height: 3.6 m, roll_radius: 4.330127 m, eccentricity_ratio: 0.2,
    allowable_load: 150 tf}
  expect: {yaw_term: 0.48, roll_term: 0.853333, spring_coefficient: 2.33333, coupling_coefficient: 0.333333, sway_frequency: 0.430331
      rad/s, roll_frequency: 1.38564 rad/s, fast_frequency: 1.41273 rad/s, slow_frequency: 0.596913 rad/s, fast_amplitude: 0.00327241
      m, slow_amplitude: 0.159784 m, contact_time: 5.29501 s, peak_time: 2.55926 s, deflection: 0.158142 m, impact_force: 158.142
      tf, roll_angle: 0.275684 deg, energy: 12.5044 tf*m, energy_factor: 0.463125}
  printed: {roll_term: '0.8533', spring_coefficient: '2.3333', coupling_coefficient: '0.3333', fast_frequency: 1.405 rad/s,
    slow_frequency: 0.602 rad/s, fast_amplitude: 0.0003416 m, slow_amplitude: 0.165 m, peak_time: 1.5 s, deflection: 0.165124
      m, impact_force: 165.124 tf}
  wrong: [fast_amplitude, slow_amplitude, peak_time, deflection, impact_force]

- id: showa-roll-right-equations
  source: Iijima 1964, §2 iii d
  method: berthing.roll
  given: {model: rigid_body, virtual_weight: 54000 tf, displacement_weight: 54000 tf, velocity: 0.1 m/s, gravity: 10 m/s^2,
    stiffness: 1000 tf/m, contact_height: 4.0 m, metacentric_height: 3.6 m, roll_radius: 4.330127 m, eccentricity_ratio: 0.2,
    allowable_load: 150 tf}
  expect: {yaw_term: 0.48, roll_term: 0.853333, spring_coefficient: 2.33333, coupling_coefficient: 0.853333, sway_frequency: 0.430331
      rad/s, roll_frequency: 1.38564 rad/s, fast_frequency: 1.44973 rad/s, slow_frequency: 0.500377 rad/s, fast_amplitude: 0.00677068
      m, slow_amplitude: 0.180233 m, contact_time: 6.30003 s, peak_time: 3.08864 s, deflection: 0.173590 m, impact_force: 173.590
      tf, roll_angle: 0.326291 deg, energy: 15.0668 tf*m, energy_factor: 0.558028}

- id: showa-roll
  source: Iijima 1964, §2 iii d
  method: berthing.roll
  given: {virtual_weight: 54000 tf, displacement_weight: 45000 tf, velocity: 0.1 m/s, gravity: 10 m/s^2, stiffness: 1000
      tf/m, contact_height: 4.0 m, metacentric_height: 3.6 m, roll_radius: 4.330127 m, eccentricity_ratio: 0.2, allowable_load: 150
      tf}
  expect: {yaw_term: 0.48, roll_term: 0.853333, spring_coefficient: 2.33333, coupling_coefficient: 0.853333, sway_frequency: 0.430331
      rad/s, roll_frequency: 1.26491 rad/s, fast_frequency: 1.33666 rad/s, slow_frequency: 0.495420 rad/s, fast_amplitude: 0.00906071
      m, slow_amplitude: 0.177403 m, contact_time: 6.41844 s, peak_time: 2.98703 s, deflection: 0.169856 m, impact_force: 169.856
      tf, roll_angle: 0.377848 deg, energy: 14.4256 tf*m, energy_factor: 0.53428}
