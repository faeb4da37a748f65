"""A part coloured by its stress or displacement, with a scale."""

from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from rancang.export.picture import lighting
from rancang.export.raster import nearest_triangles
from rancang.export.report.units import Units
from rancang.geometry.space import Array, frame, square_to, unit
from rancang.stress.field import Field, Indices
from rancang.stress.findings import Findings

COLOURS = colormaps["turbo"]
WHOLE, DETAIL = (1300, 1000), (800, 1000)  # pixels
FILL = 0.8
BENT_BY = 0.05  # of the part's size, in the picture of its displacement
LABEL = {"boxstyle": "round,pad=0.2", "facecolor": "white", "edgecolor": "none", "alpha": 0.85}


@dataclass(frozen=True)
class _View:
    """`axes` are the camera's right, up and towards the eye. `scale` is in pixels to a millimetre."""

    axes: Array
    centre: Array
    scale: float
    size: tuple[int, int]

    def pixels(self, points: Array) -> Array:
        seen = (points - self.centre) @ self.axes * (self.scale, -self.scale, self.scale)
        return np.asarray(seen + np.array([*self.size, 0]) / 2)


def _camera(field: Field, node: int) -> Array:
    """It looks at this node from a slant, with the part's length across the picture."""
    touching = field.nodes[field.surface[(field.surface == node).any(axis=1)]]
    thin, middling, long = np.eye(3)[np.argsort(np.ptp(field.nodes, axis=0))]
    normal = np.cross(touching[:, 1] - touching[:, 0], touching[:, 2] - touching[:, 0]).sum(axis=0) + 1e-9 * thin
    slants = (
        sum(share * np.copysign(1, normal @ axis) * axis for share, axis in ((0.9, thin), (up, middling), (on, long)))
        for up, on in product((0.3, -0.3), repeat=2)
    )
    cameras = [frame((0, 0, 0), 0.6 * square_to(long, normal) + slant, long).matrix[:3, :3] for slant in slants]
    axes = next((axes for axes in cameras if not _hidden(field, node, axes)), cameras[0])
    return axes if axes[:, 1] @ middling > 0 else axes * (-1, -1, 1)


def _hidden(field: Field, node: int, axes: Array) -> bool:
    corners = ((field.nodes - field.nodes[node]) @ axes)[field.surface]
    turns = np.cross(corners, np.roll(corners, -1, axis=1))[:, :, 2]
    return bool(((turns > 0).all(axis=1) & (corners[:, :, 2] > 0).all(axis=1)).any())


def _whole(axes: Array, points: Array, size: tuple[int, int]) -> _View:
    seen = points @ axes
    scale = FILL * float((size / np.ptp(seen, axis=0)[:2]).min())
    return _View(axes, axes @ (seen.min(0) + seen.max(0)) / 2, scale, size)


def _paint(view: _View, points: Array, triangles: Indices, shares: Array) -> Array:
    """`shares` run from 0 to 1 along the colour scale."""
    corners = view.pixels(points)[triangles]
    normals = np.cross(corners[:, 2] - corners[:, 0], corners[:, 1] - corners[:, 0]) * (1, -1, 1)
    low, high = corners.min(axis=1)[:, :2], corners.max(axis=1)[:, :2]
    seen = (normals[:, 2] > 1e-6) & (high > 0).all(axis=1) & (low < view.size).all(axis=1)
    corners, normals, triangles = corners[seen], normals[seen], triangles[seen]
    # A triangle that crosses the picture's edge is drawn whole on a larger canvas.
    start = np.floor(np.minimum(corners.min(axis=(0, 1)), 0)) - 1
    width, height = (np.maximum(corners.max(axis=(0, 1))[:2], view.size) - start[:2] + 2).astype(int)
    left, top = (-start[:2]).astype(int)
    nearest = nearest_triangles(corners - start, width, height)[1][top : top + view.size[1], left : left + view.size[0]]

    rows, columns = np.nonzero(nearest >= 0)
    shown = nearest[rows, columns]
    flat = np.concatenate([corners[:, :, :2], np.ones((len(corners), 3, 1))], axis=2)
    planes = np.linalg.solve(flat, shares[triangles][:, :, None])[shown, :, 0]
    values = planes[:, 0] * (columns + 0.5) + planes[:, 1] * (rows + 0.5) + planes[:, 2]
    light = 0.45 + 0.55 * lighting(normals / np.linalg.norm(normals, axis=1, keepdims=True))
    image = np.ones((*nearest.shape, 3))
    image[rows, columns] = np.clip(COLOURS(np.clip(values, 0, 1))[:, :3] * light[shown, None], 0, 1)
    return image


def _mark_faces(axes: Axes, view: _View, field: Field) -> None:
    """Supports are named below the part, and loads above it with an arrow for their way."""
    width, height = view.size
    for actions, row, colour in ((field.loads, 0.03, "#b00020"), (field.reactions, 0.97, "#1c2430")):
        placed = sorted(((view.pixels(each.centre)[:2], each) for each in actions), key=lambda found: found[0][0])
        for number, (spot, action) in enumerate(placed):
            label = (width * (number + 0.5) / len(placed), height * row)
            line = {"arrowstyle": "-", "color": colour, "linewidth": 0.5}
            axes.annotate(action.name, tuple(spot), label, color=colour, ha="center", va="center", arrowprops=line)
            if actions is field.loads and action.force.any():
                tail = spot - 0.08 * height * (unit(action.force) @ view.axes)[:2] * (1, -1)
                axes.annotate("", tuple(spot), tuple(tail), arrowprops={"arrowstyle": "-|>", "color": colour, "lw": 2})


def _sheet(title: str, views: list[_View], top: float, legend: str, extend: str) -> tuple[Figure, list[Axes]]:
    figure = Figure((11, 5.6), layout="constrained")
    panels = list(figure.subplots(1, len(views), squeeze=False, width_ratios=[view.size[0] for view in views])[0])
    for panel in panels:
        panel.set_axis_off()
    figure.suptitle(title, parse_math=False)
    figure.colorbar(ScalarMappable(Normalize(0, top), COLOURS), ax=panels, label=legend, shrink=0.85, extend=extend)
    return figure, panels


def draw_stress(findings: Findings, name: str, units: Units, path: Path) -> None:
    reading, field = findings.refined, findings.refined.field
    camera, spot = _camera(field, reading.node), field.nodes[reading.node]
    across = 1.3 * float(np.median(np.ptp(field.nodes, axis=0)))
    whole = _whole(camera, field.nodes, WHOLE)
    views = [whole, _View(camera, spot, max(DETAIL[0] / across, 2.5 * whole.scale), DETAIL)]
    legend, over = f"von Mises stress, {units.name('MPa')}", field.von_mises.max() > reading.peak
    top = reading.peak / units.divisor("MPa")
    figure, panels = _sheet(f"{name}: stress", views, top, legend, "max" if over else "neither")
    for panel, view in zip(panels, views, strict=True):
        panel.imshow(_paint(view, field.nodes, field.surface, field.von_mises / reading.peak))
        column, row, _ = view.pixels(spot)
        panel.scatter(column, row, s=160, facecolors="none", edgecolors="black")
    where = tuple(views[1].pixels(spot)[:2])
    panels[1].annotate(units.text(reading.peak, "MPa"), where, (14, 14), textcoords="offset points", bbox=LABEL)
    _mark_faces(panels[0], whole, field)
    figure.savefig(path, dpi=130)


def draw_displacement(findings: Findings, name: str, path: Path) -> None:
    field = findings.refined.field
    most = float(field.movement.max())
    times = float(f"{BENT_BY * np.ptp(field.nodes, axis=0).max() / most:.1g}")
    bent = field.nodes + times * field.displacement
    view = _whole(_camera(field, findings.refined.node), bent, (WHOLE[0] + DETAIL[0], WHOLE[1]))
    figure, (panel,) = _sheet(f"{name}: displacement, drawn {times:g} times larger", [view], most, "mm", "neither")
    panel.imshow(_paint(view, bent, field.surface, field.movement / most))
    figure.savefig(path, dpi=130)
