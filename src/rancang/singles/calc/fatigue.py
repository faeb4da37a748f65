"""The fatigue of a welded detail."""

from typing import Annotated

from rancang.elements.weld_fatigue import life_at, state_category
from rancang.inputs.readers import Number
from rancang.inputs.signature import Ask, ratio
from rancang.working.sheet import Sheet


def fatigue(
    sheet: Sheet,
    category: Annotated[float, Ask(Number("MPa", 10, 200), "Detail category: the range that lasts two million cycles")],
    range: Annotated[float, Ask(Number("MPa", 0, 2000), "Stress range, from the least to the greatest")],
    cycles: Annotated[float | None, ratio("Cycles of that range", 0, 1e12)] = None,
    factor: Annotated[float, ratio("Factor on the range", 1, 3)] = 1,
) -> None:
    """A welded steel detail under one stress range: its life, and the share of it that the cycles use."""
    state_category(sheet, category)
    sheet.given("S_r", range, "MPa", "Stress range")
    sheet.given("k_f", factor, "", "Factor on it")
    sheet.remedy = "lower the range, or use a detail of a higher category"
    if sheet.work("Stress range, with the factor on it", "S_1 = k_f * S_r", "MPa") <= sheet["S_L"]:
        sheet.check("cut_off", "The range is too small to do damage", "S_1 <= S_L", "MPa")
        sheet.report("cycles_to_failure", "unlimited", "", "Cycles to failure")  # JSON has no infinity
        sheet.report("damage", 0, "", "Damage")
        sheet.headline("cycles_to_failure", "damage")
        return
    sheet.report("cycles_to_failure", life_at(sheet, 1), "", "Cycles to failure")
    sheet.headline("cycles_to_failure")
    if cycles is not None:
        sheet.given("n_1", cycles, "", "Cycles")
        sheet.work("Damage", "D = n_1 / N_1", "", "damage")
        sheet.headline("damage")
        sheet.check("damage", "Damage, by Miner's rule", "D <= 1", "")
