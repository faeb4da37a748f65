"""The swing arm with its pillow blocks and brake, and the support frame."""

from rancang.elements.bolt import sleeve_outside
from rancang.geometry.outline import circle, hull, polar, rectangle
from rancang.geometry.space import SIDE_VIEW, SIDES, UP, Placement, frame
from rancang.machines.motortrike.assembly.axle import disc_face
from rancang.machines.motortrike.layout import ADJUSTMENT, CLAMP_BOLT, PAD, RACK_END, SHOCK_TOP_X, WELD_ROOM, Motortrike
from rancang.machines.motortrike.sizing.frame import DONOR_PLATE, SLEEVE_STEEL
from rancang.machines.motortrike.skeleton import arm_skeleton, support_skeleton
from rancang.mechanisms.bolting.assembly import bolt_through, length_from, pivot_bolt, screw_into, sleeve
from rancang.mechanisms.brake.sizing import CALIPER_BOLT
from rancang.mechanisms.shock.assembly import EYE_WIDTH
from rancang.mechanisms.weldment.assembly import weldment
from rancang.model.part import ACCENT, DARK_STEEL, RED, Order, bought
from rancang.model.tree import Group
from rancang.solids.controls import Caliper
from rancang.solids.fastener import bolt, nut
from rancang.solids.pillow_block import pillow_block
from rancang.solids.plate import cut_plate
from rancang.solids.turned import Drilling, Turned, ring
from rancang.stock.rows import Material

END_PLAY, DECK = 1.0, 2.0
JACK_BLOCK, JACK_SCREW = 14.0, 8
CALIPER_ANGLE, CALIPER_INSET, CALIPER_MASS = 195.0, 12.0, 0.6
NYLON_DENSITY = 1140.0


def _shock_lugs(group: Group, trike: Motortrike, name: str, eye: Placement, reach: float, foot: float) -> None:
    """A pair on each side, with their bolt. `eye` is on the centre plane, and the tube's face lies `reach` up its y."""
    keys, thread, gap = trike.design.frame, trike.bolt, EYE_WIDTH + END_PLAY
    outline = hull((0j, trike.strut_eye), *((complex(way * foot, reach), 0) for way in (-1, 1)))
    lug = cut_plate(
        name, "Lug for a shock", keys.material, outline, keys.plate, holes=(circle(thread.clearance_hole),), welded=True
    )
    for _, side in SIDES:
        centre = eye.moved(z=side * trike.block_y)
        group.add(lug, centre.moved(z=gap / 2))
        group.add(lug, centre.moved(z=-gap / 2 - keys.plate))
        pivot_bolt(group, thread, trike.design.stock.find(Material, SLEEVE_STEEL), centre.facing(side), gap, keys.plate)


def _clamp_block(group: Group, trike: Motortrike, side: int) -> None:
    """The pillow block hangs from a pad, which is clamped under the arm and jacked along it to adjust the chain."""
    design, block, stock, steel = trike.design, trike.axle.block, trike.design.stock, trike.design.frame.material
    on_axle = trike.arm_frame.moved(z=side * trike.block_y)
    base = on_axle @ frame((0, block.centre_height, 0), (0, 1, 0))
    clamp, own = stock.thread(CLAMP_BOLT), stock.thread(block.bolt)
    spots, feet = trike.pad_holes
    holes = (*(circle(CLAMP_BOLT, spot) for spot in spots), *(circle(own.diameter, spot) for spot in feet))
    outline = rectangle(block.length, 2 * trike.clamp_half, corner=5)
    group.add(pillow_block(block), on_axle)
    group.add(
        cut_plate(
            "pillow_block_plate", "Tapped pad for a pillow block", steel, outline, PAD, holes=holes, colour=DARK_STEEL
        ),
        base,
    )
    for spot in feet:
        screw_into(group, own, base.at(spot, -block.foot).facing(-1), block.foot, PAD)
    outline, holes = (
        rectangle(block.bolt_centres - 40, 2 * trike.clamp_half, corner=5),
        tuple(circle(clamp.clearance_hole, s) for s in spots),
    )
    top = 2 * design.frame.plate
    group.add(
        cut_plate("axle_clamp_plate", "Clamp plate", steel, outline, top, holes=holes, colour=DARK_STEEL),
        base.moved(z=PAD + trike.arm.depth),
    )
    for spot in spots:
        screw_into(group, clamp, base.at(spot, PAD + trike.arm.depth + top), trike.arm.depth + top, PAD)

    jack, start = stock.thread(JACK_SCREW), trike.slide_end
    hole = Drilling(JACK_SCREW, (-1, 0, PAD / 2), (JACK_BLOCK + 1, 0, PAD / 2))
    outline = rectangle(JACK_BLOCK, trike.arm.width - WELD_ROOM, complex(JACK_BLOCK / 2))
    group.add(
        cut_plate(
            "chain_adjuster_block",
            f"Chain adjuster's block, tapped {jack}",
            steel,
            outline,
            PAD,
            drillings=(hole,),
            welded=True,
        ),
        base.moved(start),
    )
    along, length = (
        base @ frame((0, 0, PAD / 2), (1, 0, 0), (0, 1, 0)),
        length_from(2 * ADJUSTMENT + JACK_BLOCK + jack.nut_height),
    )
    group.add(bolt(jack, length), along.moved(z=block.length / 2 + length))
    group.add(nut(jack), along.moved(z=start + JACK_BLOCK))


def _brake(trike: Motortrike) -> Group:
    design, brake, thread = trike.design, trike.brake, trike.design.stock.thread(CALIPER_BOLT)
    face, group, plate = (
        trike.arm_frame.moved(z=disc_face(trike) - CALIPER_INSET),
        Group("axle_brake"),
        design.frame.plate,
    )
    description = f"Motorcycle caliper for a {brake.diameter:g} mm disc"
    label = bought("axle_brake_caliper", description, RED, material="aluminium", mass=CALIPER_MASS)
    group.add(Caliper(brake, CALIPER_INSET, thread.diameter, label=label), face.turned(CALIPER_ANGLE))
    bolts, under_tail = (
        [spot * polar(1, CALIPER_ANGLE) for spot in brake.caliper_bolts],
        trike.arm_height - trike.arm.depth / 2,
    )
    outline = hull(
        *((spot, 10) for spot in bolts),
        *((complex(trike.tail + way * trike.arm.width / 2, under_tail), 0) for way in (-1, 1)),
    )
    holes = tuple(circle(thread.clearance_hole, spot) for spot in bolts)
    group.add(
        cut_plate(
            "caliper_bracket",
            "Caliper bracket, welded under the tail",
            design.frame.material,
            outline,
            plate,
            holes=holes,
            welded=True,
        ),
        face.moved(z=-plate),
    )
    for spot in bolts:
        screw_into(group, thread, face.at(spot, -plate).facing(-1), plate, 2.5 * thread.diameter)
    group.extras.append(Order("Master cylinder for the pedal, with its hose"))
    return group


def swing_arm(trike: Motortrike) -> Group:
    skeleton, bearings = arm_skeleton(trike), Group("pillow_blocks")
    group, foot = weldment("swing_arm", skeleton), trike.shock_ends[0]
    x, y, _ = trike.arm_frame.inverse().apply((foot.real, 0, foot.imag))
    _shock_lugs(
        group,
        trike,
        "lower_shock_lug",
        trike.arm_frame.moved(x, y).turned(180),
        y - trike.arm_height - trike.arm.depth / 2,
        22,
    )
    eye = skeleton["pivot_eye_left"].tube
    outside, bore = eye.depth - 2 * eye.wall, sleeve_outside(trike.bolt)
    label = bought(
        "pivot_bush",
        f"Nylon bush, {bore:g} x {outside:g} x {trike.eye_length:g}",
        ACCENT,
        material="nylon",
        density=NYLON_DENSITY,
    )
    for _, side in SIDES:
        _clamp_block(bearings, trike, side)
        group.add(
            Turned(ring(outside, bore, trike.eye_length), label=label),
            SIDE_VIEW.at(trike.pivot, side * trike.pivot_y - trike.eye_length / 2),
        )
    return group.include(bearings, _brake(trike))


def support_frame(trike: Motortrike) -> Group:
    """With the three long bolts that hold the whole conversion to the donor."""
    design, tube, half = trike.design, trike.tubes["frame.tube"], trike.design.donor.pivot_width / 2
    group, steel, top = (
        weldment("support_frame", support_skeleton(trike)),
        design.stock.find(Material, SLEEVE_STEEL),
        trike.shock_ends[1],
    )
    _shock_lugs(
        group, trike, "upper_shock_lug", SIDE_VIEW.at(top), trike.rack_z - tube.depth / 2 - top.imag, tube.width / 2
    )
    outline = rectangle(SHOCK_TOP_X - RACK_END, 2 * trike.rack_y, complex((SHOCK_TOP_X + RACK_END) / 2))
    deck = cut_plate("rack_deck", "Deck of the rack", design.frame.material, outline, DECK, welded=True)
    group.add(deck, frame((0, 0, trike.rack_z + tube.depth / 2), UP))
    for spot, outer in ((trike.pivot, trike.eye_length + END_PLAY), *((mount, tube.width) for mount in trike.mounts)):
        axis = SIDE_VIEW.at(spot)
        group.add(sleeve(trike.bolt, 2 * (half - DONOR_PLATE), steel), axis.moved(z=DONOR_PLATE - half))
        for way in (-1, 1):
            group.add(sleeve(trike.bolt, outer, steel), axis.facing(way).moved(z=half))
        bolt_through(group, trike.bolt, axis.moved(z=half + outer), 2 * (half + outer), head_washer=True)
    return group
