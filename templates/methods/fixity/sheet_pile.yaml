title: 矢板の仮想固定点 | Virtual fixed point of a sheet-pile wall
indices:
  i: 区間{} | Strip {}
  pressures.i: 点{} | Point {}
terms:
  width: 計算に用いる矢板の幅 | Width of wall considered
  second_moment: 計算幅の断面二次モーメント | Second moment of the width considered
  seabed_level: 海底面の標高 | Level of the seabed
  pressures: 海底面以下の土圧差 | Net pressures
  pressures.depth: 海底面からの深さ | Depth below the seabed
  pressures.net_pressure: 土圧差（主働－受働） | Net pressure (active less passive)
  balance_depth: 主働・受働土圧の釣合点の深さ | Depth at which the pressures balance
  strip_load: 区間の土圧差の合力 | Net force on the strip
  strip_moment: 海底面まわりのモーメント | Moment about the seabed
  net_load: 土圧差の合力 | Net load
  head_depth: 合力の作用位置の深さ | Depth of its line of action
  first_fixed_depth: 作用位置から第1不動点までの深さ | Depth from there to the first zero
  head_level: 合力の作用位置の標高 | Level of the line of action
  fixed_level: 仮想固定点の標高 | Level of the fixed point
signs:
  active_exceeds: 主働側が受働側より大きいときを正とする | Positive where the active pressure is the greater
headings:
  load: 土圧差の合力 | The net load
  depth: 仮想固定点 | The fixed point
rows:
  point: 点 | Point
  strip: 区間 | Strip
tables:
  pressures: 海底面以下の土圧差 | Net pressures below the seabed
  strips: 各区間の合力とモーメント | Force and moment of each strip
figures:
  wall: 矢板に働く土圧差と仮想固定点 | Net pressure on the wall, and its fixed point
labels:
  seabed: 海底面 | Seabed
  wall: 矢板 | Sheet pile
remarks:
  loaded_again:
    ja: この深さより上で、土圧差が再び正となる。式は、釣合点より下の地盤がすべて抵抗することを前提としており、仮想固定点は浅すぎるおそれがある。土圧差の符号（主働 − 受働）と、軟弱層の有無を確かめること。
    en: >-
      The net pressure turns positive again above this depth. The formula assumes that all the ground below the first balance
      resists, so the fixed point may be too shallow. Check the sign of the pressures, active less passive, and look for a soft
      layer.
text:
  purpose:
    ja: >-
      ラーメンの脚として働く矢板の仮想固定点を求める（{{ see_figure("wall") }}）。海底面直下の主働土圧と受働土圧の差を荷重とし、その作用位置より下の矢板を、自由長のない杭頭固定の杭とみなして Chang の解を用いる。
    en: >-
      This chapter finds the fixed point of a sheet-pile wall that acts as a leg of the frame ({{ see_figure("wall") }}). The net
      earth pressure just below the seabed is taken as a load. Below its line of action, the wall is a fixed-head pile with no free
      length, by Chang's solution.
  loaded:
    ja: 土圧差は各点の間で直線的に変化するものとし、初めて 0 となる深さまでを荷重とする。区間 $i$ は、点 $i$ から次の点または釣合点までである。
    en: >-
      The net pressure runs straight between the points, and counts as load down to where it first reaches zero. Strip $i$ runs
      from point $i$ to the next point, or to that depth.
  unloaded:
    ja: 海底面ですでに受働土圧が主働土圧以上であるから、荷重となる土圧差はない。
    en: The passive pressure already matches the active at the seabed, so there is no net load.
