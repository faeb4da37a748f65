"""The paratrike's stress study."""

from rancang.elements.beam import Load
from rancang.elements.shaft_study import LoadedShaft
from rancang.elements.study import Study, figure_from
from rancang.machines.paratrike.layout import Paratrike
from rancang.working.sheet import Sheet

LANDINGS = {"axle.rear": "Landing on a rear wheel, with side load.", "axle.nose": "Landing on the nose wheel."}


def studies(trike: Paratrike, sheet: Sheet) -> list[Study]:
    axle, keys = trike.axle, trike.design.axle
    worst = max(LANDINGS, key=lambda name: sheet.check_named(f"{name}.stress").demand)
    whole, heavy = sheet.number(f"{worst}.load"), sheet.number(f"{worst}.bearing_load")
    loads = [
        (Load(f"bearing {number}", way * keys.bearing_span / 2, 1j * force), axle.bearing.width)
        for number, way, force in ((1, -1, heavy), (2, 1, whole - heavy))
    ]
    shaft = LoadedShaft(axle.stations, (-keys.support_span / 2, keys.support_span / 2), axle.dropout, loads)
    hand, factor = figure_from(sheet.check_named(f"{worst}.stress")), trike.design.landing.factor
    held, remedy = shaft.held("dropout"), "raise axle.diameter"
    return [Study("axle", LANDINGS[worst], keys.material, factor, held, shaft.pushes(), hand, remedy)]
