"""The shift drum with its forks, ratchet, detent and stopper."""

import math

from rancang.elements.spring import SHEAR_MODULUS, CoilSpring
from rancang.geometry.outline import arc, circle, flatted, heading, hull, joined, polar, splined
from rancang.geometry.space import ORIGIN, Placement, frame, point
from rancang.machines.gearbox import shift_layout as shift
from rancang.machines.gearbox.assembly.gears import collar_diameter
from rancang.machines.gearbox.layout import FORK_GROOVE, GROOVE_DEPTH, OUTPUT, PIN, PIN_OFFSET, SLIDERS, Gearbox, Slider
from rancang.machines.gearbox.sizing import DRUM_JOURNAL
from rancang.mechanisms.bolting.assembly import screw_into
from rancang.model.part import ACCENT, BRASS, DARK_STEEL, RED, STEEL, ZINC, Colour, Label, Order, bought, from_bar
from rancang.model.tree import Group
from rancang.solids.cam_drum import CamDrum
from rancang.solids.layered import Layer, Layered, disc
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.spring import Spring
from rancang.solids.turned import Drilling, Turned

SLIDING_PLAY, FORK_PLAY = 0.16, 0.2
PRONG, PRONG_ANGLE, NECK_ANGLE, FORK_BOSS_LENGTH = 6.0, 85.0, 40.0, 20.0
SOCKET = 10.0  # of a fixed rod in a wall
PIN_DEPTH = 6.0
SHIFT_SHAFT, SHIFT_TAIL, ARM_FLATS, PIVOT_BOLT = 12.0, 25.0, 9.0, 6
PLUNGER_LENGTH = 14.0
RETURN_SPRING_ROOM = 20.0
FORK_NAMES = ("input_fork", "output_fork")


def _steel(box: Gearbox, name: str, description: str, diameter: float, length: float, colour: Colour = STEEL) -> Label:
    return from_bar(name, description, box.design.drum.material, diameter, length, colour)


def fork(box: Gearbox, slider: Slider) -> Layered:
    """In the box's own frame, in neutral."""
    gear, rod, plane = box.axis(slider.shaft), box.fork_axis, box.fork_plane(slider)
    way, inner, half = heading(rod - gear), box.groove_radius(slider) + FORK_PLAY, (FORK_GROOVE - FORK_PLAY) / 2
    outline = joined(
        [
            arc(gear, inner, way + PRONG_ANGLE, way - PRONG_ANGLE),
            arc(gear, inner + PRONG, way - PRONG_ANGLE, way - NECK_ANGLE),
            arc(rod, box.fork_boss, way - 90, way + 90),
            arc(gear, inner + PRONG, way + NECK_ANGLE, way + PRONG_ANGLE),
        ]
    )
    bore = (circle(box.fork_shaft + SLIDING_PLAY, rod),)
    start, end = sorted((plane - slider.hub * half, plane - slider.hub * (FORK_BOSS_LENGTH - half)))
    layers = (
        Layer(outline, plane - half, plane + half, bore),
        Layer(circle(2 * box.fork_boss - 0.4, rod), start, end, bore),
    )
    to_drum = (box.drum_axis - rod) / abs(box.drum_axis - rod)
    ends = rod + (box.fork_shaft / 2 + 1) * to_drum, box.drum_axis - (box.drum / 2 - GROOVE_DEPTH + 0.3) * to_drum
    pin = Drilling(PIN, *(point((end.real, end.imag, plane - slider.hub * PIN_OFFSET)) for end in ends))
    label = _steel(
        box,
        FORK_NAMES[slider.shaft],
        "Shift fork with its follower pin",
        abs(rod - gear) + box.fork_boss,
        FORK_BOSS_LENGTH,
        BRASS,
    )
    return Layered(layers, pegs=(pin,), label=label)


def drum(box: Gearbox) -> CamDrum:
    layout, (left, right), bearing = shift.ShiftLayout(box), box.walls, box.design.drum.bearing
    end, radius = layout.claw_span[0] - 0.5, box.drum / 2
    layers = [disc(DRUM_JOURNAL, left - bearing.width, left), disc(bearing.shoulder, left, left + 1)]
    if box.design.drum.kind == "rotary":
        start, stop = layout.stopper_span[0] - 0.5, layout.stopper_span[1] + 0.5
        low, high = (layout.lug_side + way * shift.LUG_ANGLE / 2 for way in (-1, 1))
        notch = joined([arc(0j, radius - 0.1, low, high), arc(0j, radius - GROOVE_DEPTH, high, low + 360)])
        layers += [disc(box.drum, left + 1, start), Layer(notch, start, stop), disc(box.drum, stop, end)]
    else:
        layers.append(disc(box.drum, left + 1, end))
    layers.append(disc(DRUM_JOURNAL, end, right + bearing.width))
    holes = tuple(
        Drilling(shift.INDEX_PIN, *(point((pin.real, pin.imag, z)) for z in (end - PIN_DEPTH, end + 0.2)))
        for pin in layout.index_pins()
    )
    label = _steel(
        box, "shift_drum", f"Shift drum, {box.design.drum.kind}", box.drum, right - left + 2 * bearing.width, ZINC
    )
    return CamDrum(tuple(layers), holes, radius=radius, grooves=tuple(map(box.groove, SLIDERS)), label=label)


def _small_spring(name: str, use: str, wire: float, diameter: float, length: float, free: float) -> Spring:
    description = f"{use}: wire {wire:g}, mean diameter {diameter:g}, 6 active coils, free length {free:g}"
    unloaded = CoilSpring(wire, diameter, 6, free, SHEAR_MODULUS)
    return Spring(
        wire, diameter, 6, round(length, 3), unloaded, label=bought(name, description, RED, material="spring steel")
    )


def _along(spot: complex, way: complex, z: float) -> Placement:
    return frame((spot.real, spot.imag, z), (way.real, way.imag, 0), (0, 0, 1))


class Shifter:
    """Its parts are made once, and placed again for each pose."""

    def __init__(self, box: Gearbox) -> None:
        self.box, self.layout = box, shift.ShiftLayout(box)
        self.drum, self.forks = drum(box), [fork(box, slider) for slider in SLIDERS]

    def posed(self, position: float, moving: bool) -> list[Group]:
        """The stopper is engaged if the machine is `moving`."""
        box, (left, right) = self.box, self.box.walls
        forks = Group("forks")
        length = right - left + 2 * SOCKET
        label = _steel(box, "fork_shaft", "Fork shaft", box.fork_shaft, length)
        forks.add(Plate(circle(box.fork_shaft), length, label=label), ORIGIN.at(box.fork_axis, left - SOCKET))
        for part, slider in zip(self.forks, SLIDERS, strict=True):
            forks.add(part, ORIGIN.moved(z=box.slide(slider, position)))
        groups = [self._drum(position), forks, self._ratchet(position), self._detent(position)]
        return [*groups, self._stopper(moving)] if box.design.drum.kind == "rotary" else groups

    def _drum(self, position: float) -> Group:
        box, layout = self.box, self.layout
        group = Group("drum", ORIGIN.at(box.drum_axis).turned(box.drum_turn(position)))
        group.add(self.drum)
        (start, end), bore, pins = layout.star_span, circle(DRUM_JOURNAL), layout.index_pins()
        holes, back = (bore, *(circle(shift.INDEX_PIN, pin) for pin in pins)), layout.claw_span[1] + 0.5
        layers = (
            disc(2 * shift.INDEX_CIRCLE + shift.INDEX_PIN + 2, back, start, *holes),
            Layer(layout.star_outline(), start, end, holes),
            disc(DRUM_JOURNAL + 2.5, end, box.walls[1], bore),
        )
        group.add(Layered(layers, label=_steel(box, "detent_star", "Detent star", 2 * shift.STAR_TIP, 12, ACCENT)))
        first = layout.claw_span[0] - 0.5 - PIN_DEPTH
        description = f"Dowel pin, {shift.INDEX_PIN:g} x {end - first:g}"
        pin = Plate(circle(shift.INDEX_PIN), end - first, label=bought("index_pin", description, DARK_STEEL))
        for spot in pins:
            group.add(pin, ORIGIN.at(spot, first))
        return group

    def _ratchet(self, position: float) -> Group:
        box, layout, (left, right) = self.box, self.layout, self.box.walls
        (claw_start, claw_end), outside = layout.claw_span, left - box.wall_thickness - 2
        turn, pivot, claw_turn = layout.ratchet(position)
        group, on_shaft = Group("ratchet"), ORIGIN.at(layout.shift_axis).turned(shift.CLAW_SIDE + 180 + turn)
        flats = flatted(SHIFT_SHAFT, ARM_FLATS)
        layers = (
            Layer(splined(6, 10, SHIFT_SHAFT - 0.2, 3), outside - SHIFT_TAIL, outside),
            disc(SHIFT_SHAFT, outside, left),
            disc(SHIFT_SHAFT + 3, left, claw_end),
            Layer(flats, claw_end, right),
            disc(ARM_FLATS - 1, right, right + SOCKET),
        )
        label = _steel(
            box,
            "shift_shaft",
            "Shift shaft, splined for the pedal",
            SHIFT_SHAFT + 3,
            right - outside + SHIFT_TAIL + SOCKET,
        )
        group.add(Layered(layers, label=label), on_shaft)

        steel, thread = box.design.drum.material, box.design.stock.thread(PIVOT_BOLT)
        outline, holes = hull((0j, 10), (complex(shift.SHIFT_ARM), 6)), (flats, circle(PIVOT_BOLT, shift.SHIFT_ARM))
        arm = cut_plate("shift_arm", "Shift arm", steel, outline, right - claw_end, holes=holes, colour=DARK_STEEL)
        group.add(arm, on_shaft.moved(z=claw_end))
        hole, thickness = (circle(PIVOT_BOLT + SLIDING_PLAY),), claw_end - claw_start
        claw = cut_plate(
            "ratchet_claw", "Ratchet claw", steel, layout.claw_outline(), thickness, holes=hole, colour=RED
        )
        group.add(claw, ORIGIN.at(pivot, claw_start).turned(claw_turn))
        screw_into(
            group, thread, on_shaft.moved(shift.SHIFT_ARM, 0, claw_start).facing(-1), thickness, arm.thickness - 1
        )
        group.extras += [
            Order("Hairpin spring that centres the shift shaft"),
            Order("Light spring that holds the claw down"),
        ]
        return group

    def _detent(self, position: float) -> Group:
        box, radius = self.box, shift.PLUNGER / 2
        axis = _along(box.drum_axis, polar(1, shift.DETENT_SIDE), sum(self.layout.star_span) / 2)
        centre, back = self.layout.plunger_reach(position), PLUNGER_LENGTH - radius
        profile = joined([arc(0j, radius, -90, 0), (complex(radius, back),), (1j * back,)])
        group = Group("detent", axis)
        label = _steel(box, "detent_plunger", "Detent plunger", shift.PLUNGER, PLUNGER_LENGTH)
        group.add(Turned(profile, label=label), ORIGIN.moved(z=centre))
        spring = _small_spring("detent_spring", "Detent spring", 0.9, 6.4, shift.DETENT_FLOOR - centre - back, 22)
        group.add(spring, ORIGIN.moved(z=centre + back))
        return group

    def _stopper(self, engaged: bool) -> Group:
        box, layout, (start, end) = self.box, self.layout, self.layout.stopper_span
        reach, bore = abs(layout.nose), collar_diameter(box) + SLIDING_PLAY
        eye = bore / 2 + 4
        tail = polar(1, shift.TAIL_SIDE)
        leaves = math.degrees(math.asin(shift.TAIL / 2 / eye))
        half = shift.NOSE / 2
        outline = joined(
            [
                *((spot,) for spot in (complex(reach - half, 8), complex(reach - half), complex(reach + half))),
                *((spot,) for spot in (complex(reach + half, 15), complex(reach - 6, 17))),
                arc(0j, eye, 45, shift.TAIL_SIDE - leaves),
                arc(layout.tail * tail, shift.TAIL / 2, shift.TAIL_SIDE - 90, shift.TAIL_SIDE + 90),
                arc(0j, eye, shift.TAIL_SIDE + leaves, 360),
            ]
        )
        description = "Stopper, which the turning collar drags into the drum's notch"
        plate = cut_plate(
            "stopper", description, box.design.drum.material, outline, end - start, holes=(circle(bore),), colour=RED
        )
        group = Group("stopper")
        group.add(plate, ORIGIN.at(box.axis(OUTPUT), start).turned(layout.stopper_turn(engaged)))
        moved = ((layout.tail_end(engaged) - layout.tail_end(False)) / layout.tail_way).real
        spring = _small_spring(
            "stopper_spring", "Return spring of the stopper", 0.5, 6, RETURN_SPRING_ROOM - moved - 0.1, 24
        )
        seat = layout.tail_end(False) + (shift.TAIL / 2 + moved + 0.1) * layout.tail_way
        group.add(spring, _along(seat, layout.tail_way, (start + end) / 2))
        return group
