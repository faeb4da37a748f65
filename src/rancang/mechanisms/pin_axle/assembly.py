"""A small wheel with a solid web, on a plain axle. Each is about z."""

from rancang.geometry.outline import polygon
from rancang.geometry.space import ORIGIN, Placement
from rancang.mechanisms.pin_axle.sizing import PinAxle
from rancang.model.part import ALUMINIUM, bought
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.shaft import circlip, in_groove, turned_shaft
from rancang.solids.turned import Turned, spacer
from rancang.solids.wheel import RIM_FLANGE, rim_width, tyre_part
from rancang.stock.rows import TyreSize

HUB_WALL, WEB, RIM = 6.0, 8.0, 4.0


def disc_wheel(name: str, axle: PinAxle, tyre: TyreSize, mass: float, placement: Placement) -> Group:
    bearing, end, seat, half = axle.bearing, axle.hub_end, tyre.bead_seat / 2, rim_width(tyre) / 2
    bore = bearing.outside / 2
    side = [
        complex(bearing.lip / 2, end - bearing.width),
        complex(bore, end - bearing.width),
        complex(bore, end),
        complex(bore + HUB_WALL, end),
        complex(bore + HUB_WALL, WEB / 2),
        complex(seat - RIM, WEB / 2),
        complex(seat - RIM, half + RIM),
        complex(seat + RIM_FLANGE, half + RIM),
        complex(seat + RIM_FLANGE, half),
        complex(seat, half),
    ]
    description = f"Wheel for a {tyre} tyre, bored for two {bearing} bearings {axle.keys.bearing_span:g} apart"
    label = bought("wheel", description, ALUMINIUM, material="aluminium", mass=mass)
    group = Group(name, placement)
    group.add(Turned(polygon(*side, *(spot.conjugate() for spot in reversed(side))), label=label))
    group.add(tyre_part(tyre))
    return group


def pin_axle(name: str, axle: PinAxle, placement: Placement) -> Group:
    """With its bearings, spacers and circlips."""
    group, bearing, steel, stations = Group(name, placement), axle.bearing, axle.keys.material, axle.stations
    inner = axle.hub_end - bearing.width
    group.add(turned_shaft("axle", "Wheel axle", steel, stations))
    group.add(spacer(bearing.bore, bearing.shoulder, 2 * inner, steel), ORIGIN.moved(z=-inner))
    for way, groove in zip((-1, 1), stations.grooves, strict=True):
        outwards = ORIGIN.facing(way)
        group.add(ball_bearing(bearing, "2RS"), outwards.moved(z=inner))
        beside = spacer(bearing.bore, bearing.shoulder, axle.spacing / 2 - axle.hub_end, steel)
        group.add(beside, outwards.moved(z=axle.hub_end))
        group.add(circlip(axle.circlip), in_groove(ORIGIN, groove, way))
    return group
