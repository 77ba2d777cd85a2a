"""Rebuilds templates/fonts from the npm packages @fontsource/stix-two-math and @fontsource/stix-two-text.

pip install fonttools brotli
python scripts/subset_fonts.py node_modules/@fontsource/stix-two-math node_modules/@fontsource/stix-two-text
"""

import shutil
import sys
import tempfile
from pathlib import Path

from fontTools import subset
from fontTools.merge import Merger
from fontTools.ttLib import TTFont

FONTS = Path(__file__).resolve().parent.parent / "templates" / "fonts"
LETTERS = [*range(0x41, 0x5B), *range(0x61, 0x7B), *range(0x391, 0x3CA)]
# MathML turns a lone letter into its mathematical italic, and h into the Planck constant.
ITALICS = [*range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C), 0x210E]
SIGNS = [ord(c) for c in "\u00a0\u2009–‘’“”…°²³⁴·×−±′″¯√∫∂⟨⟩≤≥≈⇒↑↓←→↻↺✓✗½éöü\u0304"]


def cut(source, codes, target, flavor="woff2"):
    options = subset.Options(layout_features=["ssty", "kern", "dtls"], hinting=False, desubroutinize=True)
    font = TTFont(source)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=codes)
    subsetter.subset(font)
    font.flavor = flavor
    font.save(target)
    return str(target)


def main(math, text):
    upright = [*range(0x20, 0x7F), *LETTERS, *ITALICS, *SIGNS]
    cut(math / "files/stix-two-math-latin-400-normal.woff2", upright, FONTS / "math.woff2")
    with tempfile.TemporaryDirectory() as scratch:
        parts = [
            cut(text / f"files/stix-two-text-{script}-400-italic.woff2", LETTERS, Path(scratch, script), flavor=None)
            for script in ("latin", "greek")
        ]
        italic = Merger().merge(parts)
        italic.flavor = "woff2"
        italic.save(FONTS / "italic.woff2")
    shutil.copy(math / "LICENSE", FONTS / "OFL.txt")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
