"""The gearbox's three shafts, with all that is on them."""

from rancang.geometry.space import ORIGIN
from rancang.machines.gearbox.assembly import gears as parts
from rancang.machines.gearbox.assembly.clutch import clutch
from rancang.machines.gearbox.assembly.gears import bush, thrust_washer
from rancang.machines.gearbox.layout import BUSH_WALL, END_WASHER, INPUT, OUTPUT, SLIDERS, WASHER, Gearbox
from rancang.machines.gearbox.steps import CRANK_SPLINE, crank_steps, shaft_steps
from rancang.model.part import Part
from rancang.model.tree import Group
from rancang.solids.layered import teeth
from rancang.solids.turned import spacer
from rancang.stock.rows import Spline


class Shafts:
    """Its parts are made once, and placed again for each pose."""

    def __init__(self, box: Gearbox) -> None:
        self.box = box
        self.steps = [shaft_steps(box, shaft) for shaft in (INPUT, OUTPUT)]
        pinion = box.pair(1).form(INPUT)
        descriptions = (
            f"Input shaft, spline {box.shafts[INPUT].spline}, with the 1st pinion cut on it: {pinion.teeth} teeth, "
            f"module {pinion.module:g}, shift {pinion.shift:.3f}",
            f"Output shaft, spline {box.shafts[OUTPUT].spline}",
        )
        self.shafts = [
            parts.hardened(box, name, description, parts.shaft_layers(steps))
            for name, description, steps in zip(("input_shaft", "output_shaft"), descriptions, self.steps, strict=True)
        ]
        self.sliders = [parts.sliding_gear(box, slider) for slider in SLIDERS]
        self.free = {gear: parts.free_gear(box, gear, box.seat(gear) + 2 * BUSH_WALL) for gear in (1, 2, 3, 4)}
        self.on_output = parts.fixed_wheel(box), parts.collar(box), parts.sprocket(box)
        self.clutch = clutch(box)

    def posed(self, position: float, turn: float) -> list[Group]:
        """With the drum at this position, and the input shaft turned anticlockwise."""
        box, turns, groups = self.box, self.box.turns(position, turn), []
        for slider, name in zip(SLIDERS, ("input", "output"), strict=True):
            shaft = slider.shaft
            group, own = Group(name, ORIGIN.at(box.axis(shaft))), ORIGIN.turned(turns[slider.gear, shaft])
            group.add(self.shafts[shaft], own)
            group.add(self.sliders[shaft], own.moved(z=box.slide(slider, position)))
            for gear in slider.locks:
                group.add(self.free[gear], ORIGIN.turned(turns[gear, shaft]))
            for part, z in self._keepers(shaft):
                group.add(part, own.moved(z=z))
            groups.append(group)
        for part in self.on_output:
            groups[OUTPUT].add(part, ORIGIN.turned(turns[4, OUTPUT]))
        return [*groups, Group("clutch", ORIGIN.turned(turn), self.clutch.contents), self._crank(turn)]

    def _keepers(self, shaft: int) -> list[tuple[Part, float]]:
        """Bushes, washers and circlips, each with where it starts."""
        box, right = self.box, self.box.walls[1]
        found: list[tuple[Part, float]] = []
        for gear in SLIDERS[shaft].locks:
            (start, end), seat = box.span(gear), box.seat(gear)
            before = END_WASHER if gear == 2 else WASHER
            after = right - end if gear == 1 else WASHER
            found += [(bush(seat, round(end - start, 6)), start), (thrust_washer(seat, before), start - before)]
            found.append((thrust_washer(seat, after), end))
        steps = self.steps[shaft]
        found += [
            (parts.circlip(step.shape), step.start) for step in steps if step.clip and isinstance(step.shape, Spline)
        ]
        if shaft == INPUT:
            drive = box.shafts[INPUT].drive
            found.append((thrust_washer(drive.bore, END_WASHER), right - END_WASHER))
            found.append(self._to_primary(drive.bore, drive.shoulder, drive.width))
        return found

    def _to_primary(self, bore: float, outside: float, width: float) -> tuple[Part, float]:
        start = self.box.walls[1] + width
        return spacer(bore, outside, self.box.primary_start - start, self.box.design.drum.material), start

    def _crank(self, turn: float) -> Group:
        box, mesh, bearing = self.box, self.box.primary.mesh, self.box.crank_bearing
        crank_turn = (mesh.mate_turn(0, 180) - turn) * box.primary.ratio
        group, spline = (
            Group("crank", ORIGIN.at(box.crank).turned(crank_turn)),
            box.design.stock.find(Spline, CRANK_SPLINE),
        )
        end = box.primary_start + box.primary.face
        description = "Crankshaft stub, splined for the engine"
        group.add(parts.hardened(box, "crankshaft_stub", description, parts.shaft_layers(crank_steps(box))))
        pinion = teeth(mesh.first, box.primary_start, end, parts.hub_bore(spline))
        description = f"Primary pinion: {mesh.first.teeth} teeth, module {mesh.first.module:g}"
        group.add(parts.hardened(box, "primary_pinion", description, [pinion]))
        group.add(parts.circlip(spline), ORIGIN.moved(z=end))
        beside, start = self._to_primary(bearing.bore, bearing.shoulder, bearing.width)
        group.add(beside, ORIGIN.moved(z=start))
        return group
