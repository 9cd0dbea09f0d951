# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  fender: fender
  tide: high_water_level low_water_level seabed_level
  structure: deck_level deck_width girder_depth bent_spacing bent_count end_distance slope bollards
  pile: pile_diameter piles
  soil: layers
  setting: virtual_surface
