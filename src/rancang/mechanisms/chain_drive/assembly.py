"""A chain of links on its two sprockets."""

from dataclasses import dataclass

from rancang.elements.chain import ChainDrive
from rancang.elements.chain_path import chain_path
from rancang.geometry.outline import heading
from rancang.geometry.space import ORIGIN, SIDE_VIEW
from rancang.model.part import DARK_STEEL, STEEL, Label, Order, size_name
from rancang.model.tree import Group
from rancang.solids.chain import InnerLink, OuterLink


@dataclass(frozen=True)
class HungChain:
    """`turns` are the angles, in the side view, at which the two sprockets must have a gap."""

    group: Group
    turns: tuple[float, float]


def hang_chain(drive: ChainDrive, first: complex, second: complex, line: float, turn: float = 0.0) -> HungChain:
    """Between two centres in the side view, `line` to the right of the centre plane, with its slack run below.

    `turn` moves it on, as degrees of the first sprocket, anticlockwise.
    """
    along = heading(second - first)
    # The path's slack run is on the right of the way from first to second, so it is turned over when that is up.
    over = -1 if second.real < first.real else 1
    plane = SIDE_VIEW.at(first, line).turned(along).facing(over)
    # The path is laid from a pin that is still seated, so whole teeth of the turn only move the links on.
    teeth, rest = divmod(over * turn, 360 / drive.driver.teeth)
    path = chain_path(drive.driver, drive.driven, drive.links, drive.centres, rest)

    chain = drive.chain
    order = Order(f"Roller chain no. {chain}, {drive.links} links with a connecting link", 1 / drive.links)
    mass = chain.mass_per_metre * chain.pitch / 1000

    def label(kind: str, colour: tuple[float, float, float]) -> Label:
        name, description = f"chain_{size_name(chain.name)}_{kind}_link", f"Roller chain no. {chain}, {kind} link"
        return Label(
            name, description, colour=colour, order=order, bought=True, standard=True, mass=mass, flexible=True
        )

    links = InnerLink(chain, label=label("inner", DARK_STEEL)), OuterLink(chain, label=label("outer", STEEL))
    group = Group("chain", plane)
    for number, (pin, following) in enumerate(zip(path.pins, path.pins[1:] + path.pins[:1], strict=True)):
        group.add(links[int(number - teeth) % 2], ORIGIN.at(pin).turned(heading(following - pin)))
    first_gap, second_gap = (
        gap + 360 * teeth / form.teeth for gap, form in zip(path.gaps, (drive.driver, drive.driven), strict=True)
    )
    return HungChain(group, (along + over * first_gap, along + over * second_gap))
