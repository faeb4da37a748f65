"""The live axle with all that turns on it. Each part is about z, which runs to the right."""

from rancang.elements.key import ParallelKey
from rancang.geometry.outline import circle, keyed_bore, polar, sector
from rancang.geometry.space import ORIGIN, SIDES, Placement, frame, point
from rancang.machines.motortrike.layout import Motortrike
from rancang.mechanisms.bolting.assembly import put_nut, screw_into
from rancang.model.part import ACCENT, ALUMINIUM, DARK_STEEL, STEEL, Label, bought, from_bar, from_plate
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.layered import Layered, disc
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.shaft import key_part, keyway_floor, turned_shaft
from rancang.solids.toothed import Sprocket
from rancang.solids.turned import Drilling, spacer
from rancang.solids.wheel import RIM_DEPTH, Rim, tyre_part

HUB_WALL, FLANGE, WEB, SPIGOT = 9.0, 12.0, 12.0, 4.0
BOLT, SET_SCREW, SPOKES = 8, 8, 5
RIM_SHARE = 0.4  # of a wheel's mass


def _bolt_spots(hub: float, count: int) -> list[complex]:
    return [polar(hub / 2 + BOLT + 1, 360 * (number + 0.5) / count) for number in range(count)]


def _flange(hub: float) -> float:
    return hub + 4 * BOLT + 2


def _hub_diameter(bore: float, key: ParallelKey) -> float:
    return round(bore + 2 * key.size.hub_depth + 2 * HUB_WALL)


def disc_face(trike: Motortrike) -> float:
    """Along the axle, where the disc starts."""
    return trike.carriers[1] - trike.axle.carrier / 2 + SPIGOT


def _carrier(
    group: Group, trike: Motortrike, name: str, middle: float, thickness: float
) -> tuple[float, list[complex]]:
    """With its screws, for a plate that lies `SPIGOT` from its left end. Returns the plate's bore and bolt holes."""
    axle, stock = trike.axle, trike.design.stock
    key, start = axle.carrier_key, middle - axle.carrier / 2
    hub, bore = _hub_diameter(axle.middle, key), keyed_bore(axle.middle, key.size.width, key.size.hub_depth)
    spots, face, end = _bolt_spots(hub, 4), start + SPIGOT + thickness, start + axle.carrier
    tapped = (circle(BOLT, spot) for spot in spots)
    layers = (
        disc(hub, start, face, bore),
        disc(_flange(hub), face, face + FLANGE, bore, *tapped),
        disc(hub, face + FLANGE, end, bore),
    )
    at = (face + FLANGE + end) / 2
    screw = Drilling(SET_SCREW, point((-axle.middle / 2 + 1, 0, at)), point((-hub / 2 - 1, 0, at)))
    label = from_bar(
        name,
        f"{name.replace('_', ' ').capitalize()}, keyed, with a set screw",
        trike.design.frame.material,
        _flange(hub),
        axle.carrier,
        DARK_STEEL,
    )
    group.add(Layered(layers, (screw,), label=label))
    grub = Plate(
        circle(SET_SCREW),
        10,
        label=bought("set_screw_m8x10", "Set screw M8 x 10, cup point", DARK_STEEL, standard=True, fastener=True),
    )
    group.add(grub, frame((-axle.middle / 2, 0, at), (-1, 0, 0), (0, 0, 1)))
    for spot in spots:
        screw_into(group, stock.thread(BOLT), ORIGIN.at(spot, start + SPIGOT).facing(-1), thickness, FLANGE + 2)
    return hub, spots


def _wheel(trike: Motortrike, name: str, side: int) -> Group:
    """With z outwards from its centre plane, and the keyway still towards +x."""
    design, axle, tyre, half = trike.design, trike.axle, trike.design.wheels.rear, trike.axle.hub / 2
    free, key = axle.free if side < 0 else None, axle.hub_key
    size = max(_hub_diameter(axle.block.bore, key), axle.free.outside + 12 if axle.free else 0)
    spots, group = (
        _bolt_spots(size, SPOKES),
        Group(f"rear_wheel_{name}", ORIGIN.facing(-side).moved(z=design.frame.track / 2)),
    )
    bore = circle(free.lip) if free else keyed_bore(axle.block.bore, key.size.width, key.size.hub_depth)
    back = -WEB / 2 - FLANGE
    layers = (
        disc(size, -half, back, bore),
        disc(_flange(size), back, -WEB / 2, bore, *(circle(BOLT, s) for s in spots)),
        disc(size, -WEB / 2, half, bore),
    )
    seats = (
        tuple(Drilling(free.outside, (0, 0, way * (half - free.width)), (0, 0, way * (half + 1))) for way in (-1, 1))
        if free
        else ()
    )
    kind = ("free_hub", f"Free hub, bored for two {free} bearings") if free else ("wheel_hub", "Keyed wheel hub")
    group.add(Layered(layers, seats, label=from_bar(*kind, design.frame.material, _flange(size), axle.hub, STEEL)))
    if free:
        for way in (-1, 1):
            group.add(ball_bearing(free, "2RS"), ORIGIN.facing(way).moved(z=half - free.width))
        group.add(
            spacer(free.bore, free.shoulder, 2 * (half - free.width), design.frame.material),
            ORIGIN.moved(z=free.width - half),
        )

    bed, thread = tyre.bead_seat / 2 - RIM_DEPTH, design.stock.thread(BOLT)
    windows = (sector(_flange(size) / 2 + 12, bed - 12, 72 * n + 45, 72 * n + 99) for n in range(SPOKES))
    holes = circle(size + 0.4), *(circle(thread.clearance_hole, spot) for spot in spots), *windows
    description = f"Cast wheel for a {tyre} tyre, five bolts on {2 * abs(spots[0]):.0f}"
    label = bought(
        "cast_wheel", description, ALUMINIUM, material="aluminium", mass=(1 - RIM_SHARE) * design.wheels.mass
    )
    group.add(Plate(circle(2 * bed - 0.3), WEB, holes, label=label), ORIGIN.moved(z=-WEB / 2))
    rim = Label(
        "cast_wheel_rim",
        "The cast wheel's rim",
        "aluminium",
        colour=ALUMINIUM,
        bought=True,
        mass=RIM_SHARE * design.wheels.mass,
    )
    group.add(Rim(tyre, label=rim))
    group.add(tyre_part(tyre))
    for spot in spots:
        screw_into(group, thread, ORIGIN.at(spot, WEB / 2), WEB, FLANGE + 2)
    return group


def live_axle(trike: Motortrike, placement: Placement) -> Group:
    design, axle, stations, form, brake = trike.design, trike.axle, trike.stations, trike.chain.driven, trike.brake
    group, clearance = Group("live_axle", placement), design.stock.thread(BOLT).clearance_hole
    group.add(turned_shaft("axle", "Live axle", design.axle.material, stations))
    for number, keyway in enumerate(stations.keyways):
        group.add(key_part(axle.carrier_key if number < 2 else axle.hub_key), keyway_floor(stations, keyway))

    hub, spots = _carrier(group, trike, "sprocket_carrier", trike.carriers[0], form.width)
    description = f"Axle sprocket, {form.teeth} teeth for chain {form.chain}"
    label = from_plate("axle_sprocket", description, design.axle.material, form.width, form.tip_diameter**2, ACCENT)
    holes = tuple(circle(clearance, spot) for spot in spots)
    group.add(Sprocket(form, hub + 0.2, holes=holes, label=label), ORIGIN.moved(z=-design.donor.chain_line))
    _carrier(group, trike, "disc_carrier", trike.carriers[1], brake.thickness)
    outline, description = circle(brake.diameter), f"Brake disc, {brake.diameter:g} mm"
    plate = cut_plate(
        "axle_brake_disc",
        description,
        design.axle.material,
        outline,
        brake.thickness,
        holes=(circle(hub + 0.2), *holes),
        colour=STEEL,
    )
    group.add(plate, ORIGIN.moved(z=disc_face(trike)))

    inner, hub_start = trike.block_y + axle.block.ring_width / 2, design.frame.track / 2 - axle.hub / 2
    for name, side in SIDES:
        out, cap = ORIGIN.facing(-side), Group(f"hub_nut_{name}")
        group.add(
            spacer(axle.block.bore, axle.block.bore + 8, round(hub_start - inner, 6), design.frame.material),
            out.moved(z=inner),
        )
        put_nut(cap, axle.nut, out.moved(z=hub_start + axle.hub))
        group.include(_wheel(trike, name, side), cap)
    return group
