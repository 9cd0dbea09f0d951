# Where each input stands among the design conditions. docs/architecture.md describes this file.
subjects:
  pile: perimeter tip_area diameter tip_shape extra_length pile_weight embedment tip_level
  soil: tip_resistance layers unit_weights shaft_start soil n_value unconfined_strength top_level water_unit_weight
  load: vertical_load surcharge direction
  testing: tests estimates ram_weight energy drop_height efficiency restitution records readings
  safety: safety_factor limits total_settlement_limit residual_settlement_limit settlement_rate_limit
  setting: combine formula slope_ratio initial_points final_points
