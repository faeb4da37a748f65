"""Shielded ball bearings at catalogue size, and their flange housings."""

from dataclasses import dataclass, replace

from rancang.elements.housing import LIP, FlangeHousing
from rancang.geometry.outline import circle, hull, polygon
from rancang.model.grain import SOLID, Grain, Printed
from rancang.model.part import ACCENT, ALUMINIUM, BRASS, Label, Part, bought, size_name
from rancang.solids.kernel import Solid, revolve
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.turned import Drilling
from rancang.stock.rows import Bearing, Material, OneWayBearing

SHIELD_RECESS = 0.6
CHAMFER = 1.25  # over the catalogue's least, so that it clears the largest fillet that a shoulder may have


@dataclass(frozen=True)
class BallBearing(Part):
    """Both rings and their shields as one envelope, from z = 0 up."""

    size: Bearing

    def build(self) -> Solid:
        size, corner = self.size, CHAMFER * self.size.corner
        bore, outside, inner, outer = size.bore / 2, size.outside / 2, size.shoulder / 2 + 0.5, size.lip / 2 - 0.5
        face = [
            complex(bore, corner),
            complex(bore + corner, 0),
            complex(inner, 0),
            complex(inner, SHIELD_RECESS),
            complex(outer, SHIELD_RECESS),
            complex(outer, 0),
            complex(outside - corner, 0),
            complex(outside, corner),
        ]
        return revolve(polygon(*face, *(spot.conjugate() + 1j * size.width for spot in reversed(face))))

    def printed(self, grain: Grain) -> Printed:
        return Printed(grain.rod(self.size.outside, 0, self.size.width), SOLID)


def ball_bearing(size: Bearing, closure: str = "ZZ") -> BallBearing:
    description = f"Ball bearing {size} {closure}, {size.bore:g} x {size.outside:g} x {size.width:g}"
    name = f"bearing_{size_name(size.name)}_{closure.lower()}"
    return BallBearing(
        size, label=bought(name, description, ALUMINIUM, material="bearing steel", mass=size.mass, standard=True)
    )


def one_way_label(size: OneWayBearing, keyed: bool) -> Label:
    name = f"{size}P" if keyed else size.name
    description = f"One-way bearing {name}, {size.bore:g} x {size.outside:g} x {size.width:g}"
    description += ", with a keyway in its bore; file the key down if that is a shallow one" * keyed
    return bought(
        f"bearing_{size_name(name)}", description, BRASS, material="bearing steel", mass=size.mass, standard=True
    )


def flange_housing(name: str, housing: FlangeHousing, material: Material, facing: float = 0.0) -> Plate:
    """Its mounting face is on z = 0, and its tapped holes are on the y axis."""
    bearing, bolts = housing.bearing, (1j * housing.bolt_radius, -1j * housing.bolt_radius)
    blank = cut_plate(
        name,
        f"Flange housing for a {bearing} bearing, bored {bearing.outside:g} H7, tapped {housing.bolt}",
        material,
        hull((0j, housing.diameter / 2), *((bolt, housing.ear_radius) for bolt in bolts)),
        housing.thickness + facing,
        holes=(circle(bearing.lip), *(circle(housing.bolt.diameter, bolt) for bolt in bolts)),
        drillings=(Drilling(bearing.outside, (0, 0, -1), (0, 0, housing.thickness - LIP)),),
        colour=ACCENT,
    )
    return replace(blank, thickness=housing.thickness)
