"""Sizing the motortrike. Its own mass is much of its load, so it is repeated until nothing changes."""

import math
from dataclasses import replace

import numpy as np

from rancang.elements import spring as coil
from rancang.elements.brake import DiscBrake, size_brake
from rancang.elements.chain import ChainDrive, chain_stock, check_chain, lay_chain
from rancang.elements.chain_path import chain_path
from rancang.elements.key import ParallelKey
from rancang.machines.motortrike.design import Inputs
from rancang.machines.motortrike.layout import LiveAxle, Motortrike
from rancang.machines.motortrike.sizing.axle import size_axle
from rancang.machines.motortrike.sizing.frame import DONOR_PLATE, TUBES, size_frame, tube_stock
from rancang.machines.motortrike.sizing.loads import Drive, Weights, drive_torque, weigh
from rancang.machines.motortrike.skeleton import JACK_ROOM
from rancang.mechanisms.shock.sizing import Shock, check_spring_closed, check_spring_fatigue, give_stroke
from rancang.mechanisms.weldment.sizing import first_tube
from rancang.stock.rows import Chain, PillowBlock, Thread
from rancang.text.errors import InputError
from rancang.text.units import GRAVITY
from rancang.working.choose import candidates, choose
from rancang.working.figures import Chart, Curve, Panel, Table
from rancang.working.settle import is_ruled_out, settle
from rancang.working.sheet import Sheet

PRELOAD, SHORTEST_SHOCK = 2.0, 200.0
TURN_RADII = (2, 3, 5, 10, 20, 40)  # m
DISC_THICKNESS = 4.0
SHORTEST_SPLAY = 70.0


def size(design: Inputs) -> tuple[Motortrike, Sheet]:
    if design.donor.chain_line > design.donor.pivot_width / 2 - DONOR_PLATE - 13:
        raise InputError("donor.chain_line: puts the chain through the frame; it must lie inside donor.pivot_width")
    return settle("Motortrike", _first_guess(design), _size_once)


def _size_once(sheet: Sheet, trike: Motortrike) -> Motortrike:
    design = trike.design
    weights = weigh(sheet.section("mass", "Masses and wheel loads"), trike)
    drive = drive_torque(sheet.section("engine", "Torque at the axle"), trike, weights)
    sized = replace(trike, chain=_size_chain(sheet.section("chain", "Chain"), trike, drive))
    force = design.loads.braking * weights.rear
    brake = size_brake(sheet.section("brake", "Brake"), design.brake, force, design.wheels.rear.radius)
    sized = replace(sized, brake=replace(brake, thickness=DISC_THICKNESS))
    sized = size_axle(sheet.section("axle", "Live axle"), sized, weights, drive)
    sized = replace(sized, shock=_size_shock(sheet.section("spring", "Springs"), sized, weights))
    if sized != trike:
        return sized  # the frame is the slow part, so it waits until the rest is steady
    _check_slack(sheet.section("chain", "Chain slack through the travel"), sized)
    _turning(sheet.section("turning", "Turning"), sized, weights)
    sheet.unchecked += [
        "The donor, which is a stand-in: its frame and mounts, its fork under side load, and its front brake.",
        "Steering. A motorcycle's trail suits leaning, and makes a trike heavy to steer.",
        "Fatigue of the arm and its welds, local bending of tube walls, and the sleeved holes in the support frame.",
        "The clamps, lugs, carriers, hubs and their bolts; the bought wheels and dampers; heat in the brake.",
        "Falls and collisions, and the law on converted vehicles.",
    ]
    return size_frame(sheet, sized, weights, drive)


def _aimed_centres(design: Inputs) -> float:
    donor = design.donor
    rise = donor.pivot_height - design.wheels.rear.radius
    return round(
        abs(complex(math.sqrt(design.arm.length**2 - rise**2) + donor.sprocket_ahead, rise + donor.sprocket_above))
    )


def _size_chain(sheet: Sheet, trike: Motortrike, drive: Drive) -> ChainDrive:
    design, keys = trike.design, trike.design.chain
    sheet.remedy = "raise chain.engine_teeth"
    sheet.assumptions.append(
        "The chain's wear is judged in top gear at peak torque; first gear is held against its breaking load."
    )

    def work(draft: Sheet, chain: Chain) -> ChainDrive:
        laid = lay_chain(draft, chain, (keys.engine_teeth, keys.axle_teeth), _aimed_centres(design), keys.sag)
        check_chain(draft, chain, keys, drive.top_speed, drive.top * drive.top_speed * math.tau / 60_000)
        draft.given("T_s1", drive.first, "N*mm", "Torque in first gear")
        draft.given("S_1", keys.first_gear_factor, "", "Least factor")
        draft.check(
            "first_gear", "Pull in first gear against the breaking load", "F_1 = 2 * T_s1 / d_1 <= Q / S_1", "N"
        )
        room = design.donor.pivot_width / 2 - DONOR_PLATE - design.donor.chain_line
        draft.fits(
            "width",
            "The chain passes inside the donor's frame",
            chain.pin_length / 2 + 1,
            room,
            "lower donor.chain_line",
        )
        return laid

    return choose(sheet, "type", "Chain number", keys.type, chain_stock(design.stock), work)


def _size_shock(sheet: Sheet, trike: Motortrike, weights: Weights) -> Shock:
    keys, linkage = trike.design.spring, trike.linkage
    sheet.remedy = "raise donor.upper_mount or lower spring.travel"
    sheet.given("N_s", (weights.rear - weights.unsprung * GRAVITY) / 2, "N", "Sprung load on each side")
    sheet.given("i", linkage.ratio(), "", "Motion ratio, standing", "motion_ratio")
    sheet.given("w", keys.travel, "mm", "Travel of the axle")
    sheet.given("k_g", keys.sag, "", "Share of the stroke that it is to sink")
    sheet.given("s_0", PRELOAD, "mm", "Compression at full droop")
    sheet.given("alpha_v", trike.design.loads.bounce, "", "Bounce")
    sheet.given("G", keys.shear_modulus, "MPa", "Shear modulus")
    sheet.given("zeta", keys.damping, "", "Damping ratio")
    standing = sheet.work("Load on a spring, standing", "F_st = N_s / i", "N", "standing_load")
    working = sheet.work("The same, bouncing", "F_w = (1 + alpha_v) * F_st", "N")
    stroke = sheet.work("Stroke", "s = ceil(i * w)", "mm", "stroke")
    sheet.work("Rate that gives that sag", "k_0 = F_st / (k_g * s + s_0)", "N/mm")

    def work(draft: Sheet, wire: float) -> Shock:
        coil.wahl_factor(draft, keys.index)
        coil.least_wire(draft, working, keys.allowable)
        coil.state_wire(draft, wire)
        coil.check_working_stress(draft)
        coil.wire_strength(draft, keys.steel)
        check_spring_fatigue(draft, keys, standing)
        coils = draft.work(
            "Active coils for it, to a half", "n_0 = max(ceil(2 * G * d / (8 * C**3 * k_0)) / 2, 3)", "", "coils"
        )
        while is_ruled_out(draft, "coils", coils):
            coils = draft.work("Half a coil more, at which the sizes settle", "n_0 = n_0 + 0.5", "", "coils")
        coil.spring_rate(draft, coils, keys.shear_modulus)
        draft.headline("rate")
        sag = draft.work("Sag of the shock, standing", "s_st = max(F_st / k - s_0, 0)", "mm", "sag")
        damping = draft.work("Damping", "c = 2 * zeta * sqrt(k * N_s / (1000 * g)) / i", "N*s/mm", "damping")
        spring = coil.CoilSpring(wire, keys.index * wire, coils, 0, keys.shear_modulus)
        shock = give_stroke(
            draft, Shock(spring, PRELOAD, 0, round(sag), round(damping, 1), SHORTEST_SHOCK), stroke, linkage
        )
        check_spring_closed(draft, shock, {"full bump": stroke})
        return shock

    wires = [wire for wire in coil.WIRES if wire >= 6]
    picked = choose(sheet, "wire", "Spring wire", keys.wire, wires, work, unit="mm")
    coil.check_steel(sheet, keys.steel, keys.allowable)
    return picked


def _check_slack(sheet: Sheet, trike: Motortrike) -> None:
    chain, shock, linkage = trike.chain, trike.shock, trike.linkage
    droop, bump = (linkage.rise(shock.angle(linkage, end)) for end in (0, shock.stroke))
    rises = np.linspace(droop, bump, 9)
    sags = [chain_path(chain.driver, chain.driven, chain.links, trike.centres(trike.pivot, rise)).sag for rise in rises]
    sheet.method = "The chain closed link by link, from full droop to full bump"
    sheet.given("l_a", abs(trike.pivot - trike.hub), "mm", "Length of the arm, as the chain sets it", "arm_length")
    sheet.given("C", chain.centres, "mm", "Centres, at the tightest")
    sheet.given("f_min", min(sags), "mm", "Least sag of the slack run", "least_sag")
    sheet.given("f_max", max(sags), "mm", "Greatest sag", "greatest_sag")
    sheet.given("k_f", trike.design.chain.greatest_sag, "", "Greatest share of the centres")
    sheet.check("slack", "The chain stays within its slack", "f_max <= k_f * C", "mm", "lower spring.travel")
    sheet.figures.append(
        lambda: Chart(
            "Chain sag through the travel",
            "Rise of the axle",
            "mm",
            (Panel("Sag", "mm", (Curve("slack run", rises, sags),)),),
            (("standing", 0),),
        )
    )
    splay = trike.pivot_along - trike.front_straight - trike.slide_end - JACK_ROOM
    sheet.fits(
        "splay", "The arm has room to spread from the pivot to the wheels", SHORTEST_SPLAY, splay, "raise arm.length"
    )


def _turning(sheet: Sheet, trike: Motortrike, weights: Weights) -> None:
    design, locked = trike.design, trike.design.axle.drive == "both"
    sheet.method = "Tipping about the line from the front wheel to a rear one"
    sheet.given("b", design.frame.track, "mm", "Track")
    sheet.given("x_G", weights.centre.real, "mm", "Centre of mass, ahead of the rear axle")
    sheet.given("z_G", weights.centre.imag, "mm", "Its height")
    sheet.given("l_w", weights.wheelbase, "mm", "Wheelbase")
    sheet.given("W", weights.rear, "N", "Load on the rear axle")
    sheet.given("mu", design.wheels.grip if locked else 0, "", "Friction that resists the turn; none with a free wheel")
    sheet.given("alpha_L", design.loads.side, "", "Side load that the axle is sized for, in g")
    tips = sheet.work(
        "Sideways acceleration at which it tips, in g", "a = b * (1 - x_G / l_w) / (2 * z_G)", "", "tipping"
    )
    sheet.work(
        "Side force on the front tyre that scrubs the rear ones round",
        "F_s = mu * W * b / (2 * l_w)",
        "N",
        "scrub_force",
    )
    sheet.headline("tipping", "scrub_force")
    sheet.check("tipping", "It stays upright in an ordinary turn", "a >= alpha_L", "", "widen frame.track", advice=True)

    def speed(radius: float) -> float:
        return 3.6 * math.sqrt(tips * GRAVITY * radius)

    def scrub(radius: float) -> float:
        return design.frame.track / (20 * radius) if locked else 0.0

    rows = tuple((float(radius), speed(radius), scrub(radius)) for radius in TURN_RADII)
    sheet.tables.append(
        Table("Turning", (("Turn radius", "m"), ("Tips at", "km/h"), ("Slip of each rear tyre", "%")), rows)
    )
    radii = np.geomspace(TURN_RADII[0], TURN_RADII[-1], 40)
    panels = tuple(
        Panel(name, unit, (Curve(f"drive: {design.axle.drive}", radii, [of(radius) for radius in radii]),))
        for name, unit, of in (("Tips at", "km/h", speed), ("Scrub", "%", scrub))
    )
    sheet.figures.append(
        lambda: Chart("Tipping speed and tyre scrub against the radius of the turn", "Radius", "m", panels)
    )


def _first_guess(design: Inputs) -> Motortrike:
    stock, keys = design.stock, design.chain
    block, key = stock.find(PillowBlock, "UCP208"), ParallelKey(stock.key(40), 63, design.key.material)
    chain = candidates(keys.type, chain_stock(stock))[0]
    return Motortrike(
        design=design,
        tubes={name: first_tube(design, name, tube_stock(design, name), 60 * (name == "arm.tube")) for name in TUBES},
        axle=LiveAxle(block, 50, stock.thread(30), key, key, None),
        chain=lay_chain(Sheet("", ""), chain, (keys.engine_teeth, keys.axle_teeth), _aimed_centres(design), keys.sag),
        brake=DiscBrake(220),
        shock=Shock(coil.CoilSpring(11, 66, 11, 250, design.spring.shear_modulus), PRELOAD, 70, 25, 1, SHORTEST_SHOCK),
        bolt=design.bolts.size.size or stock.find(Thread, "M12"),
    )
