"""The helicle's stress studies."""

from rancang.elements.shaft_study import LoadedShaft, notch_figure
from rancang.elements.study import EVERYWHERE, Patch, Push, Study, Support, face, figure_from
from rancang.machines.helicle.layout import DROPOUT_FRONT, LAP_EDGE, SLOT_PLAY, STAY_END, Helicle
from rancang.machines.helicle.sizing.drive import counter_loads
from rancang.working.sheet import Sheet


def studies(helicle: Helicle, sheet: Sheet) -> list[Study]:
    return [_dropout(helicle, sheet), _counter_shaft(helicle, sheet)]


def _dropout(helicle: Helicle, sheet: Sheet) -> Study:
    design, axle, thickness = helicle.design, helicle.rear_axle, helicle.rear_axle.dropout
    stay_top, lap = helicle.rail_top - helicle.rear_hub.imag, (STAY_END + DROPOUT_FRONT) / 2
    along_top = Patch((lap, stay_top, thickness), (DROPOUT_FRONT - STAY_END, LAP_EDGE, 0), (0, 0, 1))
    along_bottom = Patch(
        (lap, stay_top - helicle.rail.depth + LAP_EDGE, 0), (DROPOUT_FRONT - STAY_END, 0, EVERYWHERE), (0, -1, 0)
    )
    under_jaw = (-design.chain.adjustment, (axle.flats + SLOT_PLAY) / 2, thickness / 2)
    jaw = face("axle", Patch(under_jaw, (axle.thread.diameter / 2, 0, thickness), (0, -1, 0)))
    return Study(
        "rear_dropout_right",
        "The greatest wheel load, with the axle fully back in its slot and no help from the grip of its nut.",
        design.frame.material,
        design.loads.dynamic_factor,
        (Support(face("welds", along_top, along_bottom)),),
        (Push(jaw, (0, sheet.terms_of("frame.dropout_jaw")["F_r"], 0), at=under_jaw),),
        figure_from(sheet.check_named("frame.dropout_jaw")),
        "raise frame.dropout, or lower chain.adjustment",
    )


def _counter_shaft(helicle: Helicle, sheet: Sheet) -> Study:
    keys, counter, torque = helicle.design.counter_shaft, helicle.counter, sheet.number("drive.counter_torque")
    loads = list(zip(counter_loads(helicle, torque), (helicle.face, counter.right.length), strict=True))
    carried = counter.carrying(torque)
    shaft = LoadedShaft(counter.stations, counter.supports, counter.housing.bearing.width, loads, carried)
    return Study(
        "counter_shaft",
        "The design torque with the forces of its gear and chain, each times its shock factor.",
        keys.material,
        helicle.design.loads.dynamic_factor,
        shaft.held("bearing"),
        shaft.keyed_pushes(keys),
        notch_figure(sheet.check_named("counter_shaft.notch")),
        "raise counter_shaft.diameter",
    )
