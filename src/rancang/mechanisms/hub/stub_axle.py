"""A spoked wheel's axle that is held on one side only. Positions run outwards from the wheel's centre plane."""

from dataclasses import dataclass

from rancang.elements.beam import Load
from rancang.elements.bearing import BearingKeys, check_life, check_static, rating_life
from rancang.elements.shaft import check_shaft
from rancang.elements.stations import Seat, Stations
from rancang.mechanisms.hub.sizing import AxleKeys, HubAxle
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Bearing
from rancang.working.sheet import Sheet

COLLAR = 8.0  # between the hub and the plate that it bears on


@dataclass(frozen=True)
class StubAxle:
    """`hub` places its bearings. It is clamped between its collar and a nut, over `grip`."""

    hub: HubAxle
    grip: float

    @property
    def root(self) -> float:
        return self.hub.bearing_faces[0] - COLLAR

    @property
    def stations(self) -> Stations:
        bearing, thread, (inner, outer) = self.hub.bearing, self.hub.thread, self.hub.bearing_faces
        nut = thread.washer_thickness + thread.nut_height + 2 * thread.pitch
        back, end = self.root - self.grip, outer + COLLAR / 2
        return Stations(
            (
                Seat(back - nut, back, thread.diameter, fit=thread.name),
                Seat(back, self.root, bearing.bore, bearing.corner, "h7"),
                Seat(self.root, inner, bearing.shoulder),
                Seat(inner, end, bearing.bore, bearing.corner, "h6"),
                Seat(end, end + nut, thread.diameter, fit=thread.name),
            )
        )


@dataclass(frozen=True)
class StubDuty:
    """`load` is the standing load. `peak` and `side` are the wheel's in its worst case, which has this `factor`."""

    load: float
    speed: float
    radius: float
    peak: float
    side: float
    factor: float


def check_stub(
    sheet: Sheet, stock: Catalogue, keys: AxleKeys, life: BearingKeys, bearing: Bearing, grip: float, duty: StubDuty
) -> StubAxle:
    axle = StubAxle(HubAxle(bearing, stock.thread(bearing.bore), keys.material, keys.spacing, 0), grip)
    inner, outer = axle.hub.bearing_centres
    on_outer = duty.load * -inner / (outer - inner)
    loads = [Load("inner bearing", inner, 1j * (duty.load - on_outer)), Load("outer bearing", outer, 1j * on_outer)]
    check_shaft(sheet, keys, axle.stations, (axle.root - grip, axle.root), loads)

    sheet.method = "A cantilever, with the side load acting the way that adds to its moment"
    sheet.given("F", duty.peak, "N", "Greatest wheel load")
    sheet.given("F_s", duty.side, "N", "Side load at the ground")
    sheet.given("R", duty.radius, "mm", "Wheel radius")
    sheet.given("a", -axle.root, "mm", "Overhang")
    sheet.given("d", bearing.bore, "mm", "Diameter")
    sheet.given("sigma_y", keys.material.yield_strength, "MPa", "Yield strength")
    sheet.given("S", duty.factor, "", "Factor on yield")
    sheet.work("Moment at the root", "M_r = F * a + F_s * R", "N*mm", "root_moment")
    sheet.check("peak", "Stress at the root, cornering", "sigma = 32 * M_r / (pi * d**3) <= sigma_y / S", "MPa")

    rolling = sheet.section(sheet.key("bearing"), f"{sheet.title}: bearing")
    rating_life(rolling, bearing, max(abs(load.force) for load in loads), 0, duty.speed)
    check_life(rolling, life.life)
    check_static(
        rolling, bearing, duty.peak / 2 + duty.side * duty.radius / (outer - inner), duty.side, life.static_factor
    )
    return axle
