title: 係船柱 | Bollard
terms:
  pull: けん引力 | Line pull
  moment: 基部の曲げモーメント | Moment at the foot
figures:
  elevation: 係船柱 | Bollard
  moments: 作用高さと曲げモーメント | Moment against the height of the pull
labels:
  moment: 曲げモーメント | Moment
text:
  purpose: 係船柱の基部の曲げモーメントを照査する。 | This chapter checks the moment at the foot of a bollard.
