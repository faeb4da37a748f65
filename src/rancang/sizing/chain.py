"""Roller chain drives: length, centres, rated power, breaking load and pin pressure."""

from dataclasses import dataclass

from rancang.inputs.catalogue import Catalogue
from rancang.inputs.errors import InputError
from rancang.inputs.readers import Sized, Stock
from rancang.inputs.schema import Section, factor, number, sized
from rancang.inputs.stock import Chain
from rancang.sizing.chain_path import closing_centres
from rancang.sizing.sheet import Sheet
from rancang.sizing.sprocket import SprocketForm

MOST_LINKS = 2000


class ChainKeys(Section):
    type: Sized[Chain] = sized("auto", Stock(Chain), "Chain number")
    breaking_factor: float = factor(7, 1, 50, "Least breaking load over the working pull")
    pin_pressure: float = number(30, "MPa", 5, 200, "Allowable pressure between pin and bush")
    sag: float = factor(0.015, 0.01, 0.04, "Sag of the slack run, as a share of the centres")


@dataclass(frozen=True)
class ChainDrive:
    """`centres` close the chain link by link, with its sag."""

    first: SprocketForm
    second: SprocketForm
    links: int
    centres: float

    @property
    def chain(self) -> Chain:
        return self.first.chain

    @property
    def mass(self) -> float:
        return self.chain.mass_per_metre * self.links * self.chain.pitch / 1000


def chain_stock(stock: Catalogue) -> list[Chain]:
    return sorted(stock.rows(Chain), key=lambda chain: chain.mass_per_metre)


def state_sprockets(sheet: Sheet, chain: Chain, teeth: tuple[int, int]) -> None:
    sheet.given("p", chain.pitch, "mm", f"Pitch of chain {chain}")
    sheet.given("z_1", teeth[0], "", "Teeth on the first sprocket")
    sheet.given("z_2", teeth[1], "", "Teeth on the second sprocket")
    sheet.work("Pitch diameter of the first", "d_1 = p / sin(180 / z_1)", "mm", "pitch_diameter1")
    sheet.work("Pitch diameter of the second", "d_2 = p / sin(180 / z_2)", "mm", "pitch_diameter2")


def chain_length(sheet: Sheet, chain: Chain, teeth: tuple[int, int], centres: float) -> tuple[int, float]:
    """The next even number of links, and the textbook centres for it."""
    state_sprockets(sheet, chain, teeth)
    sheet.given("C_0", centres, "mm", "Centres aimed at")
    least = sum(SprocketForm(chain, count).swept_radius for count in teeth)
    if centres < least:
        raise InputError(f"{sheet.key('centres')}: at {centres:g} mm the sprockets overlap; they need {least:.0f} mm")
    formula = "L_0 = (z_1 + z_2) / 2 + 2 * C_0 / p + ((z_2 - z_1) / (2 * pi))**2 * p / C_0"
    sheet.work("Length in pitches", formula, "", "exact_links")
    links = sheet.work("Chain links, an even number", "L = 2 * ceil(L_0 / 2)", "", "links")
    if links > MOST_LINKS:
        raise InputError(f"{sheet.key('centres')}: the chain would have {links:.0f} links; the limit is {MOST_LINKS}")
    sheet.work("Chain length", "l = L * p", "mm", "length")
    sheet.work("Links in the two runs", "A = L - (z_1 + z_2) / 2")
    formula = "C = p / 4 * (A + sqrt(A**2 - 8 * ((z_2 - z_1) / (2 * pi))**2))"
    return int(links), sheet.work("Centres with both runs taut", formula, "mm", "centres")


def lay_chain(sheet: Sheet, chain: Chain, teeth: tuple[int, int], centres: float, sag: float) -> ChainDrive:
    links, taut = chain_length(sheet, chain, teeth, centres)
    first, second = (SprocketForm(chain, count) for count in teeth)
    closed = closing_centres(first, second, links, taut, sag)
    sheet.given("C_s", closed, "mm", f"Chain centres as built, with {sag:.1%} sag", "centres")
    sheet.headline("links", "centres")
    return ChainDrive(first, second, links, closed)


def rated_power(sheet: Sheet, chain: Chain, keys: ChainKeys, speed: float) -> float:
    """What one strand may carry with the first sprocket at `speed`. Needs p, z_1 and z_2."""
    sheet.given("n_1", speed, "rpm", "Speed of the first sprocket")
    sheet.work("Chain speed", "v = z_1 * p * n_1 / 60000", "m/s", "speed")
    sheet.given("Q", chain.breaking_load, "N", "Least breaking load")
    sheet.given("S_Q", keys.breaking_factor, "", "Factor on the breaking load")
    sheet.given("p_a", keys.pin_pressure, "MPa", "Allowable pin pressure")
    sheet.given("A_p", chain.pin * (chain.inner_width + 2 * chain.plate_thickness), "mm^2", "Pin area under the bush")
    if not (chain.ansi_plate_constant and chain.ansi_roller_constant):
        sheet.method = "Breaking load and pin pressure"
        return sheet.work("Rated power", "P_r = min(Q / S_Q, p_a * A_p) * v", "W", "rated_power")
    sheet.method = "ANSI B29.1 rating for 15,000 h, as given by Shigley; breaking load and pin pressure"
    sheet.given("K_p", chain.ansi_plate_constant, "", "Plate fatigue constant")
    sheet.given("K_r", chain.ansi_roller_constant, "", "Roller impact constant")
    sheet.work("Teeth on the small sprocket", "z = min(z_1, z_2)")
    sheet.work("Its speed", "n = n_1 * z_1 / z", "rpm")
    sheet.work("Pitch in inches", "p_in = p / 25.4")
    sheet.work("Limit of plate fatigue", "P_1 = 745.7 * K_p * z**1.08 * n**0.9 * p_in**(3 - 0.07 * p_in)", "W")
    sheet.work("Limit of roller impact", "P_2 = 745700 * K_r * z**1.5 * p_in**0.8 / n**1.5", "W")
    return sheet.work("Rated power", "P_r = min(P_1, P_2)", "W", "rated_power")


def check_chain(sheet: Sheet, chain: Chain, keys: ChainKeys, speed: float, power: float) -> float:
    """Returns the pull. Needs p, z_1 and z_2."""
    rated_power(sheet, chain, keys, speed)
    sheet.given("P_d", power, "W", "Design power")
    pull = sheet.work("Pull", "F = P_d / v", "N", "pull")
    sheet.check("power", "Power against the chain's rating", "P_d <= P_r", "W")
    sheet.check("breaking", "Factor on the breaking load", "S = Q / F >= S_Q", "")
    sheet.check("pin_pressure", "Pressure on the pins", "p_p = F / A_p <= p_a", "MPa")
    return pull
