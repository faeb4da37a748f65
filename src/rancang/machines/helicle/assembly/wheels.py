"""The helicle's rear end: dropouts, the motor in its wheel, chain adjustment, brake, battery and controller."""

from rancang.geometry.outline import Disc, circle, flatted, hull, polar, rectangle, slot
from rancang.geometry.space import FORWARD, ORIGIN, SIDE_VIEW, SIDES, UP, frame, point
from rancang.machines.helicle.layout import DROPOUT_CORNER, Helicle
from rancang.machines.helicle.sizing.drive import LOCKRING_WALL
from rancang.machines.helicle.skeleton import rack_front
from rancang.mechanisms.bolting.assembly import bolt_through, length_from, screw_into
from rancang.mechanisms.brake.assembly import mount_caliper
from rancang.mechanisms.brake.sizing import CALIPER_BOLT
from rancang.mechanisms.fork.assembly import SLOT_PLAY, WELD_EDGE
from rancang.mechanisms.hub.assembly import fixed_axle
from rancang.mechanisms.hub.sizing import TORQUE_ARM_THICKNESS
from rancang.mechanisms.wheel.assembly import Hub, spoked_wheel
from rancang.mechanisms.wheel.lacing import Lacing
from rancang.model.part import ACCENT, ALUMINIUM, DARK_STEEL, RUBBER, Order, bought, from_bar, from_plate
from rancang.model.tree import Group
from rancang.solids.fastener import bolt, nut
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.toothed import Sprocket
from rancang.solids.turned import Drilling, Turned, ring

ARM_LENGTH, ARM_TIP, ARM_BOLT = 50.0, 9.0, 8
ADJUSTER_BOLT, ADJUSTER_BLOCK = 6, 12.0
ADJUSTER_HEIGHT = 6.5  # of its screw above the dropout, so that the nut can turn
# Below the axle: adjusting the chain slides the disc along the pads, and braking pushes the axle onto its adjuster.
CALIPER_ANGLE = -90.0
SPOKES_TO_CHAIN = 22.0
LOCKRING = 5.0
TRAY, TRAY_BOLT, TRAY_BOLT_DEPTH = 2.0, 6, 12.0
BATTERY_WIDTH = 150.0
CONTROLLER = (110.0, 70.0, 40.0)


def _adjuster_x(helicle: Helicle) -> float:
    """The rear face of the adjuster's block, at the end of the torque arm's travel."""
    return ARM_LENGTH + ARM_TIP + helicle.design.chain.adjustment + 1


def rear_dropouts(group: Group, helicle: Helicle) -> None:
    """Each is lapped on the inside of its stay, with slots in which the axle and the torque arm's bolt slide."""
    design, axle, travel = helicle.design, helicle.rear_axle, helicle.design.chain.adjustment
    steel, stock, radius = design.frame.material, design.stock, helicle.arm_radius
    front = _adjuster_x(helicle) + ADJUSTER_BLOCK
    rear, bottom = -travel - radius, helicle.rail_top - helicle.rail.depth + WELD_EDGE - helicle.rear_hub.imag
    corners = [complex(x, z) for x in (rear + DROPOUT_CORNER, front) for z in (bottom + DROPOUT_CORNER, radius)]
    body: list[Disc] = [(corner, DROPOUT_CORNER) for corner in corners]
    arm_slot = slot(complex(ARM_LENGTH - travel), complex(ARM_LENGTH + travel), stock.thread(ARM_BOLT).clearance_hole)
    block = cut_plate(
        "chain_adjuster_block",
        f"Chain adjuster's block, tapped M{ADJUSTER_BOLT}",
        steel,
        rectangle(ADJUSTER_BLOCK, 16, complex(ADJUSTER_BLOCK / 2)),
        2 * ADJUSTER_HEIGHT - 1,
        drillings=(Drilling(ADJUSTER_BOLT, (-1, 0, ADJUSTER_HEIGHT), (ADJUSTER_BLOCK + 1, 0, ADJUSTER_HEIGHT)),),
        welded=True,
    )
    hub = SIDE_VIEW.at(helicle.rear_hub)
    for name, side in SIDES:
        ears = [spot * polar(1, CALIPER_ANGLE) for spot in helicle.rear_brake.caliper_bolts if name == "left"]
        plate = cut_plate(
            f"rear_dropout_{name}",
            f"Rear dropout, {name}",
            steel,
            hull(*body, *((spot, 9) for spot in ears)),
            axle.dropout,
            holes=(arm_slot, *(circle(stock.thread(CALIPER_BOLT).clearance_hole, spot) for spot in ears)),
            notches=(slot(complex(travel), complex(3 * rear), axle.slot_width + SLOT_PLAY),),
            welded=True,
        )
        group.add(plate, hub.moved(z=-side * (axle.spacing + axle.dropout) / 2 - axle.dropout / 2))
        group.add(block, hub.facing(-side).moved(_adjuster_x(helicle), 0, axle.spacing / 2 + axle.dropout))


def rear_axle(helicle: Helicle) -> Group:
    """The input shaft, and what holds it in the dropouts."""
    design, axle, steel, stock = helicle.design, helicle.rear_axle, helicle.design.frame.material, helicle.design.stock
    group = fixed_axle("input_shaft", "Input shaft: the hub motor's axle", axle, steel, SIDE_VIEW.at(helicle.rear_hub))
    arm_bolt, screw = stock.thread(ARM_BOLT), stock.thread(ADJUSTER_BOLT)
    arm = cut_plate(
        "torque_arm",
        "Torque arm, a close fit on the axle's flats",
        steel,
        hull((0j, helicle.arm_radius), (complex(ARM_LENGTH), ARM_TIP)),
        TORQUE_ARM_THICKNESS,
        holes=(flatted(axle.thread.diameter, axle.slot_width), circle(arm_bolt.clearance_hole, complex(ARM_LENGTH))),
        colour=ACCENT,
    )
    tip, block_front = ARM_LENGTH + ARM_TIP, _adjuster_x(helicle) + ADJUSTER_BLOCK
    length = length_from(block_front - tip + design.chain.adjustment + screw.nut_height)
    for way in (-1, 1):
        inside = ORIGIN.facing(way).moved(z=axle.spacing / 2)
        outside = inside.moved(z=axle.dropout)
        group.add(arm, outside)
        bolt_through(group, arm_bolt, inside.moved(ARM_LENGTH).facing(-1), axle.dropout + TORQUE_ARM_THICKNESS)
        along_screw = outside @ frame((0, 0, ADJUSTER_HEIGHT), FORWARD, (0, 1, 0))
        group.add(bolt(screw, length), along_screw.moved(z=tip + length))
        group.add(nut(screw), along_screw.moved(z=block_front))
    brake = Group("rear_brake")
    mount_caliper(brake, helicle.rear_brake, axle, stock, ORIGIN.turned(CALIPER_ANGLE))
    return group.include(brake)


def rear_wheel(helicle: Helicle, turn: float) -> Group:
    design, axle, form = helicle.design, helicle.rear_axle, helicle.chain.driven
    motor, seat = design.motor, helicle.chain_line - form.width / 2
    description = f"Brushless hub motor, {motor.power:g} W at {motor.speed:g} rpm, for two {axle.bearing} bearings"
    label = bought("hub_motor", description, DARK_STEEL, material="aluminium, copper and steel", mass=motor.mass)
    lacing = Lacing(design.wheels.rear, motor.diameter / 2, helicle.chain_line - SPOKES_TO_CHAIN)
    hub = Hub(axle, lacing, motor.diameter - 10, label, seat)
    group = spoked_wheel(
        "rear_wheel", hub, helicle.rear_brake, design.stock, SIDE_VIEW.at(helicle.rear_hub).turned(turn)
    )

    steel, thread = design.counter_shaft.material, f"threaded M{axle.boss:g} x 1"
    description = f"Rear sprocket, {form.teeth} teeth for chain {form.chain}, {thread}"
    label = from_plate("rear_sprocket", description, steel, form.width, form.tip_diameter**2, ACCENT)
    group.add(Sprocket(form, axle.boss, label=label), ORIGIN.moved(z=helicle.chain_line))
    outside = axle.boss + 2 * LOCKRING_WALL
    label = from_bar("sprocket_lockring", f"Lockring, {thread}", steel, outside, LOCKRING)
    group.add(Turned(ring(outside, axle.boss, LOCKRING), label=label), ORIGIN.moved(z=seat + form.width))
    return group


def electrics(helicle: Helicle) -> Group:
    """The battery and the controller, screwed from below to a tray on the rack."""
    design, rack, thread = helicle.design, helicle.tubes["frame.rack"], helicle.design.stock.thread(TRAY_BOLT)
    battery, controller_x = design.battery, 20 + CONTROLLER[0] / 2
    boxes = (
        (
            "battery",
            "Battery pack",
            (battery.length, BATTERY_WIDTH, battery.height),
            -battery.length / 2,
            battery.mass,
            RUBBER,
        ),
        (
            "controller",
            f"Motor controller, {design.motor.power:g} W",
            CONTROLLER,
            controller_x,
            battery.controller_mass,
            ALUMINIUM,
        ),
    )
    group = Group("electrics", frame((0, 0, helicle.rack_z + rack.depth / 2), UP))
    screws = []
    for name, description, (length, width, height), x, mass, colour in boxes:
        spots = [complex(x + a * (length / 2 - rack.width - 5), b * (width / 2 - 15)) for a in (-1, 1) for b in (-1, 1)]
        tapped = tuple(
            Drilling(thread.diameter, *(point((s.real, s.imag, z)) for z in (-1, TRAY_BOLT_DEPTH))) for s in spots
        )
        label = bought(name, description, colour, material="various", mass=mass)
        group.add(
            Plate(rectangle(length, width, complex(x), 10), height, drillings=tapped, label=label), ORIGIN.moved(z=TRAY)
        )
        screws += spots
    for spot in screws:
        screw_into(group, thread, ORIGIN.at(spot).facing(-1), TRAY, TRAY_BOLT_DEPTH)
    front = rack_front(helicle)
    outline = rectangle(front + battery.length, 2 * helicle.stay_y, complex((front - battery.length) / 2))
    holes = tuple(circle(thread.clearance_hole, spot) for spot in screws)
    group.add(
        cut_plate(
            "battery_tray",
            "Battery tray, welded to the rack",
            design.frame.material,
            outline,
            TRAY,
            holes=holes,
            welded=True,
        )
    )
    group.extras.append(Order("Wiring for motor, throttle and brake switches, with a fuse"))
    return group
