# Each method's results with their symbols: those of its example, and further ones that other inputs give.

curve:
  example:
    point_energy[i]: A
    energy_capacity: E_c
    slope: s
    remaining_energy: ΔE
    compression: δ
    final_reaction: P_δ
    reaction: P_max
    equivalent_stiffness: C_f

cylindrical:
  example:
    compression: δ
    length: l
    reaction: P
    energy_capacity: E_c
    working_reaction: P_w

friction:
  example:
    longitudinal_load: P_H

group:
  example:
    contact_length: L_c
    mean_gap: g_m
    gap_spread: S
    penetration: Δ
    compression[i]: δ
    contact_count: n
    reaction[i]: P
    absorbed_energy[i]: E_a
    total_reaction: P
    total_absorbed: E_t
    block_load[j]: R
    block_eccentricity[j]: e
    block_moment[j]: M
  further:
    max_compression: δ_max

required_modulus:
  example:
    energy_term[i]: u
    energy_term_sum: U
    spring_modulus: K_0

v_type:
  example:
    length: L
    reaction: R
    energy_capacity: E_c
