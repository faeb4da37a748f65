"""A plain stand-in for the user's motorcycle. Only its mounting points matter; nothing in it is sized."""

from rancang.elements.brake import DiscBrake
from rancang.elements.skeleton import OPEN, Coped, Member, Skeleton
from rancang.geometry.outline import circle, hull, rectangle
from rancang.geometry.space import FORWARD, SIDE_VIEW
from rancang.machines.motortrike.layout import DONOR_EDGE, Motortrike, at_side
from rancang.machines.motortrike.sizing.frame import DONOR_PLATE
from rancang.mechanisms.fork.assembly import head_bearings
from rancang.mechanisms.fork.sizing import Fork
from rancang.mechanisms.front_end.assembly import front_end
from rancang.mechanisms.handlebar.assembly import Bar
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.mechanisms.weldment.assembly import weldment
from rancang.model.part import ALUMINIUM, DARK_STEEL, RUBBER, Colour, Label
from rancang.model.tree import Group
from rancang.solids.layered import Layer, Layered
from rancang.solids.plate import Plate
from rancang.solids.toothed import Sprocket
from rancang.stock.rows import Bearing
from rancang.stock.tubes import read_tube

DONOR_RED: Colour = (0.62, 0.14, 0.16)
LOCK, BAR_HEIGHT, OUTPUT_SHAFT = 30.0, 1040.0, 20.0
CROSS_TUBE = 90 + 330j  # from the pivot


def front_axle(trike: Motortrike) -> HubAxle:
    stock = trike.design.stock
    return HubAxle(stock.find(Bearing, "6201"), stock.thread(12), trike.design.axle.material, 120, 8)


def donor_fork(trike: Motortrike) -> Fork:
    design, tyre = trike.design, trike.design.donor.front_tyre
    return Fork(
        axle_at=complex(trike.pivot.real + design.donor.front_axle, tyre.radius),
        wheel_radius=tyre.radius,
        tyre_clearance=60,
        head_angle=64,
        offset=50,
        head_length=170,
        stem_height=BAR_HEIGHT,
        axle=front_axle(trike),
        blade=read_tube("40x30x2"),
        crown=read_tube("60x30x3"),
        steerer=read_tube("30x3"),
        stem=read_tube("30x2"),
        bearing=design.stock.find(Bearing, "6006"),
        material=design.frame.material,
    )


def _stand_in(name: str, description: str, colour: Colour) -> Label:
    return Label(f"donor_{name}", f"{description}, a stand-in", colour=colour, bought=True, mass=0)


def donor(trike: Motortrike, sprocket_turn: float) -> Group:
    design, pivot, fork, half = trike.design, trike.pivot, donor_fork(trike), trike.design.donor.pivot_width / 2
    inside, cross, output, steel = (
        half - DONOR_PLATE,
        trike.pivot + CROSS_TUBE,
        trike.pivot + trike.to_sprocket,
        design.frame.material,
    )
    head = fork.on_axis(fork.head_bottom + fork.head_length / 2)
    members = (
        fork.head,
        Member(
            "donor_cross_tube",
            "",
            read_tube("70x3"),
            steel,
            at_side(cross, -inside),
            at_side(cross, inside),
            (OPEN, OPEN),
            FORWARD,
        ),
        Member(
            "donor_backbone",
            "",
            read_tube("50.8x3"),
            steel,
            at_side(cross),
            head,
            (Coped("donor_cross_tube"), Coped("head_tube")),
        ),
    )
    frame = weldment("donor_frame", Skeleton(members), colour=DONOR_RED)
    bolts = pivot, *trike.mounts
    outline = hull(*((spot, DONOR_EDGE) for spot in bolts), (cross, 42), (pivot + 40 + 60j, 20))
    holes = tuple(circle(trike.bolt.clearance_hole, spot) for spot in bolts)
    side = Plate(outline, DONOR_PLATE, holes, label=_stand_in("side_plate", "Side of the donor's frame", DONOR_RED))
    for z in (-half, inside):
        frame.add(side, SIDE_VIEW.moved(z=z))

    cover = -design.donor.chain_line + trike.chain.chain.pin_length / 2 + 4
    case = hull((output + 10, 62), (output + 150 - 25j, 85), (output + 50 + 75j, 45))
    layers = [Layer(case, cover, inside), Layer(circle(OUTPUT_SHAFT, output), -design.donor.chain_line - 8, cover)]
    engine = Group("donor_engine")
    engine.add(Layered(tuple(layers), label=_stand_in("engine", "Engine and gearbox", ALUMINIUM)), SIDE_VIEW)
    label = _stand_in("sprocket", "The gearbox's sprocket", DARK_STEEL)
    engine.add(
        Sprocket(trike.chain.driver, OUTPUT_SHAFT, label=label),
        SIDE_VIEW.at(output, -design.donor.chain_line).turned(sprocket_turn),
    )
    top = trike.mounts[1] + 22j
    saddle = rectangle(400, 70, top + 35j - 40, corner=30)
    frame.add(Plate(saddle, 2 * half, label=_stand_in("seat", "Seat", RUBBER)), SIDE_VIEW.moved(z=-half))

    bar = Bar(read_tube("22.2x2"), width=680, setback=140)
    steering = front_end(fork, front_axle(trike), design.donor.front_tyre, DiscBrake(220), bar, design.stock)
    return Group("donor", existing=True).include(frame, engine, head_bearings(fork), steering)
