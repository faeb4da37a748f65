"""How a machine comes apart into the pieces of a scale model. Lengths are at full size."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from manifold3d import Manifold

from rancang.geometry.space import ORIGIN, UP, Placement, Point
from rancang.model.placed import Placed


@dataclass(frozen=True)
class PiecePlan:
    """The parts of these groups, fused. It goes on from the side `comes_from`, and is squarest in `frame`."""

    name: str
    groups: tuple[str, ...] = ()
    comes_from: Point = UP
    frame: Placement = ORIGIN


@dataclass(frozen=True)
class Hinge:
    """A pin along the z of `axis`, from end to end, glued into a holder at each. `runner` turns on it over `span`.

    Out to the radius `reach`, the runner keeps to its span and the holders keep out of it. `boss` is the diameter round
    the pin, which may grow to `largest_boss`. A `blind` pin stops inside its second holder, and a `rooted` one
    inside its first.
    """

    name: str
    axis: Placement
    runner: str
    holders: tuple[str, str]
    span: tuple[float, float]
    ends: tuple[float, float]
    reach: float
    boss: float
    largest_boss: float
    angles: tuple[float, ...]
    blind: bool = False
    rooted: bool = False

    def scaled(self, scale: float) -> "Hinge":
        return replace(
            self,
            axis=self.axis.scaled(scale),
            span=(scale * self.span[0], scale * self.span[1]),
            ends=(scale * self.ends[0], scale * self.ends[1]),
            reach=scale * self.reach,
            boss=scale * self.boss,
            largest_boss=scale * self.largest_boss,
        )


@dataclass(frozen=True)
class KitPlan:
    """The first piece takes every part that no other claims. Hinges are in the order of assembly."""

    pieces: tuple[PiecePlan, ...] = (PiecePlan("body"),)
    hinges: tuple[Hinge, ...] = ()
    members: Mapping[Placed, str] = field(default_factory=dict)

    def piece_of(self, item: Placed) -> str:
        """By the innermost group that a piece names, or else by `members`."""
        claims = (piece.name for group in reversed(item.path) for piece in self.pieces if group in piece.groups)
        return next(claims, self.members.get(item.source or item, self.pieces[0].name))

    def turning_with(self, hinge: Hinge) -> set[str]:
        """The pieces that move when this hinge turns and the first piece stays."""
        fixed = {self.pieces[0].name}
        ties = [{*other.holders} | (set() if other is hinge else {other.runner}) for other in self.hinges]
        for _ in ties:
            fixed = fixed.union(*(tie for tie in ties if tie & fixed))
        return {piece.name for piece in self.pieces} - fixed


@dataclass(frozen=True)
class Move:
    """One step of assembly: these pieces, together, come onto those from the side `comes_from`."""

    text: str
    pieces: tuple[str, ...]
    onto: tuple[str, ...]
    comes_from: Point


@dataclass(frozen=True)
class WorkingPlan:
    """A model whose pieces are the machine's own moving parts, loose.

    `pieces` draws them for a gap, given at full size. Each pose places them all; the first is the one it is built in.
    `module` is that of its finest teeth, and `changes` says how it differs from the machine.
    """

    pieces: Callable[[float], dict[str, Manifold]]
    poses: dict[str, dict[str, Placement]]
    moves: tuple[Move, ...]
    module: float
    changes: dict[str, list[str]]
