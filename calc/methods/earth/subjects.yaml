# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  tide: water_level seabed_level front_level residual_level high_water_level residual_ratio
  structure: bottom_level top_level wall_angle ground_slope
  soil: layers clay_failure_angle
  load: surcharge
  seismic: seismic_coefficient
  material: water_unit_weight
  setting: faces side apparent_seismic
