terms:
  base_level: 堤体底面の標高 | Level of the base
  crown_level: 天端高 | Level of the crown
  seabed_level: 海底面の標高 | Level of the seabed
labels:
  sea_side: 港外側 | Sea side
  harbour_side: 港内側 | Harbour side
