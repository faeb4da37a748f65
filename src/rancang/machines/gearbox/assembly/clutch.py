"""The plate clutch on the end of the input shaft, with the primary wheel as its basket."""

from rancang.elements.couplings import CLUTCH_COILS, CLUTCH_INDEX, CLUTCH_SPRINGS, PLATE_INSIDE, PLATE_OUTSIDE
from rancang.elements.spring import SHEAR_MODULUS, CoilSpring
from rancang.geometry.outline import circle, polar, sector, splined
from rancang.geometry.space import ORIGIN, point
from rancang.machines.gearbox.assembly.gears import bush, hardened, hub_bore, thrust_washer
from rancang.machines.gearbox.layout import BUSH_WALL, INPUT, WASHER, Gearbox
from rancang.machines.gearbox.steps import CLUTCH_FLANGE, FRICTION_PLATE, STEEL_PLATE, clutch_hub
from rancang.mechanisms.bolting.assembly import screw_into
from rancang.model.part import ALUMINIUM, DARK_STEEL, RED, STEEL, WOOD, bought, from_bar
from rancang.model.tree import Group
from rancang.solids.layered import Layer, Layered, disc, teeth
from rancang.solids.plate import Plate
from rancang.solids.spring import Spring
from rancang.solids.turned import Drilling, Turned, ring

FINGERS, FINGER_ANGLE, FINGER, TAB = 8, 28.0, 4.5, 14.0
HUB_TEETH = (12, PLATE_INSIDE - 8, PLATE_INSIDE - 2, 8.0)
POST, POST_CIRCLE, SCREW, SCREW_DEPTH = 9.0, 26.0, 5, 12.0
PRESSURE_PLATE, SPRING_LENGTH, RETAINER = 4.0, 21.0, 1.5
PLAY = 0.3


def clutch_end(box: Gearbox) -> float:
    """Where the heads of its screws end."""
    return (
        clutch_hub(box)[1]
        + 0.5
        + PRESSURE_PLATE
        + SPRING_LENGTH
        + RETAINER
        + box.design.stock.thread(SCREW).head_height
    )


def clutch(box: Gearbox) -> Group:
    size, wheel, steel = box.shafts[INPUT], box.primary.mesh.second, box.design.drum.material
    (hub_start, hub_end), wheel_end = clutch_hub(box), box.primary_start + box.primary.face
    stack_end, group = hub_end + 0.5, Group("clutch")
    spring_start = stack_end + PRESSURE_PLATE
    post_end = spring_start + SPRING_LENGTH

    inside, middles = PLATE_OUTSIDE / 2 + 1, (360 * (finger + 0.5) / FINGERS for finger in range(FINGERS))
    fingers = [sector(inside, inside + FINGER, at - FINGER_ANGLE / 2, at + FINGER_ANGLE / 2) for at in middles]
    layers = [teeth(wheel, box.primary_start, wheel_end, circle(size.drive.bore + 2 * BUSH_WALL))]
    layers += [Layer(finger, wheel_end, spring_start) for finger in fingers]
    description = f"Primary wheel and clutch basket: {wheel.teeth} teeth, module {wheel.module:g}"
    group.add(hardened(box, "primary_wheel", description, layers, DARK_STEEL))
    group.add(bush(size.drive.bore, box.primary.face), ORIGIN.moved(z=box.primary_start))
    group.add(thrust_washer(size.drive.bore, WASHER), ORIGIN.moved(z=wheel_end))

    bore, posts = (
        hub_bore(size.drive_spline),
        [polar(POST_CIRCLE, 360 * n / CLUTCH_SPRINGS) for n in range(CLUTCH_SPRINGS)],
    )
    hub = (
        disc(PLATE_OUTSIDE, hub_start, hub_start + CLUTCH_FLANGE, bore),
        Layer(splined(*HUB_TEETH), hub_start + CLUTCH_FLANGE, hub_end, (bore,)),
        *(Layer(circle(POST, post), hub_end, post_end) for post in posts),
    )
    tapped = tuple(
        Drilling(SCREW, *(point((post.real, post.imag, z)) for z in (post_end - SCREW_DEPTH, post_end + 1)))
        for post in posts
    )
    label = from_bar("clutch_hub", "Clutch hub", steel, PLATE_OUTSIDE, post_end - hub_start, ALUMINIUM)
    group.add(Layered(hub, tapped, label=label))

    label = bought("clutch_friction_plate", "Friction plate", WOOD, material="lined aluminium", density=2400)
    tabbed = splined(FINGERS, PLATE_OUTSIDE, 2 * (inside + FINGER), TAB)
    friction = Plate(tabbed, FRICTION_PLATE, (circle(PLATE_INSIDE),), label=label)
    toothed = splined(HUB_TEETH[0], *(side + PLAY for side in HUB_TEETH[1:]))
    plain = Plate(
        circle(PLATE_OUTSIDE), STEEL_PLATE, (toothed,), label=bought("clutch_steel_plate", "Steel plate", STEEL)
    )
    for number in range(box.plates):
        z = hub_start + CLUTCH_FLANGE + number * (FRICTION_PLATE + STEEL_PLATE)
        group.add(friction, ORIGIN.moved(z=z))
        if number:
            group.add(plain, ORIGIN.moved(z=z - STEEL_PLATE))
    holes = circle(size.drive_spline.major + 6), *(circle(POST + 2 * PLAY, post) for post in posts)
    label = from_bar("clutch_pressure_plate", "Pressure plate", steel, PLATE_OUTSIDE, PRESSURE_PLATE, ALUMINIUM)
    group.add(Plate(circle(PLATE_OUTSIDE), PRESSURE_PLATE, holes, label=label), ORIGIN.moved(z=stack_end))

    wire, diameter = box.clutch_wire, CLUTCH_INDEX * box.clutch_wire
    free = (
        SPRING_LENGTH + box.design.clutch.spring_force / CoilSpring(wire, diameter, CLUTCH_COILS, 0, SHEAR_MODULUS).rate
    )
    description = (
        f"Clutch spring: wire {wire:g}, mean diameter {diameter:.3g}, "
        f"{CLUTCH_COILS} active coils, free length {free:.1f}"
    )
    spring = Spring(
        wire,
        diameter,
        CLUTCH_COILS,
        SPRING_LENGTH,
        CoilSpring(wire, diameter, CLUTCH_COILS, free, SHEAR_MODULUS),
        label=bought("clutch_spring", description, RED, material="spring steel"),
    )
    label = from_bar("clutch_spring_retainer", "Spring retainer", steel, diameter + wire + 1, RETAINER)
    retainer, thread = (
        Turned(ring(diameter + wire + 1, SCREW + PLAY, RETAINER), label=label),
        box.design.stock.thread(SCREW),
    )
    for post in posts:
        group.add(spring, ORIGIN.at(post, spring_start))
        group.add(retainer, ORIGIN.at(post, post_end))
        screw_into(group, thread, ORIGIN.at(post, post_end + RETAINER), RETAINER, SCREW_DEPTH)
    return group
