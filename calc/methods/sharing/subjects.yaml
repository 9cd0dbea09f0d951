# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  structure: bents joints block_count members length second_moment bed_modulus bent_spacing
  load: loads horizontal_load amplification load_position
  material: youngs_modulus
of:
  member: youngs_modulus
  beam: elastic_bed:youngs_modulus
