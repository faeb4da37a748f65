"""Where the plates stand that carry the wing, the struts, the arms and the tank, and the steering's stop."""

import numpy as np

from rancang.geometry.space import FORWARD, UP, Placement, between, frame, point
from rancang.machines.paratrike.layout import HANG_EDGE, HINGE_X, LUG_FOOT, WELD_ROOM, Paratrike, in_space
from rancang.mechanisms.weldment.fittings import Lug, on_round

BRACKET_RIM = 14.0  # of a bracket, round the keel
STOP_FOOT, STOP_THICKNESS = 100.0, 16.0
TANK_LENGTH, TANK_WIDTH, TRAY_WIDTH = 130.0, 200.0, 236.0
FUEL_ROOM = 1.4e6  # mm3 of tank for each kg of it and its fuel


def hang_plate(trike: Paratrike) -> Lug:
    first, *_, last = trike.hang_holes
    x, y, _ = between(first, last, 0.5)
    foot = on_round((x, y, trike.hang_node[2]), trike.along_rail, UP, trike.tubes["frame.hanger"])
    return Lug(
        foot, round(float(np.linalg.norm(np.subtract(first, last))) + 2 * HANG_EDGE + 20, 3), trike.design.flight.plate
    )


def upper_strut_lugs(trike: Paratrike) -> Lug:
    up, pivot = trike.up_post, trike.strut_pivot
    foot = frame(in_space(trike.strut_at(trike.half("frame.post"))), in_space(-1j * up), in_space(up))
    return Lug(foot, LUG_FOOT, pivot.lug, pivot.gap)


def lower_strut_lugs(trike: Paratrike) -> Lug:
    pivot = trike.strut_pivot
    return Lug(frame(in_space(trike.strut_foot), (0, -1, 0), UP), LUG_FOOT, pivot.lug, pivot.gap)


def bracket_radius(trike: Paratrike) -> float:
    return trike.half("frame.keel") + BRACKET_RIM


def tray_frame(trike: Paratrike) -> Placement:
    """Under the middle of the tank's tray, which lies across the tops of the two rear brackets."""
    highest = max(trike.on_keel(-HINGE_X + way * trike.arm_pivot.half_span)[2] for way in (-1, 1))
    return frame((-HINGE_X, 0, round(highest + bracket_radius(trike), 1)), UP, FORWARD)


def tank_height(trike: Paratrike) -> float:
    return round(trike.design.engine.fuel * FUEL_ROOM / (TANK_LENGTH * TANK_WIDTH))


def steering_stop(trike: Paratrike) -> Lug:
    """Under the keel, just behind the weld at the head."""
    behind = trike.fork.head_tube.depth / 2 + 2 * WELD_ROOM + STOP_FOOT / 2
    axis = point(np.subtract(trike.keel_ends[1], behind * np.array(trike.along_keel)))
    down = point(-np.array(trike.keel_normal))
    return Lug(on_round(axis, trike.along_keel, down, trike.tubes["frame.keel"]), STOP_FOOT, STOP_THICKNESS)
