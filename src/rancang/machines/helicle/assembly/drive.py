"""The helicle's counter shaft, with its gear, freewheel, bearings and guard."""

import math
from dataclasses import replace

from rancang.elements.housing import END_FLOAT
from rancang.geometry.outline import arc, circle, heading, joined
from rancang.geometry.space import ORIGIN, SIDE_VIEW
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.sizing.drive import FREEWHEEL_WALL
from rancang.mechanisms.bolting.assembly import screw_into
from rancang.model.part import ACCENT, DARK_STEEL, PAINT, STEEL, Label, bought, from_bar, from_plate
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing, flange_housing
from rancang.solids.plate import Plate, RolledSheet, cut_plate
from rancang.solids.shaft import circlip, in_groove, key_part, keyway_floor, turned_shaft
from rancang.solids.toothed import Gear, Sprocket, bore_outline
from rancang.solids.turned import spacer

MOUNT_THICKNESS = 6.0
GUARD_THICKNESS = 1.5
GUARD_REAR = 80.0  # the angle at which the guard ends, short of the chain's upper run
MOUNT_REAR = 170.0


def drive_mounts(group: Group, helicle: Helicle) -> None:
    """Two plates on the rear cross member carry the housings, and a curved sheet over them guards the rider's heels."""
    design, shaft, steel = helicle.design, helicle.counter, helicle.design.frame.material
    gap, housing = design.gears.clearance, shaft.housing
    radius = max(helicle.swing, helicle.gears.first.tip_radius) + gap
    # The guard comes down as far as it can towards the roller's gear and the belt.
    to_roller = helicle.rear_roller - helicle.counter_hub
    keep_out = max(helicle.gears.second.tip_radius, helicle.belt_radius) + gap
    cosine = (radius**2 + abs(to_roller) ** 2 - keep_out**2) / (2 * radius * abs(to_roller))
    front = heading(to_roller) + math.degrees(math.acos(min(cosine, 1)))
    front = max(front, math.degrees(math.asin(max((helicle.belt_top + gap - helicle.counter_hub.imag) / radius, -1))))

    foot = complex(-helicle.cross_member_setback, helicle.rail_top - helicle.counter_hub.imag)
    outline = joined([(foot,), (foot + helicle.rail.width,), arc(0j, radius, front, MOUNT_REAR)])
    bolts = [circle(housing.bolt.clearance_hole, way * 1j * housing.bolt_radius) for way in (1, -1)]
    holes = (circle(housing.bearing.lip), *bolts)
    round_belt = circle(2 * helicle.belt_radius + gap, to_roller)
    mount = cut_plate(
        "bearing_mount",
        "Mounting plate for a bearing housing",
        steel,
        outline,
        MOUNT_THICKNESS,
        holes=holes,
        notches=(round_belt,),
        welded=True,
    )
    axis = SIDE_VIEW.at(helicle.counter_hub)
    group.add(mount, axis.moved(z=shaft.plate_faces[0]))
    group.add(mount, axis.moved(z=shaft.plate_faces[1] - MOUNT_THICKNESS))

    start, length = shaft.stations.start, shaft.stations.end - shaft.stations.start
    sheet = joined([arc(0j, radius, GUARD_REAR, front), arc(0j, radius + GUARD_THICKNESS, front, GUARD_REAR)])
    girth = (radius + GUARD_THICKNESS / 2) * math.radians(GUARD_REAR - front)
    description = f"Guard over the gear and freewheel, rolled to a radius of {radius:.0f}"
    label = from_plate("drive_guard", description, steel, GUARD_THICKNESS, girth * length, PAINT)
    group.add(RolledSheet(sheet, length, girth=girth, label=replace(label, welded=True)), axis.moved(z=start))


def counter_shaft(helicle: Helicle, turn: float) -> Group:
    design, shaft = helicle.design, helicle.counter
    housing, steel = shaft.housing, design.frame.material
    group = Group("counter_drive", SIDE_VIEW.at(helicle.counter_hub))
    for way, face in zip((-1, 1), shaft.plate_faces, strict=True):
        outwards = ORIGIN.moved(z=face).facing(way)
        group.add(flange_housing("bearing_housing", housing, steel), outwards)
        group.add(ball_bearing(housing.bearing), outwards.moved(z=END_FLOAT))
        for side in (1, -1):
            seat = outwards.moved(0, side * housing.bolt_radius, -MOUNT_THICKNESS).facing(-1)
            screw_into(group, housing.bolt, seat, MOUNT_THICKNESS, housing.thickness)
    return group.include(_turning_parts(helicle, turn))


def _turning_parts(helicle: Helicle, turn: float) -> Group:
    design, shaft, stations = helicle.design, helicle.counter, helicle.counter.stations
    bearing, key = shaft.housing.bearing, shaft.key.size
    group = Group("counter_shaft", ORIGIN.turned(turn))
    group.add(turned_shaft("counter_shaft", "Counter shaft", design.counter_shaft.material, stations))
    for (way, inner, _), keyway, groove in zip(shaft.hubs, stations.keyways, stations.grooves, strict=True):
        group.add(key_part(shaft.key), keyway_floor(stations, keyway))
        group.add(circlip(shaft.circlip), in_groove(ORIGIN.turned(180), groove, way))
        ring = spacer(bearing.bore, bearing.shoulder, shaft.spacer_length, design.frame.material)
        group.add(ring, ORIGIN.moved(z=inner).facing(-way))

    form = helicle.gears.first
    description = f"Spur gear, {form.teeth} teeth, module {form.module:g}, {helicle.face:g} wide"
    label = from_bar(
        "counter_spur_gear", description, design.gears.material, 2 * form.tip_radius, shaft.gear_length, DARK_STEEL
    )
    gear = Gear(form, helicle.face, bearing.bore, key, shaft.hub_diameter, shaft.gear_length, label=label)
    group.add(gear, ORIGIN.moved(z=shaft.gear_start).facing(-1))

    teeth, body = helicle.chain.driver, shaft.hub_diameter + 2 * FREEWHEEL_WALL
    description = f"Freewheel, {teeth.teeth} teeth for chain {teeth.chain}, bored {bearing.bore:g} with a {key} keyway"
    clutch = Plate(
        circle(body),
        shaft.freewheel_length,
        bore_outline(bearing.bore, key),
        label=bought("freewheel_body", description, STEEL),
    )
    group.add(clutch, ORIGIN.moved(z=shaft.freewheel_start))
    label = Label("freewheel_sprocket", "The freewheel's toothed ring", colour=ACCENT, bought=True)
    group.add(Sprocket(teeth, body, label=label), ORIGIN.moved(z=helicle.chain_line))
    return group
