workbook:
  title: 計算 | Calculation
  heads:
    id: id
    name: 名称 | Name
    symbol: 記号 | Symbol
    value: 値 | Value
    unit: 単位 | Unit
    state: 状態 | State
    kind: 種別 | Kind
    recorded: 計算書の値 | In the book
    formula: 式・備考 | Formula, notes
    spare: 途中の値 | Parts of the formula
  kinds:
    input: 入力 | input
    default: 入力（既定値） | input (default)
    idle: 固定（式には用いない） | fixed (no formula uses it)
    formula: 式 | formula
    solver: 固定（数値解） | fixed (solver)
    adopted: 固定（採用値） | fixed (adopted)
    adopted_formula: 採用値（式による） | adopted by formula
    check: 照査 | check
    undecided: 固定（判定できない） | fixed (cannot be made)
    absent: 値なし | no value
  changed: 変更 | changed
  stale: 要再計算 | out of date
  computed: 採用前の計算値 | before adoption
  failed: N.G. の照査の数 | Checks that are N.G.
  stale_count: 要再計算の値の数 | Values that are out of date
  doubts: "疑義 {} 件（計算書を作成した時点のもので、入力を変えても追従しない） | Doubts: {} (as in the book; they do not follow a changed input)"
  notes:
    inputs:
      ja: 黄色のセルは入力である。単位の欄の単位で書き換えると、式のセルが追従する。
      en: Yellow cells are inputs. Change one, in the unit beside it, and the formulas follow.
    fixed:
      ja: 灰色のセルは固定値（数値解・採用値など）で、追従しない。その前提が変わると、それを用いる値と照査は「要再計算」となる。
      en: >-
        Grey cells are fixed, such as a solver's results and adopted values. When what lies behind one changes,
        all that rests on it is marked “out of date”.
    branches:
      ja: 計算方法の場合分け（適用する式、層や部材の数、適用範囲の確認）は、入力を変えても追従しない。設計を変えるときは計算書を作り直すこと。
      en: >-
        A method's branch (which formula applies, how many rows there are, its range checks) does not follow a
        changed input. For a changed design, build the book again.
    carry:
      ja: 各値は、計算書と同じ位で丸めてから次の計算に用いる。丸める位は、入力を変えても変わらない。
      en: Each result is rounded at the same place as in the book before it is used. That place does not follow a changed input.
