"""The handcycle's masses, and the frame's load cases."""

from dataclasses import dataclass

import numpy as np

from rancang.elements.frame_model import LoadCase, NodeLoad
from rancang.elements.mass import Lump, centre_of_mass, total_mass, tube_lumps
from rancang.geometry.space import SIDES, Point, point
from rancang.machines.handcycle.layout import BARS, HIP_X, SHELL_LENGTH, Handcycle, side_point
from rancang.machines.handcycle.skeleton import heel, on_rail, rear_hub, whole_skeleton
from rancang.working.sheet import Sheet

# Shares of the rider's mass. The rest, the thighs, is on the seat too.
TRUNK_MASS, LOWER_LEGS_MASS = 0.68, 0.12
CLAMPS = tuple(HIP_X + (BARS[number] + BARS[number + 1]) / 2 for number in (0, 1))


@dataclass(frozen=True)
class Weights:
    machine: tuple[Lump, ...]
    rider: tuple[Lump, ...]
    front: float
    rear: float  # on each wheel

    @property
    def everything(self) -> tuple[Lump, ...]:
        return self.machine + self.rider


def seat_points(cycle: Handcycle) -> tuple[Point, ...]:
    return tuple(on_rail(cycle, x, side) for x in CLAMPS for _, side in SIDES)


def weigh(sheet: Sheet, cycle: Handcycle) -> Weights:
    design, wheels, seat = cycle.design, cycle.design.wheels, seat_points(cycle)
    lumps = [
        *tube_lumps(whole_skeleton(cycle)),
        Lump("front wheel", wheels.front.mass + wheels.mass + cycle.chain.mass, side_point(cycle.front_hub)),
        *(Lump("rear wheel", wheels.rear.mass + wheels.mass, rear_hub(cycle, side)) for _, side in SIDES),
        Lump("cranks", design.frame.fittings / 2, side_point(cycle.crank)),
    ]
    sheet.method = "Statics"
    estimate = total_mass(lumps) + design.frame.fittings / 2
    sheet.given("m_e", estimate, "kg", "Frame and running gear, estimated from their sizes", "estimate")
    sheet.given("m_f", design.frame.mass, "kg", "The same, as the design gives it")
    sheet.given("m_s", design.seat.mass, "kg", "Seat")
    sheet.given("m_r", design.rider.mass, "kg", "Rider")
    assumed = sheet.work("Mass assumed for the machine", "m_0 = max(m_e, m_f) + m_s", "kg", "assumed")
    sheet.work("All-up mass", "m = m_0 + m_r", "kg", "all_up")
    sheet.headline("all_up")
    machine = (
        *lumps,
        Lump(
            "seat, fittings and allowance", assumed - total_mass(lumps), side_point(complex(HIP_X, cycle.seat_z)), seat
        ),
    )
    mass = design.rider.mass
    rider = (
        Lump("trunk", TRUNK_MASS * mass, side_point(cycle.hip + 0.6 * (cycle.shoulder - cycle.hip) + 40), seat),
        Lump("thighs", (1 - TRUNK_MASS - LOWER_LEGS_MASS) * mass, side_point((cycle.hip + cycle.knee) / 2), seat),
        *(Lump("lower leg", LOWER_LEGS_MASS * mass / 2, heel(cycle, side)) for _, side in SIDES),
    )
    x, _, z = centre_of_mass(machine + rider)
    sheet.given("x_G", x, "mm", "Centre of mass with the rider, ahead of the rear axles", "laden_centre_x")
    sheet.given("z_G", z, "mm", "Its height", "laden_centre_z")
    sheet.given("l_w", cycle.front_hub.real, "mm", "Wheelbase")
    front = sheet.work("Load on the front wheel", "N_f = m * g * x_G / l_w", "N", "front_load")
    rear = sheet.work("Load on each rear wheel", "N_r = (m * g - N_f) / 2", "N", "rear_load")
    return Weights(machine, rider, front, rear)


def load_cases(cycle: Handcycle, weights: Weights, start_pull: float) -> list[LoadCase]:
    keys, force = cycle.design.loads, cycle.design.crank.start_force

    def inertia(*acceleration: float) -> tuple[NodeLoad, ...]:
        return tuple(load for lump in weights.everything for load in lump.loads(point(acceleration)))

    # One hand pushes its handle forward, the rider's back takes the push, and the chain pulls the cranks to the wheel.
    along = (cycle.front_hub - cycle.crank) / cycle.chain.centres
    pull = start_pull * np.array([along.real, 0, along.imag])
    shell_end = side_point(cycle.crank, -SHELL_LENGTH / 2)
    offset = np.array([0, SHELL_LENGTH / 2 - cycle.chain_line, 0])
    start = (
        NodeLoad(shell_end, (force, 0, 0), (0, 0, force * (cycle.handle_y - SHELL_LENGTH / 2))),
        NodeLoad(shell_end, point(pull), point(np.cross(offset, pull))),
        NodeLoad(cycle.fork.axle_end(-1), point(-pull)),
        *(
            NodeLoad(spot, (-force / 4, 0, 0), (0, -force / 4 * (cycle.crank.imag - cycle.frame_z), 0))
            for spot in seat_points(cycle)
        ),
    )
    return [
        LoadCase("seated", "seated", keys.standing_factor, inertia(0, 0, -1)),
        LoadCase("bump", f"over a {keys.bump:g} g bump", keys.dynamic_factor, inertia(0, 0, -keys.bump)),
        LoadCase("braking", f"braking at {keys.braking:g} g", keys.dynamic_factor, inertia(keys.braking, 0, -1)),
        LoadCase(
            "cornering", f"cornering at {keys.cornering:g} g", keys.dynamic_factor, inertia(0, keys.cornering, -1)
        ),
        LoadCase("start", "at the start", keys.dynamic_factor, inertia(0, 0, -1) + start),
    ]
