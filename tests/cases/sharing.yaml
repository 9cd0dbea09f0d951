# Worked examples; tests/README.md explains the keys.
- id: maizuru-joint-shear
  source: Iijima 1964, §2 iii f
  method: sharing.blocks
  given:
    bents:
    - {position: 8 m, stiffness: 724 tf/m}
    - {position: 4 m, stiffness: 724 tf/m}
    - {position: 0 m, stiffness: 724 tf/m}
    - {position: -4 m, stiffness: 724 tf/m}
    - {position: -8 m, stiffness: 724 tf/m}
    - {position: 10.5 m, stiffness: 724 tf/m}
    - {position: 14.5 m, stiffness: 724 tf/m}
    - {position: 18.5 m, stiffness: 724 tf/m}
    - {position: 22.5 m, stiffness: 724 tf/m}
    - {position: 26.5 m, stiffness: 724 tf/m}
    joints:
    - {position: 9.25 m}
    loads:
    - {position: 1.78 m, horizontal_load: 94.9 tf}
    - {position: 15.65 m, horizontal_load: 24.6 tf}
  expect: {mean_stiffness: 724.000 tf/m, 'block_stiffness[1]': 3620.00 tf/m, 'block_stiffness[2]': 3620.00 tf/m, 'block_centre[2]': 18.5000
      m, 'block_rotation_stiffness[1]': 115840 tf*m, 'block_rotation_stiffness[2]': 115840 tf*m, 'free_left[1]': 28.7458
      tf, 'free_right[1]': 8.97323 tf, 'influence_left[1]': 0.734766, 'influence_right[1]': 0.734766, 'joint_shear[1]': 13.4550
      tf, 'net_load[1]': 81.4450 tf, 'net_load[2]': 38.0550 tf, 'net_moment[1]': 44.4631 tf*m, 'net_moment[2]': -194.569
      tf*m, 'mean_force[1]': 16.2890 tf, 'mean_force[2]': 7.61100 tf, 'force_gradient[1]': 0.277894 tf/m, 'force_gradient[2]': -1.21606
      tf/m, 'bent_force[1]': 18.5122 tf, 'bent_force[2]': 17.4006 tf, 'bent_force[3]': 16.2890 tf, 'bent_force[4]': 15.1774
      tf, 'bent_force[5]': 14.0658 tf, 'bent_force[6]': 17.3394 tf, 'bent_force[7]': 12.4752 tf, 'bent_force[8]': 7.61100
      tf, 'bent_force[9]': 2.74678 tf, 'bent_force[10]': -2.11744 tf, max_force: 18.5122 tf, max_displacement: 0.0255693
      m}
  printed: {'free_left[1]': 28.75 tf, 'free_right[1]': 8.95 tf, 'influence_left[1]': '0.735', 'influence_right[1]': '0.735',
    'joint_shear[1]': 13.5 tf}

- id: maizuru-bent-forces
  source: Iijima 1964, §2 iii f
  method: sharing.blocks
  given:
    bents:
    - {position: 8 m, stiffness: 724 tf/m}
    - {position: 4 m, stiffness: 724 tf/m}
    - {position: 0 m, stiffness: 724 tf/m}
    - {position: -4 m, stiffness: 724 tf/m}
    - {position: -8 m, stiffness: 724 tf/m}
    - {position: 10.5 m, stiffness: 724 tf/m}
    - {position: 14.5 m, stiffness: 724 tf/m}
    - {position: 18.5 m, stiffness: 724 tf/m}
    - {position: 22.5 m, stiffness: 724 tf/m}
    - {position: 26.5 m, stiffness: 724 tf/m}
    joints:
    - {position: 9.25 m}
    loads:
    - {position: 1.78 m, horizontal_load: 94.9 tf}
    - {position: 15.65 m, horizontal_load: 24.6 tf}
  adopt: {'joint_shear[1]': 13.5 tf}
  expect: {mean_stiffness: 724.000 tf/m, 'block_stiffness[1]': 3620.00 tf/m, 'block_stiffness[2]': 3620.00 tf/m, 'block_centre[2]': 18.5000
      m, 'block_rotation_stiffness[1]': 115840 tf*m, 'block_rotation_stiffness[2]': 115840 tf*m, 'free_left[1]': 28.7458
      tf, 'free_right[1]': 8.97323 tf, 'influence_left[1]': 0.734766, 'influence_right[1]': 0.734766, 'joint_shear[1]': 13.5000
      tf, 'net_load[1]': 81.4000 tf, 'net_load[2]': 38.1000 tf, 'net_moment[1]': 44.0470 tf*m, 'net_moment[2]': -194.985
      tf*m, 'mean_force[1]': 16.2800 tf, 'mean_force[2]': 7.62000 tf, 'force_gradient[1]': 0.275294 tf/m, 'force_gradient[2]': -1.21866
      tf/m, 'bent_force[1]': 18.4824 tf, 'bent_force[2]': 17.3812 tf, 'bent_force[3]': 16.2800 tf, 'bent_force[4]': 15.1788
      tf, 'bent_force[5]': 14.0777 tf, 'bent_force[6]': 17.3693 tf, 'bent_force[7]': 12.4946 tf, 'bent_force[8]': 7.62000
      tf, 'bent_force[9]': 2.74537 tf, 'bent_force[10]': -2.12925 tf, max_force: 18.4824 tf, max_displacement: 0.0255281
      m}
  printed: {'mean_force[1]': 16.3 tf, 'force_gradient[1]': 0.275 tf/m, 'bent_force[1]': 18.5 tf, 'bent_force[2]': 17.4
      tf, 'bent_force[3]': 16.3 tf, 'bent_force[4]': 15.2 tf, 'bent_force[5]': 14.1 tf, max_displacement: 0.0256 m}

- id: maizuru-edge-two-blocks
  source: Iijima 1964, §2 iii f
  method: sharing.blocks
  given:
    bents:
    - {position: 8 m, stiffness: 724 tf/m}
    - {position: 4 m, stiffness: 724 tf/m}
    - {position: 0 m, stiffness: 724 tf/m}
    - {position: -4 m, stiffness: 724 tf/m}
    - {position: -8 m, stiffness: 724 tf/m}
    - {position: 10.5 m, stiffness: 724 tf/m}
    - {position: 14.5 m, stiffness: 724 tf/m}
    - {position: 18.5 m, stiffness: 724 tf/m}
    - {position: 22.5 m, stiffness: 724 tf/m}
    - {position: 26.5 m, stiffness: 724 tf/m}
    joints:
    - {position: 9.25 m}
    loads:
    - {position: 1.45 m, horizontal_load: 107 tf}
  expect: {mean_stiffness: 724.000 tf/m, 'block_stiffness[1]': 3620.00 tf/m, 'block_stiffness[2]': 3620.00 tf/m, 'block_centre[2]': 18.5000
      m, 'block_rotation_stiffness[1]': 115840 tf*m, 'block_rotation_stiffness[2]': 115840 tf*m, 'free_left[1]': 30.3696
      tf, 'influence_left[1]': 0.734766, 'influence_right[1]': 0.734766, 'joint_shear[1]': 20.6662 tf, 'net_load[1]': 86.3338
      tf, 'net_load[2]': 20.6662 tf, 'net_moment[1]': -36.0122 tf*m, 'net_moment[2]': -191.162 tf*m, 'mean_force[1]': 17.2668
      tf, 'mean_force[2]': 4.13324 tf, 'force_gradient[1]': -0.225077 tf/m, 'force_gradient[2]': -1.19476 tf/m, 'bent_force[1]': 15.4662
      tf, 'bent_force[2]': 16.3665 tf, 'bent_force[3]': 17.2668 tf, 'bent_force[4]': 18.1671 tf, 'bent_force[5]': 19.0674
      tf, 'bent_force[6]': 13.6913 tf, 'bent_force[7]': 8.91229 tf, 'bent_force[8]': 4.13324 tf, 'bent_force[9]': -0.645818
      tf, 'bent_force[10]': -5.42487 tf, max_force: 19.0674 tf, max_displacement: 0.0263362 m}
  printed: {max_force: 20 tf}
  wrong: [max_force]

- id: maizuru-centre-three-blocks
  source: Iijima 1964, §2 iii f
  method: sharing.blocks
  given:
    bents:
    - {position: -26.5 m, stiffness: 724 tf/m}
    - {position: -22.5 m, stiffness: 724 tf/m}
    - {position: -18.5 m, stiffness: 724 tf/m}
    - {position: -14.5 m, stiffness: 724 tf/m}
    - {position: -10.5 m, stiffness: 724 tf/m}
    - {position: 8 m, stiffness: 724 tf/m}
    - {position: 4 m, stiffness: 724 tf/m}
    - {position: 0 m, stiffness: 724 tf/m}
    - {position: -4 m, stiffness: 724 tf/m}
    - {position: -8 m, stiffness: 724 tf/m}
    - {position: 10.5 m, stiffness: 724 tf/m}
    - {position: 14.5 m, stiffness: 724 tf/m}
    - {position: 18.5 m, stiffness: 724 tf/m}
    - {position: 22.5 m, stiffness: 724 tf/m}
    - {position: 26.5 m, stiffness: 724 tf/m}
    joints:
    - {position: -9.25 m}
    - {position: 9.25 m}
    loads:
    - {position: 0 m, horizontal_load: 130 tf}
  expect: {mean_stiffness: 724.000 tf/m, 'block_stiffness[1]': 3620.00 tf/m, 'block_stiffness[2]': 3620.00 tf/m, 'block_stiffness[3]': 3620.00
      tf/m, 'block_centre[1]': -18.5000 m, 'block_centre[3]': 18.5000 m, 'block_rotation_stiffness[1]': 115840 tf*m, 'block_rotation_stiffness[2]': 115840
      tf*m, 'block_rotation_stiffness[3]': 115840 tf*m, 'free_left[2]': 26.0000 tf, 'free_right[1]': 26.0000 tf, 'influence_left[1]': 0.734766,
    'influence_left[2]': 0.734766, 'influence_right[1]': 0.734766, 'influence_right[2]': 0.734766, 'joint_shear[1]': -22.9122
      tf, 'joint_shear[2]': 22.9122 tf, 'net_load[1]': 22.9122 tf, 'net_load[2]': 84.1756 tf, 'net_load[3]': 22.9122 tf,
    'net_moment[1]': 211.938 tf*m, 'net_moment[3]': -211.938 tf*m, 'mean_force[1]': 4.58244 tf, 'mean_force[2]': 16.8351
      tf, 'mean_force[3]': 4.58244 tf, 'force_gradient[1]': 1.32461 tf/m, 'force_gradient[3]': -1.32461 tf/m, 'bent_force[1]': -6.01446
      tf, 'bent_force[2]': -0.716007 tf, 'bent_force[3]': 4.58244 tf, 'bent_force[4]': 9.88090 tf, 'bent_force[5]': 15.1793
      tf, 'bent_force[6]': 16.8351 tf, 'bent_force[7]': 16.8351 tf, 'bent_force[8]': 16.8351 tf, 'bent_force[9]': 16.8351
      tf, 'bent_force[10]': 16.8351 tf, 'bent_force[11]': 15.1793 tf, 'bent_force[12]': 9.88090 tf, 'bent_force[13]': 4.58244
      tf, 'bent_force[14]': -0.716007 tf, 'bent_force[15]': -6.01446 tf, max_force: 16.8351 tf, max_displacement: 0.0232529
      m}

- id: maizuru-edge-alone
  source: Iijima 1964, §2 iii f
  method: sharing.blocks
  given:
    bents:
    - {position: 8 m, stiffness: 724 tf/m}
    - {position: 4 m, stiffness: 724 tf/m}
    - {position: 0 m, stiffness: 724 tf/m}
    - {position: -4 m, stiffness: 724 tf/m}
    - {position: -8 m, stiffness: 724 tf/m}
    loads:
    - {position: 1.45 m, horizontal_load: 107 tf}
  expect: {mean_stiffness: 724.000 tf/m, 'block_stiffness[1]': 3620.00 tf/m, 'block_rotation_stiffness[1]': 115840 tf*m,
    'net_load[1]': 107.000 tf, 'net_moment[1]': 155.150 tf*m, 'mean_force[1]': 21.4000 tf, 'force_gradient[1]': 0.969688
      tf/m, 'bent_force[1]': 29.1575 tf, 'bent_force[2]': 25.2788 tf, 'bent_force[3]': 21.4000 tf, 'bent_force[4]': 17.5213
      tf, 'bent_force[5]': 13.6425 tf, max_force: 29.1575 tf, max_displacement: 0.0402728 m}

- id: maizuru-equal-shares
  source: Iijima 1964, §2 (opening) and iii f
  method: sharing.by_stiffness
  given:
    horizontal_load: 107 tf
    members:
    - {stiffness: 724 tf/m, count: 5}
  expect: {block_load: 107.000 tf, 'member_stiffness[1]': 724.000 tf/m, total_stiffness: 3620.00 tf/m, displacement: 0.0295580
      m, 'member_force[1]': 21.4000 tf, 'design_force[1]': 21.4000 tf}

- id: maizuru-along-face
  source: Iijima 1964, §2 iii g
  method: sharing.by_stiffness
  given:
    horizontal_load: 85 tf
    block_count: 2
    members:
    - {stiffness: 4400 kgf/cm}
    - {stiffness: 8350 kgf/cm}
    - {stiffness: 14850 kgf/cm}
  adopt: {block_load: 43 tf}
  expect: {block_load: 43.0000 tf, 'member_stiffness[1]': 440.000 tf/m, 'member_stiffness[2]': 835.000 tf/m, 'member_stiffness[3]': 1485.00
      tf/m, total_stiffness: 2760.00 tf/m, displacement: 0.0155797 m, 'member_force[1]': 6.85507 tf, 'member_force[2]': 13.0091
      tf, 'member_force[3]': 23.1359 tf, 'design_force[1]': 6.85507 tf, 'design_force[2]': 13.0091 tf, 'design_force[3]': 23.1359
      tf}
  printed: {block_load: 43 tf, 'member_force[1]': 7.02 tf}
  wrong: ['member_force[1]']

- id: hiroshima-elastic-bed
  source: Iijima 1964, §2 iii h
  method: sharing.elastic_bed
  given: {horizontal_load: 95 tf, length: 27 m, youngs_modulus: 210000 kgf/cm^2, second_moment: 7.419e8 cm^4, bed_modulus: 36.30
      kgf/cm^2, bent_spacing: 4.0 m}
  expect: {beta: 0.000491270 1/cm, relative_length: 1.32643, start_deflection: 0.914435 cm, start_force: 13.2776 tf, end_deflection: 0.914435
      cm, end_force: 13.2776 tf, load_deflection: 1.00594 cm, load_force: 14.6062 tf, max_deflection: 0.0100594 m, max_force: 14.6062
      tf, mean_force: 14.0741 tf, peak_factor: 1.03781, centre_to_end: 1.10006, load_moment: 315.243 tf*m}
  printed: {beta: 4.913e-4 1/cm, start_deflection: 0.9123 cm, end_deflection: 0.9123 cm, load_deflection: 1.004 cm, load_force: 14.578
      tf, start_force: 13.247 tf, end_force: 13.247 tf}

- id: hiroshima-design-force
  source: Iijima 1964, §2 iii h
  method: sharing.by_stiffness
  given:
    horizontal_load: 91.7 tf
    amplification: 1.1
    members:
    - {stiffness: 14520 kgf/cm, count: 7}
  expect: {block_load: 91.7000 tf, 'member_stiffness[1]': 1452.00 tf/m, total_stiffness: 10164.0 tf/m, displacement: 0.00902204
      m, 'member_force[1]': 13.1000 tf, 'design_force[1]': 14.4100 tf}
  printed: {'member_force[1]': 13.1 tf, 'design_force[1]': 14.3 tf}
