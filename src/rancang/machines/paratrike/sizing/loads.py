"""The load cases of the paratrike's arms and frame, and how often each comes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rancang.elements.fixing import Action
from rancang.elements.frame_model import LoadCase, NodeLoad, Response, solve_frame
from rancang.elements.mass import balanced, total_mass
from rancang.elements.weld_fatigue import Repeat
from rancang.geometry.space import SIDES, Point, cross, mirrored, point, unit
from rancang.machines.paratrike.design import Inputs
from rancang.machines.paratrike.layout import HINGE_X, Paratrike, in_space
from rancang.machines.paratrike.nose import HEEL_BELOW_PEG, HEEL_LEDGE
from rancang.machines.paratrike.seating import Seating
from rancang.machines.paratrike.sizing.masses import Weights, seat_points
from rancang.machines.paratrike.skeleton import arm_skeleton, axle_support, engine_seat
from rancang.text.units import GRAVITY

CRASH_FACTOR = 1.0  # a crash is an ultimate load


@dataclass(frozen=True)
class Duty:
    """The greatest loads of a landing, on each rear wheel, in its strut and on the nose wheel; and the force with
    which the running engine shakes the frame."""

    design: Inputs
    weights: Weights
    rear: float
    strut: float
    nose: float
    shaking: float

    @property
    def factor(self) -> float:
        return self.design.landing.factor

    @property
    def weight(self) -> float:
        return total_mass(self.weights.everything) * GRAVITY

    @property
    def greatest_g(self) -> float:
        """On anything that the frame carries, in flight or landing."""
        landing = 2 * self.rear / self.weight + self.design.landing.lift
        return max(self.design.flight.load_factor, landing)

    def repeated(self, share: float, cycles: float) -> tuple[Repeat, ...]:
        return (Repeat(self.design.life.factor * share, cycles),)

    @property
    def landings(self) -> tuple[Repeat, ...]:
        """How a load of the design landing repeats."""
        life = self.design.life
        return self.repeated(1, life.hard_landings) + self.repeated(life.usual_landing, life.flights)

    def on_ground(self, standing_share: float) -> tuple[Repeat, ...]:
        """The same, and taxiing too, for a load of which this share is there when standing."""
        life = self.design.life
        return self.landings + self.repeated(life.taxi_range * standing_share, life.taxi_bumps)

    @property
    def in_flight(self) -> tuple[Repeat, ...]:
        """How the load of the design's load factor repeats."""
        life, most = self.design.life, self.design.flight.load_factor
        return self.repeated(life.usual_flight / most, life.flights) + self.repeated(life.gust_range / most, life.gusts)

    @property
    def carried(self) -> tuple[Repeat, ...]:
        """How a load of `greatest_g` repeats."""
        return self.on_ground(1 / self.greatest_g) + self.in_flight

    @property
    def running(self) -> tuple[Repeat, ...]:
        """How the engine's shaking repeats: from one side to the other, once in each turn."""
        return self.repeated(2, 60 * self.design.life.hours * self.design.engine.speed)


def carried_to(node: Point, force: Point, at: Point) -> NodeLoad:
    """A force on a fitting, as it reaches the centre line."""
    return NodeLoad(node, force, point(cross(np.subtract(at, node), force)))


def on_other_side(load: NodeLoad) -> NodeLoad:
    return NodeLoad(mirrored(load.at, -1), mirrored(load.force, -1), point(-np.array(mirrored(load.moment, -1))))


def both_sides(*loads: NodeLoad) -> list[NodeLoad]:
    return [*loads, *map(on_other_side, loads)]


def times(share: float, loads: Sequence[NodeLoad]) -> list[NodeLoad]:
    return [
        NodeLoad(each.at, point(np.multiply(share, each.force)), point(np.multiply(share, each.moment)))
        for each in loads
    ]


def solve_arm(trike: Paratrike, duty: Duty) -> list[Response]:
    """The left arm: landing straight, pushed outwards and inwards, and spinning up. The strut's force comes last."""
    design, linkage, up = trike.design, trike.linkage, duty.rear
    push = unit(np.subtract(in_space(linkage.lower), in_space(linkage.upper)))
    cases = []
    for name, title, way, drag in (
        ("straight", "", 0, 0.0),
        ("outwards", ", pushed outwards", 1, 0.0),
        ("inwards", ", pushed inwards", -1, 0.0),
        ("spin_up", ", as the wheel spins up", 0, design.landing.drag * up),
    ):
        side = way * design.axle.side * up
        couple = side * trike.tyre.radius / design.axle.support_span
        strut = (up * (linkage.wheel - linkage.pivot).real + side * linkage.pivot.imag) / linkage.lever()
        # The dropout that the wheel is pushed against is taken to bear the whole side load.
        loads = (
            NodeLoad(axle_support(trike, -1), (-drag / 2, min(side, 0), up / 2 - couple)),
            NodeLoad(axle_support(trike, 1), (-drag / 2, max(side, 0), up / 2 + couple)),
            NodeLoad(in_space(linkage.lower), point(strut * push)),
        )
        repeats = duty.on_ground(duty.weights.rear / up) if name == "straight" else duty.landings
        cases.append(LoadCase(name, f"landing{title}", duty.factor, loads, repeats))
    supports = {in_space(trike.pivot, HINGE_X): "DX DY DZ RX", in_space(trike.pivot, -HINGE_X): "DY DZ"}
    return solve_frame(arm_skeleton(trike), supports, cases)


def _from_arm(trike: Paratrike, arm: Response) -> list[NodeLoad]:
    loads = [carried_to(trike.on_keel(spot[0]), point(-force[:3]), spot) for spot, force in arm.reactions.items()]
    return [*loads, NodeLoad(in_space(trike.shoulder), point(-np.array(arm.case.loads[-1].force)))]


def riser(trike: Paratrike, lift: float, hole: int = 2) -> NodeLoad:
    """The left one's pull, on its hole."""
    outwards = lift * math.tan(math.radians(trike.design.flight.spread))
    return NodeLoad(trike.hang_holes[hole], (0, outwards, lift))


def _hanging(trike: Paratrike, lift: float, hole: int = 2) -> NodeLoad:
    pull = riser(trike, lift, hole)
    return carried_to(trike.on_rail(pull.at[0]), pull.force, pull.at)


def on_nose_wheel(trike: Paratrike, duty: Duty) -> dict[str, Action]:
    """The ground's force in each case. What is not resisted by the brake acts at the axle."""
    landing, (x, _, z) = trike.design.landing, trike.fork.placement.point()
    axle, ground, bump = (x, 0, z), (x, 0, 0), landing.taxi_load * duty.weights.nose
    down = Action("the nose coming down", duty.factor, (0, 0, duty.nose), axle, repeats=duty.landings)
    return {
        "nose": down,
        "nose_spin_up": Action(
            "the nose wheel spinning up", duty.factor, (-landing.drag * duty.nose, 0, duty.nose), axle
        ),
        "nose_drag": Action("braking over a bump", duty.factor, (-landing.taxi_drag * bump, 0, bump), ground),
        "nose_side": Action("swerving over a bump", duty.factor, (0, landing.taxi_side * bump, bump), ground),
    }


def on_nose_dropouts(trike: Paratrike, ground: Action) -> list[NodeLoad]:
    """The brake's shoe hands the moment of a drag on the tyre to the fork."""
    (drag, side, up), height = ground.force, trike.tyre.radius - ground.at[2]
    couple = side * height / trike.design.axle.support_span
    return [
        NodeLoad(
            trike.fork.axle_end(way), (drag / 2, side * (way > 0), up / 2 + way * couple), (0, -drag * height / 2, 0)
        )
        for _, way in SIDES
    ]


def on_heel_tray(trike: Paratrike, duty: Duty) -> Action:
    """The left one: a push on the sole, and the leg's weight on the ledge."""
    pilot, fork = trike.design.pilot, trike.fork
    back = fork.peg_centre - fork.peg.depth / 2
    sole, heel = (
        fork.at(back - spot, fork.foot_y) for spot in (HEEL_BELOW_PEG * 0.4j, HEEL_LEDGE / 2 + 1j * HEEL_BELOW_PEG)
    )
    leg = carried_to(sole, (0, 0, -duty.greatest_g * pilot.heel_share * pilot.mass * GRAVITY), heel)
    force = pilot.push, 0, leg.force[2]
    return Action("the pilot bracing", duty.factor, force, sole, leg.moment, duty.landings)


def on_anchors(trike: Paratrike) -> tuple[Action, Action]:
    """The pull of the left lap belt and the left shoulder strap, in a crash. Each lies along its anchor."""
    design, seating = trike.design, Seating(trike)
    forward = design.harness.crash * design.pilot.mass * GRAVITY / 2
    pulls = []
    for tab, share in (
        (seating.lap_anchor(1), design.harness.lap_share),
        (seating.shoulder_anchor(1), 1 - design.harness.lap_share),
    ):
        along = np.array(tab.foot.direction((0, 1, 0)))
        pulls.append(Action("in a crash", CRASH_FACTOR, point(along * share * forward / along[0]), tab.hole))
    return pulls[0], pulls[1]


def _crash(trike: Paratrike, duty: Duty) -> tuple[NodeLoad, ...]:
    """The head is stopped. The belt pulls the pilot down onto the seat as hard as it pulls its anchors up."""
    lap, shoulder = on_anchors(trike)
    loads = both_sides(
        carried_to(trike.on_bar(0, lap.at[1]), lap.force, lap.at),
        carried_to((0, shoulder.at[1], trike.engine_bars[1]), shoulder.force, shoulder.at),
        *(NodeLoad(seat_points(trike, bar)[0], (0, 0, -lap.force[2] / 2)) for bar in (0, 1)),
    )
    stop = NodeLoad(trike.keel_ends[1], (-trike.design.harness.crash * duty.weight, 0, 0))
    return balanced([*loads, stop], duty.weights.machine)


def _bracing(trike: Paratrike, duty: Duty) -> list[NodeLoad]:
    """The pilot, between the foot rests and the backrest."""
    tray, fork, (x, _, z) = on_heel_tray(trike, duty), trike.fork, Seating(trike).back_bar
    on_peg = carried_to(fork.at(fork.peg_centre, fork.foot_y), tray.force, tray.at)
    low, (push, _, down) = seat_points(trike, 0)[0], tray.force
    return both_sides(
        replace(on_peg, moment=point(np.add(on_peg.moment, tray.moment))),
        NodeLoad(low, (-push / 2, 0, -down)),
        NodeLoad((x, low[1], z), (-push / 2, 0, 0)),
    )


def frame_cases(trike: Paratrike, duty: Duty, arms: list[Response]) -> list[LoadCase]:
    """Each is a free body: the loads from outside, and the inertia that they meet."""
    design, life, weights, half = trike.design, trike.design.life, duty.weights, duty.weight / 2
    straight, outwards, inwards, spin_up = (_from_arm(trike, arm) for arm in arms)
    wing, landed = both_sides(_hanging(trike, design.landing.lift * half)), both_sides(*straight)
    standing = times(weights.rear / duty.rear, landed)
    nose = {name: (each.title, on_nose_dropouts(trike, each)) for name, each in on_nose_wheel(trike, duty).items()}
    at_rest = standing + times(weights.nose / duty.nose, nose["nose"][1])
    level, n, seat = both_sides(_hanging(trike, half)), design.flight.load_factor, engine_seat(trike)
    thrust = NodeLoad(seat, (design.engine.thrust, 0, 0), (design.engine.torque, 0, 0))
    lines = both_sides(NodeLoad(trike.on_guard(15, corner=True), point(design.guard.push * unit((1, -1, -0.3)))))
    bracing, engine = _bracing(trike, duty), (trike.engine_x - design.engine.centre, 0, trike.thrust_z)

    def case(name: str, title: str, loads: list[NodeLoad], repeats: tuple[Repeat, ...] = ()) -> LoadCase:
        return LoadCase(name, title, duty.factor, balanced(loads, weights.everything), repeats)

    def load_range(name: str, loads: list[NodeLoad], repeats: tuple[Repeat, ...]) -> LoadCase:
        return LoadCase(name, name, 0, balanced(loads, weights.everything), repeats)

    def shaken(name: str, force: Point) -> LoadCase:
        """The engine floats on its mounts, so its own inertia is no help."""
        others = [lump for lump in weights.everything if lump.name != "engine"]
        return LoadCase(name, name, 0, balanced([carried_to(seat, force, engine)], others), duty.running)

    each_flight = times(life.usual_flight, level) + times(-life.usual_landing, landed)
    return [
        case("rear", "landing on the rear wheels", landed + wing, duty.repeated(1, life.hard_landings)),
        case("drift", "landing with side load", [*outwards, *map(on_other_side, inwards), *wing], duty.landings),
        case("spin_up", "landing as the wheels spin up", both_sides(*spin_up) + wing),
        case("nose", nose["nose"][0], nose.pop("nose")[1] + bracing + standing + wing, duty.landings),
        *(case(name, title, loads + bracing + standing) for name, (title, loads) in nose.items()),
        case("flight", f"flying at {n:g} g", [*both_sides(_hanging(trike, n * half, 0)), thrust]),
        case("glide", f"gliding at {n:g} g", both_sides(_hanging(trike, n * half, -1))),
        case("one_riser", f"hanging at {n / 2:g} g on one riser", [_hanging(trike, n * half)]),
        case("launch", "launching, with the lines on the guard", [*lines, thrust, *at_rest]),
        LoadCase("crash", "in a crash", CRASH_FACTOR, _crash(trike, duty)),
        load_range("each flight", each_flight, duty.repeated(1, life.flights)),
        load_range("taxiing", at_rest, duty.repeated(life.taxi_range, life.taxi_bumps)),
        load_range("gusts", level, duty.repeated(life.gust_range, life.gusts)),
        shaken("shaken up and down", (0, 0, duty.shaking)),
        shaken("shaken sideways", (0, duty.shaking, 0)),
    ]
