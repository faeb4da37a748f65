"""Bought friction torque limiters, which grip the web of a gear or sprocket between two linings."""

from dataclasses import dataclass

from rancang.working.sheet import Sheet

SCATTER = 1.3  # its highest slip torque over the one that it was set to


@dataclass(frozen=True)
class TorqueLimiter:
    """Its `flange` reaches that far from its end, and then the web lies on its `bush`. Torques are in N mm."""

    name: str
    largest_bore: float
    least_torque: float
    greatest_torque: float
    outside: float
    length: float
    flange: float
    bush: float
    widest_web: float
    mass: float

    def __str__(self) -> str:
        return self.name


# The common TL series, over all the springs of each size. Recalled, not copied from a catalogue: measure your own.
LIMITERS = (
    TorqueLimiter("TL200", 14, 1_000, 20_000, 50, 29, 6.5, 30, 7, 0.2),
    TorqueLimiter("TL250", 22, 2_900, 54_000, 65, 48, 16, 41, 9, 0.6),
    TorqueLimiter("TL350", 25, 9_800, 149_000, 89, 62, 19, 49, 16, 1.2),
    TorqueLimiter("TL500", 42, 20_000, 420_000, 127, 76, 22, 74, 16, 3.5),
)


def limiter_for(bore: float) -> TorqueLimiter:
    return next((each for each in LIMITERS if bore <= each.largest_bore), LIMITERS[-1])


def check_limiter(sheet: Sheet, limiter: TorqueLimiter, bore: float, setting: float) -> None:
    sheet.method = "The maker's ratings"
    sheet.report("size", limiter.name, "", "Torque limiter")
    sheet.given("T_l", setting, "N*mm", "Torque that it is set to")
    sheet.given("T_max", limiter.greatest_torque, "N*mm", "Its greatest setting")
    sheet.check("torque", "Setting of the torque limiter", "T_l <= T_max", "N*mm")
    sheet.fits("bore", "The torque limiter can be bored for the shaft", bore, limiter.largest_bore)
