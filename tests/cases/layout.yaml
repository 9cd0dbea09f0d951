# Worked examples; tests/README.md explains the keys.
- id: on-a-slope
  source: Plain geometry
  method: layout.pier
  given:
    deck_level: +3.5 m
    deck_width: 15 m
    girder_depth: 1.2 m
    bent_spacing: 5 m
    bent_count: 4
    high_water_level: +2.0 m
    low_water_level: 0.0 m
    seabed_level: -7.5 m
    slope: {gradient: 2}
    pile_diameter: 700 mm
    piles:
    - {position: 1.5 m, tip_level: -26 m}
    - {position: 7.5 m, tip_level: -26 m}
    - {position: 13 m, tip_level: -24 m}
    layers: [{name: Rubble, bottom_level: -7.5 m}, {name: Clay, bottom_level: -18 m}, {name: Sand, bottom_level: -30 m}]
    fender: {height: 0.6 m, bents: [1, 4]}
  expect: {block_length: 20 m, pile_count: 3, 'span[1]': 6 m, 'span[2]': 5.5 m, rear_overhang: 2 m, axis_level: 2.9 m,
    'ground_level[1]': -6.75 m, 'ground_level[3]': -1 m, 'virtual_level[1]': -7.125 m, 'virtual_level[3]': -4.25 m,
    'free_length[1]': 10.025 m, 'free_length[2]': 8.525 m, 'free_length[3]': 7.15 m, 'embedment[1]': 18.875 m,
    'embedment[3]': 19.75 m, 'pile_length[1]': 28.9 m, 'pile_length[3]': 26.9 m}

- id: surveyed-ground
  source: Plain geometry
  method: layout.pier
  given:
    deck_level: +3.0 m
    deck_width: 12 m
    girder_depth: 1.0 m
    bent_spacing: 4.5 m
    bent_count: 6
    end_distance: 1.25 m
    seabed_level: -9 m
    virtual_surface: ground
    pile_diameter: 508 mm
    piles:
    - {name: A, position: 1 m, ground_level: -8.6 m, tip_level: -22 m}
    - {name: B, position: 6 m, ground_level: -6.2 m, tip_level: -20 m}
    - {name: C, position: 11 m, ground_level: -3.1 m, tip_level: -18 m}
  expect: {block_length: 25 m, axis_level: 2.5 m, 'virtual_level[2]': -6.2 m, 'free_length[1]': 11.1 m,
    'free_length[3]': 5.6 m, 'embedment[2]': 13.8 m, 'pile_length[3]': 20.5 m}

- id: slope-with-toe-and-top
  source: Plain geometry
  method: layout.pier
  given:
    deck_level: +4 m
    deck_width: 24 m
    girder_depth: 1.6 m
    bent_spacing: 6 m
    bent_count: 3
    low_water_level: +0.1 m
    seabed_level: -10 m
    slope: {gradient: 1.5, toe: 4 m, top_level: -2 m}
    pile_diameter: 900 mm
    piles: [{position: 2 m, tip_level: -30 m}, {position: 10 m, tip_level: -30 m}, {position: 22 m, tip_level: -30 m}]
  expect: {'ground_level[1]': -10 m, 'ground_level[2]': -6 m, 'ground_level[3]': -2 m, 'free_length[1]': 13.2 m,
    'free_length[2]': 11.2 m, 'free_length[3]': 9.2 m, 'embedment[3]': 24 m}
