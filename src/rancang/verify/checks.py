"""The checks that every build makes on its own solids, written on a sheet like any others."""

from collections import Counter
from collections.abc import Callable

import numpy as np

from rancang.model.part import Part
from rancang.model.tree import Model, Motion
from rancang.solids.store import Store
from rancang.verify.fit import Clash, Fit
from rancang.working.sheet import Sheet

MASS_ALLOWANCE = 1.1


def _clash_names(model: Model, clashes: list[Clash]) -> list[str]:
    worst: dict[str, float] = {}
    for clash in clashes:
        pair = " and ".join(sorted(model.name_of(item.part) for item in (clash.first, clash.second)))
        worst[pair] = max(worst.get(pair, 0), clash.volume)
    return [f"{pair} by {volume:.3g} mm3" for pair, volume in sorted(worst.items(), key=lambda item: -item[1])]


def check_solids(sheet: Sheet, model: Model, store: Store, progress: Callable[[float], None]) -> frozenset[Part]:
    """Builds every part, and returns those that cannot be built."""
    sheet.method = "Each part is one valid solid with a closed surface"
    broken = {}
    for number, part in enumerate(model.names, 1):
        if error := store.fault_in(part):
            broken[part] = f"{model.names[part]}: {error}"
        progress(number / len(model.names))
    remedy = "bring the sizes of those parts nearer to their defaults"
    sheet.none_of("built", "Parts that could not be built", list(broken.values()), remedy)
    return frozenset(broken)


def check_fit(sheet: Sheet, model: Model, fit: Fit) -> None:
    sheet.method = "Mesh intersection of every near pair of parts, with slivers settled by the CAD kernel"
    remedy = "see to any other failed check first, then bring the sizes of those parts nearer to their defaults"
    sheet.none_of("overlap", "Overlapping parts", _clash_names(model, fit.clashes()), remedy)
    loose = Counter(model.name_of(item.part) for item in fit.floating())
    names = [name if count == 1 else f"{name} ({count})" for name, count in loose.items()]
    sheet.none_of("floating", "Parts that nothing holds", names, remedy)


def check_motion(sheet: Sheet, model: Model, fit: Fit, motion: Motion) -> None:
    sheet.method = f"The same test for overlap, in {len(motion.poses)} poses"
    found = fit.clashes_in([list(assemble().instances()) for assemble in motion.poses.values()])
    found = [[c for c in clashes if not motion.gives_way & {c.first.part, c.second.part}] for clashes in found]
    if motion.blocked_by:
        names = [{frozenset((c.first.part.label.name, c.second.part.label.name)) for c in clashes} for clashes in found]
        passed = [
            pose for pose, pairs in zip(motion.poses, names, strict=True) if frozenset(motion.blocked_by) not in pairs
        ]
        sheet.none_of(f"motion.{motion.name}", f"{motion.title}: poses that get past", passed, motion.remedy)
        return
    faults = [
        f"{clash}, with {pose}"
        for pose, clashes in zip(motion.poses, found, strict=True)
        for clash in _clash_names(model, clashes)
    ]
    sheet.none_of(f"motion.{motion.name}", f"{motion.title}: collisions", faults, motion.remedy)


def check_mass(sheet: Sheet, model: Model, store: Store) -> None:
    sheet.method = "Volume times density; a bought envelope counts with its catalogue mass"
    built = [item for item in model.instances if not item.existing]
    masses = [store[item.part].mass for item in built]
    centres = [item.placement.apply(store[item.part].centre) for item in built]
    total = sheet.given("m_s", sum(masses), "kg", "Mass of the solids", "mass")
    sheet.headline("mass")
    for axis, value in zip("xyz", np.average(centres, axis=0, weights=masses), strict=True):
        sheet.given(f"{axis}_s", float(value), "mm", f"Their centre of mass, {axis}", f"centre_{axis}")
    if model.assumed_mass is None:
        return
    sheet.given("m_a", model.assumed_mass, "kg", "Mass that sizing assumed")
    sheet.given("k_m", MASS_ALLOWANCE, "", "Allowance")
    remedy = f"raise {model.mass_key} by {total - model.assumed_mass:.1f} kg"
    sheet.check("mass", "Mass against the assumed mass", "m_s <= k_m * m_a", "kg", remedy)
