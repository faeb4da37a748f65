"""Shaded pictures of meshes, drawn with numpy alone, because OpenGL needs a display or drivers that a server lacks."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from rancang.geometry.space import UP, Array, Placement, Point, frame, unit
from rancang.solids.mesh import Mesh
from rancang.solids.part import Colour

Indices = NDArray[np.int64]

THREE_QUARTER: Point = (0.55, -1.0, 0.5)
OVERSAMPLING = 2
MARGIN = 0.04
LIGHTS = (((-0.35, 0.6, 0.72), 0.55), ((0.7, 0.1, 0.5), 0.22))  # in the camera's axes, with their strengths
AMBIENT = 0.42
TRIANGLE_BITS = 26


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
    nearest = _rasterise(corners * stretch + shift, width, height)

    light = AMBIENT + sum(strength * np.maximum(normals @ unit(direction), 0) for direction, strength in LIGHTS)
    shades = np.array([item.colour for item in scene])[owners] * np.asarray(light)[:, None]
    palette = np.vstack([(255 * np.clip(shades, 0, 1)).astype(np.uint8), [255, 255, 255]]).astype(np.uint8)
    triangle = np.where(nearest > 0, nearest & ((1 << TRIANGLE_BITS) - 1), len(owners))
    pixels = palette[triangle]
    # A darker line wherever one part ends and another begins.
    part = np.append(owners, -1).astype(np.int32)[triangle]
    edge = (part != np.roll(part, 1, axis=0)) | (part != np.roll(part, 1, axis=1))
    pixels[edge] = pixels[edge] // 2
    projection = np.column_stack([camera.matrix[:2, :3] * stretch[:2, None], shift[:2]]) / OVERSAMPLING
    return Picture(Image.fromarray(pixels).reduce(OVERSAMPLING), projection)


def _spread(first: Indices, count: Indices) -> tuple[Indices, Indices]:
    """Runs of consecutive numbers: which run each belongs to, and the number."""
    run = np.repeat(np.arange(len(count)), count)
    return run, np.arange(len(run)) + (first - np.cumsum(count) + count)[run]


def _rasterise(corners: Array, width: int, height: int) -> Indices:
    """For each pixel, the nearest triangle's depth and number packed into one integer; 0 where there is none."""
    order = np.argsort(corners[:, :, 1], axis=1)
    top, middle, bottom = np.take_along_axis(corners, order[:, :, None], axis=1).transpose(1, 0, 2)
    first_row, last_row = (np.ceil(corner[:, 1] - 0.5).astype(np.int64) for corner in (top, bottom))
    triangle, row = _spread(first_row, last_row - first_row)
    y = row + 0.5

    def crossing(start: Array, end: Array) -> Array:
        return start + (end - start) * ((y - start[:, 1]) / np.maximum(end[:, 1] - start[:, 1], 1e-12))[:, None]

    top, middle, bottom = top[triangle], middle[triangle], bottom[triangle]
    upper = (y < middle[:, 1])[:, None]
    one, other = crossing(top, bottom), crossing(np.where(upper, top, middle), np.where(upper, middle, bottom))
    swap = (one[:, 0] > other[:, 0])[:, None]
    left, right = np.where(swap, other, one), np.where(swap, one, other)
    first_column, last_column = (np.ceil(end[:, 0] - 0.5).astype(np.int64) for end in (left, right))
    span, column = _spread(first_column, last_column - first_column)
    slope = (right[:, 2] - left[:, 2]) / np.maximum(right[:, 0] - left[:, 0], 1e-12)
    depth = (left[:, 2] + slope * (0.5 - left[:, 0]))[span] + slope[span] * column
    nearest = np.zeros(width * height, np.int64)
    np.maximum.at(
        nearest, (row * width)[span] + column, ((depth * 1024).astype(np.int64) << TRIANGLE_BITS) | triangle[span]
    )
    return nearest.reshape(height, width)
