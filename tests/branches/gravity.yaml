- id: one-wall-that-overturns
  method: gravity.density_table
  given:
    <<: &triangle {horizontal_load: 500 kN/m, load_height: 4 m, height: 10 m, backfill_unit_weight: 10 kN/m^3,
      friction_coefficient: 0.6}
    wall_unit_weights: [68 kN/m^3]
  absent: ["toe_pressure[1]", "heel_pressure[1]"]
- id: one-flat-wall-on-its-heel
  method: gravity.density_table
  given: {<<: *triangle, height: 2 m, load_height: 0.5 m, wall_unit_weights: [0 kN/m^3]}
- id: load-above-the-wall
  method: gravity.density_table
  given: {<<: *triangle, load_height: 11 m, wall_unit_weights: [14 kN/m^3]}
  refused: above the top of the wall

- id: no-pressures
  method: gravity.density_limits
  given: *triangle
- id: ground-weaker-than-the-uniform-pressure
  method: gravity.density_limits
  given: {<<: *triangle, allowable_pressures: [40 kN/m^2, 9000 kN/m^2]}
  absent: ["bearing_limit[1]"]
- id: no-wall-stands
  method: gravity.density_limits
  given: {<<: *triangle, horizontal_load: 30 kN/m, load_height: 8 m, allowable_pressures: [300 kN/m^2]}
  absent: ["bearing_limit[1]"]
  warnings: [out_of_reach]

- id: mixed-options-of-a-wall-that-overturns-when-solid
  method: gravity.voids
  given:
    <<: &concrete {<<: *triangle, concrete_unit_weight: 24 kN/m^3, concrete_submerged_unit_weight: 14 kN/m^3}
    horizontal_load: 250 kN/m
    load_height: 5 m
    options: [{void_ratio: 0}, {apparent_unit_weight: 2 kN/m^3, extra_cost: -5000 m^-1}]
    prices: {concrete: 20000 m^-3}
  absent: ["toe_pressure[1]", "heel_pressure[1]"]
- id: price-without-prices
  method: gravity.voids
  given: {<<: *concrete, options: [{void_ratio: 0, concrete_price: 100 m^-3}]}
  warnings: [unused]
- id: heavier-than-solid
  method: gravity.voids
  given: {<<: *concrete, options: [{apparent_unit_weight: 15 kN/m^3}]}
  refused: heavier than solid concrete
- id: option-given-twice
  method: gravity.voids
  given: {<<: *concrete, options: [{void_ratio: 0.1, apparent_unit_weight: 12 kN/m^3}]}
  refused: given together with `void_ratio`
- id: weights-swapped
  method: gravity.voids
  given: {<<: *concrete, concrete_unit_weight: 12 kN/m^3, options: [{void_ratio: 0.1}]}
  refused: no lighter than in air

- id: dry-and-unloaded
  method: gravity.stability
  given: &wall
    base_width: 3 m
    base_level: 0 m
    blocks:
      - &block {name: wall, unit_weight: 23 kN/m^3,
        points: [{x: 0 m, level: 0 m}, {x: 0 m, level: 5 m}, {x: 1 m, level: 5 m}, {x: 3 m, level: 0 m}]}
    friction_coefficient: 0.5
    required_sliding: 1.2
    required_overturning: 1.2
  absent: [sliding_safety, overturning_safety]
- id: pulled-onto-its-heel-with-water-on-a-slope
  method: gravity.stability
  given:
    <<: *wall
    blocks: [{<<: *block, saturated_unit_weight: 13 kN/m^3}]
    water_level: 1.5 m
    loads: [{name: fender, horizontal_load: -50 kN/m, level: 4.5 m}, {name: crane, vertical_load: 20 kN/m, x: 0.5 m}]
    allowable_pressure: 100 kN/m^2
  absent: [overturning_safety]
  warnings: [lighter_when_saturated, unconfirmed]
  doubts: [lighter_when_saturated]
  failed: [pressure]
- id: overturned-on-a-base-that-does-not-fit
  method: gravity.stability
  given:
    <<: *wall
    base_width: 2 m
    loads: [{name: a load with a very long name that no drawing could hold, horizontal_load: 400 kN/m, level: 7 m}]
    allowable_pressure: 100 kN/m^2
  absent: [toe_pressure, heel_pressure, contact_width, effective_width, equivalent_pressure]
  warnings: [base_misfit]
  doubts: [base_misfit]
  failed: [sliding, overturning, resultant]
- id: floating
  method: gravity.stability
  given: {<<: *wall, blocks: [{<<: *block, unit_weight: 9 kN/m^3}], water_level: 9 m}
  refused: the wall floats
- id: blocks-that-overlap
  method: gravity.stability
  given:
    <<: *wall
    blocks: [*block, {<<: *block, name: core, points: [{x: 0.2 m, level: 1 m}, {x: 1 m, level: 1 m}, {x: 1 m, level: 2 m}]}]
  refused: "blocks[2].points: `core` overlaps `wall`"
- id: corners-out-of-order
  method: gravity.stability
  given:
    <<: *wall
    blocks: [{<<: *block, points: [{x: 0 m, level: 0 m}, {x: 3 m, level: 0 m}, {x: 0 m, level: 5 m}, {x: 1 m, level: 5 m}]}]
  refused: meets itself
- id: loads-without-a-place
  method: gravity.stability
  given: {<<: *wall, loads: [{name: earth, horizontal_load: 40 kN/m, vertical_load: 10 kN/m}]}
  refused: "loads[1].level: missing"

- id: directly-on-clay
  method: gravity.bearing
  given: &strip {vertical_load: 600 kN/m, horizontal_load: -90 kN/m, effective_width: 4 m, unit_weight: 6 kN/m^3,
    cohesion: 30 kN/m^2, overburden: 10 kN/m^2, required_safety: 1.5}
  failed: [bearing]
- id: steeper-than-the-spread-on-a-thick-mound
  method: gravity.bearing
  given: {<<: *strip, horizontal_load: 500 kN/m, mound_thickness: 9 m, spread_angle: 30 deg, friction_angle: 30 deg}
  warnings: [mound_slope, weightless_mound]
- id: spread-that-never-lands
  method: gravity.bearing
  given: {<<: *strip, horizontal_load: 1200 kN/m, mound_thickness: 2 m}
  refused: never reaches the ground

- id: few-slices-and-a-load-off-the-mass
  method: gravity.circular_slip
  given:
    <<: &slope
      regions:
        - &bank {name: bank, unit_weight: 18 kN/m^3, friction_angle: 25 deg, cohesion: 8 kN/m^2,
          points: [{x: -30 m, level: -8 m}, {x: 40 m, level: -8 m}, {x: 40 m, level: 6 m}, {x: 9 m, level: 6 m},
            {x: 0 m, level: 0 m}, {x: -30 m, level: 0 m}]}
      slices: 10
    circle: &circle {x: 1 m, level: 11 m, radius: 12 m}
    seismic_coefficient: 0.15
    loads: [{name: bollard, horizontal_load: 30 kN/m, x: 30 m, level: 6 m}]
    required_safety: 1.5
  warnings: [off_the_mass]
  failed: [slip]
- id: named-as-a-check-of-bearing
  method: gravity.circular_slip
  given: {<<: *slope, circle: *circle, required_safety: 50, failure: bearing}
  failed: [bearing]
  warnings: [unusual]
- id: far-centres-on-a-large-grid
  method: gravity.circular_slip
  given:
    <<: *slope
    search: {centres: {from_x: -20 m, to_x: -14 m, columns: 15, from_level: 40 m, to_level: 40 m, rows: 1}, radii: [41 m, 42 m]}
  warnings: [search_deeper, search_landward]
- id: steep-exit-by-bishop
  method: gravity.circular_slip
  given:
    regions: [&sand {name: sand, unit_weight: 18 kN/m^3, friction_angle: 40 deg,
      points: [{x: -20 m, level: -9 m}, {x: 20 m, level: -9 m}, {x: 20 m, level: 0 m}, {x: -20 m, level: 0 m}]}]
    surcharges: &strip_load [{from_x: 0 m, to_x: 4 m, pressure: 900 kN/m^2}]
    slice_method: bishop
    slices: 10
    circle: &shallow {x: 0 m, level: 1 m, radius: 4 m}
  warnings: [steep_exit]
- id: no-strength
  method: gravity.circular_slip
  given: &slurry {regions: [{<<: *sand, friction_angle: 0 deg}], surcharges: *strip_load, slices: 10, circle: *shallow}
  absent: [least_m_alpha]
- id: no-root
  method: gravity.circular_slip
  given: {<<: *slurry, slice_method: bishop}
  refused: Bishop's equation has no root
- id: in-the-air
  method: gravity.circular_slip
  given: {<<: *slope, circle: {<<: *circle, radius: 3 m}}
  refused: "circle: it misses the ground"
- id: centre-too-low
  method: gravity.circular_slip
  given: {<<: *slope, circle: {x: 4 m, level: 4 m, radius: 8 m}}
  refused: still underground at the level of its centre
- id: through-the-bottom
  method: gravity.circular_slip
  given: {<<: *slope, circle: {<<: *circle, radius: 20 m}}
  refused: leaves the regions
- id: through-the-side
  method: gravity.circular_slip
  given: {<<: *slope, circle: {x: 35 m, level: 12 m, radius: 12 m}}
  refused: leaves the regions
- id: through-a-wall
  method: gravity.circular_slip
  given: {regions: [{<<: *bank, rigid: true}], circle: *circle}
  refused: cuts a rigid region
- id: level-ground
  method: gravity.circular_slip
  given: {regions: [*sand], circle: *shallow}
  refused: has no moment that drives it seaward
- id: driving-moment-adopted-away
  method: gravity.circular_slip
  given: {<<: *slope, circle: *circle}
  adopt: {driving_moment: -1 kN*m/m}
  refused: no moment drives the mass seaward
- id: search-in-the-air
  method: gravity.circular_slip
  given:
    <<: *slope
    search: {centres: &grid {from_x: 0 m, to_x: 4 m, columns: 2, from_level: 9 m, to_level: 12 m, rows: 2}, tangent_levels: [10 m]}
  refused: holds no admissible circle (4 × misses the ground)
- id: search-without-end
  method: gravity.circular_slip
  given: {<<: *slope, search: {centres: {<<: *grid, columns: 200, rows: 200}, radii: [12 m]}}
  refused: 40000 circles, above the limit
- id: search-with-two-rules
  method: gravity.circular_slip
  given: {<<: *slope, search: {centres: *grid, radii: [12 m], tangent_levels: [-1 m]}}
  refused: given together with `radii`
- id: residual-water-below-the-sea
  method: gravity.circular_slip
  given: {<<: *slope, circle: *circle, water: {front_level: 2 m, residual_level: 1 m, step_x: 3 m}}
  refused: "residual_level: below the water in front"
- id: surcharge-backwards
  method: gravity.circular_slip
  given: {<<: *slope, circle: *circle, surcharges: [{from_x: 12 m, to_x: 9 m, pressure: 10 kN/m^2}]}
  refused: not landward of `from_x`

- id: rectangles-under-across-and-above-the-water
  method: gravity.stability
  given:
    base_width: 4 m
    base_level: -3 m
    water_level: 0 m
    water_unit_weight: 10.1 kN/m^3
    required_sliding: 1.2
    required_overturning: 1.2
    friction_coefficient: 0.6
    blocks:
      - {name: slab, unit_weight: 24 kN/m^3, points: [{x: 0 m, level: -3 m}, {x: 4 m, level: -3 m}, {x: 4 m, level: -2 m}, {x: 0 m, level: -2 m}]}
      - name: body
        unit_weight: 18 kN/m^3
        saturated_unit_weight: 20 kN/m^3
        points: [{x: 1 m, level: 1 m}, {x: 4 m, level: 1 m}, {x: 4 m, level: -2 m}, {x: 1 m, level: -2 m}]
      - {name: cap, unit_weight: 23 kN/m^3, points: [{x: 1 m, level: 1 m}, {x: 2 m, level: 1 m}, {x: 2 m, level: 2 m}, {x: 1 m, level: 2 m}]}
    loads: [{name: earth, horizontal_load: 40 kN/m, level: -1 m}]

- id: one-cell-without-footings-or-lid
  method: gravity.caisson_quay
  given: &quay
    crown_level: 2 m
    top_level: 1 m
    base_level: -4 m
    high_water_level: 0.3 m
    low_water_level: 0 m
    spans_across: [4 m]
    spans_along: [5 m]
    outer_wall: 0.3 m
    partition: 0.2 m
    slab: 0.4 m
    lid: 0 m
    footing: 0 m
    crown_width: 4.3 m
    concrete_unit_weight: 24 kN/m^3
    lid_unit_weight: 22.6 kN/m^3
    fill_unit_weight: 20 kN/m^3
    mound: {thickness: 1 m, front_berm: 2 m, rear_berm: 1 m, front_slope: 1.5, rear_slope: 1}
    backfill: {top_width: 1 m, slope: 1.2}
- id: long-caisson-on-a-deep-mound
  method: gravity.caisson_quay
  given:
    <<: *quay
    base_level: -18 m
    spans_across: [3 m, 5 m, 4 m, 3 m]
    spans_along: [4 m, 4 m, 4 m, 4 m, 4 m, 4 m, 4 m, 4 m, 4 m, 4 m, 4 m, 4 m]
    lid: 0.5 m
    footing: 1.5 m
    mound: {thickness: 12 m, front_berm: 10 m, rear_berm: 5 m, front_slope: 3, rear_slope: 1.5}
- {id: crown-below-the-caisson, method: gravity.caisson_quay, given: {<<: *quay, crown_level: 1 m}, refused: not above the caisson}
- {id: slab-as-high-as-the-caisson, method: gravity.caisson_quay, given: {<<: *quay, slab: 5 m}, refused: no room for the fill}
- {id: tides-swapped, method: gravity.caisson_quay, given: {<<: *quay, low_water_level: 1 m}, refused: below `low_water_level`}
- {id: walls-that-meet, method: gravity.caisson_quay, given: {<<: *quay, spans_along: [4 m, 0.25 m]}, refused: leave a cell no room}
- {id: overhanging-crown, method: gravity.caisson_quay, given: {<<: *quay, crown_width: 5 m}, refused: wider than the caisson}
- id: rubble-short-of-the-mound
  method: gravity.caisson_quay
  given: {<<: *quay, backfill: {top_width: 0.2 m, slope: 0.1}}
  refused: does not cover the rear of the mound

# Each limit of what the methods assume, from both sides.
- id: base-a-little-too-wide
  method: gravity.stability
  given: {<<: *wall, base_width: 3.05 m}
  absent: [sliding_safety, overturning_safety]
  warnings: [base_misfit]
  doubts: []
- id: base-too-wide
  method: gravity.stability
  given: {<<: *wall, base_width: 3.07 m}
  absent: [sliding_safety, overturning_safety]
  warnings: [base_misfit]
  doubts: [base_misfit]
- id: saturated-a-little-lighter
  method: gravity.stability
  given: {<<: *wall, water_level: 1 m, blocks: [{<<: *block, saturated_unit_weight: 21 kN/m^3}]}
  absent: [sliding_safety, overturning_safety]
  warnings: [lighter_when_saturated, unconfirmed]
  doubts: []
- id: just-heavier-than-water
  method: gravity.stability
  given: {<<: *wall, water_level: 1 m, blocks: [{<<: *block, unit_weight: 10.2 kN/m^3}]}
  absent: [sliding_safety, overturning_safety]
  warnings: [unconfirmed]
  doubts: []
- id: submerged-weight-under-water
  method: gravity.stability
  given: {<<: *wall, water_level: 1 m, blocks: [{<<: *block, unit_weight: 10 kN/m^3}]}
  absent: [sliding_safety, overturning_safety]
  warnings: [no_heavier_than_water, unconfirmed]
  doubts: [no_heavier_than_water]
- id: loads-on-the-heel-and-the-base
  method: gravity.stability
  given:
    <<: *wall
    loads: [{name: earth, horizontal_load: 40 kN/m, level: 0 m, vertical_load: 10 kN/m, x: 3.05 m}]
    seismic_coefficient: 0.05
- id: loads-behind-and-below
  method: gravity.stability
  given:
    <<: *wall
    loads: [{name: earth, horizontal_load: 40 kN/m, level: -0.1 m, vertical_load: 10 kN/m, x: 3.1 m}]
    seismic_coefficient: 0.05
  warnings: [load_behind_wall, load_below_wall]
  doubts: [load_behind_wall, load_below_wall]
- id: safe-about-the-heel
  method: gravity.stability
  given: {<<: *wall, loads: [{name: push, horizontal_load: -70 kN/m, level: 5 m}]}
  absent: [overturning_safety]
- id: unsafe-about-the-heel
  method: gravity.stability
  given: {<<: *wall, loads: [{name: push, horizontal_load: -76 kN/m, level: 5 m}]}
  absent: [overturning_safety]
  warnings: [tips_over_heel]
  doubts: [tips_over_heel]
- id: inertia-against-the-loads
  method: gravity.stability
  given: {<<: *wall, seismic_coefficient: 0.1, loads: [{name: push, horizontal_load: -10 kN/m, level: 1 m}]}
  warnings: [inertia_relieves]
  doubts: [inertia_relieves]
- id: shear-that-the-clay-carries
  method: gravity.bearing
  given: {<<: *strip, vertical_load: 150 kN/m, horizontal_load: 119 kN/m, required_safety: 1.2}
- id: shear-beyond-the-clay
  method: gravity.bearing
  given: {<<: *strip, vertical_load: 150 kN/m, horizontal_load: 121 kN/m, required_safety: 1.2}
  warnings: [slides_on_ground]
  doubts: [slides_on_ground]
- id: mound-stated-to-weigh-nothing
  method: gravity.bearing
  given: {<<: *strip, mound_thickness: 3 m, mound_unit_weight: 0 kN/m^3, spread_angle: 30 deg}
  warnings: [mound_slope]
  doubts: []
- id: buoyancy-near-that-of-water
  method: gravity.voids
  given: {<<: *concrete, concrete_submerged_unit_weight: 15.5 kN/m^3, options: [{void_ratio: 0.1}]}
- id: buoyancy-unlike-that-of-water
  method: gravity.voids
  given: {<<: *concrete, concrete_submerged_unit_weight: 16 kN/m^3, options: [{void_ratio: 0.1}]}
  warnings: [not_flooded]
  doubts: [not_flooded]
- id: cohesion-from-a-stated-level
  method: gravity.circular_slip
  given:
    <<: &seabed
      surcharges: [{from_x: 0 m, to_x: 4 m, pressure: 50 kN/m^2}]
      slices: 10
      circle: {x: 0 m, level: -4 m, radius: 4 m}
    regions:
      - <<: &mud {name: clay, unit_weight: 16 kN/m^3, cohesion: 10 kN/m^2, cohesion_gradient: 2 kN/m^3,
          points: [{x: -20 m, level: -15 m}, {x: 20 m, level: -15 m}, {x: 20 m, level: -5 m}, {x: -20 m, level: -5 m}]}
        cohesion_level: 0 m
- id: cohesion-from-the-datum-by-default
  method: gravity.circular_slip
  given: {<<: *seabed, regions: [*mud]}
  warnings: [grows_from_datum]
  doubts: [grows_from_datum]
- id: steep-ends-in-clay-by-bishop
  method: gravity.circular_slip
  given:
    <<: *seabed
    regions: [{<<: *mud, cohesion_level: -5 m}]
    slice_method: bishop
    circle: {x: 0 m, level: -4.9 m, radius: 4 m}
  warnings: [small_m_alpha]
  doubts: []
- id: steeper-face-landward
  method: gravity.circular_slip
  given:
    regions:
      - <<: *bank
        points: [{x: -40 m, level: -9 m}, {x: 40 m, level: -9 m}, {x: 40 m, level: 0 m}, {x: 9 m, level: 0 m}, {x: 3 m, level: 6 m},
          {x: -3 m, level: 6 m}, {x: -18 m, level: 0 m}, {x: -40 m, level: 0 m}]
    slices: 10
    search: {centres: {from_x: -21 m, to_x: 9 m, columns: 6, from_level: 8 m, to_level: 20 m, rows: 3}, through: {x: 0 m, level: 1 m}}
    required_safety: 2
  warnings: [slides_landward]
- id: circles-stopped-by-the-bottom
  method: gravity.circular_slip
  given:
    <<: *slope
    regions: [{<<: *bank, friction_angle: 0 deg, cohesion: 30 kN/m^2}]
    search: {centres: {from_x: 0.5 m, to_x: 8.5 m, columns: 3, from_level: 6 m, to_level: 18 m, rows: 3}, tangent_levels: [-4 m, -8 m]}
  warnings: [ground_bottom, on_border]
  doubts: [ground_bottom]
- id: layers-under-a-mound-searched-in-depth
  method: gravity.circular_slip
  given: &layered
    surface: [{x: 0 m, level: -6 m}, {x: 12 m, level: 0 m}]
    layers:
      - &fill {name: fill, bottom_level: -6 m, replaces: true, unit_weight: 18 kN/m^3, saturated_unit_weight: 20 kN/m^3, friction_angle: 35 deg}
      - {name: dredged silt, top_level: -2 m, bottom_level: -5 m}
      - &soft {name: clay, bottom_level: -12 m, submerged_unit_weight: 6 kN/m^3, cohesion: 20 kN/m^2, cohesion_gradient: 1.5 kN/m^3,
        cohesion_level: -6 m}
      - {name: rock, bottom_level: -20 m, saturated_unit_weight: 22 kN/m^3, rigid: true}
    regions:
      - {name: berm, unit_weight: 20 kN/m^3, friction_angle: 40 deg,
        points: [{x: -8 m, level: -6 m}, {x: -6 m, level: -7 m}, {x: 4 m, level: -7 m}, {x: 4 m, level: -4 m}, {x: -4 m, level: -4 m}]}
    water: {front_level: -1 m, unit_weight: 10.1 kN/m^3}
    surcharges: [{name: cargo, from_x: 14 m, pressure: 10 kN/m^2}]
    slices: 20
    factors: {adjustment_factor: 1.0, load_factor: 1.05, resistance_factor: 0.9}
    search: {below: {x: 4 m, level: -7 m}}
- id: wet-bank-that-slides-either-way
  method: gravity.circular_slip
  given: &wet_bank
    surface: [{x: -18 m, level: 0 m}, {x: -3 m, level: 6 m}, {x: 3 m, level: 6 m}, {x: 9 m, level: 0 m}]
    layers: [&loam {name: loam, bottom_level: -15 m, unit_weight: 18 kN/m^3, friction_angle: 28 deg, cohesion: 8 kN/m^2}]
    water: &seepage {front_level: 0 m, unit_weight: 9.81 kN/m^3, line: [{x: -18 m, level: 0 m}, {x: 0 m, level: 3 m}, {x: 9 m, level: 0 m}]}
    loads: [{name: pull, horizontal_load: -10 kN/m, x: 3 m, level: 6 m}]
    direction: both
    slice_method: bishop
    slices: 20
- id: one-circle-either-way-in-a-harbour
  method: gravity.circular_slip
  given: {<<: *wet_bank, circle: {x: 8 m, level: 10 m, radius: 11 m}, toe_side: harbour, seismic_coefficient: 0.1}
- id: gentler-face-checked-landward
  method: gravity.circular_slip
  given:
    surface: [{x: -9 m, level: 0 m}, {x: -3 m, level: 6 m}, {x: 3 m, level: 6 m}, {x: 18 m, level: 0 m}]
    layers: [*loam]
    direction: landward
    slices: 20
  warnings: [slides_seaward]
- id: water-line-above-dry-ground
  method: gravity.circular_slip
  given: {<<: *wet_bank, water: {<<: *seepage, line: [{x: 0 m, level: 3 m}]}}
  warnings: [line_off_the_water]
  doubt: line_off_the_water
  sound: {water: *seepage}
- id: block-above-the-layers
  method: gravity.circular_slip
  given:
    surface: [{x: 0 m, level: -0.5 m}]
    layers: [{<<: *loam, friction_angle: 0 deg, cohesion: 30 kN/m^2}]
    regions: [{name: block, unit_weight: 23 kN/m^3, rigid: true,
      points: [{x: 0 m, level: 0 m}, {x: 4 m, level: 0 m}, {x: 4 m, level: 4 m}, {x: 0 m, level: 4 m}]}]
    circle: {x: -1 m, level: 2 m, radius: 6 m}
    slices: 20
  warnings: [void_under_region]
  doubt: void_under_region
  sound: {surface: [{x: 0 m, level: 0 m}]}
- id: slope-lower-than-the-least-depth-suits
  method: gravity.circular_slip
  given: {surface: [{x: 0 m, level: 0 m}, {x: 3 m, level: 2 m}], layers: [{<<: *loam, cohesion: 0 kN/m^2}], slices: 20}
  warnings: [low_slope]
  doubt: low_slope
  sound: {search: {least_depth: 0.5 m}}
- id: toe-circle-within-a-grid-of-centres
  method: gravity.circular_slip
  given:
    surface: [{x: 0 m, level: 0 m}, {x: 4 m, level: 6 m}]
    layers: [*loam]
    search: {centres: {from_x: -8 m, to_x: 2 m, columns: 3, from_level: 6 m, to_level: 14 m, rows: 3}}
    slices: 20
- id: layer-without-strength
  method: gravity.circular_slip
  given: {<<: *layered, layers: [*fill, {name: clay, bottom_level: -12 m, unit_weight: 16 kN/m^3}]}
  refused: the layer has no strength
- id: layers-that-start-below-the-surface
  method: gravity.circular_slip
  given: {<<: *layered, layers: [{<<: *soft, top_level: -6 m}]}
  refused: no layer lies between
- id: layers-by-thickness
  method: gravity.circular_slip
  given: {<<: *layered, layers: [{thickness: 20 m, unit_weight: 18 kN/m^3, cohesion: 30 kN/m^2}]}
  refused: gives the layer no level
- id: surface-listed-from-the-land
  method: gravity.circular_slip
  given: {<<: *layered, surface: [{x: 12 m, level: 0 m}, {x: 0 m, level: -6 m}]}
  refused: seaward of the point before
- id: factors-and-a-required-safety
  method: gravity.circular_slip
  given: {<<: *layered, required_safety: 1.3}
  refused: given together with `required_safety`
- id: level-ground-searched
  method: gravity.circular_slip
  given: {surface: [{x: 0 m, level: 0 m}], layers: [*loam]}
  refused: finds no circle that can slide
- id: breakwater-with-partial-factors
  method: gravity.stability
  given:
    base_width: 8 m
    base_level: -6 m
    blocks: [{name: caisson, unit_weight: 21 kN/m^3,
      points: [{x: 0 m, level: -6 m}, {x: 8 m, level: -6 m}, {x: 8 m, level: 3 m}, {x: 0 m, level: 3 m}]}]
    loads: [{name: wave, horizontal_load: 400 kN/m, level: -1 m}]
    friction_coefficient: 0.6
    toe_side: harbour
    sliding: {adjustment_factor: 1.0, load_factor: 1.08, resistance_factor: 0.83}
    overturning: {adjustment_factor: 1.0, load_factor: 1.14, resistance_factor: 0.95}
- id: quay-drawn-in-its-ground
  method: gravity.caisson_quay
  given:
    <<: *quay
    surcharge: 20 kN/m^2
    layers:
      - {name: fill, bottom_level: -6 m, replaces: true, friction_angle: 30 deg}
      - {name: silt, top_level: -6 m, bottom_level: -7 m, cohesion: 15 kN/m^2}
      - {name: sand, bottom_level: -18 m, friction_angle: 35 deg}
      - {bottom_level: -60 m}
