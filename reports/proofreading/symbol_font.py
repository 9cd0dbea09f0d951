"""What the Symbol font shows for each code, in Office files and in PDFs alike."""

from ...calc.proofreading.content import UNKNOWN

# The codes from 0x20 and from 0xA0. A `¤` stands for a glyph that is not read.
_LOW = " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_¤αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~"
_HIGH = "¤ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…¤¤¤ℵ¤¤¤⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑¤¤¤¤¤¤¤¤¤¤¤〉∫"
SYMBOL_FONT = dict(enumerate(_LOW.replace("¤", UNKNOWN), 0x20)) | dict(enumerate(_HIGH.replace("¤", UNKNOWN), 0xA0))
