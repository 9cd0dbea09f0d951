"""The usual range of each kind of quantity that the methods take."""

from .usual import Usual

LEVEL = Usual("0.1 m", "1000 m", least="0.01 m")
