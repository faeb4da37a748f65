"""A handlebar with its joints: the clamp that holds it on a stem, and the controls on it."""

import math
from dataclasses import replace

from rancang.elements.fixing import SizedBolts, SizedWeld
from rancang.geometry.outline import circle, rectangle
from rancang.geometry.space import Placement, frame
from rancang.mechanisms.bolting.joining import THREAD_LOCKER, THREAD_LOCKER_ORDER, Bolting
from rancang.mechanisms.handlebar.assembly import THROTTLE_BODY
from rancang.mechanisms.handlebar.sizing import CLAMP_GAP, CLAMP_PLATE, CLAMP_THREAD, ClampedBar
from rancang.model.joinery import Joinery
from rancang.model.joints import Fastening
from rancang.model.part import DARK_STEEL, Order, bought
from rancang.model.placed import Placed
from rancang.model.tree import Group
from rancang.solids.controls import LEVER_CLAMP
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.turned import Drilling

GLUE = "grip glue"
PINCH_LENGTH, PINCH_OFFSET = 20.0, 5.0  # a control's own screw, and how far from the bar it passes


def clamp_bar(
    joinery: Joinery,
    stem: Group,
    bar: Placed,
    sizes: ClampedBar,
    centre: Placement,
    weld: SizedWeld,
    screws: SizedBolts,
) -> None:
    """`centre` is the bar's, with x along it and z up the stem. The clamp goes in the group that holds the "stem"."""
    length, diameter = sizes.block[0], sizes.tube.depth
    bore = Drilling(diameter, (-length, 0, -CLAMP_GAP), (length, 0, -CLAMP_GAP))

    def half(name: str, words: str, way: int) -> Placed:
        description = (
            f"{words}; bore both halves {diameter:g} together, on a {2 * CLAMP_GAP:g} mm shim, and round the edges"
        )
        outline = rectangle(*sizes.block, corner=4)
        plate = cut_plate(name, description, sizes.material, outline, CLAMP_PLATE, drillings=(bore,), colour=DARK_STEEL)
        return stem.add(plate, centre.facing(way).moved(z=CLAMP_GAP))

    saddle = half("bar_clamp_saddle", f"Saddle of the bar's clamp, tapped {screws.thread}", -1)
    cap = half("bar_clamp_cap", "Cap of the bar's clamp", 1)
    joinery.weld(saddle, stem["stem"], weld, math.pi * sizes.stem)
    text = "Lay the bar in its saddle with the grips level, free of paint, and screw the cap down evenly."
    joinery.step(text, [bar, cap], saddle, centre.direction((0, 0, CLAMP_PLATE)))
    seat, grip = centre.moved(z=CLAMP_PLATE + CLAMP_GAP), CLAMP_PLATE + 2 * CLAMP_GAP
    heads = [
        Bolting(joinery, stem, screws, text).screw(seat.at(spot), grip, CLAMP_THREAD, cap, saddle)
        for spot in sizes.screws
    ]
    joinery.join("clamp", bar, cap, *heads, saddle, checks=screws.checks)


def pinch_control(
    joinery: Joinery, group: Group, control: Placed, bar: Placed, diameter: float, sized: SizedBolts, height: float
) -> None:
    """A bought control's own screw, `height` along it, clamps it on a `bar` of this `diameter`."""
    thread, name = sized.thread, control.part.label.name
    description = f"Clamp screw {thread}, which comes with the {name.replace('_', ' ')}"
    label = replace(bought(f"{name}_screw", description, DARK_STEEL, fastener=True), order=None)
    seat = control.placement @ frame((diameter / 2 + PINCH_OFFSET, -PINCH_LENGTH / 2, height), (0, 1, 0))
    screw = group.add(Plate(circle(thread.diameter), PINCH_LENGTH, label=label), seat)
    joinery.drill(control, screw, thread.diameter, -PINCH_LENGTH, 2 * PINCH_LENGTH)
    fastening = Fastening(thread.name, thread.diameter, sized.torque, THREAD_LOCKER)
    joinery.join("unit", screw, control)
    joinery.join("thread", screw, control, checks=sized.checks, fastening=fastening)
    joinery.join("clamp", control, screw, bar, checks=sized.checks)
    group.extras.append(THREAD_LOCKER_ORDER)


def join_controls(
    joinery: Joinery, group: Group, diameter: float, lever: SizedBolts, throttle: SizedBolts, grip: tuple[str, ...]
) -> None:
    """`group` is a `handlebar`, of this `diameter`. `grip` are the checks of the glue."""
    bar = group["bar"]
    levers = [group["lever left"], group["lever right"]]
    for each in levers:
        pinch_control(joinery, group, each, bar, diameter, lever, LEVER_CLAMP / 2)
    pinch_control(joinery, group, group["grip right"], bar, diameter, throttle, THROTTLE_BODY / 2)
    joinery.join("bond", group["grip left"], bar, checks=grip, fit=GLUE)
    group.extras.append(Order(f"{GLUE.capitalize()}, 25 ml"))
    controls = [*levers, group["grip left"], group["grip right"]]
    joinery.step(
        "Slide the levers onto the bar and tighten them. Glue the grip on, and clamp the throttle.", controls, bar
    )
    joinery.loaded += [bar, *controls]
