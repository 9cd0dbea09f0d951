# Each method's results with their symbols: those of its example, and further ones that other inputs give.

chang:
  example:
    soil_modulus: E_s
    beta: β
    ground_moment: M_g
    head_moment: M_t
    moment_factor: φ
    ground_deflection: y_0
    ground_slope: y′_0
    head_deflection: δ
    head_rotation: θ
    head_stiffness: K
    equivalent_length: l_e
    first_fixed_depth: l_0
    zero_slope_depth: l_θ
    peak_moment_depth: l_m
    peak_moment: M_m
    max_moment: M_max
    reverse_shear: S_r
    ground_reaction: p_0
    reverse_reaction: p_min
    deflection[i]: y
    moment[i]: M
    shear[i]: S
    reaction[i]: p
    bending_stress: σ
    resisting_moment: M_r
    allowable_load: H_a
    relative_embedment: λ
  further:
    assumed_fixed_depth: l_a

imai:
  example:
    quadratic_coefficient: a
    linear_coefficient: b
    rotation_depth: x_0
    peak_reaction_depth: x_p
    peak_reaction: p_max
    toe_reaction: p_l
    ground_moment: M_g
    height_factor: m
    peak_moment_depth: x_m
    max_moment: M_max
    reverse_shear: S_r
    reaction[i]: p
    moment[i]: M
    shear[i]: S
  further:
    bending_stress: σ
    resisting_moment: M_r
    allowable_load: H_a

load_test:
  example:
    head_deflection: δ
    head_stiffness: K
    equivalent_length: l_e
    allowable_load: H_a

okabe:
  example:
    passive_coefficient: C_0
    active_coefficient: C
    resistance_gradient: K
    line_load: P
    rotation_depth: X_0
    length_ratio: n
    lower_length: Y_0
    required_embedment: l_r
    peak_pressure: p_1
    toe_pressure: p_t

well:
  example:
    passive_coefficient: K_p
    required_embedment: l_r
    rotation_depth: x_0
    peak_reaction_depth: x_1
    peak_pressure: p_1
    passive_pressure: p_p
    achieved_safety_factor: F_s
    toe_pressure: p_t

winkler:
  example:
    layer_top[j]: z
    soil_modulus[j]: E_s
    bottom_soil_modulus[j]: E_b
    solution: ""
    head_deflection: δ
    head_rotation: θ
    head_stiffness: K
    head_moment: M_t
    ground_deflection: y_0
    ground_moment: M_g
    toe_deflection: y_L
    toe_moment: M_L
    toe_shear: S_L
    first_fixed_depth: l_0
    reverse_shear: S_r
    peak_reaction: p_max
    reverse_reaction: p_min
    peak_moment_depth: l_m
    peak_moment: M_m
    max_moment: M_max
    deflection[i]: y
    moment[i]: M
    shear[i]: S
    local_modulus[i]: E_x
    reaction[i]: p
    bending_stress: σ
    resisting_moment: M_r
    allowable_load: H_a
  further:
    max_deflection: ""
    peak_shear: ""
    embedment: L
    layer_top_level[j]: z_u
    layer_bottom_level[j]: z_b
    layer_thickness[j]: t
    cut_subgrade_modulus[j]: k_u
