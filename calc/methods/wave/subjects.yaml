# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  tide: water_level seabed_level seabed_slope high_water_level low_water_level highest_water_level checked_tides
  soil: layers
  structure: >-
    base_level mound_level crown_level width footing berm_width top_level spans_across spans_along outer_wall partition slab lid mound
  load: significant_height max_height period wave_angle angle_allowance standing_factor breaking_factor uplift_factor gravity
  material: water_unit_weight concrete_unit_weight lid_unit_weight fill_unit_weight
  setting: impulsive
