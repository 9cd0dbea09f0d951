# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  pile: height flange_width web_thickness flange_thickness fillet_radius axis diameter thickness
  material: corrosion corrosion_rate service_life unit_weight inner_corrosion
of:
  pile: height diameter thickness unit_weight
