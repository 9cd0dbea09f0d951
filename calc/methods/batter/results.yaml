# Each method's results with their symbols: those of its example, and further ones that other inputs give.

coupled_piles:
  example:
    horizontal_coefficient[i]: h
    vertical_coefficient[i]: v
    effective_length[i]: l
    flexibility[i]: c
    pair_stiffness[j]: k
    pair_drift[j]: d
    total_stiffness: K
    displacement: u
    pair_horizontal_load[j]: H
    axial_force[i]: N
    max_axial_force: N_max
    min_axial_force: N_min
    settlement[j]: w
    axial_stress[i]: σ
    balance_tolerance: ε
    vertical_sum[j]: V_N
    horizontal_sum: H_N
  further:
    relative_total_stiffness: ""
    relative_displacement: ""
    relative_pair_stiffness[j]: ""
    relative_pair_drift[j]: ""

stability:
  example:
    contact_area[i]: A
    adhesion_force[i]: C
    weight_moment: M_w
    resisting_moment: M_r
    overturning_moment: M_o
    overturning_safety_factor: F_o
    sliding_resistance: R
    sliding_safety_factor: F_s
