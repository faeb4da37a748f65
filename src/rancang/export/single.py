"""One part, or one small assembly, in one file."""

from pathlib import Path

from rancang.export.folder import draft_for
from rancang.export.step import write_assembly_step, write_part_step
from rancang.export.stl import whole_mesh, write_3mf, write_mesh
from rancang.model.part import Part
from rancang.model.tree import Group, Model
from rancang.solids.kernel import SolidError
from rancang.solids.store import Store
from rancang.text.errors import InputError

SUFFIXES = (".step", ".stp", ".stl", ".3mf", ".dxf")


def write_single(made: Part | Group, path: Path) -> None:
    """The file is replaced only once the new one is whole."""
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(f"--out: {path.name} must end in one of {', '.join(SUFFIXES)}")
    if suffix == ".dxf" and not (isinstance(made, Part) and made.flat()):
        raise InputError("--out: only a gear or a sprocket has an outline to write as DXF; use .step")
    group = made if isinstance(made, Group) else Group(made.label.name)
    if isinstance(made, Part):
        group.add(made)
    model, store = Model(group, 0, ""), Store()
    try:
        mesh = whole_mesh(model, store)
    except SolidError as error:
        raise InputError(f"these sizes make no sound part: {error}") from error
    with draft_for(path) as draft:
        if suffix == ".stl":
            write_mesh(mesh, draft)
        elif suffix == ".3mf":
            write_3mf({group.name: mesh}, draft)
        elif isinstance(made, Group):
            write_assembly_step(model, store, draft)
        elif suffix == ".dxf":
            from rancang.export.dxf import dxf_text

            draft.write_bytes(dxf_text(made.flat()))
        else:
            write_part_step(store[made].solid, made.label.name, made.label.colour, draft)
