- id: one-pile-on-level-ground
  method: layout.pier
  given: &pier {deck_level: +3 m, deck_width: 10 m, girder_depth: 1 m, bent_spacing: 4 m, bent_count: 1,
    seabed_level: -6 m, pile_diameter: 600 mm, piles: [{position: 2 m, tip_level: -20 m}]}
- id: scoured-in-front
  method: layout.pier
  given: {<<: *pier, piles: [{position: 2 m, ground_level: -7 m, tip_level: -20 m},
    {position: 8 m, ground_level: -4 m, tip_level: -20 m}]}
- id: wide-and-long
  method: layout.pier
  given: {<<: *pier, deck_width: 50 m, bent_count: 20, high_water_level: +1 m, low_water_level: +0.9 m, fender: {height: 1 m},
    slope: {gradient: 6, toe: -3 m, top_level: -1 m},
    layers: [{name: Fill, bottom_level: -3 m}, {name: Silt, bottom_level: -3.2 m}, {name: Sand, bottom_level: -12 m}],
    piles: [{position: 1 m, tip_level: -20 m}, {position: 7 m, tip_level: -19 m}, {position: 13 m, tip_level: -18 m},
      {position: 19 m, tip_level: -17 m}, {position: 25 m, tip_level: -16 m}, {position: 31 m, tip_level: -15 m},
      {position: 37 m, tip_level: -14 m}, {position: 43 m, tip_level: -13 m}, {position: 49 m, tip_level: -12 m}]}
- id: pile-outside
  method: layout.pier
  given: {<<: *pier, piles: [{position: 9.9 m, tip_level: -20 m}]}
  refused: not under the deck
- id: piles-out-of-order
  method: layout.pier
  given: {<<: *pier, piles: [{position: 8 m, tip_level: -20 m}, {position: 2 m, tip_level: -20 m}]}
  refused: not clear of the pile before
- id: bents-overlap
  method: layout.pier
  given: {<<: *pier, bent_spacing: 0.5 m}
  refused: less than the diameter
- id: end-too-short
  method: layout.pier
  given: {<<: *pier, end_distance: 0.2 m}
  refused: the end piles are not under the deck
- id: fender-off-the-block
  method: layout.pier
  given: {<<: *pier, fender: {height: 1 m, bents: [2]}}
  refused: names a bent that the block lacks
- id: layers-out-of-order
  method: layout.pier
  given: {<<: *pier, layers: [{name: a, bottom_level: -20 m}, {name: b, bottom_level: -10 m}]}
  refused: not below the layer before
- id: depth-for-a-level
  method: layout.pier
  given: {<<: *pier, seabed_level: 6 m}
  refused: not below the girder
- id: slope-that-falls
  method: layout.pier
  given: {<<: *pier, slope: {gradient: 2, top_level: -8 m}}
  refused: not above the seabed
- id: tides-exchanged
  method: layout.pier
  given: {<<: *pier, high_water_level: 0 m, low_water_level: 2 m}
  refused: Exchange the two
- id: slope-through-the-deck
  method: layout.pier
  given: {<<: *pier, slope: {gradient: 0.2}}
  refused: the ground here reaches the girder
- id: length-for-a-tip
  method: layout.pier
  given: {<<: *pier, piles: [{position: 2 m, tip_level: 20 m}]}
  refused: not below the virtual ground surface

# The limits of what the methods assume.
- id: piles-in-a-group
  method: layout.pier
  given:
    deck_level: +3.5 m
    deck_width: 5 m
    girder_depth: 1.2 m
    bent_spacing: 5 m
    bent_count: 4
    seabed_level: -7.5 m
    pile_diameter: 760 mm
    piles: [{position: 1.5 m, tip_level: -26 m}, {position: 3 m, tip_level: -26 m}]
  doubt: pile_group
  sound: {pile_diameter: 750 mm}
  warnings: [pile_group]
- id: dredged-into-the-log
  method: layout.pier
  given: {<<: *pier, bent_count: 4, slope: {gradient: 2}, fender: {height: 1 m, bents: [2, 3]},
    bollards: [{position: 0.8 m, offset: -6 m}, {position: 0.8 m, offset: 6 m}],
    piles: [{position: 2 m, tip_level: -20 m}, {position: 8 m, tip_level: -20 m}],
    layers: [{name: Rubble, bottom_level: -6 m, replaces: true}, {name: Fill, soil: fill, top_level: -3 m, bottom_level: -5 m},
      {name: Clay, bottom_level: -9 m, n_value: 3}, {name: Sand, bottom_level: -25 m, n_value: 35}]}
- id: seabed-above-the-log
  method: layout.pier
  given: {<<: *pier, layers: [{name: Clay, top_level: -8 m, bottom_level: -25 m}]}
  refused: no layer lies between -6.000 m
- id: slope-of-nothing
  method: layout.pier
  given: {<<: *pier, slope: {gradient: 2}, layers: [{name: Clay, top_level: -6 m, bottom_level: -25 m}]}
  refused: no layer lies between -5.000 m
- id: bollard-behind-the-deck
  method: layout.pier
  given: {<<: *pier, bollards: [{position: 10.1 m}]}
  refused: not on the deck
- id: bollard-beyond-the-block
  method: layout.pier
  given: {<<: *pier, bollards: [{position: 1 m, offset: -2.1 m}]}
  refused: not on the block
