"""Designs with some keys moved anywhere that their readers allow."""

import random

from rancang.inputs.readers import Bore, Count, Hollow, MadeOf, Number, Sizing, Stock, Word
from rancang.inputs.stock import Material, StockTube
from rancang.machines import schema_of
from support import STOCK


def _typed(reader, chance):
    match reader:
        case Sizing():
            size = _typed(reader.size, chance)
            return chance.choice(["auto", size, size and f">= {size}"])
        case Bore():
            return chance.choice(STOCK.bores())
        case Count():
            return chance.randint(reader.low, reader.high)
        case Number():
            return chance.choice([reader.low, reader.high, float(f"{chance.uniform(reader.low, reader.high):.3g}")])
        case Word():
            return chance.choice(reader.words)
        case Stock():
            return chance.choice(STOCK.rows(reader.kind)).name
        case MadeOf():
            return chance.choice([row.name for row in STOCK.rows(Material) if row.family in reader.families])
        case Hollow():
            shapes = {"round": [True], "rectangular": [False], "any": [True, False]}[reader.shape]
            return chance.choice([row.name for row in STOCK.rows(StockTube) if row.size.is_round in shapes])
    return None


def random_changes(machine, seed, count):
    chance = random.Random(f"{machine} {seed}")
    keys = chance.sample(list(schema_of(machine).keys().items()), count)
    return {name: typed for name, key in keys if (typed := _typed(key.reader, chance)) is not None}
