# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  structure: >-
    height grid joints walls spans_across spans_along outer_wall partition slab footing footing_thickness ballast
    ballast_depth
  load: >-
    grid.outer.pressure grid.outer.top_pressure grid.outer.load_height grid.partitions.pressure
    grid.partitions.top_pressure grid.partitions.load_height grid.exceptions.wall.pressure
    grid.exceptions.wall.top_pressure grid.exceptions.wall.load_height walls.pressure walls.top_pressure
    walls.load_height
  material: youngs_modulus poisson_ratio concrete_unit_weight water_unit_weight ballast_unit_weight
  safety: stability_ratio least_freeboard
  setting: ballast_step points horizontal_terms vertical_terms wall_shortening terms
  output: worked_terms grid.front
of:
  wall: youngs_modulus poisson_ratio
