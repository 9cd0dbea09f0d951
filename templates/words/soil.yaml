# The words of layers of soil, which all families share. A family or a method may give its own in their place.
terms:
  layers: 土層 | Layers
  layers.name: 土層名 | Layer
  layers.thickness: 層厚 | Thickness
  layers.top_level: 上端の標高 | Top level
  layers.bottom_level: 下端の標高 | Bottom level
  layers.replaces: 原地盤の置換え | Replaces the ground
  layers.soil: 土質区分 | Soil class
  layers.n_value: N値 | N-value
  layer_top_level: 層の上端 | Top of the layer
  layer_bottom_level: 層の下端 | Bottom of the layer
  layer_thickness: 層厚 | Thickness
choices:
  soil:
    sand: 砂質土 | sandy
    clay: 粘性土 | cohesive
