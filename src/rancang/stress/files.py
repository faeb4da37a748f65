"""What a study writes."""

import json
from pathlib import Path
from typing import Any

import meshio

from rancang.export.report.studies import PICTURES, RESULT
from rancang.export.report.units import Units
from rancang.stress.field import Action, Field
from rancang.stress.findings import Findings, Reading
from rancang.stress.pictures import draw_displacement, draw_stress


def _figures(reading: Reading) -> dict[str, float]:
    field = reading.field
    return {
        "unknowns": field.displacement.size,
        "peak_stress": reading.peak,
        "highest_stress": float(field.von_mises.max()),
        "displacement": float(field.movement.max()),
    }


def _action(action: Action) -> dict[str, object]:
    vectors = {"at": action.centre, "force": action.force, "moment": action.moment}
    return {"face": action.name, **{name: (vector.round(2) + 0).tolist() for name, vector in vectors.items()}}


def _write_vtu(field: Field, path: Path) -> None:
    data = {"displacement_mm": field.displacement, "von_mises_MPa": field.von_mises, "stress_MPa": field.stress}
    meshio.write(path, meshio.Mesh(field.nodes, [("tetra10", field.cells)], point_data=data))


def write_study(findings: Findings, name: str, stamp: str, units: Units, folder: Path) -> dict[str, Any]:
    study, field = findings.study, findings.refined.field
    result = {
        "format": 1,
        "design": stamp,
        "part": name,
        "case": study.case,
        "material": study.material.name,
        "passed": findings.passed,
        **_figures(findings.refined),
        "peak_at": findings.refined.place,
        "yield_strength": study.material.yield_strength,
        "safety_factor": findings.safety_factor,
        "least_factor": study.factor,
        "hand_stress": study.hand.stress,
        "hand_method": study.hand.method,
        "first_mesh": _figures(findings.first),
        "loads": [_action(each) for each in field.loads],
        "reactions": [_action(each) for each in field.reactions],
        "imbalance": field.imbalance,
        "notes": findings.notes(),
        "remedy": study.remedy,
    }
    draw_stress(findings, name, units, folder / PICTURES[0])
    draw_displacement(findings, name, folder / PICTURES[1])
    _write_vtu(field, folder / "result.vtu")
    (folder / RESULT).write_text(json.dumps(result, indent=1, allow_nan=False), encoding="utf-8")
    return result
