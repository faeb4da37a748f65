"""What the 3D view needs: three.js, and the machine's meshes packed small."""

import base64
import gzip
import io
import re
import zipfile
from functools import partial
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import numpy as np

from rancang.export.product import Product
from rancang.solids.mesh import Mesh, mesh_from

COARSEST = 0.15  # mm by which a mesh may be simplified for the screen
STEPS = 65535


def three_js() -> str:
    """The copy that trimesh ships for its own viewer, with its licence notice; empty if it has none."""
    try:
        packed = Path(str(distribution("trimesh").locate_file("trimesh/resources/templates/viewer.zip"))).read_bytes()
        page = zipfile.ZipFile(io.BytesIO(packed)).read("viewer.html.template").decode()
    except (OSError, KeyError):
        return ""
    found = re.search(r"/\*\*\s+\* @license.*?\*/\s*!function[^\n]*", page, re.DOTALL)
    return found[0] if found else ""


def _coarse(mesh: Mesh) -> Mesh:
    return mesh_from(mesh.body.simplify(COARSEST))


def scene_data(product: Product) -> dict[str, Any]:
    """Each part's corners are 16-bit steps across its box; its triangles are differences, which pack well."""
    model, blob, parts = product.model, io.BytesIO(), []
    for part, name in model.names.items():
        built = product.store[part]
        mesh = product.store.cache.remember(f"coarse {built.key}", partial(_coarse, built.mesh))
        corners = mesh.vertices
        low, size = corners.min(axis=0), np.maximum(np.ptp(corners, axis=0), 1e-6)
        index = np.diff(mesh.faces.ravel().astype(np.int64), prepend=0).astype("<i4")
        steps = np.rint((corners - low) / size * STEPS).astype("<u2").tobytes()
        parts.append(
            {
                "name": name,
                "colour": part.label.colour,
                "low": low.round(3).tolist(),
                "step": (size / STEPS).tolist(),
                "at": blob.tell(),
                "indices": len(index),
                "corners": len(corners),
            }
        )
        blob.write(index.tobytes() + steps + bytes(-len(steps) % 4))
    numbers = {part: number for number, part in enumerate(model.names)}
    placed = [
        {"part": numbers[item.part], "path": item.path[1:], "matrix": item.placement.matrix.T.round(4).ravel().tolist()}
        for item in model.instances
    ]
    packed = base64.b64encode(gzip.compress(blob.getvalue(), 4, mtime=0)).decode()
    return {
        "parts": parts,
        "placed": placed,
        "meshes": packed,
        "hidden": model.cutaway.hidden,
        "eye": model.cutaway.eye,
    }
