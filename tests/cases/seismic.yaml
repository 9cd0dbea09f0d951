# Worked examples; tests/README.md explains the keys.
- id: kobe-dolphin-soil-springs
  source: Iguchi & Kiyomiya, §2, table 1
  method: seismic.soil_springs
  given:
    seabed_level: -4.85 m
    layers:
    - {name: Ac, bottom_level: -18.2 m, n_value: 1.25, unconfined_strength: 2.0 kgf/cm^2}
    - {name: As, bottom_level: -19.9 m, n_value: 9}
    - {name: Ag, bottom_level: -22.8 m, n_value: 25}
    - {name: Pt, bottom_level: -23.3 m, n_value: 20}
    - {name: Dc, bottom_level: -24.7 m, n_value: 30}
    - {name: Dsg, bottom_level: -26.6 m, n_value: 43}
    - {name: Dsl, bottom_level: -28.4 m, n_value: 20}
    - {name: Dsg1, bottom_level: -46.2 m, n_value: 50}
    diameter: 812.8 mm
    thickness: 12 mm
    youngs_modulus: 2.1e6 kgf/cm^2
    tip_level: -30.0 m
  expect: {characteristic_value: 0.181144 1/m, mean_modulus: 35 kgf/cm^2, loading_width: 2.11826 m, 'unconfined_strength[1]': 2
      kgf/cm^2, 'unconfined_strength[2]': 2.8 kgf/cm^2, 'unconfined_strength[3]': 6 kgf/cm^2, 'unconfined_strength[4]': 5
      kgf/cm^2, 'unconfined_strength[5]': 7 kgf/cm^2, 'unconfined_strength[6]': 9.6 kgf/cm^2, 'unconfined_strength[7]': 5
      kgf/cm^2, 'unconfined_strength[8]': 11 kgf/cm^2, 'cohesion[1]': 1 kgf/cm^2, 'cohesion[2]': 1.4 kgf/cm^2, 'cohesion[3]': 3
      kgf/cm^2, 'cohesion[4]': 2.5 kgf/cm^2, 'cohesion[5]': 3.5 kgf/cm^2, 'cohesion[6]': 4.8 kgf/cm^2, 'cohesion[7]': 2.5
      kgf/cm^2, 'cohesion[8]': 5.5 kgf/cm^2, 'deformation_modulus[1]': 35 kgf/cm^2, 'deformation_modulus[2]': 252 kgf/cm^2,
    'deformation_modulus[3]': 700 kgf/cm^2, 'deformation_modulus[4]': 560 kgf/cm^2, 'deformation_modulus[5]': 840 kgf/cm^2,
    'deformation_modulus[6]': 1204 kgf/cm^2, 'deformation_modulus[7]': 560 kgf/cm^2, 'deformation_modulus[8]': 1400 kgf/cm^2,
    'subgrade_modulus[1]': 0.538683 kgf/cm^3, 'subgrade_modulus[2]': 3.87851 kgf/cm^3, 'subgrade_modulus[3]': 10.7737
      kgf/cm^3, 'subgrade_modulus[4]': 8.61892 kgf/cm^3, 'subgrade_modulus[5]': 12.9284 kgf/cm^3, 'subgrade_modulus[6]': 18.5307
      kgf/cm^3, 'subgrade_modulus[7]': 8.61892 kgf/cm^3, 'subgrade_modulus[8]': 21.5473 kgf/cm^3, 'spring_length[1]': 13.35
      m, 'spring_length[2]': 1.7 m, 'spring_length[3]': 2.9 m, 'spring_length[4]': 0.5 m, 'spring_length[5]': 1.4 m, 'spring_length[6]': 1.9
      m, 'spring_length[7]': 1.8 m, 'spring_length[8]': 1.6 m, 'horizontal_stiffness[1]': 58451.8 kgf/cm, 'horizontal_stiffness[2]': 53591.8
      kgf/cm, 'horizontal_stiffness[3]': 253948 kgf/cm, 'horizontal_stiffness[4]': 35027.3 kgf/cm, 'horizontal_stiffness[5]': 147115
      kgf/cm, 'horizontal_stiffness[6]': 286173 kgf/cm, 'horizontal_stiffness[7]': 126098 kgf/cm, 'horizontal_stiffness[8]': 280218
      kgf/cm, 'vertical_stiffness[1]': 175355 kgf/cm, 'vertical_stiffness[2]': 160775 kgf/cm, 'vertical_stiffness[3]': 761844
      kgf/cm, 'vertical_stiffness[4]': 105082 kgf/cm, 'vertical_stiffness[5]': 441344 kgf/cm, 'vertical_stiffness[6]': 858519
      kgf/cm, 'vertical_stiffness[7]': 378295 kgf/cm, 'vertical_stiffness[8]': 840655 kgf/cm, 'horizontal_yield_force[1]': 976.579
      tf, 'horizontal_yield_force[2]': 174.102 tf, 'horizontal_yield_force[3]': 636.422 tf, 'horizontal_yield_force[4]': 91.44
      tf, 'horizontal_yield_force[5]': 358.445 tf, 'horizontal_yield_force[6]': 667.146 tf, 'horizontal_yield_force[7]': 329.184
      tf, 'horizontal_yield_force[8]': 643.738 tf, 'vertical_yield_force[1]': 340.89 tf, 'vertical_yield_force[2]': 60.773
      tf, 'vertical_yield_force[3]': 222.153 tf, 'vertical_yield_force[4]': 31.9186 tf, 'vertical_yield_force[5]': 125.121
      tf, 'vertical_yield_force[6]': 232.878 tf, 'vertical_yield_force[7]': 114.907 tf, 'vertical_yield_force[8]': 224.707
      tf}
  printed: {'deformation_modulus[1]': 35 kgf/cm^2, 'deformation_modulus[2]': 252 kgf/cm^2, 'deformation_modulus[3]': 700
      kgf/cm^2, 'deformation_modulus[4]': 0.58 kgf/cm^2, 'deformation_modulus[5]': 840 kgf/cm^2, 'deformation_modulus[6]': 1204
      kgf/cm^2, 'deformation_modulus[7]': 560 kgf/cm^2, 'deformation_modulus[8]': 1400 kgf/cm^2, 'unconfined_strength[1]': 2.0
      kgf/cm^2, 'unconfined_strength[2]': 2.8 kgf/cm^2, 'unconfined_strength[3]': 6.0 kgf/cm^2, 'unconfined_strength[4]': 5.0
      kgf/cm^2, 'unconfined_strength[5]': 7.0 kgf/cm^2, 'unconfined_strength[6]': 9.6 kgf/cm^2, 'unconfined_strength[7]': 5.0
      kgf/cm^2, 'unconfined_strength[8]': 11.0 kgf/cm^2}
  wrong: ['deformation_modulus[4]']

- id: knet
  source: synthetic motion; spectra by scipy.signal.lsim
  method: seismic.record
  given:
    file: motions/knet.NS
    periods: [0.1 s, 0.3 s]
  expect: {points: 100, time_step: 0.01 s, duration: 0.99 s, scale_factor: 1.0, peak_acceleration: 332.228 cm/s^2, peak_time: 0.45
      s, peak_velocity: 17.228 cm/s, 'spectral_displacement[1]': 0.195453 cm, 'spectral_velocity[1]': 10.4299 cm/s, 'spectral_acceleration[1]': 775.031
      cm/s^2, 'spectral_displacement[2]': 2.35567 cm, 'spectral_velocity[2]': 47.1087 cm/s, 'spectral_acceleration[2]': 1033.59
      cm/s^2}

- id: jma-scaled-to-a-peak
  source: synthetic motion; spectra by scipy.signal.lsim
  method: seismic.record
  given:
    file: motions/jma.csv
    component: EW
    target_peak: 679 cm/s^2
    damping_ratio: 0.2
    periods: [0.5 s]
  expect: {points: 40, time_step: 0.02 s, duration: 0.78 s, scale_factor: 1.78955, peak_acceleration: 679 cm/s^2, peak_time: 0.36
      s, peak_velocity: 27.3502 cm/s, 'spectral_displacement[1]': 3.09222 cm, 'spectral_velocity[1]': 45.0187 cm/s, 'spectral_acceleration[1]': 543.575
      cm/s^2}

- id: peer
  source: synthetic motion; spectra by scipy.signal.lsim
  method: seismic.record
  given:
    file: motions/peer.AT2
    periods: [0.8 s, 5 s]
  expect: {points: 151, time_step: 0.02 s, duration: 3 s, scale_factor: 1.0, peak_acceleration: 349.328 cm/s^2, peak_time: 1.4
      s, peak_velocity: 41.6384 cm/s, 'spectral_displacement[1]': 18.8526 cm, 'spectral_velocity[1]': 145.042 cm/s, 'spectral_acceleration[1]': 1169.29
      cm/s^2, 'spectral_displacement[2]': 5.7213 cm, 'spectral_velocity[2]': 40.9683 cm/s, 'spectral_acceleration[2]': 10.1323
      cm/s^2}

- id: jetty-with-every-part-yielding
  source: made-up example; response by OpenSeesPy 3.7.1
  method: seismic.pier_response
  given:
    seabed_level: -6 m
    layers:
    - {bottom_level: -11 m, unit_weight: 16 kN/m^3, n_value: 3, unconfined_strength: 50 kPa, shear_wave_velocity: 110
        m/s}
    - {bottom_level: -18 m, unit_weight: 19 kN/m^3, n_value: 18}
    head_level: 2.5 m
    piles:
    - {position: 0 m, tip_level: -16 m, diameter: 700 mm, thickness: 12 mm, end_bearing: true}
    - {position: 4.5 m, tip_level: -14.2 m, diameter: 600 mm, thickness: 9 mm}
    youngs_modulus: 200 GPa
    yield_stress: 235 MPa
    pile_model: bilinear
    deck: {weight: 700 kN, youngs_modulus: 28 GPa, area: 1.2 m^2, second_moment: 0.15 m^4}
    ground_area: 200 m^2
    motion: {file: motions/peer.AT2, scale: 1.5}
    element_length: 1.5 m
    substeps: 2
  expect: {'natural_period[1]': 0.941912 s, 'natural_period[2]': 0.480692 s, 'natural_period[3]': 0.162192 s, peak_head_displacement: 22.0628
      cm, peak_seabed_displacement: 8.15007 cm, 'max_axial[1]': 577.735 kN, 'max_shear[1]': 419.591 kN, 'max_moment[1]': 1493.03
      kN*m, 'seabed_axial[1]': 577.735 kN, 'seabed_moment[1]': 1135.4 kN*m, 'head_moment[1]': 1493.03 kN*m, 'max_axial[2]': 588.792
      kN, 'max_shear[2]': 331.422 kN, 'max_moment[2]': 828.25 kN*m, 'seabed_axial[2]': 588.792 kN, 'seabed_moment[2]': 696.113
      kN*m, 'head_moment[2]': 828.25 kN*m}
