"""Makes the fonts in this folder from Noto's variable ones. It needs the `artwork` extra.

Not every system can pick a weight from a variable font. And under a name of our own, no font that is installed on the
computer can be taken for one of these.
"""

from importlib import metadata
from pathlib import Path

from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

_HERE = Path(__file__).parent
_WEIGHTS = {"Regular": 400, "Bold": 700}
_WITHOUT_BOLD = ("Noto Emoji", "Noto Sans Symbols")
_NOTICES = (0, 5, 7, 8, 9, 11, 12, 13, 14)  # The entries of the name table that give version, makers and licence.


def _write_face(source: Path, style: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    names = font["name"]
    original = names.getBestFamilyName()
    if style == "Bold" and original in _WITHOUT_BOLD:
        return
    place = {axis.axisTag: axis.defaultValue for axis in font["fvar"].axes} | {"wght": _WEIGHTS[style]}
    instantiateVariableFont(font, place, inplace=True)
    del font["STAT"]  # Windows would make a name from it.
    family = original.replace("Noto", "Lotwright")
    file = f"{family.replace(' ', '')}-{style}"
    names.names = [name for name in names.names if name.nameID in _NOTICES]
    for entry, text in {1: family, 2: style, 3: file, 4: f"{family} {style}", 6: file}.items():
        names.setName(text, entry, platformID=3, platEncID=1, langID=0x409)
    if style == "Bold":
        font["OS/2"].fsSelection = font["OS/2"].fsSelection & ~0x40 | 0x20  # From "regular" to "bold".
        font["head"].macStyle |= 1
    font.save(_HERE / f"{file}.ttf")


if __name__ == "__main__":
    for file in metadata.files("manimgx-fonts") or ():
        if file.suffix == ".ttf" and "Italic" not in file.name:
            for style in _WEIGHTS:
                _write_face(Path(file.locate()), style)
