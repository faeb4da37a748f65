"""A hub's bearings and spacers, and the through axle that holds them between two dropouts."""

from dataclasses import replace

from rancang.elements.fits import TURNING_HUB
from rancang.elements.fixing import SizedBolts
from rancang.geometry.space import ORIGIN, Point
from rancang.mechanisms.bolting.joining import Bolting
from rancang.mechanisms.hub.through_axle import ThroughAxle
from rancang.model.joinery import Joinery
from rancang.model.joints import Freedom
from rancang.model.placed import Placed
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.shaft import turned_shaft
from rancang.solids.turned import spacer
from rancang.stock.rows import Material


def add_axle(group: Group, axle: ThroughAxle) -> Placed:
    """It takes the group's name."""
    words = group.name.replace("_", " ").capitalize()
    description = f"{words}: shank {axle.bearing.bore:g} h6, threaded {axle.thread}, two flats on its head"
    return group.add(turned_shaft(group.name, description, axle.material, axle.stations), name="axle")


def fill_hub(
    joinery: Joinery,
    wheel: Group,
    axles: Group,
    axle: ThroughAxle,
    metal: Material,
    checks: tuple[str, ...],
    spin: Freedom,
) -> None:
    """Presses the bearings into the "hub" of `wheel`. Spacers of `metal` go in `axles`, which holds the "axle"."""
    hub, shaft, bearing, (left, right) = wheel["hub"], axles["axle"], axle.bearing, axle.bearing_faces
    pair = axle.rows * bearing.width

    def add_spacer(start: float, end: float, note: str = "") -> Placed:
        part = spacer(bearing.bore, axle.spacer_outside, end - start, metal)
        label = replace(part.label, description=f"{part.label.description}, a sliding fit on its axle{note}")
        placed = axles.add(replace(part, label=label), ORIGIN.moved(z=start))
        joinery.join("seat", placed, shaft, checks=checks)
        return placed

    def press(face: float, inwards: int) -> list[Placed]:
        seats = (
            ORIGIN.moved(z=face).facing(inwards).moved(z=row * bearing.width) for row in reversed(range(axle.rows))
        )
        bearings = [wheel.add(ball_bearing(bearing, "2RS"), seat) for seat in seats]
        for each in bearings:
            joinery.join("press", each, hub, checks=checks, fit=TURNING_HUB)
            joinery.join("bearing", each, shaft, checks=checks, fit="h6", freedom=spin)
        return bearings

    between = add_spacer(left + pair, right - pair, ", faced 0 to 0.05 longer than between the hub's shoulders")
    text = "Press the left bearings into the hub, drop in the long spacer, and press in the right bearings."
    joinery.step(text, [*press(left, 1), between, *press(right, -1)], hub)
    ends = [add_spacer(-axle.spacing / 2, left), add_spacer(right, axle.spacing / 2)]
    joinery.step("Stick a spacer to each end of the hub with grease.", ends, hub)


def hang_wheel(
    joinery: Joinery,
    hub: Placed,
    axles: Group,
    axle: ThroughAxle,
    dropouts: list[Placed],
    nut: SizedBolts,
    way_out: Point,
    first: str = "Slide the wheel between the dropouts, with its disc between the pads.",
) -> None:
    """`dropouts` are the left and the right one. The wheel leaves them by `way_out`, in the `first` step."""
    shaft, text = axles["axle"], "Push the axle through from the left, and tighten its lock nut."
    joinery.step(first, [hub], dropouts[0], way_out)
    joinery.step(text, [shaft], dropouts[0])
    Bolting(joinery, axles, nut, text).nut_on(ORIGIN.moved(z=axle.washer_face), shaft, *dropouts)
