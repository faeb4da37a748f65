"""The gearbox's shafts and gears, each drawn where it lies along its shaft in neutral."""

from rancang.elements.couplings import spline_outline
from rancang.elements.sprocket import SprocketForm
from rancang.elements.tooth import ToothForm
from rancang.geometry.outline import Outline, circle, sector
from rancang.machines.gearbox.layout import (
    BUSH_WALL,
    DOG_HEIGHT,
    FORK_GROOVE,
    HUB,
    HUB_SHOULDER,
    OUTPUT,
    STOPPER,
    STOPPER_START,
    WASHER,
    Gearbox,
    Slider,
    slider_for,
)
from rancang.machines.gearbox.sizing.gears import NAMES
from rancang.machines.gearbox.steps import CLIP, CLIP_DEPTH, Step, sprocket_hub
from rancang.model.part import ACCENT, BRASS, DARK_STEEL, STEEL, ZINC, Colour, bought, from_bar, size_name
from rancang.solids.layered import Layer, Layered, disc, teeth
from rancang.solids.plate import Plate
from rancang.solids.turned import Turned, ring
from rancang.stock.rows import Spline

SPLINE_PLAY = 0.06
BRONZE_DENSITY = 8800.0
COLOURS: dict[int, Colour] = {1: (0.78, 0.33, 0.28), 2: (0.86, 0.68, 0.25), 3: (0.36, 0.64, 0.42), 4: (0.3, 0.52, 0.78)}
WORDS = {1: "first", 2: "second", 3: "third", 4: "fourth"}


def bush(bore: float, length: float) -> Turned:
    outside = bore + 2 * BUSH_WALL
    name, description = f"bush_{size_name(bore, outside, length)}", f"Bronze bush, {bore:g} x {outside:g} x {length:g}"
    label = bought(name, description, BRASS, material="bronze", density=BRONZE_DENSITY, standard=True)
    return Turned(ring(outside, bore, length), label=label)


def thrust_washer(bore: float, thickness: float) -> Turned:
    outside = bore + 2 * BUSH_WALL + 0.8
    description = f"Hardened thrust washer, {bore:g} x {outside:g} x {thickness:g}"
    label = bought(f"thrust_washer_{size_name(bore, thickness)}", description, ZINC, standard=True)
    return Turned(ring(outside, bore, thickness), label=label)


def hub_bore(spline: Spline) -> Outline:
    return spline_outline(spline, SPLINE_PLAY)


def hardened(box: Gearbox, name: str, description: str, layers: list[Layer], colour: Colour = STEEL) -> Layered:
    diameter = 2 * max(abs(spot) for layer in layers for spot in layer.outline.points())
    length = max(layer.end for layer in layers) - min(layer.start for layer in layers)
    label = from_bar(name, description, box.design.gears.material, diameter, length, colour)
    return Layered(tuple(layers), label=label)


def shaft_layers(steps: tuple[Step, ...]) -> list[Layer]:
    def layer(step: Step) -> Layer:
        match step.shape:
            case Spline() as spline:
                groove = spline.major - 2 * CLIP_DEPTH if step.clip else None
                return Layer(spline_outline(spline, major=groove), step.start, step.end)
            case ToothForm() as form:
                return teeth(form, step.start, step.end)
        return disc(step.core, step.start, step.end)

    return [layer(step) for step in steps]


def circlip(spline: Spline) -> Plate:
    """With no lugs, so that the dogs pass over it."""
    outline = sector(spline.major / 2 - CLIP_DEPTH + 0.05, spline.major / 2 + BUSH_WALL, 20, 340)
    description = f"Plain circlip for a shaft of {spline.major:g}, {CLIP:g} thick"
    label = bought(
        f"circlip_plain_{size_name(spline.major)}",
        description,
        DARK_STEEL,
        material="spring steel",
        standard=True,
        fastener=True,
    )
    return Plate(outline, CLIP, label=label)


def _named(box: Gearbox, gear: int, shaft: int, how: str, layers: list[Layer]) -> Layered:
    form, kind = box.pair(gear).form(shaft), ("pinion", "wheel")[shaft]
    description = (
        f"{NAMES[gear]} {kind}, {how}: {form.teeth} teeth, module {form.module:g}, shift {form.shift + 0.0:.3f}"
    )
    return hardened(box, f"{WORDS[gear]}_gear_{kind}", description, layers, COLOURS[gear])


def _teeth(box: Gearbox, gear: int, shaft: int, bore: Outline) -> Layer:
    return teeth(box.pair(gear).form(shaft), *box.span(gear), bore)


def _dogs(box: Gearbox, gear: int, face: float, way: int) -> list[Layer]:
    start, end = sorted((face, face + way * DOG_HEIGHT))
    return [Layer(outline, start, end) for outline in box.dogs(gear).outlines()]


def free_gear(box: Gearbox, gear: int, bore: float) -> Layered:
    slider = slider_for(gear)
    towards = -slider.way_to(gear)
    dogs = _dogs(box, gear, box.span(gear)[towards > 0], towards)
    return _named(box, gear, slider.shaft, "free, with dogs", [_teeth(box, gear, slider.shaft, circle(bore)), *dogs])


def sliding_gear(box: Gearbox, slider: Slider) -> Layered:
    bore, way = hub_bore(box.shafts[slider.shaft].spline), slider.hub
    plain_face, hub_face = box.span(slider.gear)[::way]
    hub, groove = 2 * box.hub_radius(slider), 2 * box.groove_radius(slider)
    edges = [hub_face + way * length for length in (0, HUB_SHOULDER, HUB_SHOULDER + FORK_GROOVE, HUB)]
    layers = [_teeth(box, slider.gear, slider.shaft, bore)]
    layers += [disc(size, edges[number], edges[number + 1], bore) for number, size in enumerate((hub, groove, hub))]
    for gear in slider.locks:
        layers += _dogs(box, gear, edges[-1] if slider.way_to(gear) == way else plain_face, slider.way_to(gear))
    return _named(box, slider.gear, slider.shaft, "sliding, with dogs and a fork groove", layers)


def fixed_wheel(box: Gearbox) -> Layered:
    return _named(box, 2, OUTPUT, "splined", [_teeth(box, 2, OUTPUT, hub_bore(box.shafts[OUTPUT].spline))])


def collar_diameter(box: Gearbox) -> float:
    return box.shafts[OUTPUT].spline.major + 2 * BUSH_WALL + 1


def collar(box: Gearbox) -> Layered:
    """It keeps the wheels of 2nd and 3rd apart, and the stopper rides on it."""
    bore, size = hub_bore(box.shafts[OUTPUT].spline), collar_diameter(box)
    start, end = box.span(2)[1], box.span(3)[0] - WASHER
    shoulder = start + STOPPER_START + STOPPER + 0.2
    return hardened(box, "collar", "Collar", [disc(size, start, shoulder, bore), disc(size + 4, shoulder, end, bore)])


def sprocket(box: Gearbox) -> Layered:
    final, spline, (start, end) = box.design.final, box.shafts[OUTPUT].drive_spline, sprocket_hub(box)
    form, bore, middle = SprocketForm(final.chain, final.teeth[0][0]), hub_bore(spline), (start + end) / 2
    faces = middle - form.width / 2, middle + form.width / 2
    layers = [teeth(form, *faces, bore)]
    layers += [disc(spline.major + 8, a, b, bore) for a, b in ((start, faces[0]), (faces[1], end)) if b > a]
    return hardened(
        box, "output_sprocket", f"Output sprocket, {form.teeth} teeth for chain {form.chain}", layers, ACCENT
    )
