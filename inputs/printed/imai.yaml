# The figures of Imai (1991), §5, as printed: keisansho check inputs/imai.yaml inputs/printed/imai.yaml
pile.quadratic_coefficient: "2.3591 tf/m^3"
pile.linear_coefficient: "9.70803 tf/m^2"

# Table 5.1
pile.moment[1]: "20.87 tf*m"
pile.moment[3]: "32.0 tf*m"
pile.moment[5]: "35.91 tf*m"
pile.moment[7]: "30.64 tf*m"
pile.moment[8]: "17.7 tf*m"
pile.moment[9]: "4.2 tf*m"
pile.moment[10]: "0 tf*m"

# Table 5.2
pile.shear[1]: "12.5 tf"
pile.shear[2]: "11.39 tf"
pile.shear[3]: "8.44 tf"
pile.shear[4]: "4.23 tf"
pile.shear[5]: "-0.625 tf"
pile.shear[6]: "-5.55 tf"
pile.shear[7]: "-9.96 tf"
pile.shear[8]: "-14.8 tf"
pile.shear[9]: "-10.5 tf"
pile.shear[10]: "0.06 tf"
