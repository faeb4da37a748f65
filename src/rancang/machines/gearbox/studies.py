"""The gearbox's stress studies."""

import math

from rancang.elements.study import EVERYWHERE, Band, HandFigure, Patch, Push, Study, Support, face, round_z
from rancang.geometry.outline import heading, polar
from rancang.geometry.space import between
from rancang.machines.gearbox.assembly.shift import (
    FORK_NAMES,
    FORK_PLAY,
    NECK_ANGLE,
    PRONG,
    PRONG_ANGLE,
    SLIDING_PLAY,
    fork,
)
from rancang.machines.gearbox.layout import FORK_GROOVE, GROOVE_DEPTH, SLIDERS, Gearbox, Slider
from rancang.working.sheet import Sheet


def studies(box: Gearbox, sheet: Sheet) -> list[Study]:
    return [_fork(box, slider) for slider in SLIDERS]


def _fork(box: Gearbox, slider: Slider) -> Study:
    keys, gear, thickness = box.design.fork_shaft, box.axis(slider.shaft), FORK_GROOVE - FORK_PLAY
    way, radius = heading(box.fork_axis - gear), box.groove_radius(slider) + FORK_PLAY + PRONG / 2
    last = PRONG_ANGLE - math.degrees(PRONG / 2 / radius)
    tips = [gear + polar(radius, way + side * last) for side in (1, -1)]
    top = box.fork_plane(slider) + thickness / 2
    pads = (face("gear", Patch((tip.real, tip.imag, top), (PRONG, PRONG, 0), (0, 0, 1))) for tip in tips)
    pin = fork(box, slider).pegs[0]
    in_groove = between(pin.end, pin.start, 0.8 * GROOVE_DEPTH / math.dist(pin.start, pin.end))
    bore = face("fork shaft", round_z(box.fork_shaft + SLIDING_PLAY, -EVERYWHERE, EVERYWHERE, box.fork_axis))

    # A prong is a curved cantilever, which its tip's load both bends and twists.
    lever = polar(radius, last - NECK_ANGLE) - radius
    bending = 3 * keys.push * lever.imag / (PRONG * thickness**2)
    twisting = keys.push / 2 * lever.real * (3 + 1.8 * thickness / PRONG) / (PRONG * thickness**2)
    return Study(
        FORK_NAMES[slider.shaft],
        "The drum pushes the pin while the dogs meet end on, and the gear resists at the tips of the prongs.",
        box.design.drum.material,
        keys.fork_factor,
        (Support(bore, "DX DY RX RY RZ"), Support(face("drum", Band(pin.diameter, in_groove, pin.end)), "DZ")),
        tuple(Push(pad, (0, 0, -keys.push / 2)) for pad in pads),
        HandFigure(math.sqrt(bending**2 + 3 * twisting**2), "a prong as a curved cantilever, at its root"),
        "use a stronger drum.material",
    )
