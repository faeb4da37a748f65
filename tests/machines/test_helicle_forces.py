"""The balance of forces on the belt and at the tyre, against a calculation by hand in metres and seconds.

The rider weighs 100 g = 980.665 N, and with 111.5 kg of machine 2074.11 N, of which rolling takes 20.741 N.
The belt's middle has a radius of 31.15 mm, so the road goes 60/40 * 15/30 * 250/31.15 = 6.01926 times as fast.
The deck takes 0.02 * 980.665 + 10 = 29.613 N from the belt, which at the tyre is 29.613 * 0.92 / 6.01926 = 4.526 N.
On a slope of 6 degrees the rider gives the belt 100 + 102.507 N, of which 26.426 N reaches the tyre.
The motor gives 350 W at 10.2102 m/s, which is 34.280 N. The air takes 1.2 * 0.7 / 2 * v^2 = 0.42 v^2.
"""

from functools import cache

import pytest

import rancang
from support import check_named, near, typed

EXAMPLE = typed(
    "rider.mass=100 rider.push=100 rider.power=150 rider.start_factor=1.2 rider.drag_area=0.7 rider.walking_speed=5 "
    "rider.bar_share=0.5 loads.braking=0.5 frame.mass=100 battery.mass=9 motor.mass=2.5 motor.power=350 "
    "motor.speed=390 motor.overload=2 wheels.rear=47-406 wheels.rolling=0.01 gears.teeth=40 gears.roller_teeth=60 "
    "chain.freewheel_teeth=15 chain.wheel_teeth=30 idlers.friction=0.02 treadmill.roller=60.3x3.2 "
    "treadmill.belt_thickness=2 treadmill.drag=10 treadmill.efficiency=0.92 treadmill.friction=0.25 "
    "treadmill.slip_factor=1.2 treadmill.tension=300 treadmill.incline=auto"
)


@cache
def sized(words=""):
    return rancang.size(rancang.load("helicle", EXAMPLE | typed(words)))


def sides(result, name):
    check = check_named(result, name)
    return check.demand, check.capacity


def test_the_deck_slopes_just_enough_to_start():
    # Starting takes 1.2 * (29.613 + 6.01926 * 20.741 / 0.92) N. On 5.5 degrees the rider gives only 100 + 93.993 N.
    assert sized().values["treadmill.incline"] == 6
    assert sides(sized(), "treadmill.start") == near((198.378, 202.507))
    assert sides(sized("treadmill.incline=5.5"), "treadmill.start") == near((198.378, 193.993))
    assert not sized("treadmill.incline=5.5").passed


@pytest.mark.parametrize(
    ("words", "alone", "with_motor"),
    [
        # Alone the push is the limit: 26.426 = 20.741 + 0.42 v^2.
        # With the motor the rider's power is: 0.92 * 150 / v - 4.526 + 34.280 = 20.741 + 0.42 v^2.
        ("", 3.679, 7.930),
        # The power is the limit in both, with 0.92 * 60 / v.
        ("rider.power=60", 2.043, 6.464),
        # The legs go no faster than 6.01926 * 2 km/h. Beyond that the motor is alone: 34.280 = 20.741 + 0.42 v^2.
        ("rider.walking_speed=2", 3.344, 5.678),
        # It does not start on a level deck, where (100 - 29.613) * 0.92 / 6.01926 = 10.758 N reaches the tyre.
        ("treadmill.incline=0", 0, 7.606),
        # The motor does not drive beyond its rated speed, 200 rpm on a radius of 0.25 m.
        ("motor.speed=200", 3.679, 5.236),
    ],
)
def test_speeds_on_the_level(words, alone, with_motor):
    values = sized(words).values
    assert (values["drive.road_speed"], values["drive.top_speed"]) == near((3.6 * alone, 3.6 * with_motor), 1e-3)


def test_the_gradient_at_six_kilometres_an_hour():
    # (26.426 + 34.280 - 1.167 - 20.741) / 2074.11, and the same with twice the motor's force.
    values = sized().values
    assert (values["drive.gradient"], values["drive.short_gradient"]) == near((1.87056, 3.5233))


def test_the_belt_is_tensioned_to_grip_and_to_hold():
    # Over half a turn the tensions may stand as exp(0.25 pi) = 2.19328 to 1, so they differ by 0.74737 of their mean.
    # Walking needs 1.2 * 202.507 = 243.009 N, and so a mean of 325 N, which is rounded up to 350.
    assert sized().values["treadmill.set_tension"] == 350
    assert sides(sized(), "treadmill.grip") == near((243.009, 261.579))
    # At 0.5 g the feet take half of the rider: 1.2 * (245.166 - 102.507).
    assert sides(sized(), "treadmill.hold") == near((171.191, 261.579))


def test_on_a_level_deck_braking_sets_the_tension():
    level = sized("treadmill.incline=0")
    assert level.values["treadmill.set_tension"] == 400  # 1.2 * 245.166 / 0.74737 = 394
    assert sides(level, "treadmill.hold") == near((294.200, 298.948))
