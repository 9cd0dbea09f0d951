title: 剛度による水平力の配分 | Sharing of a horizontal load by stiffness
indices:
  i: 部材{} | Member {}
terms:
  block_count: 水平力を等分するブロックの数 | Number of blocks that share the load
  amplification: 割増率 | Amplification
  members: 部材の諸元 | Members
  members.count: 本数 | Number
  members.stiffness: ばね定数 | Stiffness
  members.second_moment: 断面二次モーメント | Second moment
  members.length: 杭頭から固定点までの長さ | Length from head to fixed point
  members.head: 杭頭の条件 | Head
  block_load: 1ブロック当りの水平力 | Load on one block
  member_stiffness: ばね定数 | Stiffness
  total_stiffness: 全ばね定数 | Total stiffness
  displacement: 水平変位 | Displacement
  member_force: 1本当りの分担力 | Force on one member
  design_force: 設計水平力 | Design force
choices:
  head:
    fixed: 固定 | fixed
    free: 自由 | free
rows:
  member: 部材 | Member
tables:
  members: 部材の諸元 | Data of the members
  forces: 各部材の分担力 | Force on each member
figures:
  members: 部材と分担力 | Members and their shares
labels:
  force: 1本当りの分担力 | Force on one member
text:
  purpose:
    ja: >-
      床版は回転せずに水平に動くものとする。このとき各部材の変位は等しいから、水平力は{{ see_figure("members") }}のように、ばね定数に比例して配分される。
    en: >-
      The deck translates without turning. Every member then moves alike, and takes a share of the load in proportion to its
      stiffness ({{ see_figure("members") }}).
