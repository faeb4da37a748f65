"""Pillow blocks, as envelopes at catalogue size."""

import math

from rancang.geometry.outline import arc, circle, joined
from rancang.geometry.space import point
from rancang.model.part import bought, size_name
from rancang.solids.layered import Layer, Layered, disc
from rancang.solids.turned import Drilling
from rancang.stock.rows import PillowBlock

HOUSING_GREEN = (0.25, 0.5, 0.38)
BOLT_PLAY = 2.0
CORNER = 2.0  # the relief at each end of the bore, which clears a shoulder's fillet


def pillow_block(size: PillowBlock) -> Layered:
    """About z and centred on z = 0, with its base towards +y."""
    boss, base, half = size.total_height - size.centre_height, size.centre_height, size.length / 2
    foot, width, bore = base - size.foot, size.base_width / 2, circle(size.bore)
    # The boss narrows towards the foot, so that the bolts' heads have room.
    meets = math.degrees(math.asin(min(foot / boss, 0.9)))
    corners = [complex(-half, foot), complex(-half, base), complex(half, base), complex(half, foot)]
    outline = joined([arc(0j, boss, meets, -180 - meets), *((corner,) for corner in corners)])
    layers = [Layer(outline, -width * 0.75, width * 0.75, (bore,))]
    layers += [disc(1.35 * size.bore, way * width * 0.75, way * size.ring_width / 2, bore) for way in (-1, 1)]
    holes = tuple(
        Drilling(size.bolt + BOLT_PLAY, *(point((way * size.bolt_centres / 2, y, 0)) for y in (foot - 0.01, base + 1)))
        for way in (-1, 1)
    )
    ends = [(way * (size.ring_width / 2 - CORNER), way * size.ring_width) for way in (-1, 1)]
    holes += tuple(Drilling(size.bore + 2 * CORNER, (0, 0, inner), (0, 0, outer)) for inner, outer in ends)
    description = f"Pillow block {size}, bore {size.bore:g}"
    label = bought(
        f"pillow_block_{size_name(size.name)}",
        description,
        HOUSING_GREEN,
        material="cast iron",
        mass=size.mass,
        standard=True,
    )
    return Layered(tuple(layers), holes, label=label)
