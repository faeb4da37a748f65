"""Full-size STL files, in mm: the whole machine, and each distinct part."""

from pathlib import Path

import numpy as np
import trimesh

from rancang.export.product import Product
from rancang.solids.mesh import Mesh


def write_mesh(mesh: Mesh, path: Path) -> None:
    path.write_bytes(trimesh.exchange.stl.export_stl(trimesh.Trimesh(mesh.vertices, mesh.faces, process=False)))


def write_stl(product: Product, folder: Path) -> None:
    instances = product.model.instances
    meshes = [product.store[item.part].mesh for item in instances]
    offsets = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes[:-1])], dtype=np.uint32)
    vertices = [item.placement.apply(mesh.vertices) for item, mesh in zip(instances, meshes, strict=True)]
    faces = [mesh.faces + offset for mesh, offset in zip(meshes, offsets, strict=True)]
    write_mesh(Mesh(np.concatenate(vertices), np.concatenate(faces)), folder / f"{product.name}.stl")
    (folder / "stl").mkdir()
    for part, name in product.model.names.items():
        write_mesh(product.store[part].mesh, folder / "stl" / f"{name}.stl")
