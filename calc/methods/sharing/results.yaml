# Each method's results with their symbols: those of its example, and further ones that other inputs give.

blocks:
  example:
    mean_stiffness: K̄
    block_stiffness[j]: S
    block_centre[j]: c
    block_rotation_stiffness[j]: J
    own_load[j]: N_0
    own_moment[j]: M_0
    free_left[j]: u_L
    free_right[j]: u_R
    influence_left[j]: f_L
    influence_right[j]: f_R
    influence_next[j]: g
    joint_shear[j]: Q
    net_load[j]: N
    net_moment[j]: M
    mean_force[j]: R̄
    force_gradient[j]: γ
    bent_force[i]: R
    max_force: R_max
    max_displacement: δ_max

by_stiffness:
  example:
    block_load: R
    member_stiffness[i]: K
    total_stiffness: K_t
    displacement: δ
    member_force[i]: H
    design_force[i]: H_d

elastic_bed:
  example:
    beta: β
    relative_length: λ
    reference_deflection: q
    relative_position: α
    relative_remainder: μ
    start_deflection: y_0
    end_deflection: y_l
    start_slope: y_1
    load_deflection: y_a
    max_position: x_max
    max_deflection: y_max
    load_moment: M_a
    start_force: R_0
    end_force: R_l
    load_force: R_a
    max_force: R_max
    mean_force: R_m
    peak_factor: f
  further:
    centre_to_end: f_c
