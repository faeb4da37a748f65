"""A picture of the kit drawn apart, with each piece numbered."""

import colorsys

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from rancang.export.picture import THREE_QUARTER, Shown, draw
from rancang.geometry.space import ORIGIN, Array, unit
from rancang.kit.pieces import Kit, Piece, bounds, extents
from rancang.solids.grain import union
from rancang.solids.kit_plan import KitPlan
from rancang.solids.mesh import Mesh
from rancang.solids.part import ACCENT, Colour

SIZE = (1300, 1000)
STEP = 0.17  # of the model's length, by which a piece stands off from the one that it goes on
SPREAD = 0.22  # of its distance from the middle, by which a length stands off from the rest of its piece
BALLOON = 15


def _shifts(kit: Kit, plan: KitPlan) -> dict[str, Array]:
    step = STEP * extents(union(piece.body for piece in kit.pieces)).max()
    ways = {piece.name: step * unit(piece.comes_from) for piece in plan.pieces}
    units = {plan.pieces[0].name: np.zeros(3)}
    for hinge in plan.hinges:
        joined = (*hinge.holders, hinge.runner)
        base = next((units[name] for name in joined if name in units), np.zeros(3))
        units |= {
            name: base + ways[name] * (1.6 if name == hinge.runner else 1) for name in joined if name not in units
        }
    shifts = {piece.name: units.get(piece.unit, 0) + SPREAD * np.array(piece.apart) for piece in kit.pieces}
    for hinge in kit.hinges:
        pin = next(piece for piece in kit.pieces if piece.name == hinge.name)
        length = hinge.ends[1] - hinge.ends[0]
        # A blind pin is drawn between the runner and the holder that caps it; any other, beside its hole.
        beside = units[hinge.holders[0]] + np.multiply(pin.apart, 1.5 * length)
        shifts[pin.name] = units[hinge.holders[1]] * 0.62 if hinge.blind else beside
    return shifts


def _colour(piece: Piece, number: int) -> Colour:
    return ACCENT if piece.joins else colorsys.hsv_to_rgb((0.58 + 0.13 * (number % 5)) % 1, 0.35, 0.85)


def exploded_view(kit: Kit, plan: KitPlan, numbers: dict[str, int]) -> Image.Image:
    """Only the pieces in `numbers` get a balloon."""
    shifts, scene, anchors = _shifts(kit, plan), [], {}
    for index, piece in enumerate(kit.pieces):
        mesh, shift = piece.body.to_mesh(), shifts[piece.name]
        corners = np.asarray(mesh.vert_properties[:, :3], float)
        scene.append(Shown(Mesh(corners, mesh.tri_verts), ORIGIN.moved(*shift), _colour(piece, index)))
        aim = bounds(piece.body).mean(axis=0) + extents(piece.body) * (0, 0, 0.4) + unit(THREE_QUARTER)
        anchors[piece.name] = corners[np.argmin(np.linalg.norm(corners - aim, axis=1))] + shift
    picture = draw(scene, SIZE)
    pen, font = ImageDraw.Draw(picture.image), ImageFont.load_default(19)
    paper = np.asarray(picture.image).min(axis=2) > 250
    for name, number in numbers.items():
        tip = picture.pixel(anchors[name])
        x, y = _clear_spot(paper, tip)
        paper[max(y - BALLOON, 0) : y + BALLOON, max(x - BALLOON, 0) : x + BALLOON] = False
        pen.line((tip, (x, y)), "black", 2)
        pen.circle((x, y), BALLOON, "white", "black", 2)
        pen.text((x, y), str(number), "black", font, anchor="mm")
    return picture.image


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
