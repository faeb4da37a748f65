"""A coil-over shock on an extension tube, between two eyes."""

from rancang.geometry.space import ORIGIN, Placement
from rancang.mechanisms.shock.sizing import EYE_PLUG, HEAD, ROD_ENGAGED, SEAT, Shock
from rancang.model.part import ALUMINIUM, DARK_STEEL, RED, Label, bought, from_bar, made
from rancang.model.tree import Group
from rancang.solids.eyed_rod import EyedRod
from rancang.solids.spring import Spring
from rancang.solids.tube import SawCut, Tube
from rancang.solids.turned import Turned, stepped
from rancang.stock.rows import Material
from rancang.stock.tubes import TubeSize

EYE_WIDTH = 16.0
ROD, SPIGOT = 12.0, 22.0
NECK = 22.0  # from an eye to the round of its part
BUMP_GAP = 2.0  # between the damper's body and the lower seat, at the end of the stroke
BODY_MASS, ROD_MASS = 0.4, 0.2


def strut(
    shock: Shock,
    tube: TubeSize,
    material: Material,
    extended: float,
    compression: float,
    eye: tuple[float, float],
    top: Placement,
) -> Group:
    """From its top eye down the placement's z, with the eyes' bolts along x. `eye` is their radius and bore."""
    spring, group = shock.spring, Group("strut", top)
    seat, bore = spring.diameter + spring.wire + 2, tube.depth - 2 * tube.wall
    description = (
        f"Damper with spring seats: {shock.length:.0f} extended, stroke {shock.stroke:g}, {shock.damping:.2f} N s/mm"
    )
    body = stepped(
        [(NECK, shock.damper), (HEAD - SEAT, seat), (HEAD, shock.damper)],
        [(NECK, 0), (NECK + 2, ROD)],
        HEAD + shock.spring_length(shock.stroke) - BUMP_GAP,
    )
    label = bought("shock_damper", description, DARK_STEEL, material="aluminium and steel", mass=BODY_MASS)
    group.add(EyedRod(body, *eye, EYE_WIDTH, label=label))

    description = (
        f"Compression spring, closed and ground: wire {spring.wire:g}, mean diameter {spring.diameter:g}, "
        f"{spring.coils:g} active coils, free length {spring.free_length:g}"
    )
    label = bought("coil_spring", description, RED, material="spring steel")
    fitted = shock.spring_length(compression)
    group.add(Spring(spring.wire, spring.diameter, spring.coils, fitted, spring, label=label), ORIGIN.moved(z=HEAD))

    tip, shoulder = -(shock.stroke + BUMP_GAP + ROD_ENGAGED), shock.length - HEAD - shock.spring_length(0)
    rod = stepped([(tip, ROD), (0, seat), (SEAT, tube.depth), (shoulder, bore)], [(tip, 0)], shoulder + SPIGOT)
    description = "The damper's rod, with a spigot that is welded into the extension tube"
    label = Label("shock_rod", description, colour=ALUMINIUM, bought=True, mass=ROD_MASS)
    group.add(Turned(rod, label=label), ORIGIN.moved(z=HEAD + fitted))

    length = round(extended - shock.length - EYE_PLUG, 6)
    label = made("strut_extension_tube", "Extension tube", material, f"round tube {tube}", length / 1000, "m")
    ends = SawCut(0, (0, 0, -1)), SawCut(length, (0, 0, 1))
    group.add(Tube(tube, ends, label=label), ORIGIN.moved(z=shock.length - compression))

    plug = stepped([(NECK, max(tube.depth, 1.5 * EYE_WIDTH)), (EYE_PLUG, bore)], [(NECK, 0)], EYE_PLUG + SPIGOT)
    stock = 2 * eye[0], eye[0] + EYE_PLUG + SPIGOT
    label = from_bar("strut_eye", "Lower eye, welded into the extension tube", material, *stock)
    group.add(EyedRod(plug, *eye, EYE_WIDTH, label=label), ORIGIN.moved(z=extended - compression).facing(-1))
    return group
