"""The balance of forces: the slope that lets a rider start it, and the speed and gradient that it really reaches."""

from dataclasses import replace

from rancang.geometry.roots import solve
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.sizing.loads import Weights, rider_weight
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

INCLINES = tuple(half / 2 for half in range(31))
AIR_DENSITY = 1.2  # kg/m3
CLIMBING_SPEED = 6.0  # km/h, the slowest at which it can be balanced


def speed_ratio(helicle: Helicle) -> float:
    """Road speed over belt speed."""
    design, chain = helicle.design, helicle.design.chain
    teeth = helicle.gears.second.teeth / design.gears.teeth * chain.freewheel_teeth / chain.wheel_teeth
    return teeth * design.wheels.rear.radius / belt_middle(helicle)


def belt_middle(helicle: Helicle) -> float:
    return (helicle.roller_radius + helicle.belt_radius) / 2


def size_incline(parent: Sheet, helicle: Helicle, weights: Weights) -> Helicle:
    """On a sloping deck, some of the rider's weight helps to drive the belt."""
    design, keys = helicle.design, helicle.design.treadmill
    sheet = parent.section("treadmill", "Starting on the level", "The balance of forces on the belt")
    sheet.remedy = "raise chain.wheel_teeth or gears.teeth, or lower chain.freewheel_teeth"
    sheet.given("W_r", rider_weight(helicle), "N", "Rider's weight")
    sheet.given("W", sum(weights.standing), "N", "Weight with the rider")
    sheet.given("F_p", design.rider.push, "N", "Rider's push")
    sheet.given("i", speed_ratio(helicle), "", "Road speed over belt speed")
    sheet.given("eta", keys.efficiency, "", "Efficiency of the gears and chain")
    sheet.given("c_r", design.wheels.rolling, "", "Rolling resistance")
    sheet.given("c_i", design.idlers.friction, "", "Drag of the idlers")
    sheet.given("F_e", keys.drag, "N", "Force that turns the empty belt")
    sheet.given("S", design.rider.start_factor, "", "Factor on starting")
    sheet.work("Force that the deck takes", "F_d = c_i * W_r + F_e", "N", "deck_loss")
    sheet.work("Force on the belt that starts it", "F_s = F_d + i * c_r * W / eta", "N", "start_force")

    def work(draft: Sheet, incline: float) -> float:
        draft.given("theta", incline, "deg", "Slope of the deck")
        draft.work("Force that the rider puts on the belt", "F_b = F_p + W_r * sin(theta)", "N", "belt_force")
        draft.check("start", "The rider starts it on the level, with no motor", "S * F_s <= F_b", "N", exact=True)
        return incline

    incline = choose(sheet, "incline", "Slope of the deck", keys.incline, INCLINES, work, unit="deg")
    _report_speeds(sheet.section("drive", "What it reaches, on a still day"), helicle)
    return replace(helicle, incline=incline)


def _report_speeds(sheet: Sheet, helicle: Helicle) -> None:
    """Follows `size_incline`."""
    design, motor = helicle.design, helicle.design.motor
    sheet.assumptions.append("The motor gives its rated torque at any speed up to its rated speed, and none beyond.")
    sheet.given("P_r", design.rider.power, "W", "Power that the rider keeps up")
    sheet.given("v_w", design.rider.walking_speed, "km/h", "Greatest walking speed")
    sheet.given("P", motor.power, "W", "Rated power of the motor")
    sheet.given("n", motor.speed, "rpm", "Its rated speed")
    sheet.given("k_o", motor.overload, "", "Its greatest torque, over the rated")
    sheet.given("R", design.wheels.rear.radius, "mm", "Rear wheel radius")
    sheet.given("k_d", AIR_DENSITY * design.rider.drag_area / 2 / 3.6**2, "", "Air drag in newtons, at 1 km/h")
    walking = sheet.work("Road speed at which the rider can walk no faster", "v_g = i * v_w", "km/h", "geared_speed")
    rated = sheet.work(
        "Road speed at the motor's rated speed", "v_m = 2 * pi * R * n * 60 / 10**6", "km/h", "motor_road_speed"
    )
    motor_force = sheet.work("The motor's force at the tyre", "F_m = 3.6 * P / v_m", "N")

    def rider_force(speed: float) -> float:
        on_belt = min(sheet["F_b"], 3.6 * sheet["P_r"] * sheet["i"] / speed)
        return max(on_belt - sheet["F_d"], 0) * sheet["eta"] / sheet["i"] if speed <= walking else 0

    def steady_speed(with_motor: bool) -> float:
        def spare(speed: float) -> float:
            driving = rider_force(speed) + (motor_force if with_motor and speed <= rated else 0)
            return driving - sheet["c_r"] * sheet["W"] - sheet["k_d"] * speed**2

        return round(solve(spare, 0.01, max(walking, rated) + 1), 2) if spare(0.01) > 0 else 0

    sheet.given("v", steady_speed(False), "km/h", "Speed on the level, walking with no motor", "road_speed")
    sheet.given("v_t", steady_speed(True), "km/h", "Speed on the level, walking with the motor", "top_speed")
    sheet.given("v_c", CLIMBING_SPEED, "km/h", "Speed when climbing")
    sheet.given("F_r", rider_force(CLIMBING_SPEED), "N", "The rider's force at the tyre, at that speed")
    formula = "100 * ((F_r + {} - k_d * v_c**2) / W - c_r)"
    sheet.work("Gradient that rider and motor keep up", f"s = {formula.format('F_m')}", "%", "gradient")
    sheet.work(
        "Gradient for a minute, with the motor overloaded",
        f"s_o = {formula.format('k_o * F_m')}",
        "%",
        "short_gradient",
    )
    sheet.headline("road_speed", "top_speed", "gradient", "short_gradient")
