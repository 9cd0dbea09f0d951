# Each method's results with their symbols: those of its example, and further ones that other inputs give.

goda:
  example:
    depth: h
    base_depth: h′
    mound_depth: d
    crown_height: h_c
    design_height: H_D
    design_angle: β
    deep_wave_length: L_0
    wave_length: L
    offshore_depth: h_b
    alpha_1: α_1
    alpha_2: α_2
    alpha_3: α_3
    delta_11: δ_11
    delta_22: δ_22
    delta_1: δ_1
    delta_2: δ_2
    alpha_mound: α_I1
    alpha_height: α_I0
    alpha_impulsive: α_I
    alpha_star: α^*
    pressure_height: η^*
    loaded_height: h_c^*
    surface_pressure: p_1
    seabed_pressure: p_2
    bottom_pressure: p_3
    crown_pressure: p_4
    uplift_pressure: p_u
    horizontal_force: P
    moment: M_P
    force_level: z_P
    uplift_force: P_U
    uplift_x: x_PU
    uplift_moment: M_U

caisson_breakwater:
  example:
    width: B_c
    length: L
    height: H
    base_width: B
    clear_width: b
    clear_length: l
    wall_height: h
    slab_weight: W_b
    wall_weight: W_w
    empty_weight: W_c
    fill_weight: W_f
    mean_unit_weight: γ_m
    slab_level: z_f
    back_x: x_0
    mound_thickness: D
    armour_level: z_m
    berm_width: B_M
    harbour_shoulder_x: x_1
    harbour_foot_x: x_2
    harbour_armour_x: x_3
    sea_shoulder_x: x_4
    sea_foot_x: x_5
    sea_armour_x: x_6
  further:
    layer_top_level[j]: z_u
    layer_bottom_level[j]: z_b
    layer_thickness[j]: h
