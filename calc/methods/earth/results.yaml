# Each method's results with their symbols: those of its example, and further ones that other inputs give.

dynamic_water:
  example:
    depth: H
    face_depth: y
    bottom_pressure: p
    horizontal_force: P
    force_level: z_P
    moment: M

pressure:
  example:
    surface_stress: σ_0
    segment_height[i]: h
    bottom_level[i]: z
    effective_unit_weight[i]: γ′
    effective_stress[i]: σ′
    total_stress[i]: σ
    apparent_seismic_coefficient[i]: k′
    seismic_angle[i]: θ
    coefficient[i]: K
    top_pressure[i]: p_t
    bottom_pressure[i]: p_b
    segment_horizontal_force[i]: P_h
    segment_vertical_force[i]: P_v
    segment_level[i]: z_p
    foot_level: z_B
    horizontal_force: P_H
    vertical_force: P_V
    moment: M
    force_level: z_H
    vertical_force_level: z_V
  further:
    loaded_height[i]: h_p
    segment_name[i]: ""
    layer_top_level[j]: z_u
    layer_bottom_level[j]: z_b
    layer_thickness[j]: t
    top_clay_angle[i]: ζ_t
    bottom_clay_angle[i]: ζ_b
    top_clay_pressure[i]: p_ct
    bottom_clay_pressure[i]: p_cb

residual_water:
  example:
    residual_level: z_r
    head: h_w
    depth: d
    pressure: p
    horizontal_force: P
    moment: M
    force_level: z_P
