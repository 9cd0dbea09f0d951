# Remarks on values that are unused, hidden or replaced.
remarks:
  unused: 入力されているが、この条件の計算には用いていない。 | This is given, but the case in hand does not use it.
  adopted_far:
    ja: 採用値が計算値と大きく異なる（2倍超、1/2 未満、または符号が逆）。値と単位を確認すること。
    en: The adopted value is more than twice or less than half the computed one. Confirm its value and unit.
  adopted_absent: この値は存在しないため、採用値は用いていない。 | This result does not exist, so its adopted value is not used.
  shadowed:
    ja: 式中の名前は本章の入力「{about}」を指す。同名の設計条件（値が異なる）を使うときは、名前の前に given. を付けること。
    en: >-
      The formula takes this chapter's input “{about}”, and not the design condition of the same name, whose value differs.
      For that one, put given. before the name.
