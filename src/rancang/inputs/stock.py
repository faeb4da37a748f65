"""One row of each catalogue table. A column is named by its field and its unit."""

import re
from functools import cache
from typing import Annotated, Any, ClassVar

from pydantic import BaseModel, ConfigDict, Field

from rancang.inputs.tubes import TubeSize, read_tube

Positive = Annotated[float, Field(gt=0, allow_inf_nan=False)]


def column(heading: str) -> Any:
    return Field(alias=heading)


class Row(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)
    table: ClassVar[str]
    # What people add to a designation that does not change the size.
    decoration: ClassVar[str] = "$^"

    name: str
    source: str

    def __str__(self) -> str:
        return self.name

    @classmethod
    def plain(cls, name: str) -> str:
        return re.sub(r"[\s_-]", "", re.sub(cls.decoration, "", name.strip().upper()))


class Bearing(Row):
    table = "bearings"
    decoration = r"[\s-]*(2?Z{1,2}R?|2?RS[H1R]?|DDU?|VV|LLU|LLB)([\s/-]*C3)?$"

    bore: Positive = column("bore_mm")
    outside: Positive = column("outside_mm")
    width: Positive = column("width_mm")
    corner: Positive = column("corner_mm")
    dynamic_rating: Positive = column("dynamic_rating_N")
    static_rating: Positive = column("static_rating_N")
    f0: Positive
    mass: Positive = column("mass_kg")

    @property
    def shoulder(self) -> float:
        """The diameter of a shaft shoulder or spacer that bears on the inner ring alone."""
        return self.bore + 2 * round(self.corner + (self.outside - self.bore) / 16)

    @property
    def lip(self) -> float:
        """The bore of a housing lip that bears on the outer ring alone."""
        return self.outside - (self.shoulder - self.bore)


class PillowBlock(Row):
    table = "pillow_blocks"

    bore: Positive = column("bore_mm")
    centre_height: Positive = column("centre_height_mm")
    length: Positive = column("length_mm")
    base_width: Positive = column("base_width_mm")
    bolt_centres: Positive = column("bolt_centres_mm")
    foot: Positive = column("foot_mm")
    total_height: Positive = column("total_height_mm")
    ring_width: Positive = column("ring_width_mm")
    bolt: Positive = column("bolt_mm")
    mass: Positive = column("mass_kg")
    dynamic_rating: Positive = column("dynamic_rating_N")
    static_rating: Positive = column("static_rating_N")
    f0: Positive


class Chain(Row):
    table = "chains"
    decoration = r"^(#|NO\.?|ANSI|ISO|RS)\s*|-1$"

    pitch: Positive = column("pitch_mm")
    roller: Positive = column("roller_mm")
    inner_width: Positive = column("inner_width_mm")
    plate_height: Positive = column("plate_height_mm")
    plate_thickness: Positive = column("plate_thickness_mm")
    pin: Positive = column("pin_mm")
    breaking_load: Positive = column("breaking_load_N")
    mass_per_metre: Positive = column("mass_kg_per_m")
    ansi_plate_constant: Positive | None = None
    ansi_roller_constant: Positive | None = None

    @property
    def pin_length(self) -> float:
        """Four plates, and a riveted head each side."""
        return self.inner_width + 5.4 * self.plate_thickness


class KeySize(Row):
    table = "keys"

    shaft_over: Positive = column("shaft_over_mm")
    shaft_up_to: Positive = column("shaft_up_to_mm")
    width: Positive = column("width_mm")
    height: Positive = column("height_mm")
    shaft_depth: Positive = column("shaft_depth_mm")
    hub_depth: Positive = column("hub_depth_mm")


class Spline(Row):
    """Straight-sided."""

    table = "splines"

    teeth: int
    minor: Positive = column("minor_mm")
    major: Positive = column("major_mm")
    width: Positive = column("width_mm")


class Thread(Row):
    table = "bolts"

    diameter: Positive = column("diameter_mm")
    pitch: Positive = column("pitch_mm")
    across_flats: Positive = column("across_flats_mm")
    head_height: Positive = column("head_height_mm")
    nut_height: Positive = column("nut_height_mm")
    clearance_hole: Positive = column("clearance_hole_mm")
    washer_outside: Positive = column("washer_outside_mm")
    washer_thickness: Positive = column("washer_thickness_mm")


class CirclipSize(Row):
    table = "circlips"

    shaft: Positive = column("shaft_mm")
    groove: Positive = column("groove_mm")
    thickness: Positive = column("thickness_mm")
    groove_width: Positive = column("groove_width_mm")
    radial_width: Positive = column("radial_width_mm")
    edge_margin: Positive = column("edge_margin_mm")


class TyreSize(Row):
    table = "tyres"

    width: Positive = column("width_mm")
    bead_seat: Positive = column("bead_seat_mm")
    outside: Positive = column("outside_mm")
    mass: Positive = column("mass_kg")

    @property
    def radius(self) -> float:
        return self.outside / 2


_tube_named = cache(read_tube)


class StockTube(Row):
    table = "tubes"

    metal: str

    @property
    def size(self) -> TubeSize:
        return _tube_named(self.name)


class Material(Row):
    table = "materials"

    family: str
    yield_strength: Positive = column("yield_MPa")
    tensile_strength: Positive = column("tensile_MPa")
    elastic_modulus: Positive = column("elastic_modulus_MPa")
    shear_modulus: Positive = column("shear_modulus_MPa")
    density: Positive = column("density_kg_per_m3")

    @property
    def poisson_ratio(self) -> float:
        return self.elastic_modulus / (2 * self.shear_modulus) - 1

    def mass(self, volume: float) -> float:
        return self.density * volume * 1e-9


TABLES: dict[str, type[Row]] = {
    row.table: row
    for row in (Bearing, PillowBlock, Chain, StockTube, Thread, KeySize, Spline, CirclipSize, TyreSize, Material)
}
