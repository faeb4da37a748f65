"""A brake's caliper on its mount."""

from rancang.elements.brake import DiscBrake
from rancang.geometry.space import Placement
from rancang.mechanisms.bolting.assembly import screw_into
from rancang.mechanisms.hub.sizing import DISC_INSET, HubAxle
from rancang.model.part import RED, bought, size_name
from rancang.model.tree import Group
from rancang.solids.controls import Caliper
from rancang.stock.catalogue import Catalogue

CALIPER_BOLT = 6
CALIPER_MASS = 0.2


def mount_caliper(group: Group, brake: DiscBrake, axle: HubAxle, stock: Catalogue, toward_caliper: Placement) -> None:
    """Inside the left dropout. The placement is the wheel's, with x towards the caliper."""
    thread = stock.thread(CALIPER_BOLT)
    description = f"Brake caliper for a {brake.diameter:g} mm disc"
    label = bought(
        f"brake_caliper_{size_name(brake.diameter)}", description, RED, material="aluminium", mass=CALIPER_MASS
    )
    face = toward_caliper.moved(z=-axle.spacing / 2)
    group.add(Caliper(brake, DISC_INSET, thread.diameter, label=label), face)
    for spot in brake.caliper_bolts:
        screw_into(group, thread, face.at(spot, -axle.dropout).facing(-1), axle.dropout, 2.5 * thread.diameter)
