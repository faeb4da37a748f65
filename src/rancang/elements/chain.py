"""Roller chain drives: length, centres, rated power, breaking load and pin pressure."""

from dataclasses import dataclass

from rancang.elements.chain_path import closing_centres
from rancang.elements.sprocket import SprocketForm
from rancang.inputs.readers import Sized, Stock
from rancang.inputs.schema import Section, factor, number, sized
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Chain
from rancang.text.errors import InputError
from rancang.working.settle import is_ruled_out
from rancang.working.sheet import Sheet

MOST_LINKS = 2000
FASTEST = {"bicycle": 5.0, "motorcycle": 20.0, "industrial": 20.0}  # m/s; the last two need plenty of oil by then
# For a chain that ANSI does not rate: its constant for standard roller chain, and for the light no. 41.
ROLLER_CONSTANTS = {"bicycle": 3.4, "motorcycle": 17.0, "industrial": 17.0}
RATED_LIFE = 15_000.0  # hours


class ChainKeys(Section):
    type: Sized[Chain] = sized("auto", Stock(Chain), "Chain number")
    breaking_factor: float = factor(7, 1, 50, "Least breaking load over the working pull")
    pin_pressure: float = number(30, "MPa", 5, 200, "Allowable pressure between pin and bush")
    life: float = number(RATED_LIFE, "h", 100, RATED_LIFE, "Life at full power, for the rollers' impact on the teeth")
    sag: float = factor(0.015, 0.01, 0.04, "Sag of the slack run, as a share of the centres")


@dataclass(frozen=True)
class ChainDrive:
    """`centres` close the chain link by link, with its sag."""

    driver: SprocketForm
    driven: SprocketForm
    links: int
    centres: float

    @property
    def chain(self) -> Chain:
        return self.driver.chain

    @property
    def mass(self) -> float:
        return self.chain.mass_per_metre * self.links * self.chain.pitch / 1000


def chain_stock(stock: Catalogue, *, by_muscle: bool = False) -> list[Chain]:
    """Lightest first. A bicycle chain is offered only where nothing but a person drives it."""
    suited = (chain for chain in stock.rows(Chain) if by_muscle or chain.use != "bicycle")
    return sorted(suited, key=lambda chain: chain.mass_per_metre)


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
    taut = sheet.work("Centres with both runs taut", formula, "mm", "centres")
    sheet.work("Wrap on the small sprocket", "beta = 2 * acos(abs(d_2 - d_1) / (2 * C))", "deg", "wrap")
    title = "Wrap, for a chain that does not jump"
    sheet.within("wrap", title, "beta >= 120", "deg", "set the sprockets farther apart", advice=True)
    return int(links), taut


def lay_chain(sheet: Sheet, chain: Chain, teeth: tuple[int, int], centres: float, sag: float) -> ChainDrive:
    # A shorter chain can move the layout so that it needs a longer one. Then `settle` rules the shorter one out.
    while is_ruled_out(sheet, "links", chain_length(sheet.draft(), chain, teeth, centres)[0]):
        centres += chain.pitch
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
    sheet.given("v_max", FASTEST[chain.use], "m/s", f"Greatest speed of {chain.use} chain")
    sheet.within("speed", "Chain speed", "v <= v_max", "m/s", "slow the shaft, or use smaller sprockets")
    sheet.method = "ANSI B29.1 rating, as given by Shigley; breaking load and pin pressure"
    sheet.work("Teeth on the small sprocket", "z = min(z_1, z_2)")
    sheet.within("teeth", "Teeth, for the rating", "z >= 11", "", "give the sprockets more teeth", advice=True)
    sheet.work("Its speed", "n = n_1 * z_1 / z", "rpm")
    sheet.work("Pitch in inches", "p_in = p / 25.4")
    if chain.ansi_plate_constant:
        sheet.given("K_p", chain.ansi_plate_constant, "", "Plate fatigue constant")
        sheet.work("Limit of plate fatigue", "P_1 = 745.7 * K_p * z**1.08 * n**0.9 * p_in**(3 - 0.07 * p_in)", "W")
    else:
        sheet.work("Limit of breaking load and pin pressure", "P_1 = min(Q / S_Q, p_a * A_p) * v", "W")
    sheet.given("K_r", chain.ansi_roller_constant or ROLLER_CONSTANTS[chain.use], "", "Roller impact constant")
    sheet.given("L_h", keys.life, "h", "Life")
    formula = "P_2 = 745700 * K_r * z**1.5 * p_in**0.8 / n**1.5 * (15000 / L_h)**0.4"
    sheet.work("Limit of roller impact", formula, "W")
    return sheet.work("Rated power", "P_r = min(P_1, P_2)", "W", "rated_power")


def check_chain(sheet: Sheet, chain: Chain, keys: ChainKeys, speed: float, power: float) -> float:
    """Returns the pull. Needs p, z_1 and z_2."""
    rated_power(sheet, chain, keys, speed)
    sheet.given("P_d", power, "W", "Design power")
    pull = sheet.work("Pull", "F = P_d / v", "N", "pull")
    sheet.check("power", "Power against the chain's rating", "P_d <= P_r", "W")
    sheet.check("breaking", "Factor on the breaking load", "S = Q / F >= S_Q", "")
    sheet.given("q", chain.mass_per_metre, "kg/m", "Mass of a metre of chain")
    sheet.work("Pull of its own swing", "F_c = q * v**2", "N")
    sheet.check("pin_pressure", "Pressure on the pins", "p_p = (F + F_c) / A_p <= p_a", "MPa")
    return pull
