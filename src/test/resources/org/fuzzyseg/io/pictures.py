"""PNG, JPEG, GIF, BMP and Netpbm files, with the values that Pillow reads from them."""
import numpy as np
from PIL import Image

from samples import expect, noise


def write(name, picture, meaning, tolerance=0, **options):
    picture.save(name, **options)
    values = np.array(Image.open(name).convert(meaning))
    expect(name, values, "YXC"[: values.ndim], tolerance)


colour = Image.fromarray(noise("u1", 21, 37, 3))
grey = colour.convert("L")
for ending in ["png", "bmp", "jpg", "ppm"]:
    write(f"colour.{ending}", colour, "RGB", 1 if ending == "jpg" else 0)
    write(f"grey.{ending}", grey, "L")
for ending in ["png", "bmp", "gif"]:
    write(f"palette.{ending}", colour.quantize(40), "RGB")
    write(f"few-greys.{ending}", grey.point(lambda v: v // 60 * (v // 60) * 15).quantize(5), "L")
write("narrow-greys.gif", grey.point(lambda v: 100 + v // 8), "L", optimize=True)
write("progressive.jpg", colour, "RGB", 1, progressive=True, subsampling=0)
write("inks.jpg", colour.convert("CMYK"), "CMYK", 1)
write("alpha.png", Image.fromarray(noise("u1", 21, 37, 4)), "RGB")
write("grey-alpha.png", Image.merge("LA", [grey, grey.rotate(180)]), "L")
write("transparent-grey.png", grey, "L", transparency=7)
write("bilevel.png", grey.convert("1"), "L")
deep = noise("u2", 21, 37)
write("deep.png", Image.fromarray(deep.astype("i4")), "I")

bits = noise("?", 5, 11)
with open("text.pgm", "w") as file:
    file.write("P2\n# a comment\n37 21\n65535\n" + " ".join(map(str, deep.ravel())))
expect("text.pgm", deep, "YX")
with open("text.pbm", "w") as file:
    file.write("P1 11 5\n" + "".join(str(int(bit)) for bit in bits.ravel()))
expect("text.pbm", bits, "YX")
with open("binary.pbm", "wb") as file:
    file.write(b"P4 11 5\n" + np.packbits(bits, axis=1).tobytes())
expect("binary.pbm", bits, "YX")
