"""Writes the JPEG files, and beside each the greys that Pillow decodes from it."""

from PIL import Image, ImageCms

picture = Image.new("RGB", (11, 6))
picture.putdata([(20 * x, 200 - 30 * y, 9 * x + 25 * y) for y in range(6) for x in range(11)])

# With its red and green exchanged, a decoder that applies this profile gives other greys.
srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
swapped = srgb.replace(b"rXYZ", b"?XYZ").replace(b"gXYZ", b"rXYZ")
swapped = swapped.replace(b"?XYZ", b"gXYZ")

picture.convert("CMYK").save("cmyk.jpg")
picture.convert("L").save("grey.jpg")
picture.save("progressive.jpg", progressive=True)
picture.save("profile.jpg", icc_profile=swapped, subsampling=0)
picture.save("rgb-profile.jpg", icc_profile=swapped, keep_rgb=True)

for name in ["grey.jpg", "progressive.jpg", "profile.jpg", "rgb-profile.jpg"]:
    greys = Image.open(name).convert("L")
    with open(name + ".csv", "w") as out:
        for y in range(6):
            print(*(greys.getpixel((x, y)) for x in range(11)), sep=",", file=out)
