# Ship impact on the piled pier of Maizuru No. 4 wharf, after Iijima (1964), §2 iii e to g.
title: {ja: 舞鶴港第4埠頭 桟橋 船舶衝撃力の計算, en: Ship impact on the pier of Maizuru No. 4 wharf}
units: gravitational
project:
  facility: {ja: 舞鶴港第4埠頭 直杭式横桟橋, en: Open-type wharf on vertical piles}
  date: 2026-04-01
  revision: A
text:
  ja: |
    桟橋は長さ {{ block_length }} のブロックを連ねたもので、1ブロックは5基のラーメンからなり、
    その中央部に4本の防舷材を取り付ける。船長の1/4点がブロックの境界に来る接岸を対象とする。

    本書は飯島（1964）が紹介した設計例を計算し直したものである。船舶の重量と接岸速度、
    舷側とのすき間、許容変形量、杭列のばね定数は、同文献の数値から推定した例示の値である。
  en: |
    The pier is a row of blocks {{ block_length }} long. Each stands on five bents and carries four fenders at its
    middle. The ship berths with its quarter point at the joint between two blocks.

    This book works again a design that Iijima (1964) describes. The ship's weight and velocity, the gaps, the allowable
    compression and the stiffness of the pile rows are illustrative, inferred from the figures that he prints.

given:
  weight: {value: 30000 tf, source: {ja: 接岸エネルギーから推定, en: inferred from the energy}}
  velocity: 15 cm/s
  fender_length: {value: 1.5 m, label: {ja: 防舷材1本の長さ, en: Length of one fender}}
  block_length: {value: 18.5 m, symbol: L_b, label: {ja: 1ブロックの長さ, en: Length of a block}}
  bent_stiffness:
    value: 724 tf/m
    symbol: K_r
    label: {ja: 1ラーメンのばね定数, en: Stiffness of a bent}
    source: {ja: ラーメン計算による, en: frame calculation}

chapters:
  - id: ship
    method: berthing.energy
    given:
      virtual_weight: =weight
      velocity: =velocity
      gravity: 9.8 m/s^2

  - id: modulus
    method: fender.required_modulus
    given:
      energy: =ship.energy
      fenders:
        - {length: =fender_length, compression: 0.20 m}
        - {length: =fender_length, compression: 0.42 m}
        - {length: =fender_length, compression: 0.25 m}
        - {length: =fender_length, compression: 0.10 m}
    adopt:
      spring_modulus: {value: 82 tf/m^2, why: {ja: 原設計の値, en: as in the original design}}

  - id: fenders
    method: fender.group
    given:
      energy: =ship.energy
      spring_modulus: =modulus.spring_modulus
      allowable_compression: 0.45 m
      fenders:
        - {length: =fender_length, gap: 0.22 m, block: 2, position: -2.85 m}
        - {length: =fender_length, gap: 0 m, block: 1, position: 2.85 m}
        - {length: =fender_length, gap: 0.17 m, block: 1, position: 0.95 m}
        - {length: =fender_length, gap: 0.32 m, block: 1, position: -0.7 m}
    adopt:
      penetration: {value: 0.42 m, why: {ja: 船形の作図による, en: from the drawing of the hull}}

  - id: deck
    method: sharing.blocks
    text:
      ja: 座標の原点はブロック1の中心とする。原設計に従い、荷重を受ける2ブロックを取り出して計算する。
      en: The origin is the centre of block 1. As in the original design, only the two loaded blocks are modelled.
    given:
      bents:
        - {position: 8 m, stiffness: =bent_stiffness}
        - {position: 4 m, stiffness: =bent_stiffness}
        - {position: 0 m, stiffness: =bent_stiffness}
        - {position: -4 m, stiffness: =bent_stiffness}
        - {position: -8 m, stiffness: =bent_stiffness}
        - {position: 10.5 m, stiffness: =bent_stiffness}
        - {position: 14.5 m, stiffness: =bent_stiffness}
        - {position: 18.5 m, stiffness: =bent_stiffness}
        - {position: 22.5 m, stiffness: =bent_stiffness}
        - {position: 26.5 m, stiffness: =bent_stiffness}
      joints:
        - position: =block_length / 2
      loads:
        - position: =fenders.block_eccentricity[1]
          horizontal_load: =fenders.block_load[1]
        - position: =block_length + fenders.block_eccentricity[2]
          horizontal_load: =fenders.block_load[2]

  - id: centre
    title: {ja: 防舷材の中央に接岸する場合の反力, en: Reaction when the ship meets the middle of the fenders}
    text:
      ja: |
        法線方向の水平力を求めるため、反力の合計が最も大きくなる場合を調べる。
        船長の1/4点が1ブロックの防舷材の中央に来ると、{{ n }} 本の防舷材が等しく変形する。
      en: |
        The force along the face follows from the largest total reaction. With the ship's quarter point at the middle
        of one block, its {{ n }} fenders are compressed alike.
    given:
      n: {value: 4, label: {ja: 1ブロックの防舷材の本数, en: Fenders on one block}}
    steps:
      - id: reaction
        label: {ja: 反力の合計, en: Total reaction}
        symbol: P_c
        formula: sqrt(2 * ship.energy * modulus.spring_modulus * n * fender_length)
        source: {ja: 飯島（1964）§2 iii e ハ, en: Iijima (1964) §2 iii e}

  - id: friction
    method: fender.friction
    given:
      horizontal_load: =max(centre.reaction, fenders.total_reaction)
      berthing_angle: 5 deg
    adopt:
      longitudinal_load: {value: 85 tf, why: {ja: 切上げ, en: rounded up}}

  - id: rows
    method: sharing.by_stiffness
    title: {ja: 法線方向水平力の各杭列への配分, en: Sharing of that force among the rows of piles}
    given:
      horizontal_load: =friction.longitudinal_load
      block_count: 2
      members:
        - stiffness: 440 tf/m
        - stiffness: 835 tf/m
        - stiffness: 1485 tf/m
