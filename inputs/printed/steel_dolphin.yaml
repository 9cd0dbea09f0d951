# The figures that Iijima (1964), §5 I iii b, prints for inputs/steel_dolphin.yaml.
dolphin.section_modulus: "3310 cm^3"
dolphin.allowable_moment: "99 tf*m"
dolphin.pile_load: "9.0 tf"
dolphin.allowable_load: "27.0 tf"
dolphin.displacement: "0.26 m"
dolphin.pile_energy: "1.18 tf*m"
dolphin.energy: "3.54 tf*m"
