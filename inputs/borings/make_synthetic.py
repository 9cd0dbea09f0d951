"""Writes the XML files beside this one: made-up boring logs for examples and tests, never for design."""

from pathlib import Path

# Bottom depth in m, name, and the blows of each test. A pair is blows and a penetration other than 300 mm.
Layers = list[tuple[float, str, list[int | tuple[int, int]]]]
SOFT: Layers = [
    (4.0, "シルト質粘土", [(0, 450), (1, 350), 1, 2]),
    (9.0, "粘土", [2, 3, 3, 4, 4]),
    (16.0, "シルト混り砂", [8, 10, 9, 12, 13, 15, 14]),
    (24.0, "中砂", [20, 23, 22, 26, 28, 27, 31, 33]),
    (
        35.0,
        "砂礫",
        [44, 48, (50, 280), 49, 47, (50, 240), (50, 250), (50, 210), (50, 190), (50, 200), (50, 170)],
    ),
]
FIRM: Layers = [
    (2.0, "シルト", [1, 2]),
    (7.0, "細砂", [14, 16, 19, 18, 22]),
    (12.0, "粘土", [11, 12, 12, 14, 13]),
    (19.0, "中砂", [26, 28, 27, 31, 33, 32, 36]),
    (28.0, "砂礫", [43, 47, 46, (50, 290), 49, (50, 260), (50, 240), (50, 210), (50, 220)]),
]
SANDY: Layers = [
    (9.5, "砂", [24, 27, 26, 31]),
    (13.5, "粘土", [14, 17]),
    (23.0, "砂礫", [45, 47, 49, (50, 280), (50, 250)]),
]
LAYER, TEST = "工学的地質区分名現場土質名", "標準貫入試験"


def element(tag: str, parts: dict[str, object]) -> str:
    inner = "".join(f"      <{tag}_{name}>{value}</{tag}_{name}>\n" for name, value in parts.items())
    return f"    <{tag}>\n{inner}    </{tag}>\n"


def log(
    soils: Layers = SOFT, collar_level: float = -10.0, hole: str = "SYNTHETIC-1", first: float = 0.15, pitch: int = 1
) -> str:
    layers = [element(LAYER, {"下端深度": f"{bottom:.2f}", LAYER: name}) for bottom, name, _ in soils]
    drives = [drive if isinstance(drive, tuple) else (drive, 300) for _, _, listed in soils for drive in listed]
    tests = [
        element(TEST, {"開始深度": f"{first + n * pitch:.2f}", "合計打撃回数": blows, "合計貫入量": length})
        for n, (blows, length) in enumerate(drives)
    ]
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<!-- SYNTHETIC LOG. It describes no real ground, and must not be used for design. Made by make_synthetic.py. -->
<ボーリング情報 DTD_version="4.00">
  <標題情報>
    <調査基本情報>
      <調査名>架空の柱状図（例示用。設計に用いてはならない）</調査名>
      <ボーリング名>{hole}</ボーリング名>
    </調査基本情報>
    <ボーリング基本情報>
      <孔口標高>{collar_level:.2f}</孔口標高>
      <総削孔長>{soils[-1][0]:.2f}</総削孔長>
    </ボーリング基本情報>
  </標題情報>
  <コア情報>
{"".join(layers + tests)}  </コア情報>
</ボーリング情報>
"""


FILES = {
    "synthetic.xml": log(),
    "synthetic_firm.xml": log(FIRM, -9.0, "SYNTHETIC-2"),
    "synthetic_sandy.xml": log(SANDY, -11.5, "SYNTHETIC-3", first=2.15, pitch=2),
}

if __name__ == "__main__":
    for file_name, text in FILES.items():
        Path(__file__).with_name(file_name).write_text(text, "utf-8", newline="\n")
