"""Photos and logos, made fit for a report: upright, small, and with nothing but their pixels."""

from __future__ import annotations

import base64
import binascii
import io
import warnings
from collections.abc import Mapping
from dataclasses import dataclass

from clausewise.diagnostics import Place, error, needs_extra, quoted
from clausewise.inputs.attachments import Attachments
from clausewise.reading.located import Text

LONGEST_SIDE, LONGEST_LOGO_SIDE, QUALITY = 1200, 600, 80
MOST_PIXELS, MOST_JPEG_PIXELS = 40_000_000, 120_000_000
"""A JPEG can be decoded at an eighth of its size."""
_FORMATS = ("JPEG", "PNG", "WEBP")


@dataclass(frozen=True, slots=True)
class Prepared:
    content: bytes
    format: str
    width: int
    height: int

    @property
    def text(self) -> str:
        return base64.b64encode(self.content).decode()


def picture_named(name: Text, images: Mapping[str, Text], files: Attachments, is_logo: bool = False) -> Prepared:
    """From the building file's own `images`, or else from beside it."""
    if (held := images.get(name.strip())) is None:
        return prepared(files.content(name, keep=False)[0], name, name.place, is_logo)
    try:
        content = base64.b64decode(held)
    except (binascii.Error, ValueError):
        raise error(f"the image {quoted(name)} is not in base64", name.place, "Add the photo again.") from None
    return prepared(content, name, name.place, is_logo)


def prepared(content: bytes, name: str, place: Place | None = None, is_logo: bool = False) -> Prepared:
    with needs_extra("Showing a photo or a logo", "reports"):
        from PIL import Image, ImageOps, UnidentifiedImageError

    side = LONGEST_LOGO_SIDE if is_logo else LONGEST_SIDE
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(content), formats=_FORMATS) as image:
            most = MOST_JPEG_PIXELS if image.format in ("JPEG", "MPO") else MOST_PIXELS
            if image.width * image.height > most:
                raise Image.DecompressionBombError
            image.draft(None, (side, side))
            small = ImageOps.exif_transpose(image)
            if small.mode.startswith("I"):
                small = small.point(lambda level: level / 256).convert("L")
            small = small.convert("RGBA" if small.has_transparency_data else "RGB")
            small.thumbnail((side, side))
    except Image.DecompressionBombError:
        hint = f"Scale it down to {MOST_PIXELS // 1_000_000} megapixels or less."
        raise error(f"the image {quoted(name)} has too many pixels", place, hint) from None
    except UnidentifiedImageError:
        raise error(f"{quoted(name)} is not a JPEG, PNG or WebP image", place, "Save it as one of those.") from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise error(f"the image {quoted(name)} is damaged or cut short", place, "Copy it again.") from None
    # A new image carries none of the old one's location, camera or comments.
    bare = Image.new("RGB", small.size, "white")
    bare.paste(small, mask=small if small.mode == "RGBA" else None)
    format, stream = "png" if is_logo else "jpeg", io.BytesIO()
    bare.save(stream, format, quality=QUALITY)
    return Prepared(stream.getvalue(), format, *bare.size)
