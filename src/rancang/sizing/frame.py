"""Checking a solved frame's tubes and welds."""

from collections.abc import Sequence
from functools import partial

from rancang.inputs.tubes import TubeSize
from rancang.sizing.figures import FramePicture, Strand
from rancang.sizing.frame_model import LoadCase, Response
from rancang.sizing.section import Forces, check_stress, combined_stress, section_properties, stress_in
from rancang.sizing.sheet import Sheet
from rancang.sizing.skeleton import Coped, Member, Pierces, Skeleton
from rancang.sizing.weld import WeldKeys, load_round_tube, size_weld

METHOD = "Linear 3D beam model (PyNiteFEA) with rigid joints; von Mises stress at the centre lines' meeting points"


def check_tubes(sheet: Sheet, members: Sequence[Member], tube: TubeSize, responses: Sequence[Response]) -> None:
    """The worst section of these members over all load cases, if they were made of `tube`."""
    sheet.method = METHOD
    found = [
        (response.case, member, forces)
        for response in responses
        for member in members
        for piece in response.of(member.name)
        for forces in piece.forces
    ]
    case, member, forces = max(found, key=lambda item: round(item[0].factor * stress_in(tube, item[2]), 6))
    section_properties(sheet, tube)
    combined_stress(sheet, tube, forces)
    title = f"Stress in the {member.words}, {case.title}"
    check_stress(sheet, "stress", title, member.material.yield_strength, case.factor)


def size_welds(parent: Sheet, keys: WeldKeys, skeleton: Skeleton, responses: Sequence[Response]) -> dict[str, float]:
    """The fillet leg for each role, from its worst joint. Mitres are butt welds, as strong as the tube."""
    joints: dict[str, list[tuple[LoadCase, Member, Forces]]] = {}
    for response in responses:
        for member in skeleton.members:
            pieces = response.of(member.name)
            for joint, forces in zip(member.joints, (pieces[0].forces[0], pieces[-1].forces[1]), strict=True):
                if isinstance(joint, Coped | Pierces):
                    joints.setdefault(member.role, []).append((response.case, member, forces))

    def severity(item: tuple[LoadCase, Member, Forces]) -> float:
        return round(item[0].factor * load_round_tube(Sheet("", ""), item[1].tube, item[2]), 6)

    legs = {}
    for role, found in joints.items():
        case, member, forces = max(found, key=severity)
        sheet = parent.section(f"{role}.weld", f"Weld round the {member.words}, {case.title}")
        load_round_tube(sheet, member.tube, forces)
        legs[role] = size_weld(sheet, keys, case.factor)
    return legs


def add_pictures(sheet: Sheet, responses: Sequence[Response]) -> None:
    sheet.figures += [partial(_picture, response) for response in responses]


def _picture(response: Response) -> FramePicture:
    strands = []
    for piece in response.segments:
        utilisation = None
        if isinstance(piece.owner, Member):
            stress = max(stress_in(piece.owner.tube, forces) for forces in piece.forces)
            utilisation = stress * response.case.factor / piece.owner.material.yield_strength
        strands.append(Strand(*piece.curve(), utilisation))
    return FramePicture(f"The frame, {response.case.title}, at a factor of {response.case.factor:g}", tuple(strands))
