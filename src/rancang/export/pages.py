"""HTML pages from templates. Everything put into one is escaped."""

import base64
import io

from jinja2 import Environment, PackageLoader, StrictUndefined
from PIL import Image


def templates(package: str) -> Environment:
    loader = PackageLoader(package, "templates")
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)


def data_url(kind: str, data: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"


def inline_png(image: Image.Image) -> str:
    file = io.BytesIO()
    image.save(file, "png")
    return data_url("image/png", file.getvalue())
