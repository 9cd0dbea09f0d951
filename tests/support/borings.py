"""Small made-up boring logs in each version of the format."""

# The layer's element, its name, the hole's length, its angle, and millimetres in a unit of penetration.
VERSIONS = {
    "2.10": ("土質岩種区分", "土質岩種区分1", "総掘進長", "掘進角度", 10),
    "3.00": ("岩石土区分", "岩石土名", "総掘進長", "掘進角度", 10),
    "4.00": ("工学的地質区分名現場土質名", "工学的地質区分名現場土質名", "総削孔長", "角度", 1),
}
LAYERS = [("1.50", "盛土"), ("4.00", "砂質ｼﾙﾄ"), ("4.40", "㈱粘土混り砂礫"), ("7.00", "風化岩")]
TESTS = [("1.50", "00", 450), ("2.15", 3, 360), ("3.15", 8, 300), ("5.00", 50, 120), ("6.00", 50, 0), ("7.00", 35, 300)]


def log_text(version="4.00", layers=LAYERS, tests=TESTS, collar="2.50", water="1.20", angle="0"):
    """One element of the core on each line: the layers start on line 7."""
    layer, name, length, tilt, unit = VERSIONS[version]

    def element(tag, **parts):
        return f"<{tag}>{''.join(f'<{tag}_{key}>{value}</{tag}_{key}>' for key, value in parts.items())}</{tag}>"

    def test(depth, blows, driven, remark="", parts=None):
        written = driven if isinstance(driven, str) else f"{driven / unit:g}"
        return element(
            "標準貫入試験", 開始深度=depth, 合計打撃回数=blows, 合計貫入量=written, 備考=remark, **parts or {}
        )

    def reading(depth, code="", remark=""):
        return element("孔内水位", 孔内水位=depth, 水位種別コード=code, 水位種別備考=remark)

    return "\r\n".join(
        [
            '<?xml version="1.0" encoding="Shift_JIS"?>',
            f'<!DOCTYPE ボーリング情報 SYSTEM "BED0{version.replace(".", "")}.DTD">',
            f'<ボーリング情報 DTD_version="{version}">',
            "<標題情報><調査基本情報><ボーリング名>架空①</ボーリング名></調査基本情報><ボーリング基本情報>",
            f"<孔口標高>{collar}</孔口標高><{length}>{layers[-1][0]}</{length}><{tilt}>{angle}</{tilt}>",
            "</ボーリング基本情報></標題情報><コア情報>",
            *(element(layer, 下端深度=bottom, **{name: words}) for bottom, words in layers),
            *(test(*figures) for figures in tests),
            *(reading(*found) for found in ([(water,)] if isinstance(water, str) else water)),
            "</コア情報></ボーリング情報>",
            "",
        ]
    )
