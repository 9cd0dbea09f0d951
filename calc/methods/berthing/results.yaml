# Each method's results with their symbols: those of its example, and further ones that other inputs give.

energy:
  example:
    total_energy: E_0
    energy_factor: C_e
    energy: E

hull_stiffness:
  example:
    beam_stiffness: C_b
    hull_stiffness: C_h

required_fender:
  example:
    structure_stiffness: C_d
    combined_stiffness: C_3
    berth_stiffness: C_1
    fender_stiffness: C_f

roll:
  example:
    mass: m
    yaw_term: a
    roll_term: b
    spring_coefficient: A
    coupling_coefficient: c
    sway_frequency: ω
    roll_frequency: Ω
    frequency_spread: D
    fast_frequency: λ_1
    slow_frequency: λ_2
    fast_share: p
    fast_amplitude: B_1
    slow_amplitude: B_2
    contact_time: t_c
    peak_time: t_p
    deflection: y_max
    impact_force: F
    roll_angle: φ
    energy: E
    energy_factor: C_e

springs:
  example:
    energy: E
    berth_stiffness: C_1
    combined_stiffness: C_3
    impact_force: F
    structure_deflection: y_d
    structure_energy: E_d
    structure_share: α_d
    hull_deflection: y_h
    hull_energy: E_h
    hull_share: α_h
    fender_deflection: y_f
    fender_energy: E_f
    fender_share: α_f

virtual_weight:
  example:
    displacement_weight: W_d
    added_weight: W_a
    virtual_weight: W
  further:
    gross_tonnage: GT
