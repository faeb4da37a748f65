"""Threads that could work loose, and pivots that would wear on one."""

from collections.abc import Iterator

from rancang.model.bodies import tied_together
from rancang.model.joints import Joint
from rancang.model.placed import Placed
from rancang.solids.fastener import Bolt
from rancang.verify.joined import Joined

TURNING = ("pivot", "bearing")
CLEARANCE = 0.9  # mm: a bolt bears on a hole that is this near, and any sleeve is thicker


def unlocked_threads(joined: Joined) -> Iterator[str]:
    loaded = {part for joint in joined.joints if joint.checks for part in joint.parts}
    for joint in joined.of_kind("thread"):
        fasteners = [part for part in joint.parts if part.part.label.fastener] or joint.parts[:1]
        if loaded.intersection(fasteners) and not (joint.fastening and joint.fastening.lock):
            yield f"the thread of {joined.names(joint.parts)} carries a load and has no lock"


def pivots_on_threads(joined: Joined) -> Iterator[str]:
    """Our bolts are threaded up to the head, so nothing may turn directly on one."""
    body = {part: group for group in tied_together(joined.parts, map(_as_one, joined.joints)) for part in group}
    beside: dict[Placed, list[Placed]] = {}
    for pair in joined.near:
        for bolt, part in (pair, pair[::-1]):
            if isinstance(bolt.part, Bolt) and body[bolt] is not body[part] and not part.part.label.fastener:
                beside.setdefault(part, []).append(bolt)
    threads = {frozenset(joint.parts) for joint in joined.of_kind("thread")}
    for joint in joined.of_kind(*TURNING):
        *turning, still = joint.parts
        found = [(part, still) for part in turning if frozenset((part, still)) in threads]
        found += [
            (part, bolt)
            for part in joint.parts
            for bolt in beside.get(part, ())
            if joined.lies_in(bolt, part, CLEARANCE)
        ]
        yield from (f"{joined.name(part)} turns on the thread of {joined.name(screw)}" for part, screw in found)


def _as_one(joint: Joint) -> tuple[Placed, ...]:
    """Those of its parts that cannot turn against each other."""
    if joint.kind in TURNING:
        return joint.parts[:-1] if joint.freedom else ()
    return () if joint.kind in ("mesh", "wrap") else joint.parts
