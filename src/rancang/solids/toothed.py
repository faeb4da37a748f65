"""Gears and sprockets. Each toothed outline is one wire, extruded once."""

from dataclasses import dataclass

from rancang.elements.sprocket import SprocketForm
from rancang.elements.tooth import ToothForm
from rancang.geometry.outline import Outline, circle, keyed_bore
from rancang.model.grain import Grain, Printed, region, union
from rancang.model.part import Part
from rancang.solids.kernel import Solid, extrude, fuse
from rancang.stock.rows import KeySize


def bore_outline(bore: float, key: KeySize | None) -> tuple[Outline, ...]:
    if not bore:
        return ()
    return (keyed_bore(bore, key.width, key.hub_depth) if key else circle(bore),)


@dataclass(frozen=True)
class Gear(Part):
    """From z = 0 up, with a tooth and the keyway towards +x. A hub longer than the face stands out above it."""

    form: ToothForm
    face: float
    bore: float = 0.0
    key: KeySize | None = None
    hub_diameter: float = 0.0
    hub_length: float = 0.0

    def build(self) -> Solid:
        bore = bore_outline(self.bore, self.key)
        teeth = extrude(self.form.outline(), 0, self.face, bore)
        if self.hub_length <= self.face:
            return teeth
        return fuse(teeth, extrude(circle(self.hub_diameter), self.face, self.hub_length, bore), glued=True)

    def flat(self) -> tuple[Outline, ...]:
        return self.form.outline(), *bore_outline(self.bore, self.key)

    def printed(self, grain: Grain) -> Printed:
        form = self.form
        teeth = _toothed(grain, form.outline(), form.tip_thickness, 2 * form.tip_radius, 0, self.face)
        hub = [grain.rod(self.hub_diameter, 0, self.hub_length)] if self.hub_length > self.face else []
        return Printed(union([teeth.body, *hub]), teeth.change)


@dataclass(frozen=True)
class Sprocket(Part):
    """Centred on z = 0, with a gap towards +x."""

    form: SprocketForm
    bore: float = 0.0
    key: KeySize | None = None
    holes: tuple[Outline, ...] = ()

    def build(self) -> Solid:
        outline, *holes = self.flat()
        return extrude(outline, -self.form.width / 2, self.form.width / 2, holes)

    def flat(self) -> tuple[Outline, ...]:
        return self.form.outline(), *bore_outline(self.bore, self.key), *self.holes

    def printed(self, grain: Grain) -> Printed:
        form, half = self.form, self.form.width / 2
        return _toothed(grain, form.outline(), form.chain.pitch / 4, form.pitch_diameter, -half, half)


def _toothed(grain: Grain, outline: Outline, tooth: float, disc: float, bottom: float, top: float) -> Printed:
    """With its teeth, if their thickness near the tip would show."""
    if tooth < grain.wall / 2:
        return Printed(grain.rod(disc, bottom, top), "Drawn as a plain disc, without teeth")
    thickness = max(top - bottom + 2 * grain.overlap, grain.wall)
    section = region(outline).offset(max(grain.overlap, (grain.wall - tooth) / 2), quality=8)
    return Printed(section.extrude(thickness).translate((0, 0, (bottom + top - thickness) / 2)))
