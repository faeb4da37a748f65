"""Disc brakes: the torque that a bought caliper can hold on a disc."""

from dataclasses import dataclass

from rancang.geometry.outline import crossing
from rancang.inputs.readers import Number, Sized
from rancang.inputs.schema import Section, factor, number, sized
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

DISCS = (160, 180, 203, 220, 250)
DISC_STRENGTH = 600.0  # MPa; discs are sold in hardened stainless steel such as 410, which has at least this


class BrakeKeys(Section):
    disc: Sized[float] = sized("auto", Number("mm", 140, 300), "Disc diameter")
    hand_force: float = number(150, "N", 20, 500, "Pull on the lever")
    leverage: float = factor(35, 2, 100, "The caliper's clamping force over the pull on the lever")
    friction: float = factor(0.4, 0.1, 0.8, "Friction between pad and disc")


class MountedBrakeKeys(BrakeKeys):
    """The defaults are the International Standard mount of a bicycle's front wheel."""

    near_bolt: float = number(49.7, "mm", 35, 70, "From the axle to the nearer bolt of the caliper's adapter")
    far_bolt: float = number(87.3, "mm", 70, 110, "From the axle to the farther one")
    bolt_spacing: float = number(51, "mm", 42, 80, "Between the two bolts")
    disc_strength: float = number(DISC_STRENGTH, "MPa", 150, 1500, "Yield strength of the hardened disc")

    @property
    def bolts(self) -> tuple[complex, complex]:
        """With the pads on +x. Seen from the right, the wheel turns clockwise, from the near bolt to the far one."""
        far = crossing((0j, self.far_bolt), (complex(self.near_bolt), self.bolt_spacing)).conjugate()
        return complex(self.near_bolt), far


REAR_MOUNT = {"near_bolt": 39.9, "far_bolt": 78.1}


@dataclass(frozen=True)
class DiscBrake:
    """A bicycle disc brake, seen along its axle, with the caliper on +x. Its sizing counts on `keys`."""

    diameter: float
    thickness: float = 2.0
    track: float = 16.0
    bolts: tuple[complex, complex] | None = None
    strength: float = DISC_STRENGTH
    keys: BrakeKeys | None = None

    @property
    def pad_radius(self) -> float:
        return (self.diameter - self.track) / 2

    @property
    def caliper_bolts(self) -> tuple[complex, complex]:
        radius = self.diameter / 2 + 11
        return self.bolts or (complex(radius, -20), complex(radius, 20))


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
        if isinstance(keys, MountedBrakeKeys):
            brake = DiscBrake(diameter, bolts=keys.bolts, strength=keys.disc_strength, keys=keys)
        draft.given("r", brake.pad_radius, "mm", "Radius to the middle of the pads")
        draft.check("torque", "Braking torque", "T = F_b * R <= 2 * mu * i * F_h * r", "N*mm")
        if beyond:
            draft.fits(
                "bolts", "The caliper's bolts clear the frame", beyond, brake.caliper_bolts[0].real, "use a larger disc"
            )
        return brake

    return choose(sheet, "disc", f"{sheet.title}: disc", keys.disc, DISCS, work, unit="mm")
