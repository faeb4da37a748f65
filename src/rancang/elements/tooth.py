"""The shape of a spur gear's teeth, as a standard rack generates them (ISO 53, profile A)."""

import cmath
import math
from dataclasses import dataclass, replace

from rancang.geometry.outline import Edge, Outline, arc, heading, joined, polar
from rancang.geometry.roots import solve
from rancang.text.errors import InputError
from rancang.working.formula import involute

DEDENDUM = 1.25
RACK_TIP_RADIUS = 0.38
FLANK_POINTS = 9


@dataclass(frozen=True)
class ToothForm:
    """`thinning` is its share of the backlash, along the pitch circle; `topping` shortens the tips, in modules."""

    module: float
    teeth: int
    shift: float = 0.0
    pressure_angle: float = 20.0
    thinning: float = 0.0
    topping: float = 0.0

    @property
    def pitch_radius(self) -> float:
        return self.module * self.teeth / 2

    @property
    def base_radius(self) -> float:
        return self.pitch_radius * math.cos(self._alpha)

    @property
    def tip_radius(self) -> float:
        return self.pitch_radius + self.module * (1 + self.shift - self.topping)

    @property
    def root_radius(self) -> float:
        return self.pitch_radius - self.module * (DEDENDUM - self.shift)

    @property
    def tip_thickness(self) -> float:
        return 2 * self.tip_radius * self.half_angle(self.tip_radius)

    @property
    def rack_radius(self) -> float:
        """In modules. At steep pressure angles the rack's tip has no room for the standard radius."""
        room = math.pi / 4 - DEDENDUM * math.tan(self._alpha)
        return min(RACK_TIP_RADIUS, 0.98 * room * math.cos(self._alpha) / (1 - math.sin(self._alpha)))

    @property
    def _alpha(self) -> float:
        return math.radians(self.pressure_angle)

    def half_angle(self, radius: float) -> float:
        """From the tooth's centre line to its involute, in radians."""
        thickness = self.module * (math.pi / 2 + 2 * self.shift * math.tan(self._alpha)) - self.thinning
        pressure = math.degrees(math.acos(min(self.base_radius / radius, 1)))
        return thickness / (2 * self.pitch_radius) + involute(self.pressure_angle) - involute(pressure)

    def _fillet(self, tilt: float) -> complex:
        """The point cut by the rack's rounded corner where its normal tilts this far from the radial direction."""
        radius = self.rack_radius * self.module
        depth = self.pitch_radius - self.root_radius - radius
        corner = math.pi / 4 * self.module + (DEDENDUM * self.module - radius) * math.tan(self._alpha)
        corner += radius / math.cos(self._alpha) - self.thinning / 2
        # The normal at the cut passes through the pitch point, which fixes how far the rack has rolled.
        aside = -depth * math.tan(tilt)
        cut = complex(self.pitch_radius - depth, aside) - cmath.rect(radius, tilt)
        return cut * cmath.rect(1, (corner - aside) / self.pitch_radius)

    def _fillet_end(self) -> float:
        """Where the fillet meets the involute: tangentially, or earlier if it undercuts it."""
        tangent = math.pi / 2 - self._alpha
        straight_depth = self.pitch_radius - self.root_radius
        straight_depth -= self.rack_radius * self.module * (1 - math.sin(self._alpha))
        if straight_depth <= self.pitch_radius * math.sin(self._alpha) ** 2:
            return tangent

        def outside(tilt: float) -> float:
            return cmath.phase(self._fillet(tilt)) - self.half_angle(abs(self._fillet(tilt)))

        at_base = solve(lambda tilt: abs(self._fillet(tilt)) - self.base_radius, 0, tangent)
        return solve(outside, at_base, tangent) if outside(at_base) < 0 < outside(tangent) else at_base

    @property
    def form_radius(self) -> float:
        """Where the involute begins."""
        return abs(self._fillet(self._fillet_end()))

    def _flank(self) -> tuple[Edge, Edge]:
        """The fillet and the involute on the +y side of a tooth centred on +x, each running outwards."""
        shares = [i / (FLANK_POINTS - 1) for i in range(FLANK_POINTS)]
        end = self._fillet_end()
        # Between even steps of the angle and of its tangent, the points fall nearly evenly along the fillet.
        fillet = tuple(self._fillet((share * end + math.atan(share * math.tan(end))) / 2) for share in shares)
        if self.tip_thickness <= 0 or self.tip_radius <= abs(fillet[-1]) or min(spot.imag for spot in fillet) <= 0:
            raise InputError(self._why_no_tooth())
        low, high = (max(r**2 - self.base_radius**2, 0) ** 0.75 for r in (abs(fillet[-1]), self.tip_radius))
        radii = [math.sqrt(self.base_radius**2 + (low + share * (high - low)) ** (4 / 3)) for share in shares[1:]]
        return fillet, (fillet[-1], *(cmath.rect(radius, self.half_angle(radius)) for radius in radii))

    def _why_no_tooth(self) -> str:
        if self.thinning and replace(self, thinning=0).tip_thickness > 0:
            return (
                f"backlash: {2 * self.thinning:g} mm leaves no whole tooth of module {self.module:g}; "
                f"about {self.module / 20:.2g} mm is usual"
            )
        return f"with {self.teeth} teeth, a shift of {self.shift:.3g} leaves no whole tooth; bring it nearer 0"

    def outline(self) -> Outline:
        """With a tooth centred on +x."""
        fillet, flank = self._flank()
        pitch_angle = 360 / self.teeth
        period = (
            tuple(spot.conjugate() for spot in fillet),
            tuple(spot.conjugate() for spot in flank),
            (flank[-1].conjugate(), complex(self.tip_radius), flank[-1]),
            flank[::-1],
            fillet[::-1],
            arc(0j, self.root_radius, heading(fillet[0]), pitch_angle - heading(fillet[0])),
        )
        turns = (polar(1, pitch_angle * tooth) for tooth in range(self.teeth))
        return joined(tuple(spot * turn for spot in edge) for turn in turns for edge in period)
