"""Hubs beyond the plain one: for large bearings, for a screw-on freewheel, and a bought hub gear."""

from dataclasses import dataclass
from typing import ClassVar

from rancang.elements.fits import TURNING_HUB
from rancang.geometry.outline import Outline, arc, joined, polar
from rancang.geometry.space import point
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.mechanisms.wheel import sizing
from rancang.mechanisms.wheel.assembly import FLANGE_EDGE, HUB_MATERIAL, Hub
from rancang.mechanisms.wheel.lacing import Lacing
from rancang.model.part import ALUMINIUM, Label, from_bar
from rancang.solids.turned import Drilling, Turned, stepped
from rancang.solids.wheel import FLANGE
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Material, TyreSize

FLANGE_FROM_CENTRE = 28.0
SHELL_WALL = 5.0  # by which a hub gear's barrel lies inside its spoke holes
RUNNING_PLAY = 0.4  # on the diameter, between a bought shell and its axle


def _turned_from_bar(name: str, work: str, axle: HubAxle, lacing: Lacing, stock: Catalogue) -> Label:
    left, right = axle.bearing_faces
    description = (
        f"Hub, bored {axle.bearing.outside:g} {TURNING_HUB} for {2 * axle.rows} bearings {axle.bearing}, {work}; "
        "countersink the spoke holes"
    )
    diameter = 2 * (lacing.hole_radius + FLANGE_EDGE)
    return from_bar(name, description, stock.find(Material, HUB_MATERIAL), diameter, right - left, ALUMINIUM)


@dataclass(frozen=True)
class FourBoltHub(Hub):
    """Its bearings are too large for the screws of a six-bolt disc."""

    disc_screw: ClassVar[float] = sizing.FOUR_BOLT_SCREW
    disc_screw_depth: ClassVar[float] = 2 * sizing.FOUR_BOLT_SCREW

    @property
    def disc_circle(self) -> float:
        return sizing.FOUR_BOLT_CIRCLE

    @property
    def disc_bolts(self) -> list[complex]:
        return list(sizing.FOUR_BOLT_SPOTS)

    @property
    def disc_bore(self) -> float:
        return sizing.FOUR_BOLT_BORE

    @property
    def disc_words(self) -> str:
        return f"four bolts on {self.disc_circle:g} mm, as sold for Rohloff hubs"


def four_bolt_hub(name: str, axle: HubAxle, tyre: TyreSize, stock: Catalogue) -> Hub:
    lacing = Lacing(tyre, sizing.FOUR_BOLT_HOLE_RADIUS, sizing.four_bolt_flange(axle))
    work = f"tapped M{sizing.FOUR_BOLT_SCREW:g} for the disc"
    return FourBoltHub(axle, lacing, axle.boss, _turned_from_bar(name, work, axle, lacing, stock))


@dataclass(frozen=True)
class ThreadedHub(Hub):
    @property
    def sprocket_thread(self) -> float:
        return sizing.FREEWHEEL_THREAD


def threaded_hub(name: str, axle: HubAxle, tyre: TyreSize, stock: Catalogue, shoulder: float) -> Hub:
    """A freewheel screws onto its right end, as far as `shoulder`."""
    lacing = Lacing(tyre, sizing.open_hole_radius(axle), FLANGE_FROM_CENTRE)
    work = f"tapped M{Hub.disc_screw:g} for the disc, and threaded {sizing.FREEWHEEL_THREAD_NAME}, right-handed"
    return ThreadedHub(axle, lacing, axle.boss, _turned_from_bar(name, work, axle, lacing, stock), shoulder)


@dataclass(frozen=True)
class GearHub(Hub):
    """An envelope with a `bore` for its axle. Its sprocket sits on a `driver` with three grooves."""

    bore: float = 0.0
    driver: float = 0.0

    def shell(self) -> Turned:
        flange, (left, right), seat = self.lacing.flange, self.axle.bearing_faces, self.sprocket_seat or 0
        rim = 2 * (self.lacing.hole_radius + FLANGE_EDGE)
        outside = [
            (left, self.disc_circle + 2 * self.disc_screw),
            (-flange - FLANGE / 2, rim),
            (-flange + FLANGE / 2, self.barrel),
            (flange - FLANGE / 2, rim),
            (flange + FLANGE / 2, self.driver + sizing.DRIVER_SHOULDER),
            (seat, self.driver),
        ]

        def along(diameter: float, spots: list[complex], start: float, end: float) -> tuple[Drilling, ...]:
            return tuple(Drilling(diameter, *(point((at.real, at.imag, z)) for z in (start, end))) for at in spots)

        tapped = along(self.disc_screw, self.disc_bolts, left - 1, left + self.disc_screw_depth)
        grooves = along(
            2 * sizing.LUG + RUNNING_PLAY, [polar(self.driver / 2, 120 * n + 60) for n in range(3)], seat, right + 1
        )
        profile = stepped(outside, [(left, self.bore + RUNNING_PLAY)], right)
        return Turned(profile, self.lacing.flange_holes() + tapped + grooves, label=self.label)

    @property
    def sprocket_bore(self) -> Outline:
        """With its three lugs."""
        radius, half = self.driver / 2, 57.3 * sizing.LUG / (self.driver / 2)
        edges = []
        for middle in (60, 180, 300):
            lug = polar(radius, middle - half), polar(radius - sizing.LUG, middle), polar(radius, middle + half)
            edges += [lug, arc(0j, radius, middle + half, middle + 120 - half)]
        return joined(edges)


def gear_hub(axle: HubAxle, tyre: TyreSize, label: Label, spoke_circle: float, seat: float, bore: float) -> GearHub:
    """`seat` is where its sprocket begins, and `bore` the diameter of its axle."""
    lacing = Lacing(tyre, spoke_circle / 2, FLANGE_FROM_CENTRE)
    return GearHub(axle, lacing, spoke_circle - 2 * SHELL_WALL, label, seat, bore, sizing.DRIVER)
