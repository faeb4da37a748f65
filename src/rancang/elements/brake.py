"""Disc brakes: the torque that a bought caliper can hold on a disc."""

from dataclasses import dataclass

from rancang.inputs.readers import Number, Sized
from rancang.inputs.schema import Section, factor, number, sized
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

DISCS = (160, 180, 203, 220, 250)


class BrakeKeys(Section):
    disc: Sized[float] = sized("auto", Number("mm", 140, 300), "Disc diameter")
    hand_force: float = number(150, "N", 20, 500, "Pull on the lever")
    leverage: float = factor(35, 2, 100, "The caliper's clamping force over the pull on the lever")
    friction: float = factor(0.4, 0.1, 0.8, "Friction between pad and disc")


@dataclass(frozen=True)
class DiscBrake:
    """A bicycle disc brake, seen along its axle, with the caliper on +x."""

    diameter: float
    thickness: float = 2.0
    track: float = 16.0

    @property
    def caliper_bolts(self) -> tuple[complex, complex]:
        radius = self.diameter / 2 + 11
        return complex(radius, -20), complex(radius, 20)


def size_brake(sheet: Sheet, keys: BrakeKeys, force: float, wheel_radius: float, beyond: float = 0.0) -> DiscBrake:
    """`force` is this wheel's share of the braking, at the road. The caliper's bolts must lie `beyond` that radius."""
    sheet.method, sheet.remedy = "Friction on two pads at the middle of the track", f"raise {sheet.key('leverage')}"
    sheet.given("F_b", force, "N", "Braking force at this tyre")
    sheet.given("R", wheel_radius, "mm", "Wheel radius")
    sheet.given("F_h", keys.hand_force, "N", "Pull on the lever")
    sheet.given("i", keys.leverage, "", "Leverage")
    sheet.given("mu", keys.friction, "", "Pad friction")

    def work(draft: Sheet, diameter: float) -> DiscBrake:
        brake = DiscBrake(diameter)
        draft.given("r", (diameter - brake.track) / 2, "mm", "Radius to the middle of the pads")
        draft.check("torque", "Braking torque", "T = F_b * R <= 2 * mu * i * F_h * r", "N*mm")
        if beyond:
            draft.fits(
                "bolts", "The caliper's bolts clear the frame", beyond, brake.caliper_bolts[0].real, "use a larger disc"
            )
        return brake

    return choose(sheet, "disc", f"{sheet.title}: disc", keys.disc, DISCS, work, unit="mm")
