"""What sizing hands over for each of the helicle's joints: welds, bolts, and the ids of the checks on the rest."""

from collections.abc import Mapping
from dataclasses import dataclass

from rancang.elements.fixing import SizedBolts, SizedWeld
from rancang.mechanisms.front_end.sizing import FrontFixings
from rancang.mechanisms.shaft_line.sizing import LineFixings
from rancang.mechanisms.wheel.sizing import WheelFixings

Checks = tuple[str, ...]


@dataclass(frozen=True)
class DeckFixings:
    comb: SizedWeld
    bracket: SizedWeld
    tab: SizedWeld
    plug: SizedWeld
    gear: SizedWeld
    tension_bolts: SizedBolts
    axle_screws: SizedBolts
    board_bolts: SizedBolts
    idlers: Checks
    bearings: Checks
    axles: Checks
    backstop: Checks
    belt: Checks
    boards: Checks


@dataclass(frozen=True)
class DriveFixings:
    mount: SizedWeld
    guard: SizedWeld
    line: LineFixings
    guard_screws: SizedBolts
    freewheel: Checks
    limiter: Checks
    mesh: Checks
    chain: Checks


@dataclass(frozen=True)
class RearFixings:
    dropout: SizedWeld
    block: SizedWeld
    axle_nuts: SizedBolts
    arm_bolts: SizedBolts
    adjusters: SizedBolts
    caliper_bolts: SizedBolts
    wheel: WheelFixings
    axle: Checks
    arms: Checks
    sprocket: SizedBolts


@dataclass(frozen=True)
class RackFixings:
    tray: SizedWeld
    upstand: SizedWeld
    straps: Checks


@dataclass(frozen=True)
class Fixings:
    tubes: Mapping[str, SizedWeld]
    front: FrontFixings
    deck: DeckFixings
    drive: DriveFixings
    rear: RearFixings
    rack: RackFixings
