terms:
  high_water_level: 朔望平均満潮面 | High water level
  low_water_level: 朔望平均干潮面 | Low water level
  seabed_level: 設計水深 | Design depth
  layers: 土層 | Layers
  layers.name: 土質名 | Soil
  layers.bottom_level: 下端標高 | Bottom level
rows:
  layer: 層 | Layer
tables:
  layers: 図に示す土層 | Layers in the drawing
labels:
  high_water_level: H.W.L. | H.W.L.
  low_water_level: L.W.L. | L.W.L.
  face_line: 法線 | Face line
  lengths: 寸法・標高 | Lengths and levels
