# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  soil: file collar_level top_level layers tests
  tide: water_level
  seismic: motion seismic_coefficient
  material: water_unit_weight
  safety: required_safety allowable_index
  setting: vertical edition
