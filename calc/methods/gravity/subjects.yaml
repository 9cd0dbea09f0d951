# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  tide: high_water_level low_water_level water water_level
  structure: >-
    effective_width mound_thickness crown_level top_level base_level spans_across spans_along outer_wall partition slab
    lid footing crown_width mound backfill height base_width blocks options
  soil: >-
    mound_unit_weight spread_angle unit_weight friction_angle cohesion overburden fill_unit_weight regions layers surface
    backfill_unit_weight friction_coefficient
  load: vertical_load horizontal_load surcharge surcharges loads load_height
  seismic: seismic_coefficient
  material: >-
    concrete_unit_weight lid_unit_weight water.unit_weight water_unit_weight wall_unit_weights
    concrete_submerged_unit_weight blocks.unit_weight blocks.saturated_unit_weight
  safety: required_safety required_sliding required_overturning allowable_pressures allowable_pressure factors sliding overturning
  price: prices
  setting: slice_method slices circle search direction
  output: failure toe_side
