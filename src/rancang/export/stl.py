"""Mesh files, in mm: the whole machine at full size, and each distinct part."""

from pathlib import Path

import numpy as np
import trimesh

from rancang.export.product import Product
from rancang.solids.mesh import Mesh
from rancang.solids.model import Model
from rancang.solids.store import Store


def write_mesh(mesh: Mesh, path: Path) -> None:
    path.write_bytes(trimesh.exchange.stl.export_stl(trimesh.Trimesh(mesh.vertices, mesh.faces, process=False)))


def write_3mf(meshes: dict[str, Mesh], path: Path) -> None:
    scene = trimesh.Scene()
    for name, mesh in meshes.items():
        scene.add_geometry(trimesh.Trimesh(mesh.vertices, mesh.faces, process=False), name, name)
    path.write_bytes(scene.export(file_type="3mf"))


def whole_mesh(model: Model, store: Store) -> Mesh:
    instances = model.instances
    meshes = [store[item.part].mesh for item in instances]
    offsets = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes[:-1])], dtype=np.uint32)
    vertices = [item.placement.apply(mesh.vertices) for item, mesh in zip(instances, meshes, strict=True)]
    faces = [mesh.faces + offset for mesh, offset in zip(meshes, offsets, strict=True)]
    return Mesh(np.concatenate(vertices), np.concatenate(faces))


def write_stl(product: Product, folder: Path) -> None:
    write_mesh(whole_mesh(product.model, product.store), folder / f"{product.name}.stl")
    (folder / "stl").mkdir()
    for part, name in product.model.names.items():
        write_mesh(product.store[part].mesh, folder / "stl" / f"{name}.stl")
