"""The two halves of the case, with the bearings and seals in them, and the cover over the clutch."""

import numpy as np

from rancang.geometry.outline import Disc, circle, hull, polar, rectangle
from rancang.geometry.space import ORIGIN, point
from rancang.machines.gearbox import shift_layout as shift
from rancang.machines.gearbox.assembly.clutch import clutch_end
from rancang.machines.gearbox.assembly.shift import ARM_FLATS, RETURN_SPRING_ROOM, SHIFT_SHAFT, SLIDING_PLAY, SOCKET
from rancang.machines.gearbox.layout import INPUT, OUTPUT, SEAL, Gearbox
from rancang.mechanisms.bolting.assembly import screw_into
from rancang.model.part import RUBBER, Order, bought, from_plate, size_name
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.layered import Layer, Layered
from rancang.solids.turned import Drilling, Turned, ring
from rancang.stock.rows import Bearing, Material

WALL, ROOM, RIGHT_RIM, COVER = 11.0, 4.0, 8.0, 4.0
BOLT, BOLTS, BOLT_DEPTH = 6, 10, 18.0
PLUG = 10  # the thread of the filler and the drain
CASE_MATERIAL = "6061-T6"
CASE_GREY = (0.7, 0.72, 0.75)


def _room(box: Gearbox, more: float = 0.0) -> list[Disc]:
    """Circles round everything that the case holds."""
    layout = shift.ShiftLayout(box)
    discs: list[Disc] = [
        (0j, box.primary.mesh.second.tip_radius),
        (box.crank, max(box.primary.mesh.first.tip_radius, box.crank_bearing.outside / 2)),
        (box.axis(OUTPUT), max(box.swept(OUTPUT), box.shafts[OUTPUT].drive.outside / 2)),
        (layout.shift_axis, 11),
        (layout.claw_pivot, 9),
        (box.drum_axis + polar(shift.DETENT_BOSS[1], shift.DETENT_SIDE), 7),
        *layout.tail_bosses,
    ]
    return [(centre, radius + ROOM + more) for centre, radius in discs]


def case_bottom(box: Gearbox) -> float:
    return min(centre.imag - radius for centre, radius in _room(box, WALL))


def _bolt_spots(box: Gearbox) -> list[complex]:
    path = np.array(hull(*_room(box, WALL / 2)).points(1))
    path = np.append(path, path[0])
    along = np.concatenate([[0], np.cumsum(np.abs(np.diff(path)))])
    return [complex(spot) for spot in np.interp(np.linspace(0, along[-1], BOLTS, endpoint=False), along, path).round(2)]


def _hole(diameter: float, spot: complex, start: float, end: float) -> Drilling:
    return Drilling(diameter, point((spot.real, spot.imag, start)), point((spot.real, spot.imag, end)))


def _seal(bore: float) -> Turned:
    description = f"Oil seal, {bore:g} x {bore + 8:g} x {SEAL:g}"
    label = bought(
        f"oil_seal_{size_name(bore, bore + 8)}", description, RUBBER, material="nitrile", density=2000, standard=True
    )
    return Turned(ring(bore + 8, bore, SEAL), label=label)


def _part(box: Gearbox, name: str, description: str, layers: list[Layer], holes: list[Drilling]) -> Layered:
    depth = max(layer.end for layer in layers) - min(layer.start for layer in layers)
    metal, (width, height) = box.design.stock.find(Material, CASE_MATERIAL), layers[0].outline.size
    return Layered(
        tuple(layers), tuple(holes), label=from_plate(name, description, metal, depth, width * height, CASE_GREY)
    )


def _seat(group: Group, holes: list[Drilling], bearing: Bearing, spot: complex, face: float, way: int) -> None:
    """A bearing flush with a wall's inner face. Behind it is a relief, so that only its outer ring bears."""
    group.add(ball_bearing(bearing, "open"), ORIGIN.at(spot, face).facing(way))
    holes.append(_hole(bearing.outside, spot, face - way * 0.5, face + way * bearing.width))
    holes.append(_hole(bearing.lip, spot, face, face + way * (bearing.width + 1)))


def case(box: Gearbox) -> list[Group]:
    design, layout, (left, right), thickness = box.design, shift.ShiftLayout(box), box.walls, box.wall_thickness
    outside, inside, spots = hull(*_room(box, WALL)), hull(*_room(box)), _bolt_spots(box)
    thread, split, first, second = design.stock.thread(BOLT), right - RIGHT_RIM, box.shafts[INPUT], box.shafts[OUTPUT]
    through = tuple(circle(thread.clearance_hole, spot) for spot in spots)
    bearings, centres = Group("bearings"), (box.axis(INPUT), box.axis(OUTPUT), box.crank, box.drum_axis)

    layers = [Layer(outside, left - thickness, left), Layer(outside, left, split, (inside,))]
    holes = [_hole(BOLT, spot, split - BOLT_DEPTH, split + 1) for spot in spots]
    for bearing, spot in zip((first.end, second.drive, box.crank_bearing, design.drum.bearing), centres, strict=True):
        _seat(bearings, holes, bearing, spot, left, -1)
    sealed = (second.drive.bore, centres[OUTPUT]), (box.crank_bearing.bore, box.crank), (SHIFT_SHAFT, layout.shift_axis)
    left_half = Group("left_case")
    for bore, spot in sealed:
        back = left - thickness
        holes += [_hole(bore + 8, spot, back - 1, back + SEAL - 1), _hole(bore + SLIDING_PLAY, spot, back, left + 0.5)]
        left_half.add(_seal(bore), ORIGIN.at(spot, back - 1))
    holes.append(_hole(box.fork_shaft, box.fork_axis, left - SOCKET, left + 0.5))
    if design.drum.kind == "rotary":
        layers += [Layer(circle(2 * radius, at), left, layout.stopper_span[1] + 1) for at, radius in layout.tail_bosses]
        ends = (
            layout.tail_end(False) + (shift.TAIL / 2 + along) * layout.tail_way for along in (2, RETURN_SPRING_ROOM)
        )
        holes.append(Drilling(7.2, *(point((end.real, end.imag, sum(layout.stopper_span) / 2)) for end in ends)))
    plug, lowest = design.stock.thread(PLUG), case_bottom(box) + WALL + PLUG / 2 + 1
    for height in (lowest, box.swept(INPUT) + 10):
        spot = complex(box.crank.real / 4 if height > 0 else 0, height)
        holes.append(_hole(PLUG, spot, left - thickness - 1, left + 0.5))
        screw_into(left_half, plug, ORIGIN.at(spot, left - thickness).facing(-1), 0, thickness)
    left_half.add(_part(box, "left_case_half", "Left half of the case, with its filler and drain", layers, holes))
    left_half.extras.append(Order("Oil, SAE 20W, up to the output shaft's gears"))

    near, far = shift.DETENT_BOSS
    boss = rectangle(far - near, 13, complex((near + far) / 2)).turned(shift.DETENT_SIDE).moved(box.drum_axis)
    layers = [Layer(outside, right, right + thickness, through), Layer(outside, split, right, (inside, *through))]
    layers.append(Layer(boss, layout.claw_span[1] + 1, right))
    ends = (box.drum_axis + polar(reach, shift.DETENT_SIDE) for reach in (near - 1, shift.DETENT_FLOOR))
    holes = [
        Drilling(shift.PLUNGER + SLIDING_PLAY, *(point((e.real, e.imag, sum(layout.star_span) / 2)) for e in ends))
    ]
    for bearing, spot in zip((first.drive, second.end, box.crank_bearing, design.drum.bearing), centres, strict=True):
        _seat(bearings, holes, bearing, spot, right, 1)
    for bearing, spot in ((first.drive, centres[INPUT]), (box.crank_bearing, box.crank)):
        holes.append(_hole(bearing.lip - 1, spot, right, right + thickness + 1))
    holes.append(_hole(box.fork_shaft, box.fork_axis, right - 0.5, right + SOCKET))
    holes.append(_hole(ARM_FLATS - 1 + SLIDING_PLAY, layout.shift_axis, right - 0.5, right + SOCKET + 1))
    holes.append(_hole(12, 1j * lowest + 1j, right - 0.5, right + thickness + 1))
    right_half = Group("right_case")
    right_half.add(
        _part(box, "right_case_half", "Right half of the case, with an oil way to the clutch", layers, holes)
    )

    end = round(clutch_end(box) + 3)
    layers = [Layer(outside, end, end + COVER, through), Layer(outside, right + thickness, end, (inside, *through))]
    cover = Group("clutch_cover")
    cover.add(_part(box, "clutch_cover", "Cover over the clutch", layers, []))
    for spot in spots:
        screw_into(cover, thread, ORIGIN.at(spot, end + COVER), end + COVER - split, BOLT_DEPTH)
    return [left_half, right_half, cover, bearings]
