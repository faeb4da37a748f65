"""Shaded pictures of meshes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PIL import Image

from rancang.export.raster import nearest_triangles
from rancang.geometry.space import UP, Array, Placement, Point, frame, unit
from rancang.solids.mesh import Mesh
from rancang.solids.part import Colour

THREE_QUARTER: Point = (0.55, -1.0, 0.5)
OVERSAMPLING = 2
MARGIN = 0.04
LIGHTS = (((-0.35, 0.6, 0.72), 0.55), ((0.7, 0.1, 0.5), 0.22))  # in the camera's axes, with their strengths
AMBIENT = 0.42


@dataclass(frozen=True)
class Shown:
    mesh: Mesh
    placement: Placement
    colour: Colour


@dataclass(frozen=True)
class Picture:
    """`projection` takes a point, with a 1 after it, to its pixel."""

    image: Image.Image
    projection: Array

    def pixel(self, spot: Array) -> tuple[float, float]:
        x, y = self.projection @ (*spot, 1)
        return float(x), float(y)


def lighting(normals: Array) -> Array:
    """The brightness of faces with these unit normals, in the camera's axes."""
    return np.asarray(AMBIENT + sum(strength * np.maximum(normals @ unit(way), 0) for way, strength in LIGHTS))


def draw(scene: Sequence[Shown], size: tuple[int, int], eye: Point = THREE_QUARTER) -> Picture:
    """A parallel view from the direction `eye`, on white."""
    camera = frame((0, 0, 0), eye, np.cross(UP, eye)).inverse()
    corners = np.concatenate([(camera @ item.placement).apply(item.mesh.vertices)[item.mesh.faces] for item in scene])
    owners = np.repeat(np.arange(len(scene)), [len(item.mesh.faces) for item in scene])
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facing = normals[:, 2] > 1e-9
    corners, owners, normals = corners[facing], owners[facing], normals[facing]
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)

    width, height = (OVERSAMPLING * side for side in size)
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    scale = (1 - 2 * MARGIN) * min(width / (high[0] - low[0]), height / (high[1] - low[1]))
    stretch = np.array([scale, -scale, scale])
    shift = np.array([width / 2, height / 2, 0]) - stretch * ((low + high) / 2)
    shift[2] = 1 - scale * low[2]
    _, triangle = nearest_triangles(corners * stretch + shift, width, height)

    shades = np.array([item.colour for item in scene])[owners] * lighting(normals)[:, None]
    palette = np.vstack([(255 * np.clip(shades, 0, 1)).astype(np.uint8), [255, 255, 255]]).astype(np.uint8)
    pixels = palette[triangle]
    # A darker line wherever one part ends and another begins.
    part = np.append(owners, -1).astype(np.int32)[triangle]
    edge = (part != np.roll(part, 1, axis=0)) | (part != np.roll(part, 1, axis=1))
    pixels[edge] = pixels[edge] // 2
    projection = np.column_stack([camera.matrix[:2, :3] * stretch[:2, None], shift[:2]]) / OVERSAMPLING
    return Picture(Image.fromarray(pixels).reduce(OVERSAMPLING), projection)
