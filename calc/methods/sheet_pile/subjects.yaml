# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  tide: seabed_level residual_level front_level
  structure: >-
    top_level tie_level embedment distance spacing inclination skew sharing_ties diameter new_diameter thickness shape
    joint_gap nominal_second_moment nominal_section_modulus second_moment new_second_moment section_modulus
    wall_top_level wall_bottom_level waling.section_modulus waling.count waling.moment_divisor
  soil: layers front_layers clay_failure_angle rowe_modulus subgrade_modulus c_type_modulus s_type_modulus
  load: surcharge head_load tie_reaction tractive_force horizontal_load
  seismic: seismic_coefficient
  material: >-
    water_unit_weight youngs_modulus front_corrosion_rate back_corrosion_rate corrosion corrosion_rate service_life
    protection_efficiency protection_life remaining_ratio second_moment_efficiency modulus_efficiency
    bending.allowable_stress bending.yield_stress tension.allowable_stress tension.yield_stress tension.yield_load
    waling.allowable_stress waling.yield_stress
  safety: penetration pulling bending tension waling embedment_factor allowable_deflection
  setting: apparent_seismic dynamic_water dynamic_step support model pressure_from
