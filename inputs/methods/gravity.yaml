# One chapter for each method of the family. `keisansho new METHOD` starts from these.
units: gravitational
chapters:
  - id: density_table
    method: gravity.density_table
    given:
      horizontal_load: 35 tf/m
      load_height: 3.2 m
      height: 8.5 m
      backfill_unit_weight: 1.0 tf/m^3
      friction_coefficient: 0.6
      wall_unit_weights: [1.8 tf/m^3, 1.4 tf/m^3, 1.0 tf/m^3, 0.6 tf/m^3, 0.2 tf/m^3]
  - id: density_limits
    method: gravity.density_limits
    given:
      horizontal_load: 35 tf/m
      load_height: 3.2 m
      height: 8.5 m
      backfill_unit_weight: 1.0 tf/m^3
      friction_coefficient: 0.6
      allowable_pressures: [12 tf/m^2, 30 tf/m^2]
  - id: voids
    method: gravity.voids
    given:
      horizontal_load: 35 tf/m
      load_height: 3.2 m
      height: 8.5 m
      backfill_unit_weight: 1.0 tf/m^3
      friction_coefficient: 0.6
      concrete_unit_weight: 2.4 tf/m^3
      concrete_submerged_unit_weight: 1.4 tf/m^3
      options:
        - {void_ratio: 0.2, extra_cost: 20000 m^-1}
        - {void_ratio: 0.4, concrete_price: 23000 m^-3, extra_cost: 90000 m^-1}
      prices: {concrete: 20000 m^-3, handling: 1500 tf^-1, formwork: 4000 m^-3, fill: 2500 m^-3, base: 18000 m^-2}
  - id: stability
    method: gravity.stability
    given:
      base_width: 5.0 m
      base_level: -4.0 m
      blocks:
        - name: wall
          points: [{x: 0 m, level: -4.0 m}, {x: 5.0 m, level: -4.0 m}, {x: 2.0 m, level: 2.5 m}, {x: 0 m, level: 2.5 m}]
          unit_weight: 2.3 tf/m^3
        - name: backfill
          points: [{x: 5.0 m, level: -4.0 m}, {x: 5.0 m, level: 2.5 m}, {x: 2.0 m, level: 2.5 m}]
          unit_weight: 1.8 tf/m^3
          saturated_unit_weight: 2.0 tf/m^3
      water_level: 0.5 m
      seismic_coefficient: 0.05
      loads:
        - {name: earth, horizontal_load: 10.5 tf/m, level: -1.5 m, vertical_load: 2.8 tf/m, x: 5.0 m}
        - {name: water, horizontal_load: 2.2 tf/m, level: -1.9 m}
      friction_coefficient: 0.5
      allowable_pressure: 40 tf/m^2
  - id: bearing
    method: gravity.bearing
    given:
      vertical_load: 50 tf/m
      horizontal_load: 16 tf/m
      effective_width: 3.2 m
      mound_thickness: 1.5 m
      mound_unit_weight: 1.0 tf/m^3
      unit_weight: 1.0 tf/m^3
      friction_angle: 35 deg
      overburden: 1.5 tf/m^2
      required_safety: 1.5
  - id: circular_slip
    method: gravity.circular_slip
    given:
      # The ground line runs on level beyond its ends. Regions stand on the layers, or take their place.
      surface: [{x: 0 m, level: -4.0 m}, {x: 0 m, level: 2.5 m}]
      layers:
        - {name: backfill, bottom_level: -4.0 m, unit_weight: 1.8 tf/m^3, saturated_unit_weight: 2.0 tf/m^3, friction_angle: 35 deg}
        - name: clay
          bottom_level: -30 m
          saturated_unit_weight: 1.6 tf/m^3
          cohesion: 3.5 tf/m^2
          cohesion_gradient: 0.25 tf/m^3
          cohesion_level: -4.0 m
      regions:
        - name: wall
          points: [{x: 0 m, level: -4.0 m}, {x: 5.0 m, level: -4.0 m}, {x: 2.0 m, level: 2.5 m}, {x: 0 m, level: 2.5 m}]
          unit_weight: 2.3 tf/m^3
          rigid: true
      water: {front_level: 0.0 m, residual_level: 0.5 m, step_x: 0 m}
      surcharges:
        - {from_x: 2.0 m, pressure: 1.0 tf/m^2}
      # Without `search`, circles are tried anywhere. These pass under the heel.
      search:
        below: {x: 5.0 m, level: -4.0 m}
      required_safety: 1.3
  - id: caisson_quay
    method: gravity.caisson_quay
    given:
      crown_level: 3.0 m
      top_level: 1.2 m
      base_level: -7.5 m
      high_water_level: 1.5 m
      low_water_level: 0.0 m
      spans_across: [3.6 m, 3.6 m]
      spans_along: [3.8 m, 4.0 m, 3.8 m]
      outer_wall: 0.4 m
      partition: 0.2 m
      slab: 0.5 m
      lid: 0.3 m
      footing: 1.0 m
      crown_width: 3.0 m
      concrete_unit_weight: 2.45 tf/m^3
      lid_unit_weight: 2.3 tf/m^3
      fill_unit_weight: 2.0 tf/m^3
      mound: {thickness: 2.0 m, front_berm: 4.0 m, rear_berm: 3.0 m, front_slope: 2, rear_slope: 1.5}
      backfill: {top_width: 3.0 m, slope: 1.2}
