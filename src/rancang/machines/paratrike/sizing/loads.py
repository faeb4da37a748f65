"""The paratrike's masses, and the load cases of its arms and frame."""

from dataclasses import dataclass

import numpy as np

from rancang.elements.frame_model import LoadCase, NodeLoad, Response, solve_frame
from rancang.elements.mass import Lump, balanced, centre_of_mass, total_mass, tube_lumps
from rancang.geometry.space import SIDES, Point, between, mirrored, point, unit
from rancang.machines.paratrike.layout import HINGE_X, PEG_HEIGHT, PROPELLER_X, SEAT_WIDTH, Paratrike, in_space
from rancang.machines.paratrike.skeleton import (
    arm_skeleton,
    axle_support,
    engine_seat,
    fork_skeleton,
    frame_skeleton,
    peg_end,
)
from rancang.text.units import GRAVITY
from rancang.working.sheet import Sheet

AXLE_MASS = 0.55  # with its bearings and spacers
DAMPER_MASS = 1.0  # with its extension tube and eyes
ENGINE_CENTRE = 0.45  # of the way from its plate to the propeller


@dataclass(frozen=True)
class Weights:
    """`rear` is the standing load on each rear wheel, and `unsprung` the mass of one with its arm."""

    machine: tuple[Lump, ...]
    pilot: Lump
    rear: float
    nose: float
    unsprung: float

    @property
    def everything(self) -> tuple[Lump, ...]:
        return *self.machine, self.pilot


@dataclass(frozen=True)
class Impacts:
    """The greatest loads of a landing: on each rear wheel, in its strut, and on the nose wheel."""

    rear: float
    strut: float
    nose: float


def _seat_points(trike: Paratrike) -> tuple[Point, ...]:
    return tuple(trike.on_bar(number, side * SEAT_WIDTH / 4) for number in (0, 1) for _, side in SIDES)


def weigh(sheet: Sheet, trike: Paratrike) -> Weights:
    design, arm = trike.design, tube_lumps(arm_skeleton(trike))
    wheel = design.wheels.mass + design.wheels.tyre_mass + AXLE_MASS
    unsprung = wheel + total_mass(arm)
    hinges = trike.on_keel(-HINGE_X), trike.on_keel(HINGE_X)
    shoulders = tuple(mirrored(in_space(trike.shoulder), side) for _, side in SIDES)
    nose_hub = trike.fork.axle_end(1), trike.fork.axle_end(-1)
    lumps = [
        *tube_lumps(frame_skeleton(trike) + fork_skeleton(trike)),
        Lump("nose wheel", wheel, between(*nose_hub, 0.5), nose_hub),
        Lump("rear wheels and arms", 2 * unsprung, (0, 0, trike.apex.imag), hinges),
        Lump("struts", 2 * (trike.shock.spring.mass + DAMPER_MASS), (0, 0, trike.shoulder.imag), shoulders),
    ]
    sheet.method = "Statics"
    estimate = total_mass(lumps) + design.frame.fittings
    sheet.given("m_e", estimate, "kg", "Frame and running gear, estimated from their sizes", "estimate")
    sheet.given("m_f", design.frame.mass, "kg", "The same, as the design gives it")
    sheet.given("m_m", design.engine.mass, "kg", "Engine")
    sheet.given("m_p", design.pilot.mass, "kg", "Pilot")
    assumed = sheet.work("Mass assumed for the machine", "m_0 = max(m_e, m_f) + m_m", "kg", "assumed")
    sheet.work("All-up mass", "m = m_0 + m_p", "kg", "all_up")
    sheet.headline("all_up")

    seat, rest = engine_seat(trike), assumed - design.engine.mass - total_mass(lumps)
    engine_at = between(seat, (PROPELLER_X, 0, trike.thrust_z), ENGINE_CENTRE)
    machine = (
        *lumps,
        Lump("engine", design.engine.mass, engine_at, (seat,)),
        Lump("seat, fittings and allowance", rest, trike.on_bar(0), _seat_points(trike)[:2]),
    )
    x, z = trike.hip_x + design.pilot.centre_ahead, trike.on_bar(0)[2] + trike.half("frame.cross_bar")
    pilot = Lump("pilot", design.pilot.mass, (x, 0, z + design.pilot.centre_height), _seat_points(trike))
    x, _, z = centre_of_mass((*machine, pilot))
    sheet.given("x_G", x, "mm", "Centre of mass with the pilot, ahead of the rear axles", "laden_centre_x")
    sheet.given("z_G", z, "mm", "Its height", "laden_centre_z")
    sheet.given("l_w", design.frame.wheelbase, "mm", "Wheelbase")
    nose = sheet.work("Load on the nose wheel", "N_n = m * g * x_G / l_w", "N", "nose_load")
    rear = sheet.work("Load on each rear wheel", "N_r = (m * g - N_n) / 2", "N", "rear_load")
    return Weights(machine, pilot, rear, nose, unsprung)


def solve_arm(trike: Paratrike, impacts: Impacts) -> list[Response]:
    """The left arm: landing straight, then pushed outwards and inwards. The strut's force is what balances it."""
    design, linkage = trike.design, trike.linkage
    push = unit(np.subtract(in_space(linkage.lower), in_space(linkage.upper)))
    cases = []
    for name, title, way in (
        ("straight", "", 0),
        ("outwards", ", pushed outwards", 1),
        ("inwards", ", pushed inwards", -1),
    ):
        side = way * design.axle.side * impacts.rear
        couple = side * design.wheels.radius / design.axle.support_span
        strut = (impacts.rear * (linkage.wheel - linkage.pivot).real + side * linkage.pivot.imag) / linkage.lever()
        # One circlip or the other takes the whole side load.
        loads = (
            NodeLoad(axle_support(trike, -1), (0, min(side, 0), impacts.rear / 2 - couple)),
            NodeLoad(axle_support(trike, 1), (0, max(side, 0), impacts.rear / 2 + couple)),
            NodeLoad(in_space(linkage.lower), point(strut * push)),
        )
        cases.append(LoadCase(name, f"landing{title}", design.landing.factor, loads))
    supports = {in_space(trike.pivot, HINGE_X): "DX DY DZ RX", in_space(trike.pivot, -HINGE_X): "DY DZ"}
    return solve_frame(arm_skeleton(trike), supports, cases)


def _from_arm(trike: Paratrike, arm: Response, side: int, share: float = 1.0) -> list[NodeLoad]:
    forces = [(spot, -reaction[:3]) for spot, reaction in arm.reactions.items()]
    forces.append((in_space(trike.linkage.upper), -np.array(arm.case.loads[-1].force)))
    return [NodeLoad(mirrored(spot, side), mirrored(point(share * force), side)) for spot, force in forces]


def frame_cases(trike: Paratrike, weights: Weights, impacts: Impacts, arms: list[Response]) -> list[LoadCase]:
    """Each is a free body: the loads from outside, and the inertia that they meet."""
    design, (straight, outwards, inwards) = trike.design, arms
    weight = total_mass(weights.everything) * GRAVITY

    def lift(share: float) -> list[NodeLoad]:
        return [NodeLoad(mirrored(trike.hang_point, side), (0, 0, share * weight / 2)) for _, side in SIDES]

    def on_both(share: float) -> list[NodeLoad]:
        return [load for _, side in SIDES for load in _from_arm(trike, straight, side, share)]

    nose = [NodeLoad(trike.fork.axle_end(side), (0, 0, impacts.nose / 2)) for _, side in SIDES]
    for _, side in SIDES:
        foot = between(trike.fork.on_axis(PEG_HEIGHT, side * trike.fork.blade_y), peg_end(trike, side), 0.6)
        nose += [NodeLoad(foot, (design.pilot.push, 0, 0))]
        nose += [NodeLoad(trike.on_bar(0, side * SEAT_WIDTH / 4), (-design.pilot.push, 0, 0))]
    thrust = NodeLoad(engine_seat(trike), (design.engine.thrust, 0, 0), (design.engine.torque, 0, 0))
    wing, drifting = lift(design.landing.lift), _from_arm(trike, outwards, 1) + _from_arm(trike, inwards, -1)
    cases = (
        ("rear", "landing on the rear wheels", on_both(1) + wing),
        ("drift", "landing with side load", drifting + wing),
        ("nose", "the nose coming down", nose + on_both(weights.rear / impacts.rear) + wing),
        ("flight", f"flying at {design.flight.load_factor:g} g", [*lift(design.flight.load_factor), thrust]),
    )
    return [
        LoadCase(name, title, design.landing.factor, balanced(loads, weights.everything))
        for name, title, loads in cases
    ]
