"""The ends of a strut."""

from dataclasses import dataclass

from rancang.geometry.outline import Outline, circle, hull
from rancang.geometry.space import FORWARD, UP, frame
from rancang.model.grain import Grain, Printed
from rancang.model.part import Part
from rancang.solids.kernel import Solid, extrude, fuse, placed, revolve
from rancang.solids.turned import Turned

EYE_PLANE = frame((0, 0, 0), FORWARD, UP)


@dataclass(frozen=True)
class EyedRod(Part):
    """Turned about z, with a flat eye at the origin whose bolt lies along x. The profile starts above the eye."""

    profile: Outline
    eye_radius: float
    bore: float
    width: float

    @property
    def tab(self) -> Outline:
        start = min(corner.imag for corner in self.profile.points())
        return hull((0j, self.eye_radius), *((complex(start, way * self.width / 2), 0) for way in (-1, 1)))

    def build(self) -> Solid:
        eye = extrude(self.tab, -self.width / 2, self.width / 2, [circle(self.bore)])
        return fuse(revolve(self.profile), placed(eye, EYE_PLANE))

    def printed(self, grain: Grain) -> Printed:
        rod, half = Turned(self.profile).printed(grain), max(self.width, grain.strut) / 2
        return Printed(rod.body + grain.slab(self.tab, -half, half).body.transform(EYE_PLANE.matrix[:3]), rod.change)
