terms:
  water_unit_weight: 水の単位体積重量 | Unit weight of water
  seismic_coefficient: 設計震度 | Seismic coefficient
  water_level: 水位 | Water level
  force_level: 合力の作用高 | Level of the resultant
  moment: 下端まわりのモーメント | Moment about the bottom
remarks:
  no_force: 合力が 0 であるため、作用高は定まらない。 | The resultant is zero, so it has no level.
