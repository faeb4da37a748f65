"""Sizing the live axle with its keys and pillow blocks, by the whole of the shaft method."""

import math
from dataclasses import dataclass, replace

from rancang.elements.beam import Load
from rancang.elements.bearing import check_life, check_static, rating_life
from rancang.elements.key import size_key
from rancang.elements.shaft import (
    STANDARD_DIAMETERS,
    Torque,
    allowable_shear,
    bend,
    check_critical_speed,
    check_shaft,
    check_torsion_alone,
    check_twist,
)
from rancang.machines.motortrike.layout import LiveAxle, Motortrike
from rancang.machines.motortrike.sizing.loads import Drive, Weights
from rancang.stock.rows import PillowBlock
from rancang.text.errors import InputError
from rancang.working.choose import candidates, choose
from rancang.working.sheet import Sheet

LEAST_SHOULDER = 5.0  # on the diameter
CARRIER_MASS, HUB_MASS = 3.0, 2.0
MOST_ON_ONE_WHEEL = 0.75  # of the rear load, in a turn


@dataclass(frozen=True)
class AxleCase:
    """Forces are forward + i up, at positions that run to the right. `thrust` is along the axle."""

    name: str
    title: str
    loads: tuple[Load, ...]
    torque: Torque
    thrust: float = 0.0


def axle_cases(trike: Motortrike, weights: Weights, drive: Drive) -> list[AxleCase]:
    """The bearings lie inside the wheels, so this is plain statics with the method's bounce and side load."""
    design, keys, half = trike.design, trike.design.loads, trike.design.frame.track / 2
    radius, (sprocket, disc) = design.wheels.rear.radius, trike.carriers
    each, shares = weights.rear / 2, (0.5, 0.5) if design.axle.drive == "both" else (1, 0)
    up = 1j * (1 + keys.bounce) * each

    def wheels(forward: float, moved: float = 0.0, side: float = 0.0) -> list[Load]:
        upright = [up + 1j * way * moved for way in (1, -1)]
        return [
            Load(f"{name} wheel", at, load + share * forward, couple=1j * side * radius * load.imag / (2 * up.imag))
            for name, at, load, share in zip(("left", "right"), (-half, half), upright, shares, strict=True)
        ]

    pull = 2 * drive.axle / trike.chain.driven.pitch_diameter
    chain = Load(
        "chain", -design.donor.chain_line, pull * (trike.pivot + trike.to_sprocket - trike.hub) / trike.chain.centres
    )
    stopping, side = keys.braking * weights.rear, keys.side * weights.rear
    caliper = Load("caliper", disc, 1j * stopping * radius / ((trike.brake.diameter - trike.brake.track) / 2))
    moved = min(side * weights.centre.imag / design.frame.track, up.imag)
    locked = min(design.wheels.grip * each * radius, drive.axle) if design.axle.drive == "both" else 0
    far = half if design.axle.drive == "both" else sprocket
    return [
        AxleCase(
            "driving", "in first gear, bouncing", (*wheels(drive.axle / radius), chain), Torque(drive.axle, -half, far)
        ),
        # The road's push on the outer wheel bends the axle against its load; that on the inner one adds to it.
        AxleCase("cornering", "cornering, bouncing", tuple(wheels(0, moved, -side)), Torque(locked, -half, far), side),
        AxleCase("sliding", "struck sideways, bouncing", tuple(wheels(0, 0, side)), Torque(locked, -half, far), side),
        AxleCase(
            "braking",
            "braking, bouncing",
            (*wheels(-stopping), caliper),
            Torque(stopping * radius, -half, max(far, disc)),
        ),
    ]


def block_forces(trike: Motortrike, case: AxleCase) -> tuple[complex, complex]:
    """What the axle puts on the left and the right pillow block."""
    left, right = bend(
        trike.stations, trike.design.axle.material, (-trike.block_y, trike.block_y), case.loads
    ).reactions
    return -left, -right


def size_axle(sheet: Sheet, trike: Motortrike, weights: Weights, drive: Drive) -> Motortrike:
    design, keys, stock = trike.design, trike.design.axle, trike.design.stock
    blocks = {block.bore: block for block in candidates(keys.bearing, stock.rows(PillowBlock))}
    if keys.diameter.rule == "pinned" and keys.diameter.size not in blocks:
        listed = ", ".join(f"{bore:g}" for bore in blocks)
        raise InputError(
            f"axle.diameter: no pillow block that axle.bearing allows has that bore; the bores are {listed}"
        )
    radius = design.wheels.rear.radius
    speed = design.donor.speed * 1e6 / (120 * math.pi * radius)
    greatest = max(drive.axle, design.loads.braking * weights.rear * radius)
    one_tyre = design.wheels.grip * MOST_ON_ONE_WHEEL * (1 + design.loads.bounce) * weights.rear * radius
    sheet.remedy = "use a stronger axle.material, or a narrower frame.track"

    def with_diameter(draft: Sheet, diameter: float) -> Motortrike:
        block = blocks[diameter]
        draft.report("bearing", block.name, "", "Pillow blocks")
        draft.headline("bearing")
        draft.given("T", greatest, "N*mm", "Greatest torque, driving or braking")
        allowable_shear(draft, keys)
        check_torsion_alone(draft, diameter, 1)
        hub_key = size_key(
            draft.section("hub_key", "Keys of the hubs"),
            design.key,
            stock.key(diameter),
            diameter,
            min(greatest, one_tyre),
        )
        free = (
            stock.bearings(max(bore for bore in stock.bores() if bore <= diameter))[0] if keys.drive == "left" else None
        )
        nut = stock.thread((free.bore if free else diameter) - 4)

        def with_middle(trial: Sheet, middle: float) -> Motortrike:
            keying = trial.section("carrier_key", "Keys of the sprocket's and the disc's carriers")
            carrier_key = size_key(keying, design.key, stock.key(middle), middle, greatest)
            sized = replace(trike, axle=LiveAxle(block, middle, nut, hub_key, carrier_key, free))
            trial.fits(
                "shoulder", "The pillow blocks have a shoulder to stand against", diameter + LEAST_SHOULDER, middle
            )
            _check_cases(trial, sized, axle_cases(sized, weights, drive), greatest, speed, weights.rear / 2)
            return sized

        middles = [size for size in STANDARD_DIAMETERS if diameter + LEAST_SHOULDER <= size <= min(1.5 * diameter, 85)]
        return choose(
            draft, "middle", "Axle diameter between the pillow blocks", keys.middle, middles, with_middle, unit="mm"
        )

    # Bending only adds to what torsion alone needs, so the search starts just under that.
    least = (16 * keys.kt * greatest * keys.sf1 * keys.sf2 / (math.pi * keys.material.tensile_strength)) ** (1 / 3)
    bores = [bore for bore in blocks if bore > least - 5] or list(blocks)[-1:]
    return choose(sheet, "diameter", "Axle diameter", keys.diameter, bores, with_diameter, unit="mm", stock_only=True)


def _check_cases(
    sheet: Sheet, trike: Motortrike, cases: list[AxleCase], torque: float, speed: float, wheel_load: float
) -> None:
    design, keys, stations, axle = trike.design, trike.design.axle, trike.stations, trike.axle
    held, half, peak = (-trike.block_y, trike.block_y), design.frame.track / 2, 0.0
    for case in cases:
        beam = check_shaft(
            sheet.section(f"axle.{case.name}", f"Axle, {case.title}"), keys, stations, held, case.loads, case.torque
        )
        peak = max(peak, *map(abs, beam.reactions))
    check_twist(sheet, keys, stations, Torque(torque, -half, trike.carriers[0]))
    wheel = design.wheels.mass + design.wheels.rear.mass + HUB_MASS
    masses = (-half, wheel), (half, wheel), *((at, CARRIER_MASS) for at in trike.carriers)
    check_critical_speed(sheet, keys, stations, held, masses, speed)

    rolling, thrust = (1 + design.loads.bounce) * wheel_load, max(case.thrust for case in cases)
    blocks = sheet.section("axle.bearing", "Pillow blocks")
    rating_life(blocks, axle.block, rolling, 0, speed)
    check_life(blocks, design.bearings.life)
    check_static(blocks, axle.block, peak, thrust, design.bearings.static_factor)
    if axle.free:
        free = sheet.section("axle.free_wheel", "Bearings of the free wheel")
        couple = thrust / 2 * design.wheels.rear.radius / (axle.hub - axle.free.width)
        check_static(free, axle.free, rolling / 2 + couple, thrust / 2, design.bearings.static_factor)
