"""A picture of the kit drawn apart, with each piece numbered."""

import colorsys

import numpy as np
from PIL import Image, ImageDraw, ImageFont, ImageOps

from rancang.export.picture import Shown, draw
from rancang.export.print.pieces import Kit, Piece, bounds, extents
from rancang.geometry.space import ORIGIN, Point, unit
from rancang.model.part import ACCENT, Colour
from rancang.solids.mesh import mesh_from

SIZE = (1300, 1000)
BALLOON = 15


def _colour(piece: Piece, number: int) -> Colour:
    return ACCENT if piece.joins else colorsys.hsv_to_rgb((0.58 + 0.13 * (number % 5)) % 1, 0.35, 0.85)


def exploded_view(kit: Kit, eye: Point, numbers: dict[str, int]) -> Image.Image:
    """Only the pieces in `numbers` get a balloon."""
    scene, anchors = [], {}
    for index, piece in enumerate(kit.pieces):
        mesh, shift = mesh_from(piece.body), piece.apart
        scene.append(Shown(mesh, ORIGIN.moved(*shift), _colour(piece, index)))
        aim = bounds(piece.body).mean(axis=0) + extents(piece.body) * (0, 0, 0.4) + unit(eye)
        anchors[piece.name] = mesh.vertices[np.argmin(np.linalg.norm(mesh.vertices - aim, axis=1))] + shift
    picture = draw(scene, SIZE, eye)
    pen, font = ImageDraw.Draw(picture.image), ImageFont.load_default(19)
    paper = np.asarray(picture.image).min(axis=2) > 250
    for name, number in numbers.items():
        tip = picture.pixel(anchors[name])
        x, y = _clear_spot(paper, tip)
        paper[max(y - BALLOON, 0) : y + BALLOON, max(x - BALLOON, 0) : x + BALLOON] = False
        pen.line((tip, (x, y)), "black", 2)
        pen.circle((x, y), BALLOON, "white", "black", 2)
        pen.text((x, y), str(number), "black", font, anchor="mm")
    return picture.image.crop(ImageOps.invert(picture.image).getbbox())


def _clear_spot(paper: "np.typing.NDArray[np.bool_]", tip: tuple[float, float]) -> tuple[int, int]:
    """The nearest place with room for a balloon, if there is one."""
    room = BALLOON + 4
    for distance in range(3 * BALLOON, 20 * BALLOON, BALLOON):
        for turn in np.radians(range(-135, 225, 30)):
            x, y = int(tip[0] + distance * np.cos(turn)), int(tip[1] + distance * np.sin(turn))
            inside = room <= x < SIZE[0] - room and room <= y < SIZE[1] - room
            if inside and paper[y - room : y + room, x - room : x + room].all():
                return x, y
    return int(tip[0]), int(tip[1])
