# Worked examples; tests/README.md explains the keys.
- id: yokkaichi-two-bay-dolphin
  source: Iijima 1964, §5 I iii a (first example); results quoted in §2 iii c
  method: dolphin.framed
  given: {frame_count: 5, bay_count: 2, height: 16 m, span: 2.5 m, beam_inertia_ratio: 5, youngs_modulus: 2.1e6 kgf/cm^2,
    second_moment: 69740 cm^4, section_modulus: 2831 cm^3, allowable_stress: 2400 kgf/cm^2}
  expect: {second_moment: 69740.0 cm^4, section_modulus: 2831.00 cm^3, allowable_stress: 2400.00 kgf/cm^2, allowable_moment: 67.9440
      tf*m, stiffness_ratio: 32.0, 'base_moment_arm[1]': 2.66708 m, 'base_moment_arm[2]': 2.70688 m, 'base_moment_arm[3]': 2.66708
      m, 'head_moment_arm[1]': 2.62646 m, 'head_moment_arm[2]': 2.70605 m, 'head_moment_arm[3]': 2.62646 m, moment_arm: 2.70688
      m, allowable_load: 125.503 tf, displacement: 0.198003 m, stiffness: 633.842 tf/m, energy: 12.4249 tf*m, axial_force: 39.9548
      tf}
  printed: {stiffness_ratio: '32', moment_arm: 2.71 m, allowable_load: 125.5 tf, displacement: 0.198 m, stiffness: 634
      tf/m, energy: 12.4 tf*m}

- id: yokkaichi-three-steel-piles
  source: Iijima 1964, §5 I iii b
  method: dolphin.cantilever_piles
  given: {pile_count: 3, height: 11.5 m, diameter: 500 mm, thickness: 19 mm, youngs_modulus: 2.1e6 kgf/cm^2, yield_stress: 3300
      kgf/cm^2, stress_ratio: 0.9}
  expect: {second_moment: 83162.2 cm^4, section_modulus: 3326.49 cm^3, allowable_stress: 2970.00 kgf/cm^2, allowable_moment: 98.7967
      tf*m, pile_load: 8.59101 tf, allowable_load: 25.7730 tf, displacement: 0.249386 m, pile_energy: 1.07124 tf*m, energy: 3.21371
      tf*m, stiffness: 103.346 tf/m, bending_stress: 2970.00 kgf/cm^2}
  printed: {section_modulus: 3310 cm^3, allowable_moment: 99 tf*m, pile_load: 9.0 tf, allowable_load: 27.0 tf, displacement: 0.26
      m, pile_energy: 1.18 tf*m, energy: 3.54 tf*m}
  wrong: [pile_load, allowable_load, displacement, pile_energy, energy]

- id: yokkaichi-three-steel-piles-adopted
  source: Iijima 1964, §5 I iii b
  method: dolphin.cantilever_piles
  given: {pile_count: 3, height: 11.5 m, diameter: 500 mm, thickness: 19 mm, youngs_modulus: 2.1e6 kgf/cm^2, yield_stress: 3300
      kgf/cm^2, stress_ratio: 0.9}
  adopt: {pile_load: 9.0 tf}
  expect: {second_moment: 83162.2 cm^4, section_modulus: 3326.49 cm^3, allowable_stress: 2970.00 kgf/cm^2, allowable_moment: 98.7967
      tf*m, pile_load: 9.00000 tf, allowable_load: 27.0000 tf, displacement: 0.261258 m, pile_energy: 1.17566 tf*m, energy: 3.52698
      tf*m, stiffness: 103.346 tf/m, bending_stress: 3111.39 kgf/cm^2}
  printed: {pile_load: 9.0 tf, allowable_load: 27.0 tf, displacement: 0.26 m, pile_energy: 1.18 tf*m, energy: 3.54 tf*m}

- id: kawasaki-timber-dolphin
  source: Iijima 1964, §5 II a
  method: dolphin.cantilever_piles
  given: {pile_count: 7, height: 10 m, diameter: 25 cm, youngs_modulus: 80000 kgf/cm^2, allowable_stress: 140 kgf/cm^2}
  expect: {second_moment: 19174.8 cm^4, section_modulus: 1533.98 cm^3, allowable_stress: 140.000 kgf/cm^2, allowable_moment: 2.14757
      tf*m, pile_load: 214.757 kgf, allowable_load: 1.50330 tf, displacement: 46.6667 cm, pile_energy: 0.0501100 tf*m,
    energy: 0.350770 tf*m, stiffness: 3.22136 tf/m, bending_stress: 140.000 kgf/cm^2}
  printed: {second_moment: 19165 cm^4, pile_load: 214.65 kgf, displacement: 46.7 cm, energy: 0.352 tf*m}
