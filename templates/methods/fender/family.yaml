terms:
  energy: 有効接岸エネルギー | Effective berthing energy
  spring_modulus: 防舷材の単位長さ当りのばね定数 | Spring modulus, per length of fender
  allowable_load: 許容反力 | Allowable reaction
  length: 所要長 | Required length
  compression: 変形量 | Compression
  reaction: 反力 | Reaction
  energy_capacity: 吸収エネルギー | Energy capacity
  fenders: 防舷材の諸元 | Fenders
  fenders.length: 長さ | Length
checks:
  energy: 吸収エネルギーの照査 | Energy absorbed
  reaction: 反力の照査 | Reaction
rows:
  fender: 防舷材 | Fender
labels:
  compression: 変形量 | Compression
  reaction: 反力 | Reaction
  section: 断面 | Section
  elevation: 正面 | Elevation
  face: 法線 | Face line
  hull: 舷側 | Side of the hull
remarks:
  dated_rubber:
    ja: 既定値は1960年代のゴム防舷材のものである。使用する製品の値による確認を要する。
    en: The default describes rubber fenders of the 1960s. Confirm it for the product in hand.
text:
  passed:
    ja: 以上より、長さ {{ value("length") }} の防舷材を用いる。構造物に働く反力は {{ value("reaction") }} である。
    en: A fender {{ value("length") }} long is therefore used. It puts {{ value("reaction") }} on the structure.
  failed:
    ja: 長さ {{ value("length") }} の防舷材は、照査を満足しない。
    en: A fender {{ value("length") }} long does not satisfy the checks.
