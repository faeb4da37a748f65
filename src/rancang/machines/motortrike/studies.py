"""The motortrike's stress studies."""

from rancang.elements.shaft_study import LoadedShaft, notch_figure
from rancang.elements.study import HandFigure, Push, Study, Support, face, round_z
from rancang.machines.motortrike.layout import CLAMP_BOLT, PAD, Motortrike
from rancang.machines.motortrike.sizing.axle import AxleCase, axle_cases, block_forces
from rancang.machines.motortrike.sizing.loads import drive_torque, weigh
from rancang.working.sheet import Sheet


def studies(trike: Motortrike, sheet: Sheet) -> list[Study]:
    weights = weigh(Sheet("", ""), trike)
    cases = axle_cases(trike, weights, drive_torque(Sheet("", ""), trike, weights))
    pads = (_pad(trike, case, force) for case in cases for force in block_forces(trike, case))
    return [_axle(trike, sheet, cases), max(pads, key=lambda study: study.hand.stress)]


def _axle(trike: Motortrike, sheet: Sheet, cases: list[AxleCase]) -> Study:
    figures = {case: notch_figure(sheet.check_named(f"axle.{case.name}.notch")) for case in cases}
    axle, case = trike.axle, max(cases, key=lambda case: figures[case].stress)
    loads = [(load, axle.hub if "wheel" in load.name else axle.carrier) for load in case.loads]
    shaft = LoadedShaft(trike.stations, (-trike.block_y, trike.block_y), axle.block.ring_width, loads, case.torque)
    return Study(
        "axle",
        f"The case with the worst notch stress: {case.title}. Each load is times its shock factor.",
        trike.design.axle.material,
        trike.design.loads.factor,
        shaft.held("pillow block"),
        shaft.keyed_pushes(trike.design.axle),
        figures[case],
        "raise axle.diameter",
    )


def _pad(trike: Motortrike, case: AxleCase, force: complex) -> Study:
    """Its x runs along the arm, and its z from the pillow block up to the tube."""
    block, (clamps, feet) = trike.axle.block, trike.pad_holes
    along, up, _ = trike.arm_frame.inverse().direction((force.real, 0, force.imag))
    foot_screws = face("pillow block", *(round_z(block.bolt, 0, PAD, spot) for spot in feet))
    clamp_screws = face("clamp screws", *(round_z(CLAMP_BOLT, 0, PAD, spot) for spot in clamps))
    on_screw = abs(up) / 2 + abs(along) * (block.centre_height + PAD / 2) / block.bolt_centres
    modulus = (2 * trike.clamp_half - 2 * CLAMP_BOLT) * PAD**2 / 6
    hand = on_screw * abs(abs(feet[0].real) - abs(clamps[0].real)) / modulus
    return Study(
        "pillow_block_plate",
        f"The axle {case.title}. All of the load passes through the screws; their tightening is left out.",
        trike.design.frame.material,
        trike.design.loads.factor,
        (Support(clamp_screws),),
        (Push(foot_screws, (along, case.thrust, up), at=(0, 0, -block.centre_height)),),
        HandFigure(hand, "one end as a cantilever from the clamp screws, with no concentration at the holes"),
        "use a stronger frame.material",
    )
