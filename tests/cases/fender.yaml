# Worked examples; tests/README.md explains the keys.
- id: maya-cylindrical-required
  source: Iijima 1964, §2 iii a
  method: fender.cylindrical
  given: {energy: 21.0 tf*m, diameter: 76.2 cm, spring_modulus: 65 tf/m^2, allowable_load: 120 tf}
  expect: {compression: 0.381000 m, length: 4.45129 m, reaction: 110.236 tf, energy_capacity: 21.0000 tf*m, working_reaction: 110.236
      tf}
  printed: {length: 4.5 m}

- id: maya-cylindrical
  source: Iijima 1964, §2 iii a
  method: fender.cylindrical
  given: {energy: 21.0 tf*m, diameter: 30 inch, spring_modulus: 65 tf/m^2, allowable_load: 120 tf}
  adopt: {length: 4.5 m}
  expect: {compression: 0.381000 m, length: 4.50000 m, reaction: 111.443 tf, energy_capacity: 21.2298 tf*m, working_reaction: 110.838
      tf}
  printed: {length: 4.5 m}

- id: muroran-v-fender-required
  source: Iijima 1964, §2 iii b
  method: fender.v_type
  given: {energy: 17.6 tf*m, height: 0.5 m}
  expect: {length: 2.75269 m, reaction: 104.465 tf, energy_capacity: 17.6000 tf*m}
  printed: {length: 2.75 m, reaction: 104.4 tf}

- id: muroran-v-fender
  source: Iijima 1964, §2 iii b
  method: fender.v_type
  given: {energy: 17.6 tf*m, height: 0.5 m, spring_modulus: 165 tf/m^2, energy_coefficient: 0.155, reaction_coefficient: 0.46}
  adopt: {length: 2.75 m}
  expect: {length: 2.75000 m, reaction: 104.362 tf, energy_capacity: 17.5828 tf*m}
  printed: {length: 2.75 m, reaction: 104.4 tf}

- id: curve-illustration
  source: Iijima 1964, §2 iii (opening) and the end of iii c
  method: fender.curve
  given:
    energy: 17.6 tf*m
    points:
    - {compression: 0.05 m, reaction: 55 tf}
    - {compression: 0.10 m, reaction: 90 tf}
    - {compression: 0.15 m, reaction: 104 tf}
    - {compression: 0.20 m, reaction: 100 tf}
    - {compression: 0.25 m, reaction: 103 tf}
  expect: {'point_energy[1]': 1.37500 tf*m, 'point_energy[2]': 5.00000 tf*m, 'point_energy[3]': 9.85000 tf*m, 'point_energy[4]': 14.9500
      tf*m, 'point_energy[5]': 20.0250 tf*m, energy_capacity: 20.0250 tf*m, compression: 0.226293 m, reaction: 104.000
      tf, equivalent_stiffness: 307.273 tf/m}

- id: maizuru-modulus
  source: Iijima 1964, §2 iii e イ
  method: fender.required_modulus
  given:
    energy: 17.2 tf*m
    fenders:
    - {length: 1.5 m, compression: 0.2 m}
    - {length: 1.5 m, compression: 0.42 m}
    - {length: 1.5 m, compression: 0.25 m}
    - {length: 1.5 m, compression: 0.1 m}
  expect: {'energy_term[1]': 0.0300000 m^3, 'energy_term[2]': 0.132300 m^3, 'energy_term[3]': 0.0468750 m^3, 'energy_term[4]': 0.00750000
      m^3, energy_term_sum: 0.216675 m^3, spring_modulus: 79.3816 tf/m^2}
  printed: {'energy_term[1]': 0.03 m^3, 'energy_term[2]': 0.13 m^3, 'energy_term[3]': 0.047 m^3, 'energy_term[4]': 0.008
      m^3, energy_term_sum: 0.21 m^3, spring_modulus: 82 tf/m^2}
  wrong: [spring_modulus]

- id: maizuru-at-joint
  source: Iijima 1964, §2 iii e イ
  method: fender.group
  given:
    energy: 17.2 tf*m
    spring_modulus: 82 tf/m^2
    fenders:
    - {length: 1.5 m, gap: 0.22 m, position: -2.85 m, block: 2}
    - {length: 1.5 m, gap: 0 m, position: 2.85 m, block: 1}
    - {length: 1.5 m, gap: 0.17 m, position: 0.95 m, block: 1}
    - {length: 1.5 m, gap: 0.32 m, position: -0.7 m, block: 1}
  adopt: {penetration: 0.42 m}
  expect: {penetration: 0.420000 m, 'compression[1]': 0.200000 m, 'compression[2]': 0.420000 m, 'compression[3]': 0.250000
      m, 'compression[4]': 0.100000 m, contact_count: 4.0, 'reaction[1]': 24.6000 tf, 'reaction[2]': 51.6600 tf, 'reaction[3]': 30.7500
      tf, 'reaction[4]': 12.3000 tf, 'absorbed_energy[1]': 2.46000 tf*m, 'absorbed_energy[2]': 10.8486 tf*m, 'absorbed_energy[3]': 3.84375
      tf*m, 'absorbed_energy[4]': 0.615000 tf*m, total_absorbed: 17.7673 tf*m, total_reaction: 119.310 tf, 'block_load[1]': 94.7100
      tf, 'block_load[2]': 24.6000 tf, 'block_eccentricity[1]': 1.77208 m, 'block_eccentricity[2]': -2.85000 m, 'block_moment[1]': 167.834
      tf*m, 'block_moment[2]': -70.1100 tf*m}
  printed: {'reaction[1]': 24.6 tf, 'reaction[2]': 51.8 tf, 'reaction[3]': 30.8 tf, 'reaction[4]': 12.3 tf, 'block_load[1]': 94.9
      tf, 'block_eccentricity[1]': 1.78 m, 'block_moment[1]': 169 tf*m}

- id: maizuru-at-edge-solved
  source: Iijima 1964, §2 iii e ロ
  method: fender.group
  given:
    energy: 17.2 tf*m
    spring_modulus: 82 tf/m^2
    fenders:
    - {length: 1.5 m, gap: 0 m, position: 2.85 m}
    - {length: 1.5 m, gap: 0.10 m, position: 0.95 m}
    - {length: 1.5 m, gap: 0.23 m, position: -0.95 m}
    - {length: 1.5 m, gap: 0.42 m, position: -2.85 m}
  expect: {penetration: 0.400445 m, 'compression[1]': 0.400445 m, 'compression[2]': 0.300445 m, 'compression[3]': 0.170445
      m, contact_count: 3.0, 'reaction[1]': 49.2547 tf, 'reaction[2]': 36.9547 tf, 'reaction[3]': 20.9647 tf, 'absorbed_energy[1]': 9.86190
      tf*m, 'absorbed_energy[2]': 5.55143 tf*m, 'absorbed_energy[3]': 1.78667 tf*m, total_absorbed: 17.2000 tf*m, total_reaction: 107.174
      tf, 'block_load[1]': 107.174 tf, 'block_eccentricity[1]': 1.45153 m, 'block_moment[1]': 155.566 tf*m}
  printed: {'compression[1]': 0.4 m, 'compression[2]': 0.3 m, 'compression[3]': 0.17 m}

- id: maizuru-at-edge
  source: Iijima 1964, §2 iii e ロ
  method: fender.group
  given:
    energy: 17.2 tf*m
    spring_modulus: 82 tf/m^2
    fenders:
    - {length: 1.5 m, gap: 0 m, position: 2.85 m}
    - {length: 1.5 m, gap: 0.10 m, position: 0.95 m}
    - {length: 1.5 m, gap: 0.23 m, position: -0.95 m}
  adopt: {penetration: 0.4 m}
  expect: {penetration: 0.400000 m, 'compression[1]': 0.400000 m, 'compression[2]': 0.300000 m, 'compression[3]': 0.170000
      m, contact_count: 3.0, 'reaction[1]': 49.2000 tf, 'reaction[2]': 36.9000 tf, 'reaction[3]': 20.9100 tf, 'absorbed_energy[1]': 9.84000
      tf*m, 'absorbed_energy[2]': 5.53500 tf*m, 'absorbed_energy[3]': 1.77735 tf*m, total_absorbed: 17.1524 tf*m, total_reaction: 107.010
      tf, 'block_load[1]': 107.010 tf, 'block_eccentricity[1]': 1.45230 m, 'block_moment[1]': 155.411 tf*m}
  printed: {'absorbed_energy[1]': 9.85 tf*m, 'absorbed_energy[2]': 5.53 tf*m, 'absorbed_energy[3]': 1.78 tf*m, total_absorbed: 17.16
      tf*m, 'reaction[1]': 49.2 tf, 'reaction[2]': 36.9 tf, 'reaction[3]': 20.9 tf, 'block_load[1]': 107 tf, 'block_eccentricity[1]': 1.45
      m, 'block_moment[1]': 155 tf*m}

- id: maizuru-at-centre
  source: Iijima 1964, §2 iii e ハ
  method: fender.group
  given:
    energy: 17.2 tf*m
    spring_modulus: 82 tf/m^2
    fenders:
    - {length: 1.5 m}
    - {length: 1.5 m}
    - {length: 1.5 m}
    - {length: 1.5 m}
  expect: {penetration: 0.264421 m, 'compression[1]': 0.264421 m, 'compression[2]': 0.264421 m, 'compression[3]': 0.264421
      m, 'compression[4]': 0.264421 m, contact_count: 4.0, 'reaction[1]': 32.5238 tf, 'reaction[2]': 32.5238 tf, 'reaction[3]': 32.5238
      tf, 'reaction[4]': 32.5238 tf, 'absorbed_energy[1]': 4.30000 tf*m, 'absorbed_energy[2]': 4.30000 tf*m, 'absorbed_energy[3]': 4.30000
      tf*m, 'absorbed_energy[4]': 4.30000 tf*m, total_absorbed: 17.2000 tf*m, total_reaction: 130.095 tf, 'block_load[1]': 130.095
      tf}
  printed: {total_reaction: 130 tf}

- id: maizuru-parallel
  source: Iijima 1964, §2 iii e ニ
  method: fender.group
  given:
    energy: 34.4 tf*m
    spring_modulus: 82 tf/m^2
    fenders:
    - {length: 6 m, block: 1}
    - {length: 6 m, block: 2}
    - {length: 6 m, block: 3}
    - {length: 6 m, block: 4}
  expect: {penetration: 0.186974 m, 'compression[1]': 0.186974 m, 'compression[2]': 0.186974 m, 'compression[3]': 0.186974
      m, 'compression[4]': 0.186974 m, contact_count: 4.0, 'reaction[1]': 91.9913 tf, 'reaction[2]': 91.9913 tf, 'reaction[3]': 91.9913
      tf, 'reaction[4]': 91.9913 tf, 'absorbed_energy[1]': 8.60000 tf*m, 'absorbed_energy[2]': 8.60000 tf*m, 'absorbed_energy[3]': 8.60000
      tf*m, 'absorbed_energy[4]': 8.60000 tf*m, total_absorbed: 34.4000 tf*m, total_reaction: 367.965 tf, 'block_load[1]': 91.9913
      tf, 'block_load[2]': 91.9913 tf, 'block_load[3]': 91.9913 tf, 'block_load[4]': 91.9913 tf}
  printed: {'block_load[1]': 92 tf}

- id: maizuru-friction
  source: Iijima 1964, §2 iii e ホ
  method: fender.friction
  given: {horizontal_load: 130 tf, friction_coefficient: 0.65, berthing_angle: 5 deg}
  expect: {longitudinal_load: 84.1785 tf}
  printed: {longitudinal_load: 85 tf}
