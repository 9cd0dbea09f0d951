# Each method's results with their symbols: those of its example, and further ones that other inputs give.

h_pile:
  example:
    corrosion_loss: t_c
    net_height: H
    net_flange_width: B
    net_web_thickness: t_w
    net_flange_thickness: t_f
    clear_web: h
    net_fillet_radius: ρ
    fillet_area: a
    fillet_centroid: e
    fillet_second_moment: I_a
    fillet_arm: y
    area: A
    second_moment: I
    section_modulus: Z
    plastic_modulus: Z_p
    radius_of_gyration: r
    new_area: A_0
    weight_per_length: w
    perimeter: U
    tip_area: A_p

pipe:
  example:
    corrosion_loss: t_c
    net_diameter: D_e
    net_thickness: t_e
    area: A
    second_moment: I
    section_modulus: Z
    plastic_modulus: Z_p
    radius_of_gyration: r
    weight_per_length: w
    perimeter: U
    tip_area: A_p

solid_round:
  example:
    area: A
    second_moment: I
    section_modulus: Z
    plastic_modulus: Z_p
    radius_of_gyration: r
    weight_per_length: w
    perimeter: U
    tip_area: A_p
