"""A spoked wheel's fixed axle, about z."""

from rancang.geometry.space import ORIGIN, Placement
from rancang.mechanisms.bolting.assembly import put_nut
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.shaft import turned_shaft
from rancang.solids.turned import spacer
from rancang.stock.rows import Material


def fixed_axle(name: str, description: str, axle: HubAxle, spacer_material: Material, placement: Placement) -> Group:
    """The axle with its bearings, spacers and nuts."""
    group, bearing = Group(name, placement), axle.bearing
    group.add(turned_shaft(name, description, axle.material, axle.stations))
    for way, face in zip((-1, 1), axle.bearing_faces, strict=True):
        outwards = ORIGIN.moved(z=face).facing(way)
        group.add(ball_bearing(bearing), outwards.moved(z=-bearing.width))
        group.add(spacer(bearing.bore, bearing.shoulder + 1, axle.spacing / 2 - abs(face), spacer_material), outwards)
        put_nut(group, axle.thread, ORIGIN.moved(z=way * axle.washer_face).facing(way))
    return group
